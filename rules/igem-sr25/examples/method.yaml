examples:
  - name: Ventilation categories
    source: Computed from HSE RR630 (2008), (6.2), and Santon and others (2012), (6)
    study:
      substances: &gases
        gas: {molar_mass: 16.04 kg/kmol, lfl: 4.4 %, gamma: 1.3, family: natural-gas}
      locations:
        at-9.9: &room {type: indoor, volume: 50 m3, air_flow: 0.1721 m3/s, availability: fair, congested: false, mixing_factor: 1}
        at-10.1: {<<: *room, air_flow: 0.1687 m3/s}
        at-24.9: {<<: *room, air_flow: 0.06844 m3/s}
        at-25.1: {<<: *room, air_flow: 0.0679 m3/s}
        judged: *room
        sealed: {type: indoor, volume: 50 m3, ventilation: none}
        unknown-flow: {type: indoor, volume: 50 m3}
        yard: &yard {type: outdoor, obstructed: false, congested: false}
      sources:
        a: &joint {location: at-9.9, substance: gas, grade: secondary, pressure: 1 barg, hole_area: 2.5 mm2, release_rate: 0.5 g/s}
        b: {<<: *joint, location: at-10.1}
        c: {<<: *joint, location: at-24.9}
        d: {<<: *joint, location: at-25.1}
        e: {<<: *joint, location: sealed}
        f: {<<: *joint, location: unknown-flow}
        g: {<<: *joint, location: judged, ventilation_category: {value: adequate, reason: All the vents are in one wall}}
      openings:
        louvre: {from: at-25.1, to: yard, type: A}
    expect:
      sources:
        a: {ventilation_category: more-than-adequate, zone: non-hazardous, negligible_zone: 2, extent: n/a}
        b: {ventilation_category: adequate, zone: 2, extent: 0.2959 m +- 0.2 %}
        c: {ventilation_category: adequate, zone: 2, whole_location: false}
        d: {ventilation_category: inadequate, zone: 1, whole_location: true}
        e: {ventilation_category: unventilated, zone: 0, extent: n/a, whole_location: true}
        f: {zone: undetermined}
        g: {zone: 2}
      openings:
        louvre: {grade: primary, zone: 1}
    findings: {b: [substitute-extent]}
    no_findings: {at-10.1: [simultaneous-releases-unchecked]}

  - name: Scope, and distances outdoors
    source: Computed from the published scope of IGEM/SR/25, and Santon and others (2012), (6)
    study:
      substances:
        <<: *gases
        at-20: &rich {molar_mass: 20 kg/kmol, lfl: 4.4 %, gamma: 1.3, family: natural-gas}
        above-20: {<<: *rich, molar_mass: 20.1 kg/kmol}
        below-4.4: {<<: *rich, lfl: 4.3 %}
        hydrogen: {molar_mass: 2.016 kg/kmol, lfl: 4 %, gamma: 1.41, family: hydrogen}
        unnamed-blend: {molar_mass: 17 kg/kmol, lfl: 4.4 %, gamma: 1.3}
      locations:
        yard: *yard
      sources:
        at-100-barg: &flange {location: yard, substance: gas, equipment: flange, adverse_conditions: false, pressure: 100 barg}
        above-100-barg: {<<: *flange, pressure: 101 barg}
        rich: &low {<<: *flange, substance: at-20, pressure: 7 barg}
        too-rich: {<<: *low, substance: above-20}
        too-flammable: {<<: *low, substance: below-4.4}
        other-gas: {<<: *low, substance: hydrogen}
        no-family: {<<: *low, substance: unnamed-blend}
        primary: {<<: *low, grade: primary}
        liquefied: {<<: *low, state: liquefied}
    expect:
      sources:
        at-100-barg: {release_rate: 3.458 g/s +- 0.2 %, zone: 2, extent: 0.5817 m +- 0.2 %}
        above-100-barg: {zone: not-applicable, scope_limit: pressure-too-high}
        rich: {zone: non-hazardous, negligible_zone: 2}
        too-rich: {zone: not-applicable, scope_limit: gas-too-heavy}
        too-flammable: {zone: not-applicable, scope_limit: lfl-too-low}
        other-gas: {zone: not-applicable, scope_limit: not-natural-gas}
        no-family: {zone: undetermined}
        primary: {zone: not-applicable, scope_limit: not-secondary}
        liquefied: {zone: not-applicable, scope_limit: not-a-gas}
    findings: {above-100-barg: [out-of-scope]}

  - name: Leaks of which little is said
    source: Computed from HSE RR630 (2008), 2.5.1 and Table 5.7
    study:
      substances: *gases
      locations:
        yard: {<<: *yard, temperature: 10 degC}
        calm: {<<: *yard, temperature: 10 degC, adverse_conditions: false}
      sources:
        bare: &bare {location: yard, substance: gas, grade: secondary, pressure: 1 barg}
        bare-in-calm: {<<: *bare, location: calm}
        flange: {<<: *bare, equipment: flange}
        blow-out: {<<: *bare, leak_condition: severe}
        small-rate-alone: &rated {location: yard, substance: gas, grade: secondary, release_rate: 1 g/s}
        large-rate-alone: {<<: *rated, release_rate: 3 g/s}
    expect:
      sources:
        bare: {hole_area: 2.5 mm2, release_rate: 0.70 g/s +- 1 %, zone: 2}
        bare-in-calm: {hole_area: 0.25 mm2, zone: 2}
        flange: {hole_area: 2.5 mm2, zone: non-hazardous}
        blow-out: {hole_area: unknown}
        small-rate-alone: {zone: undetermined}
        large-rate-alone: {zone: 2, extent: unknown}
    findings: {bare: [fitting-assumed]}
    no_findings: {flange: [fitting-assumed], large-rate-alone: [fitting-assumed]}

  - name: Simultaneous releases
    source: Computed from the Poisson distribution, whose tail passes 1e-6 at means of 0.001415 (two) and 0.01825 (three)
    study:
      substances: *gases
      locations:
        hardly-any: &visited {<<: *room, inspection_interval: 1 year}
        just-one: *visited
        just-two: *visited
        still-two: *visited
        just-three: *visited
        partly-known: *visited
        never-visited: *room
        stated: {<<: *visited, simultaneous_secondary: 4}
      sources:
        a: {<<: *joint, location: hardly-any, leak_frequency: 1e-7 /year}
        b: &many {<<: *joint, location: just-one, count: 10, leak_frequency: 1.39e-4 /year}
        c: {<<: *many, location: just-two, leak_frequency: 1.44e-4 /year}
        d: {<<: *many, location: still-two, leak_frequency: 1.8e-3 /year}
        e: {<<: *many, location: just-three, leak_frequency: 1.85e-3 /year}
        f: {<<: *many, location: partly-known, leak_frequency: 1e-3 /year}
        g: {<<: *joint, location: partly-known}
        h: {<<: *many, location: never-visited}
        i: {<<: *many, location: stated}
    expect:
      locations:
        hardly-any: {simultaneous_secondary: 1}
        just-one: {simultaneous_secondary: 1}
        just-two: {leaks_between_inspections: 1.44e-3, simultaneous_secondary: 2}
        still-two: {simultaneous_secondary: 2}
        just-three: {simultaneous_secondary: 3}
        partly-known: {sources_without_frequency: 1, simultaneous_secondary: 3}
        never-visited: {simultaneous_secondary: 10}
      sources:
        b: {zone: non-hazardous}
        c: {outlet_concentration: 0.8712 % +- 0.2 %, zone: 2}
        e: {zone: 1}
        i: {outlet_concentration: 1.742 % +- 0.2 %}
    findings: {partly-known: [simultaneous-releases-unchecked], never-visited: [simultaneous-releases-unchecked]}
    no_findings: {just-two: [simultaneous-releases-unchecked], stated: [simultaneous-releases-unchecked]}

  - name: Natural ventilation
    source: Computed from HSE RR630 (2008), (2.3) and 2.5.2, and IEC 60079-10-1:2015, (C.4)
    study:
      substances: *gases
      locations:
        by-wind: {type: indoor, volume: 50 m3, inlet_area: 1 m2, outlet_area: 0.5 m2, pressure_coefficient: 0.9}
        by-buoyancy: &warm {type: indoor, volume: 50 m3, inlet_area: 1 m2, outlet_area: 0.5 m2, stack_height: 3 m,
                            temperature: 25 degC, outdoor_temperature: 10 degC}
        by-both: {<<: *warm, pressure_coefficient: 0.9}
      sources:
        joint: {<<: *joint, location: by-wind}
    expect:
      locations:
        by-wind: {air_flow: 0.1294 m3/s +- 0.2 %}
        by-buoyancy: {buoyancy_air_flow: 0.3362 m3/s +- 0.2 %, air_flow: unknown}
        by-both: {air_flow: 0.1294 m3/s +- 0.2 %}
    findings: {by-buoyancy: [wind-not-compared]}
    no_findings: {by-wind: [wind-not-compared], by-both: [wind-not-compared]}

  - name: A distance that the study takes from the standard
    source: Computed; the distance is invented
    study:
      substances: *gases
      locations:
        yard: *yard
      sources:
        flange: {<<: *flange, tabulated_distance: 7 m}
    expect:
      sources:
        flange: {extent: 7 m}
    no_findings: {flange: [substitute-extent]}
