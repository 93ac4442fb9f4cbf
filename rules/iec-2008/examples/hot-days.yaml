examples:
  - name: A spill on a hot day
    source: >
      Computed from (B.6) of 2015 at 0.5 m/s. A square metre at 0.1 kPa gives 3.19 mg/s, and a Vz of 0.0056 m3 for each unit of f.
      At 40 degC that is 2.62 times as large
    study:
      substances: {spirit: {molar_mass: 92 kg/kmol, lfl: 1 %, vapour_pressure: 0.1 kPa, latent_heat: 400 kJ/kg}}
      locations:
        yard: &yard {type: outdoor, air_velocity: 0.5 m/s, mixing_factor: 1, obstructed: false, congested: false}
        cool: {<<: *yard, temperature: 20 degC}
        still: {<<: *yard, availability: none}
      sources:
        small: &pool {location: yard, substance: spirit, grade: secondary, pool_area: 6.5 m2}
        larger: &larger {<<: *pool, pool_area: 7.2 m2}
        air-stated: {<<: *larger, location: cool}
        becalmed: {<<: *pool, location: still}
    expect:
      sources:
        small: {dilution: high}
        larger: {dilution: medium, zone: 2}
        air-stated: {dilution: high}
        becalmed: {dilution: low}
