examples:
  - name: Boiler house with gas boosters
    source: Santon and others (2012), example 2 (B)
    published: calculation
    not_printed: [zone]
    fitted:
      simultaneous_secondary: The standard's table is not at hand. Our chance of 1e-6 was chosen to give this count, its one published point, and the leak frequency to give the printed sum.
    study:
      substances:
        gas: {molar_mass: 17 kg/kmol, lfl: 4.4 %, gamma: 1.3, family: natural-gas}
      locations:
        # The paper gives the sum over its 142 fittings and not their frequencies, so the mean that gives 0.0068 is stated.
        plant-room: {type: indoor, volume: 2660 m3, air_flow: 0.243 m3/s, availability: fair, congested: false,
                     inspection_interval: 2 weeks}
      sources:
        fittings: {location: plant-room, substance: gas, equipment: flange, count: 142, pressure: 76 mbarg,
                   release_rate: 0.25 g/s, hole_area: 2.5 mm2, leak_frequency: 0.001249 /year}
    expect:
      locations:
        plant-room: {simultaneous_secondary: 2}
      sources:
        fittings:
          outlet_concentration:
            is: 0.2912 % +- 0.2 %
            printed: 0.31 %
            note: The paper takes the density of methane (0.666 kg/m3) here, and 0.698 in part (C). It also misprints the result as 2.47e-3.
          ventilation_category: more-than-adequate
          zone: non-hazardous
          negligible_zone: 2
    no_findings: {plant-room: [simultaneous-releases-unchecked]}

  - name: Boiler house, leak rate
    source: Santon and others (2012), example 2
    published: calculation
    study:
      substances:
        gas: {molar_mass: 17 kg/kmol, lfl: 4.4 %, gamma: 1.3, family: natural-gas}
      locations:
        plant-room: {type: indoor, volume: 2660 m3, air_flow: 0.243 m3/s, adverse_conditions: true}
      sources:
        fitting: {location: plant-room, substance: gas, equipment: flange, pressure: 76 mbarg}
    expect:
      sources:
        fitting:
          hole_area: 2.5 mm2
          release_rate:
            is: 0.2061 g/s +- 0.2 %
            printed: 0.25 g/s
            note: The paper states a discharge coefficient of 0.8, but its rate needs 0.97. Table 5.7 of RR630 has 0.23 g/s at a higher pressure, 100 mbarg.
