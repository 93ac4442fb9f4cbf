# Small plants, each with a kind of release that is easy to get wrong.
examples:
  - name: Shields's small leak, from its hole and pressure
    source: Computed from the paper's dispersion formula, which prints 3 m
    study:
      substances:
        methyl chloride: {molar_mass: 50.49 kg/kmol, lfl: 7.6 %, boiling_point: -24 degC, liquid_density: 940 kg/m3}
      locations:
        works: {type: outdoor, temperature: 10 degC, air_velocity: 3 m/s, inspection_interval: 1 h}
      sources:
        small: {location: works, substance: methyl chloride, equipment: flange, count: 50, state: liquefied, pressure: 35 psig,
                leak_frequency: 0.0044 /year, release_duration: 11 min}
    expect:
      sources:
        small: {extent: 3 m +- 12 %}

  - name: Nobody has to find a sample that is being taken (365 x 2 min is 12 h)
    source: Computed from 365 x 2 min
    study:
      substances:
        methane: {molar_mass: 16.04 kg/kmol, lfl: 4.4 %, gamma: 1.3, boiling_point: -161.5 degC, liquid_density: 420 kg/m3, family: natural-gas}
      locations:
        yard: {type: outdoor, inspection_interval: 24 h}
      sources:
        sample: {location: yard, substance: methane, equipment: sample-point, releases_in_normal_operation: true, release_rate: 0.5 g/s,
                 leak_frequency: 365 /year, release_duration: 2 min}
    expect:
      sources:
        sample: {zone: 1, hours_per_year: 12.2 +- 2 %}

  - name: Sprays, tanks, weeping seals and a room entered as outdoors
    source: Computed from the hours; a leak of 1e-5 a year that lasts 1.5 h is rare enough in the open
    study:
      substances:
        gas: {molar_mass: 16 kg/kmol, lfl: 4 %}
        oil: {flash_point: 80 degC}
        toluene: {molar_mass: 92.14 kg/kmol, lfl: 1 %, vapour_pressure: 2.9 kPa, liquid_density: 867 kg/m3}
      locations: {yard: {type: outdoor, inspection_interval: 1 h}, kiosk: {type: outdoor, inspection_interval: 1 h, air_changes: 1 /h}}
      sources:
        open: &leak {location: yard, substance: gas, grade: secondary, release_rate: 1 g/s, leak_frequency: 1e-5 /year, release_duration: 1 h}
        in-kiosk: {<<: *leak, location: kiosk}
        seal: {<<: *leak, grade: primary, equipment: pump}
        purge: {<<: *leak, grade: primary}
        spray: {location: yard, substance: oil, grade: secondary, state: liquid, pressure: 10 barg, temperature: 20 degC}
        tank: {location: yard, substance: toluene, equipment: tank-surface}
    expect:
      sources:
        open: {zone: non-hazardous}
        in-kiosk: {zone: 2}
        seal: {detection_time: 30 min}
        purge: {detection_time: 0 s}
        spray: {zone: not-applicable}
        tank: {zone: 0, extent: n/a}
