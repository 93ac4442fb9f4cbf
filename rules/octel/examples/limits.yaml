examples:
  - name: On and above each limit of hours
    source: Computed as count x frequency x (half the interval + the duration)
    study:
      substances: &gas
        gas: {molar_mass: 16 kg/kmol, lfl: 5 %}
      locations:
        yard: {type: outdoor, inspection_interval: 8 h}
        unvisited: {type: outdoor}
      sources:
        at-10: &leak {location: yard, substance: gas, grade: secondary, release_rate: 10 g/s, leak_frequency: 2 /year, release_duration: 1 h}
        above-10: {<<: *leak, release_duration: 61 min}
        at-0.01: {<<: *leak, leak_frequency: 0.002 /year}
        above-0.01: {<<: *leak, leak_frequency: 0.00201 /year}
        rounded-down: {<<: *leak, hours_per_year: 0.01000000048}
        rounded-up: {<<: *leak, hours_per_year: 0.01000000052}
        rare-sampling: {<<: *leak, grade: primary, leak_frequency: 0.002 /year}
        sampling: {<<: *leak, grade: primary}
        fitful-vent: {<<: *leak, grade: continuous, count: 100}
        at-1000: {<<: *leak, count: 100}
        above-1000: {<<: *leak, count: 101}
        endless: {<<: *leak, count: 1000}
        detected: {<<: *leak, detection_time: 6 min, persistence_time: 24 min}
        overlapped: {<<: *leak, other_hours: 5}
        swamped: {<<: *leak, other_hours: 8760}
        vent: {location: yard, substance: gas, grade: continuous, release_rate: 10 g/s}
        unrated: {location: yard, substance: gas, grade: secondary, release_rate: 10 g/s, release_duration: 1 h}
        unfound: {<<: *leak, location: unvisited}
    expect:
      sources:
        at-10: {hours_per_year: 10, zone: 2, extent: 5.526 m +- 0.2 %, whole_location: false}
        above-10: {zone: 1}
        at-0.01: {rounded_hours: 0.01, zone: non-hazardous, extent: n/a}
        above-0.01: {zone: 2}
        rounded-down: {zone: non-hazardous}
        rounded-up: {zone: 2}
        at-1000: {zone: 1}
        above-1000: {zone: 0}
        endless: {hours_per_year: 8760}
        detected: {hours_per_year: 3}
        overlapped: {hours_per_year: 15, zone: 1}
        swamped: {hours_per_year: 8760}
        vent: {own_hours: 8760, zone: 0}
        unrated: {zone: undetermined}
        unfound: {zone: undetermined}
    findings: {vent: [no-negligible-extent], rare-sampling: [hours-belie-grade], fitful-vent: [hours-belie-grade]}
    no_findings: {endless: [no-negligible-extent], vent: [hours-belie-grade], sampling: [hours-belie-grade], at-0.01: [hours-belie-grade]}

  - name: Sources whose hours together pass a limit
    source: Computed by adding the hours of two like sources in each place
    study:
      substances: *gas
      locations:
        under-0.01: &yard {type: outdoor, inspection_interval: 0 h}
        over-0.01: *yard
        under-10: *yard
        over-10: *yard
        under-1000: *yard
        over-1000: *yard
      sources:
        a1: &a {<<: *leak, location: under-0.01, leak_frequency: 0.0049 /year}
        a2: *a
        b1: &b {<<: *leak, location: over-0.01, leak_frequency: 0.0051 /year}
        b2: *b
        c1: &c {<<: *leak, location: under-10, leak_frequency: 4.9 /year}
        c2: *c
        d1: &d {<<: *leak, location: over-10, leak_frequency: 5.1 /year}
        d2: *d
        e1: &e {<<: *leak, location: under-1000, leak_frequency: 490 /year}
        e2: *e
        f1: &f {<<: *leak, location: over-1000, leak_frequency: 510 /year}
        f2: *f
    expect:
      locations:
        over-10: {summed_hours: 10.2, zone: 2}
    findings: {over-0.01: [overlapping-hours], over-10: [overlapping-hours], over-1000: [overlapping-hours]}
    no_findings: {under-0.01: [overlapping-hours], under-10: [overlapping-hours], under-1000: [overlapping-hours]}

  - name: Small and large leaks without plant records
    source: Computed from the paper's flange data
    study:
      substances: *gas
      locations: {yard: *yard}
      sources:
        small: &flange {location: yard, substance: gas, equipment: flange, pressure: 10 barg}
        clean-record: {<<: *flange, recorded_leaks: 0, recorded_units: 10, record_period: 1 year}
        often-broken: {<<: *flange, grade: primary, release_duration: 1 min}
        large: &large {<<: *flange, leak_size: large, design_pressure: 60 barg, bolt_spacing: 50 mm, gasket_thickness: 1.5 mm}
        stressed: {<<: *large, design_pressure: 59 barg}
        assessed: {<<: *large, design_pressure: 20 barg, severity_fraction: 0.1}
        valve: {<<: *large, equipment: valve, grade: secondary}
    expect:
      sources:
        small: {leak_frequency: 0.005 /year, hole_area: 7.069 mm2 +- 0.2 %, discharge_coefficient: 0.75}
        clean-record: {leak_frequency: 0.005 /year}
        often-broken: {leak_frequency: unknown, zone: undetermined}
        large: {leak_frequency: 1e-5 /year, hole_area: 75 mm2}
        stressed: {leak_frequency: unknown}
        assessed: {leak_frequency: 5e-4 /year}
        valve: {leak_frequency: unknown, hole_area: unknown}

  - name: Flashing, evaporation and pools
    source: Computed from the paper's equations for source strength, with the exact gas constant for its 8300
    study:
      substances:
        propane: {molar_mass: 44.1 kg/kmol, lfl: 1.7 %, liquid_density: 500 kg/m3, boiling_point: 231 K,
                  heat_capacity: 2.4 kJ/kg/K, latent_heat: 426 kJ/kg}
        ether: {molar_mass: 74 kg/kmol, lfl: 1.7 %, liquid_density: 710 kg/m3, vapour_pressure: 59 kPa}
      locations:
        yard: {type: outdoor, air_velocity: 2 m/s}
      sources:
        flashing: &liquefied {location: yard, substance: propane, grade: secondary, state: liquefied, pressure: 8 barg,
                              temperature: 293 K, hole_area: 5 mm2}
        chilled: {<<: *liquefied, temperature: 230 K}
        liquid: {<<: *liquefied, substance: ether, state: liquid}
        bunded: {<<: *liquefied, substance: ether, state: liquid, pool_area: 1 m2, temperature: 20 degC}
        drain: {<<: *liquefied, substance: ether, state: liquid, equipment: drain}
        spill: &spill {location: yard, substance: ether, grade: secondary, state: pool, pool_area: 50 m2}
        simmering: {<<: *spill, vapour_pressure: 99 kPa}
        boiling: {<<: *spill, vapour_pressure: 100 kPa}
    expect:
      sources:
        flashing: {flash_fraction: 34.93 % +- 0.2 %, release_rate: 0.08627 kg/s +- 0.2 %}
        bunded: {release_rate: 0.00990 kg/s +- 0.2 %}
        chilled: {vaporised_fraction: 100 %}
        liquid: {release_rate: 0.1028 kg/s +- 0.2 %}
        drain: {discharge_coefficient: 0.99}
        spill: {release_rate: 0.3992 kg/s +- 0.2 %}
        simmering: {release_rate: 2.062 kg/s +- 0.2 %}
        boiling: {release_rate: unknown}
    findings: {boiling: [boiling-pool]}
    no_findings: {simmering: [boiling-pool]}

  - name: Rooms, openings and what is out of scope
    source: Computed from the dispersion formula; the room's diagonal is 7 m
    study:
      substances:
        <<: *gas
        flour: {dust: true}
      locations:
        room: &room {type: indoor, length: 4 m, width: 4 m, height: 4.123 m, air_flow: 8.246 m3/s, inspection_interval: 8 h}
        uniform: {<<: *room, uniform: true}
        shut: {type: indoor, ventilation: none, inspection_interval: 8 h}
        unmeasured: {type: indoor, inspection_interval: 8 h}
        shapeless: {type: indoor, air_velocity: 0.5 m/s, inspection_interval: 8 h}
        office: {type: indoor}
        mine: {type: indoor, use: mine}
      sources:
        short-of-corner: {<<: *leak, location: room, release_rate: 0.01515 kg/s}
        to-corner: {<<: *leak, location: room, release_rate: 0.01554 kg/s, persistence_time: 1 min}
        often: {<<: *leak, location: room, count: 99}
        very-often: {<<: *leak, location: room, count: 101}
        no-corners: {<<: *leak, location: shapeless}
        in-uniform: {<<: *leak, location: uniform}
        trapped: {<<: *leak, location: shut}
        rarely-trapped: &rare {<<: *leak, location: shut, leak_frequency: 0.001 /year}
        aired-by-hand: {<<: *rare, persistence_time: 4 h}
        in-unmeasured: {<<: *leak, location: unmeasured}
        sieve: {<<: *leak, location: room, substance: flour}
        firedamp: {<<: *leak, location: mine}
      openings:
        door: {from: room, to: office, type: A}
        fan: {from: office, to: room, type: A, one_way: true, fan_availability: good}
      devices:
        cap-lamp: {location: mine}
    expect:
      locations:
        office: {zone: not-applicable}
      sources:
        short-of-corner: {extent: 6.95 m +- 0.2 %, whole_location: false}
        to-corner: {whole_location: true}
        no-corners: {zone: 2, whole_location: false}
        in-uniform: {whole_location: true}
        trapped: {zone: 2, whole_location: true, extent: n/a}
        rarely-trapped: {zone: undetermined}
        aired-by-hand: {hours_per_year: 0.009, zone: non-hazardous}
        in-unmeasured: {zone: 2, whole_location: true}
        sieve: {zone: not-applicable}
        firedamp: {zone: not-applicable}
      openings:
        door: {counts: false, gas_is_heavy: true, zone: not-applicable, reverse_zone: not-applicable}
        fan: {reverse_zone: non-hazardous}
      devices:
        cap-lamp: {zone: not-applicable, epl: n/a}
    findings:
      short-of-corner: [open-air-formula-indoors, slow-to-disperse]
      often: [slow-to-disperse]
      sieve: [out-of-scope]
      door: [out-of-scope]
    no_findings: {to-corner: [open-air-formula-indoors, slow-to-disperse], very-often: [slow-to-disperse]}
