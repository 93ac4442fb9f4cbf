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
        calm: {air_flow: 0.4268 m3/s +- 0.1 %}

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
