examples:
  - name: Example 1, failure rates from two years of plant records
    source: Shields, Hazard Area Analysis, example 1
    published: calculation
    study:
      substances: &chloride
        mecl: {molar_mass: 50.49 kg/kmol, lfl: 8 %, liquid_density: 940 kg/m3}
      locations: &works
        works: {type: outdoor, temperature: 10 degC, air_velocity: 3 m/s, inspection_interval: 1 h}
      sources:
        pipe: &recorded {location: works, substance: mecl, recorded_leaks: 16, recorded_units: 350, record_period: 2 year}
        flanges: {<<: *recorded, recorded_leaks: 2, recorded_units: 229}
        valves: {<<: *recorded, recorded_leaks: 8, recorded_units: 54}
    expect:
      sources:
        pipe: {leak_frequency: 0.023 /year +- 1 %}
        flanges: {leak_frequency: 0.0044 /year +- 1 %}
        valves: {leak_frequency: {is: 0.07407 /year +- 0.2 %, printed: 0.075 /year, note: 8 / 108 is 0.074.}}

  # The paper gives neither the wind, the flammable limit, the liquid density nor the discharge coefficient.
  - name: Example 2, methyl chloride flanges
    source: Shields, Hazard Area Analysis, example 2
    published: calculation
    not_printed: [works/zone]
    fitted:
      release_rate: The paper prints neither a discharge coefficient nor a density. The pack's 0.61 was chosen to give its rates, with 940 kg/m3.
      severity_fraction: The pack's one severity fraction is copied from this example.
      extent: &wind The paper prints no wind and no limit. A wind of 3 m/s, a limit of 8 % taken as a fraction and a small leak of 0.1 kg/s were chosen to give its distances.
    study:
      substances: *chloride
      locations: *works
      sources:
        small: &flanges {location: works, substance: mecl, equipment: flange, count: 50, state: liquefied, pressure: 35 psig,
                         recorded_leaks: 2, recorded_units: 229, record_period: 2 year, release_duration: 11 min}
        large: {<<: *flanges, leak_size: large, design_pressure: 210 psig, hole_diameter: 10 mm}
    expect:
      locations:
        works: {zone: 2}
      sources:
        small:
          release_rate:
            is: 0.09184 kg/s +- 0.2 %
            printed: 0.01 kg/s
            note: A misprint for 0.1 kg/s, which both the hole and the printed distance require.
          hours_per_year: 0.15 +- 1 %
          zone: 2
          extent: {is: 2.805 m +- 0.2 %, printed: 3 m, note: The print is to the nearest metre.}
        large:
          pressure_ratio: 0.167 +- 0.3 %
          severity_fraction: 0.002
          leak_frequency: 8.8e-6 /year +- 1 %
          release_rate: 1 kg/s +- 3 %
          hours_per_year: 3e-4 +- 1 %
          zone: non-hazardous
    findings: {large: [safe-by-rarity]}
    no_findings: {small: [safe-by-rarity, flash-only]}

  - name: Example 2, distances to the flammable limit
    source: Shields, Hazard Area Analysis, example 2, with a wind of 3 m/s and the limit as a fraction
    published: calculation
    fitted:
      extent: *wind
    study:
      substances: *chloride
      locations: *works
      sources:
        small: &leak {location: works, substance: mecl, release_rate: 0.1 kg/s, hours_per_year: 0.15}
        cooled-ground: {<<: *leak, release_rate: 1 kg/s}
        warm-ground: {<<: *leak, release_rate: 2 kg/s}
    expect:
      sources:
        small: {extent: 3 m +- 3 %}
        cooled-ground: {extent: 10 m +- 5 %}
        warm-ground: {extent: 15 m +- 3 %}
