examples:
  - name: Example 1, butane pipework outdoors
    source: Santon and others (2012), example 1
    published: calculation
    not_printed: [zone]
    fitted:
      release_rate: No discharge coefficient is printed. The pack's default of 1 was chosen because it gives this rate.
    study:
      substances:
        butane: {molar_mass: 58.123 kg/kmol, lfl: 1.5 %, gamma: 1.11, family: other}
      locations:
        yard: {type: outdoor, obstructed: false, congested: false}
      sources:
        joint: {location: yard, substance: butane, grade: secondary, pressure: 4.5 bara, hole_area: 0.25 mm2}
    expect:
      sources:
        joint:
          release_rate: 3.44e-4 kg/s +- 1 %
          gas_density: {is: 2.416 kg/m3 +- 0.2 %, printed: 2.47 kg/m3, note: We take an ideal gas at 20 degC. The paper does not say how it found its density.}
          cloud_concentration: 0.75 %
          jet_radius: 0.42 mm +- 1.5 %
          cloud_volume:
            is: 0.002263 m3 +- 0.2 %
            printed: 0.0021 m3
            note: The paper rounds the radius down to 0.42 mm before cubing it, and takes a denser gas.
          zone: non-hazardous
          negligible_zone: 2
    findings: {joint: [negligible-for-other-gas]}

  - name: Example 2, boiler house
    source: Santon and others (2012), example 2 (C)
    published: calculation
    not_printed: [zone]
    study:
      substances:
        gas: {molar_mass: 17 kg/kmol, lfl: 4.4 %, gamma: 1.3, family: natural-gas}
      locations:
        plant-room: {type: indoor, volume: 2660 m3, air_flow: 0.243 m3/s, availability: fair, mixing_factor: 2, congested: false,
                     simultaneous_secondary: 2}
      sources:
        fittings: {location: plant-room, substance: gas, grade: secondary, count: 142, pressure: 76 mbarg, hole_area: 2.5 mm2,
                   release_rate: 0.25 g/s}
    expect:
      sources:
        fittings:
          summed_gas_flow: {is: 0.0007075 m3/s +- 0.2 %, printed: 0.000716 m3/s, note: "The paper's density, 0.698 kg/m3, is 1 % below that of an ideal gas at 20 degC."}
          jet_radius: 0.892 mm +- 0.1 %
          background_concentration: 0.59 % +- 2 %
          cloud_volume: 0.013 m3 +- 5 %
          zone: non-hazardous
          negligible_zone: 2
    findings: {fittings: [check-local-ventilation]}
    no_findings: {fittings: [negligible-for-other-gas, rate-exceeds-hole]}
