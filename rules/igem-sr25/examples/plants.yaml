# Small plants, each with a kind of release that is easy to get wrong.
examples:
  - name: A stable leak does not cancel stated vibration (RR630 2.5.1)
    source: Computed from a hole of 2.5 mm2
    study:
      substances:
        gas: {molar_mass: 16.04 kg/kmol, lfl: 4.4 %, gamma: 1.3, family: natural-gas}
      locations:
        room: {type: indoor, volume: 60 m3, air_flow: 0.2 m3/s, availability: fair, congested: false, adverse_conditions: true}
      sources:
        joint: {location: room, substance: gas, equipment: flange, pressure: 7 barg, leak_condition: stable}
    expect:
      sources:
        joint: {zone: 1}

  - name: SR/25 takes the smaller of wind and buoyancy, however the vents are written (RR630 2.5.2)
    source: Computed from 0.61 x 0.15 m2 x 0.5 m/s x sqrt(0.2 / 2)
    study:
      substances:
        gas: {molar_mass: 16.04 kg/kmol, lfl: 4.4 %, gamma: 1.3, family: natural-gas}
      locations:
        room: {type: indoor, volume: 60 m3, availability: fair, congested: false, temperature: 25 degC, outdoor_temperature: 15 degC,
               vents: [{area: 0.15 m2, elevation: 0.3 m, pressure_coefficient: 0.1}, {area: 0.15 m2, elevation: 2.8 m,
               pressure_coefficient: -0.1}]}
      sources:
        joint: {location: room, substance: gas, equipment: flange, adverse_conditions: true, pressure: 300 mbarg, hole_area: 1 mm2}
    expect:
      locations:
        room: {air_flow: 0.0145 m3/s +- 5 %}
      sources:
        joint: {zone: 1}

  - name: SR/25 covers a typical natural gas
    source: Computed from a limit of 4.32 %, which is worked out and not stated by volume
    study:
      substances:
        natural gas: {molar_mass: 17.4 kg/kmol, lfl: 0.03125 kg/m3, gamma: 1.3, family: natural-gas}
      locations:
        yard: {type: outdoor}
      sources:
        joint: {location: yard, substance: natural gas, equipment: flange, pressure: 7 barg}
    expect:
      sources:
        joint: {zone: 2}

  - name: A shut-in place earns no negligible extent (RR630 5.4)
    source: Computed from the bar on confined leaks
    study:
      substances:
        gas: {molar_mass: 16.04 kg/kmol, lfl: 4.4 %, gamma: 1.3, family: natural-gas}
      locations:
        pit: {type: outdoor, restricted: true, ventilation: none, congested: false}
      sources:
        valve: {location: pit, substance: gas, grade: secondary, pressure: 1 barg, hole_area: 2.5 mm2, elevation: -2 m}
    expect:
      sources:
        valve: {zone: 2}

  - name: Wind and buoyancy through a list of vents
    source: Computed from Cd A u sqrt(dCp / 2) at 0.5 m/s, and from the stack flow of air that is 5 K warmer on average
    study:
      locations:
        both: &room {type: indoor, volume: 60 m3, temperature: 303 K, outdoor_temperature: 293 K, wind_speed: 2 m/s,
                     vents: [{area: 1 m2, elevation: 0.5 m, pressure_coefficient: 0.1}, {area: 1 m2, elevation: 3.5 m, pressure_coefficient: -0.1}]}
        windy: {<<: *room, temperature: 293 K}
        calm: {<<: *room, wind_speed: null, vents: [{area: 1 m2, elevation: 0.5 m}, {area: 1 m2, elevation: 3.5 m}]}
    expect:
      locations:
        both: {air_flow: 0.0964 m3/s +- 0.1 %}
        windy: {air_flow: 0.0964 m3/s +- 0.1 %}
        calm: {air_flow: unknown}
    findings: {calm: [wind-not-compared]}

  - name: Limits that are worked out, and leaks that must be counted
    source: Computed from limits by mass of 4.32 and 4.27 %, and the two releases that are published for a sum of 0.0068
    study:
      substances:
        lean: {molar_mass: 17 kg/kmol, lfl: 0.0305 kg/m3, gamma: 1.3, family: natural-gas}
        rich: {molar_mass: 17 kg/kmol, lfl: 0.0302 kg/m3, gamma: 1.3, family: natural-gas}
      locations: {room: {type: indoor, volume: 60 m3, air_flow: 1 m3/s, inspection_interval: 1 year, simultaneous_secondary: 1}}
      sources:
        joint: &joint {location: room, substance: lean, equipment: flange, pressure: 1 barg, leak_frequency: 0.0068 /year}
        rich-joint: {<<: *joint, substance: rich}
    expect:
      locations: {room: {simultaneous_secondary: 2}}
      sources: {joint: {scope_limit: none}, rich-joint: {scope_limit: lfl-too-low}}

  - name: Temperatures and composition at the edges of the scope
    source: Computed from the scope on IGEM's page for its SR/25 calculator
    study:
      substances:
        gas: &gas {molar_mass: 16.04 kg/kmol, lfl: 4.4 %, gamma: 1.3, family: natural-gas}
        at-89: {<<: *gas, methane_and_inerts: 89 %}
        over-89: {<<: *gas, methane_and_inerts: 89.1 %}
      locations:
        yard: {type: outdoor}
        at-35: {type: outdoor, temperature: 35 degC}
        over-35: {type: outdoor, temperature: 35.1 degC}
        at-minus-20: {type: outdoor, temperature: -20 degC}
        under-minus-20: {type: outdoor, temperature: -20.1 degC}
        hot-outside: &house {type: indoor, volume: 60 m3, air_flow: 1 m3/s, temperature: 20 degC, outdoor_temperature: 35.1 degC}
        warm-outside: {<<: *house, outdoor_temperature: 35 degC}
        cool-outside: {<<: *house, outdoor_temperature: -20 degC}
        cold-outside: {<<: *house, outdoor_temperature: -20.1 degC}
      sources:
        a: &flange {location: yard, substance: gas, equipment: flange, pressure: 7 barg, temperature: 20 degC}
        b: {<<: *flange, substance: at-89}
        c: {<<: *flange, substance: over-89}
        d: {<<: *flange, temperature: 50 degC, location: at-35}
        e: {<<: *flange, temperature: 50.1 degC}
        f: {<<: *flange, temperature: -20 degC, location: at-minus-20}
        g: {<<: *flange, temperature: -20.1 degC}
        h: {<<: *flange, location: over-35}
        i: {<<: *flange, location: under-minus-20}
        j: {<<: *flange, location: hot-outside}
        k: {<<: *flange, location: warm-outside}
        l: {<<: *flange, location: cool-outside}
        m: {<<: *flange, location: cold-outside}
    expect:
      sources:
        a: &within {scope_limit: none}
        b: {scope_limit: too-little-methane, zone: not-applicable}
        c: *within
        d: *within
        e: &gas-outside {scope_limit: gas-too-hot-or-cold, zone: not-applicable}
        f: *within
        g: *gas-outside
        h: &air-outside {scope_limit: air-too-hot-or-cold, zone: not-applicable}
        i: *air-outside
        j: *air-outside
        k: *within
        l: *within
        m: *air-outside

  - name: Gas that cannot be counted leaves a room's ventilation unjudged
    source: Computed from RR630 (6.2). One leak of 0.5 g/s is 0.01704 m3/s at its LFL, which is a quarter of 0.06817 m3/s.
    study:
      substances: {gas: *gas}
      locations:
        airy: &plant {type: indoor, volume: 60 m3, air_flow: 10 m3/s, availability: fair, congested: false}
        enough-for-one: {<<: *plant, air_flow: 0.0685 m3/s}
        too-little-for-one: {<<: *plant, air_flow: 0.0679 m3/s}
        with-a-vent: *plant
        unsized: *plant
      sources:
        a: &joints {location: airy, substance: gas, grade: secondary, pressure: 1 barg, hole_area: 2.5 mm2, release_rate: 0.5 g/s,
                    count: 2, leak_frequency: 0.005 /year}
        b: {<<: *joints, location: enough-for-one}
        c: {<<: *joints, location: too-little-for-one}
        d: {<<: *joints, location: with-a-vent}
        vent: {location: with-a-vent, substance: gas, grade: primary}
        e: {location: unsized, substance: gas, grade: secondary, pressure: 1 barg}
    expect:
      locations: {airy: {simultaneous_secondary: 2}, unsized: {simultaneous_secondary: 1}}
      sources: {a: {zone: non-hazardous}, b: {zone: undetermined}, c: {zone: 1}, d: {zone: undetermined}, e: {zone: undetermined}}
    findings: {enough-for-one: [simultaneous-releases-unchecked], d: [releases-left-out], e: [fitting-assumed]}

  - name: Only a distance from the standard clears what lies beyond it
    source: Computed; the distance is invented
    study:
      substances: {gas: *gas}
      locations:
        by-jet: &yard {type: outdoor, congested: false, x: -10 m, y: -10 m, length: 20 m, width: 20 m}
        by-table: {<<: *yard, y: 90 m}
        by-plume: {<<: *yard, y: 190 m}
      sources:
        a: &placed {<<: *flange, location: by-jet, x: 0 m, y: 0 m, elevation: 1 m}
        b: {<<: *placed, location: by-table, y: 100 m, tabulated_distance: 1 m}
        c: {<<: *placed, location: by-plume, y: 200 m, pressure: 1 barg, dispersion: diffusive}
      devices:
        near-a: {location: by-jet, x: 2 m, y: 0 m, elevation: 1 m}
        near-b: {location: by-table, x: 2 m, y: 100 m, elevation: 1 m}
    expect:
      sources: {c: {zone: 2, extent: n/a}}
      devices: {near-a: {zone: undetermined}, near-b: {zone: non-hazardous}}
    findings: {c: [negligible-only-as-a-jet]}
