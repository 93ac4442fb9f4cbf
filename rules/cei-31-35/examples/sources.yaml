examples:
  - name: Holes, coefficients and structural leaks by kind of part
    source: The slides on CEI 31-35 from the HySafe workshop (2006), release rate
    published: table
    not_printed: [large-valve/*, any-valve/*, weeping-ring/*]
    study:
      substances: &gas
        gas: {molar_mass: 16 kg/kmol, lfl: 5 %, gamma: 1.3}
      locations: &yard
        yard: {type: outdoor, obstructed: false, congested: false}
      sources:
        fibre: &part {location: yard, substance: gas, grade: secondary, pressure: 5 barg, equipment: flange}
        spiral: {<<: *part, equipment: spiral-wound-flange}
        ring: {<<: *part, equipment: ring-joint}
        tended-ring: {<<: *part, equipment: ring-joint, rigorous_maintenance: true}
        small-valve: {<<: *part, equipment: valve, pipe_diameter: 149 mm, grade: primary}
        large-valve: {<<: *part, equipment: valve, pipe_diameter: 150 mm}
        hard-valve: {<<: *part, equipment: valve, pipe_diameter: 50 mm, heavy_duty: true}
        any-valve: {<<: *part, equipment: valve}
        seal: {<<: *part, equipment: compressor}
        safety-valve: {<<: *part, equipment: relief-valve, hole_area: 10 mm2}
        weeping-ring: {<<: *part, equipment: ring-joint, grade: continuous}
        blown-ring: {<<: *part, equipment: ring-joint, grade: continuous, leak_condition: severe}
    expect:
      sources:
        fibre: {hole_area: 2.5 mm2, discharge_coefficient: 0.8}
        spiral: {hole_area: 0.25 mm2}
        ring: {hole_area: 0.5 mm2}
        tended-ring: {hole_area: 0.1 mm2}
        small-valve: {hole_area: 0.25 mm2}
        large-valve: {hole_area: 2.5 mm2}
        hard-valve: {hole_area: 2.5 mm2}
        any-valve: {hole_area: 2.5 mm2}
        seal: {hole_area: 2.5 mm2}
        safety-valve: {discharge_coefficient: 0.97}
        weeping-ring: {release_rate: 1.9e-8 kg/s}
        blown-ring: {zone: undetermined}

  - name: Which equation gives the distance
    source: Computed from the two equations for dz; this gas chokes at 0.843 barg
    study:
      substances:
        <<: *gas
        solvent: {molar_mass: 80 kg/kmol, lfl: 1 %, liquid_density: 800 kg/m3}
      locations: *yard
      sources:
        sonic: &hole {location: yard, substance: gas, grade: secondary, pressure: 5 barg, hole_area: 2.5 mm2}
        within-hole: {<<: *hole, release_rate: 2.55 g/s}
        beyond-hole: {<<: *hole, release_rate: 2.59 g/s}
        far-beyond-hole: {<<: *hole, release_rate: 257 g/s}
        vent: {<<: *hole, equipment: vent}
        jet: {<<: *hole, dispersion: jet}
        judged-jet: {<<: *hole, dispersion: jet, extent: 1 m}
        continuous: {<<: *hole, grade: continuous}
        subsonic: {<<: *hole, pressure: 0.5 barg, release_rate: 0.5 g/s}
        rate-only: {location: yard, substance: gas, grade: secondary, release_rate: 5 g/s}
        rated-flange: {<<: *part, release_rate: 5 g/s}
        blown-gasket: {<<: *part, leak_condition: severe, bolt_spacing: 20 mm, gasket_thickness: 1 mm}
        liquid: {<<: *hole, substance: solvent, state: liquid, vaporised_fraction: 10 %}
    expect:
      sources:
        sonic:
          extent: 0.6331 m +- 0.2 %
          cloud_volume: 0.3131 m3 +- 0.2 %
          persistence_time: 9.342 s +- 0.2 %
          whole_location: false
        beyond-hole: {hole_capacity: 2.57 g/s +- 0.2 %, extent: 0.6356 m +- 0.2 %}
        within-hole: {extent: 0.6331 m +- 0.2 %}
        far-beyond-hole: {extent: 6.331 m +- 0.2 %}
        vent: &cone {extent: 1.1413 m +- 0.2 %}
        jet: *cone
        judged-jet: {extent: 1 m}
        continuous: {extent: 1.84 m +- 0.2 %, zone: 0}
        subsonic: {extent: 0.8452 m +- 0.2 %}
        rate-only: {extent: 2.999 m +- 0.2 %}
        rated-flange: {extent: 2.999 m +- 0.2 %}
        blown-gasket: {extent: 1.791 m +- 0.2 %}
        liquid: {extent: 3.21 m +- 0.2 %}
    findings:
      rate-only: [distance-without-hole]
      rated-flange: [distance-without-hole]
      liquid: [borrowed-release-rate]
      vent: [aimed-jet-may-reach-further]
      beyond-hole: [rate-beyond-hole]
    no_findings: {sonic: [distance-without-hole, borrowed-release-rate], subsonic: [distance-without-hole], within-hole: [rate-beyond-hole]}

  - name: A leak that turns sonic gets a shorter distance, but no milder zone
    source: Computed from the two equations for dz, which do not meet at the critical pressure
    study:
      substances: *gas
      locations: *yard
      sources:
        just-subsonic: {<<: *hole, hole_area: 0.5 mm2, pressure: 0.84 barg}
        just-sonic: {<<: *hole, hole_area: 0.5 mm2, pressure: 0.85 barg}
        at-10: {<<: *hole, hole_area: 0.01 mm2, pressure: 10 barg, dilution: {value: medium, reason: Cautious}}
        pinhole: {<<: *hole, hole_area: 0.01 mm2}
    expect:
      sources:
        just-subsonic: {dilution_distance: 0.3973 m +- 0.2 %, zone: 2}
        just-sonic: {dilution_distance: 0.1576 m +- 0.2 %, zone: 2}
        pinhole: {subsonic_cloud_volume: 2.825e-5 m3 +- 0.2 %, zone: non-hazardous}
    findings: {just-sonic: [worse-at-lower-pressure]}
    no_findings: {pinhole: [worse-at-lower-pressure], at-10: [negligible-at-high-pressure]}

  - name: Both sides of the negligible volume
    source: Computed from the equations for dz and Vz
    study:
      substances: *gas
      locations:
        <<: *yard
        dead-corner: {type: outdoor, availability: none}
      sources:
        under: &leak {location: yard, substance: gas, grade: secondary, release_rate: 0.0001105 kg/s}
        over: {<<: *leak, release_rate: 0.0001134 kg/s, initial_concentration: 50 %}
        primary-under: {<<: *leak, grade: primary, release_rate: 7.068e-5 kg/s}
        primary-over: {<<: *leak, grade: primary, release_rate: 7.253e-5 kg/s}
        continuous-under: {<<: *leak, grade: continuous, release_rate: 3.901e-5 kg/s}
        continuous-over: {<<: *leak, grade: continuous, release_rate: 4.029e-5 kg/s}
        at-10: {<<: *leak, pressure: 10 barg}
        above-10: {<<: *leak, pressure: 10.1 barg}
        weep-at-10: &weep {<<: *leak, grade: continuous, release_rate: 1 mg/s, pressure: 10 barg}
        weep: {<<: *weep, pressure: 10.1 barg}
        stagnant: {<<: *leak, location: dead-corner}
    expect:
      sources:
        under: {cloud_volume: 0.0098 m3 +- 0.2 %, dilution: high, zone: non-hazardous, extent: n/a}
        over: {dilution: medium, zone: 2, persistence_time: 4.479 s +- 0.2 %}
        primary-under: {dilution: high, negligible_zone: 1}
        primary-over: {dilution: medium, zone: 1}
        continuous-under: {dilution: high, negligible_zone: 0}
        continuous-over: {dilution: medium, zone: 0}
        at-10: {zone: non-hazardous}
        above-10: {dilution: medium, zone: 2}
        weep: {zone: non-hazardous}
        stagnant: {dilution: low, zone: 0}
    findings: {above-10: [negligible-at-high-pressure], weep: [weep-at-high-pressure]}
    no_findings: {at-10: [negligible-at-high-pressure], weep-at-10: [weep-at-high-pressure]}

  - name: The check by hours per year
    source: Computed from the guide's bands of hours; the cloud persists for 45 s
    study:
      substances: *gas
      locations:
        <<: *yard
        visited: {type: outdoor, obstructed: false, congested: false, inspection_interval: 24 h}
      sources:
        rated: &fault {location: yard, substance: gas, grade: secondary, release_rate: 5 g/s, release_duration: 10 min,
                       leak_frequency: 0.5 /year, count: 4}
        unrated: {location: visited, substance: gas, grade: secondary, release_rate: 5 g/s, release_duration: 10 min, count: 4}
        brief: {location: yard, substance: gas, grade: secondary, release_rate: 5 g/s, release_duration: 1 min}
        attended: {<<: *fault, location: visited, grade: primary}
        detected: {<<: *fault, location: visited, detection_time: 2 min}
        endless: {<<: *fault, location: visited, leak_frequency: 1e5 /year}
        negligible: {<<: *fault, release_rate: 1 mg/s, hours_per_year: 100}
        at-0.1: {<<: *fault, hours_per_year: 0.1}
        above-0.1: {<<: *fault, hours_per_year: 0.101}
        at-10: {<<: *fault, hours_per_year: 10}
        above-10: {<<: *fault, hours_per_year: 10.1}
        at-1000: {<<: *fault, hours_per_year: 1000}
        above-1000: {<<: *fault, hours_per_year: 1001}
    expect:
      sources:
        rated: {hours_per_year: 0.3579 +- 0.2 %, zone_by_hours: 2}
        unrated: {hours_per_year: 0.179 +- 0.2 %, checked_hours: 12.18 +- 0.2 %, zone_by_hours: 1, zone: 1}
        attended: {hours_per_year: 0.3625 +- 0.2 %, zone: 1}
        detected: {release_time: 12 min}
        endless: {hours_per_year: 8760, checked_hours: 8760}
        at-0.1: {zone_by_hours: non-hazardous, zone: 2}
        above-0.1: {zone_by_hours: 2}
        at-10: {zone: 2}
        above-10: {zone: 1}
        at-1000: {zone: 1}
        above-1000: {zone: 0}
        negligible: {zone: non-hazardous}
    findings: {unrated: [hours-exceed-zone], above-1000: [hours-exceed-zone], at-0.1: [rarely-explosive]}
    no_findings: {rated: [hours-exceed-zone, rarely-explosive], brief: [rarely-explosive]}
