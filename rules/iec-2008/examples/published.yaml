examples:
  - name: Example 1, butane pipework outdoors
    source: Santon and others, New methods for hazardous area classification (2012), example 1 (A)
    published: calculation
    fitted:
      release_rate: &coefficient No discharge coefficient is printed. The pack's default of 1 was chosen because it gives these rates.
    study:
      substances:
        butane: {molar_mass: 58.123 kg/kmol, lfl: 1.5 %, gamma: 1.11}
      locations:
        yard: {type: outdoor, mixing_factor: 1}
      sources:
        joint: {location: yard, substance: butane, grade: secondary, pressure: 4.5 bara, hole_area: 0.25 mm2}
    expect:
      sources:
        joint:
          release_rate: 3.44e-4 kg/s +- 1 %
          release_characteristic: 0.019 m3/s +- 1.5 %
          cloud_volume: 0.63 m3 +- 1.5 %
          negligible_volume: 0.1 m3
          dilution: medium
          availability: good
          zone: 2
          extent: n/a
    findings: {joint: [no-extent]}

  - name: Example 2, boiler house with two leaks at once
    source: Santon and others, New methods for hazardous area classification (2012), example 2 (A)
    published: calculation
    study:
      substances:
        gas: {molar_mass: 17 kg/kmol, lfl: 4.4 %}
      locations:
        plant: {type: indoor, volume: 2660 m3, air_flow: 0.243 m3/s, availability: fair, mixing_factor: 1, simultaneous_secondary: 2}
      sources:
        fittings: {location: plant, substance: gas, grade: secondary, release_rate: 0.25 g/s, count: 142}
    expect:
      locations:
        plant: {exchange_rate: 9.13e-5 /s +- 0.2 %}
      sources:
        fittings:
          summed_release_characteristic: 0.032 m3/s +- 1 %
          cloud_volume: 350 m3 +- 1 %
          dilution: medium
          zone: 2

  - name: Methane outdoors, against CFD cases 1 to 9
    source: Santon and others, New methods for hazardous area classification (2012), Table 1, at f = 1
    published: calculation
    not_printed: [zone]
    study:
      substances:
        methane: {molar_mass: 16.04 kg/kmol, lfl: 4.4 %, gamma: 1.3}
      locations:
        yard: {type: outdoor, mixing_factor: 1}
      sources:
        case-1: &leak {location: yard, substance: methane, grade: secondary, pressure: 5 barg, hole_area: 5 mm2}
        case-2: {<<: *leak, hole_area: 2.5 mm2}
        case-3: {<<: *leak, hole_area: 0.25 mm2}
        case-4: {<<: *leak, pressure: 2.5 barg}
        case-5: {<<: *leak, pressure: 2.5 barg, hole_area: 2.5 mm2}
        case-6: {<<: *leak, pressure: 2.5 barg, hole_area: 0.25 mm2}
        case-7: {<<: *leak, pressure: 0.5 barg}
        case-8: {<<: *leak, pressure: 0.5 barg, hole_area: 2.5 mm2}
        case-9: {<<: *leak, pressure: 0.5 barg, hole_area: 0.25 mm2}
    expect:
      sources:
        case-1:
          cloud_volume:
            is: 11.69 m3 +- 0.2 %
            printed: 12.3 m3
            note: &factor >-
              All nine prints are 1.05 to 1.06 times ours, choked or not, so the cause is an input and not the flow equation.
              The table states no gas data. Gas at -10 degC instead of 20, or a limit of 4.17 % instead of 4.4, would give them.
          zone: 2
        case-2: {cloud_volume: {is: 5.847 m3 +- 0.2 %, printed: 6.17 m3, note: *factor}, zone: 2}
        case-3: {cloud_volume: {is: 0.5847 m3 +- 0.2 %, printed: 0.62 m3, note: *factor}, zone: 2}
        case-4: {cloud_volume: {is: 6.832 m3 +- 0.2 %, printed: 7.22 m3, note: *factor}, zone: 2}
        case-5: {cloud_volume: {is: 3.416 m3 +- 0.2 %, printed: 3.60 m3, note: *factor}, zone: 2}
        case-6: {cloud_volume: {is: 0.3416 m3 +- 0.2 %, printed: 0.36 m3, note: *factor}, zone: 2}
        case-7: {cloud_volume: {is: 2.836 m3 +- 0.2 %, printed: 2.98 m3, note: *factor}, zone: 2}
        case-8: {cloud_volume: {is: 1.418 m3 +- 0.2 %, printed: 1.50 m3, note: *factor}, zone: 2}
        case-9: {cloud_volume: {is: 0.1418 m3 +- 0.2 %, printed: 0.15 m3, note: *factor}, zone: 2}

  - name: The methane leak that just makes 0.1 m3 outdoors
    source: HSE RR630 (2008), 5.2.1.2
    published: calculation
    fitted:
      release_rate: *coefficient
    study:
      substances:
        methane: {molar_mass: 16.04 kg/kmol, lfl: 4.4 %, gamma: 1.3}
      locations:
        yard: {type: outdoor, mixing_factor: 1}
      sources:
        joint: {location: yard, substance: methane, grade: secondary, pressure: 0.24 barg, hole_area: 0.25 mm2}
    expect:
      sources:
        joint: {release_rate: 0.044 g/s +- 2 %, cloud_volume: 0.1 m3 +- 2 %}
