examples:
  - name: Calculation 1, a fitting in a cabinet
    source: HSE RR630 (2008), 6.6
    published: calculation
    not_printed: [zone]
    study:
      substances: &methane
        methane: {molar_mass: 16.05 kg/kmol, lfl: 4.4 %, gamma: 1.3, family: natural-gas}
      locations:
        cabinet-a: &cabinet {type: indoor, length: 1.12 m, width: 1.12 m, height: 1.12 m, temperature: 10 degC, inlet_area: 0.073 m2,
                             outlet_area: 0.073 m2, pressure_coefficient: 0.95, availability: good, congested: false}
        cabinet-b: *cabinet
      sources:
        1a: &fitting {location: cabinet-a, substance: methane, grade: secondary, pressure: 250 mbarg, hole_area: 0.25 mm2}
        1b: {<<: *fitting, location: cabinet-b, pressure: 1 barg}
    expect:
      locations:
        cabinet-a: {air_flow: 0.0153 m3/s +- 0.5 %, exchange_rate: 39.3 /h +- 0.5 %}
      sources:
        1a:
          release_rate: {is: 0.03651 g/s +- 0.2 %, printed: 0.04 g/s, note: The report prints one figure.}
          outlet_concentration: {is: 0.3388 % +- 2 %, note: Printed as 7.7 % of the LFL.}
          zone: non-hazardous
          negligible_zone: 2
        1b:
          release_rate: 0.07 g/s +- 1 %
          outlet_concentration: {is: 0.6512 % +- 2 %, note: Printed as 14.8 % of the LFL.}
          zone: 2
    findings: {1a: [negligible-in-small-room]}

  - name: Calculation 2, a fitting in a hall
    source: HSE RR630 (2008), 6.6
    published: calculation
    not_printed: [zone]
    study:
      substances: *methane
      locations:
        hall-a: &hall {<<: *cabinet, length: 15.6 m, width: 7.2 m, height: 3 m, inlet_area: 5.76 m2, outlet_area: 5.76 m2}
        hall-b: *hall
      sources:
        2a: {<<: *fitting, location: hall-a, pressure: 1 barg, hole_area: 2.5 mm2}
        2b: {<<: *fitting, location: hall-b, pressure: 3 barg, hole_area: 2.5 mm2}
    expect:
      locations:
        hall-a: {air_flow: 1.211 m3/s +- 0.5 %, exchange_rate: 12.9 /h +- 0.5 %}
      sources:
        2a:
          release_rate: 0.69 g/s +- 2 %
          outlet_concentration: {is: 0.0836 % +- 2 %, note: Printed as 1.9 % of the LFL.}
          zone: non-hazardous
          negligible_zone: 2
        2b:
          release_rate: 1.4 g/s +- 1 %
          outlet_concentration: {is: 0.1672 % +- 2 %, note: Printed as 3.8 % of the LFL.}
          zone: 2
    findings: {2a: [check-local-ventilation]}

  - name: Overpressure in the explosion test enclosure
    source: HSE RR630 (2008), 4.2.2
    published: calculation
    not_printed: [negligible_volume]
    study:
      substances: *methane
      locations:
        enclosure: {type: indoor, volume: 31 m3, air_changes: 12 /h}
      sources:
        jet: {<<: *fitting, location: enclosure}
    expect:
      sources:
        jet: {negligible_volume: 0.1 m3, ignition_overpressure: 6.0 mbar +- 0.5 %}
