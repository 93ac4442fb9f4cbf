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
        joint: {zone: 2, release_rate: 0.00274 kg/s +- 2 %}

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
    source: >
      Computed from Cd A u sqrt(dCp / 2) at 0.5 m/s, and from the stack flow of air that is 5 K warmer on average.
      Opposed pressures subtract, and so do the squares of the flows.
    study:
      locations:
        both: &room {type: indoor, volume: 60 m3, temperature: 303 K, outdoor_temperature: 293 K, wind_speed: 0.5 m/s,
                     vents: [{area: 1 m2, elevation: 0.5 m, pressure_coefficient: 0.1}, {area: 1 m2, elevation: 3.5 m, pressure_coefficient: -0.1}]}
        opposed: {<<: *room, vents: [{area: 1 m2, elevation: 0.5 m, pressure_coefficient: -0.1}, {area: 1 m2, elevation: 3.5 m, pressure_coefficient: 0.1}]}
        windy: {<<: *room, temperature: 293 K}
        calm: {<<: *room, wind_speed: null, vents: [{area: 1 m2, elevation: 0.5 m}, {area: 1 m2, elevation: 3.5 m}]}
    expect:
      locations:
        both: {air_flow: 0.4268 m3/s +- 0.1 %}
        opposed: {air_flow: 0.4158 m3/s +- 0.1 %}
        windy: {air_flow: 0.0964 m3/s +- 0.1 %}
        calm: {air_flow: 0.4268 m3/s +- 0.1 %}
    findings: {opposed: [wind-opposes-buoyancy]}
    no_findings: {both: [wind-opposes-buoyancy]}

  - name: A leak that can grow is adverse even in a quiet place
    source: Computed from the two holes of 2.5.1
    study:
      substances: {gas: {molar_mass: 16.04 kg/kmol, lfl: 4.4 %, gamma: 1.3, family: natural-gas}}
      locations: {yard: {type: outdoor, adverse_conditions: false}}
      sources:
        joint: {location: yard, substance: gas, equipment: flange, pressure: 1 barg, leak_condition: expanding}
    expect:
      sources:
        joint: {hole_area: 2.5 mm2}

  - name: A hole that cannot pass the stated rate earns no credit
    source: Computed from Table 5.7, where 5 mm2 pass 0.21 g/s at 21 mbarg with a coefficient of 0.8
    study:
      substances: {gas: {molar_mass: 16.04 kg/kmol, lfl: 4.4 %, gamma: 1.3, family: natural-gas}}
      locations: {yard: {type: outdoor, congested: false, temperature: 10 degC}}
      sources:
        joint: {location: yard, substance: gas, grade: secondary, pressure: 21 mbarg, hole_area: 0.25 mm2, release_rate: 0.86 g/s}
    expect:
      sources:
        joint: {leak_area: 16 mm2 +- 2 %, zone: 2}
    findings: {joint: [rate-exceeds-hole]}
