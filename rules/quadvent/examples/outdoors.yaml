examples:
  - name: Jets on both sides of choking, and of the negligible volume
    source: &computed Computed from equations (1) to (7) of Santon and others (2012)
    study:
      substances: &gases
        gas: {molar_mass: 16.04 kg/kmol, lfl: 4.4 %, gamma: 1.3, family: natural-gas}
      locations: &open
        yard: {type: outdoor, obstructed: false, congested: false}
      sources:
        unchoked: &leak {location: yard, substance: gas, grade: secondary, pressure: 0.85 barg, hole_area: 2.5 mm2}
        choked: {<<: *leak, pressure: 0.97 barg}
        no-overpressure: {<<: *leak, pressure: 0 barg}
        just-negligible: {<<: *leak, pressure: 5 barg, hole_area: 5.51 mm2}
        just-too-large: {<<: *leak, pressure: 5 barg, hole_area: 5.66 mm2}
    expect:
      sources:
        unchoked: {jet_radius: 0.8921 mm +- 0.2 %, cloud_volume: 0.005716 m3 +- 0.2 %, release_rate: 0.7973 g/s +- 0.2 %}
        choked: {jet_radius: 0.9048 mm +- 0.2 %}
        no-overpressure: {zone: undetermined}
        just-negligible: {negligible_volume: 0.1 m3, dilution: high, zone: non-hazardous, negligible_zone: 2, extent: n/a}
        just-too-large: {dilution: medium, zone: 2, extent: 0.6807 m +- 0.2 %, whole_location: false}

  - name: Grades and safety factors
    source: *computed
    study:
      substances: *gases
      locations: *open
      sources:
        primary: {<<: *leak, grade: primary}
        continuous: {<<: *leak, grade: continuous, pressure: 5 barg}
        stricter: {<<: *leak, safety_factor: 0.25}
        laxer: {<<: *leak, safety_factor: 1}
    expect:
      sources:
        primary: {cloud_volume: 0.04573 m3 +- 0.2 %, zone: non-hazardous, negligible_zone: 1}
        continuous: {cloud_volume: 0.2397 m3 +- 0.2 %, zone: 0}
        stricter: {cloud_volume: 0.04573 m3 +- 0.2 %}
        laxer: {cloud_volume: 0.005716 m3 +- 0.2 %}

  - name: The limit on pressure
    source: &limits Computed from the limitations and recommendations of Santon and others (2012)
    study:
      substances: *gases
      locations: *open
      sources:
        at-10: &pinhole {<<: *leak, hole_area: 0.25 mm2, pressure: 10 barg}
        above-10: {<<: *pinhole, pressure: 10.1 barg}
        assessed-at-20: {<<: *pinhole, pressure: 20 barg, risk_assessment: general}
        assessed-above-20: {<<: *pinhole, pressure: 20.1 barg, risk_assessment: general}
    expect:
      sources:
        at-10: {zone: non-hazardous}
        above-10: {dilution: medium, zone: 2}
        assessed-at-20: {zone: non-hazardous}
        assessed-above-20: {zone: 2}
    findings: {above-10: [negligible-but-for-pressure]}
    no_findings: {at-10: [negligible-but-for-pressure, hole-below-minimum]}

  - name: Obstacles, congestion and still air
    source: *limits
    study:
      substances: *gases
      locations:
        unstated: {type: outdoor}
        walled: {type: outdoor, congested: false}
        stagnant: {type: outdoor, congested: false, local_ventilation: stagnant}
        becalmed: {type: outdoor, congested: false, availability: none}
      sources:
        in-unstated: {<<: *leak, location: unstated}
        small-by-wall: {<<: *leak, location: walled, hole_area: 4.1 mm2}
        large-by-wall: {<<: *leak, location: walled, hole_area: 4.32 mm2}
        by-cfd: {<<: *leak, location: walled, cloud_volume: 0.09 m3}
        in-stagnant: {<<: *leak, location: stagnant}
        in-becalmed: {<<: *leak, location: becalmed}
    expect:
      sources:
        in-unstated: {zone: 2}
        small-by-wall: {zone: non-hazardous}
        large-by-wall: {zone: 2}
        by-cfd: {zone: non-hazardous}
        in-stagnant: {zone: 2}
        in-becalmed: {dilution: low, zone: 0}
    findings: {in-unstated: [cautious-assumption], large-by-wall: [negligible-near-obstacles]}
    no_findings: {small-by-wall: [negligible-near-obstacles]}

  - name: Least holes
    source: *limits
    study:
      substances: *gases
      locations: *open
      sources:
        too-small: {<<: *leak, hole_area: {value: 0.24 mm2, reason: a laser-drilled restrictor}}
        raised: {<<: *leak, hole_area: 0.24 mm2}
        by-rate: {<<: *leak, hole_area: null, release_rate: 0.001 g/s}
        tested: &tested {<<: *leak, hole_area: 0.025 mm2, pressure: 100 mbarg, leak_tested: true}
        tested-above-100-mbarg: {<<: *tested, pressure: 101 mbarg}
        tube-fitting: &fitting {location: yard, substance: gas, equipment: small-bore-connection, leak_condition: stable, pressure: 50 mbarg}
        tested-tube-fitting: {<<: *fitting, leak_tested: true}
    expect:
      sources:
        too-small: {least_hole_area: 0.25 mm2, cloud_volume: 0.00017 m3 +- 0.2 %}
        tested: {least_hole_area: 0.025 mm2}
        raised: {hole_area: 0.25 mm2}
        by-rate: {leak_area: 0.25 mm2}
        tested-above-100-mbarg: {hole_area: 0.25 mm2}
        tube-fitting: {hole_area: 0.25 mm2}
        tested-tube-fitting: {hole_area: 0.1 mm2}
    findings: {too-small: [hole-below-minimum], raised: [stated-value-bounded]}
    no_findings: {tested: [hole-below-minimum], tube-fitting: [hole-below-minimum]}

  - name: Leaks given by their rate
    source: *computed
    study:
      substances: *gases
      locations: *open
      sources:
        choked: &rated {location: yard, substance: gas, grade: secondary, release_rate: 1 g/s, pressure: 3 barg}
        rough: {<<: *rated, discharge_coefficient: 0.5}
        subsonic: {<<: *rated, pressure: 50 mbarg}
        rate-alone: {location: yard, substance: gas, grade: secondary, release_rate: 1 g/s}
        plausible: {<<: *rated, hole_area: 1.24 mm2}
        implausible: {<<: *rated, hole_area: 1.18 mm2}
        negligible-either-way: {<<: *rated, hole_area: 0.25 mm2, release_rate: 5.6 g/s}
        negligible-by-hole-only: {<<: *rated, hole_area: 0.25 mm2, release_rate: 5.8 g/s}
    expect:
      sources:
        choked: {leak_area: 1.456 mm2 +- 0.2 %, cloud_volume: 0.007348 m3 +- 0.2 %}
        rough: {leak_area: 2.912 mm2 +- 0.2 %}
        subsonic: {leak_area: 12.29 mm2 +- 0.2 %}
        rate-alone: {zone: undetermined}
        negligible-either-way: {cloud_volume: 0.09738 m3 +- 0.2 %, zone: non-hazardous}
        negligible-by-hole-only: {cloud_volume: 0.1026 m3 +- 0.2 %, zone: 2}
        implausible: {leak_area: 1.456 mm2 +- 0.2 %}
    findings: {implausible: [rate-exceeds-hole]}
    no_findings: {plausible: [rate-exceeds-hole]}

  - name: What is not a jet of gas
    source: Computed from the scope of Santon and others (2012)
    study:
      substances:
        <<: *gases
        solvent: {molar_mass: 78.11 kg/kmol, lfl: 1.2 %}
        powder: {dust: true}
      locations: *open
      sources:
        liquid: {<<: *leak, substance: solvent, state: liquid}
        liquefied: {<<: *leak, state: liquefied}
        pool: {location: yard, substance: solvent, grade: secondary, state: pool, pool_area: 1 m2}
        dust: {<<: *leak, substance: powder}
        assessed: {<<: *leak, state: liquefied, zone: {value: 2, reason: Assessed apart}}
        breather: {location: yard, substance: solvent, grade: primary, release_rate: 1 g/s, dispersion: heavy}
        impeded: {<<: *leak, dispersion: diffusive}
        cold: {<<: *leak, dispersion: heavy, extent: 3 m}
    expect:
      sources:
        liquid: {zone: not-applicable, scope_limit: not-a-gas}
        liquefied: {zone: not-applicable}
        pool: {zone: not-applicable}
        dust: {zone: not-applicable}
        breather: {zone: not-applicable, scope_limit: not-a-jet}
        impeded: {zone: 2, extent: n/a}
        cold: {zone: 2, extent: 3 m}
      locations:
        yard: {unclassified_sources: 5, zone: 2}
    findings: {pool: [out-of-scope], impeded: [not-a-free-jet], yard: [zone-incomplete]}
    no_findings: {cold: [not-a-free-jet]}
