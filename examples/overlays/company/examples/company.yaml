examples:
  - name: A background between a tenth and a quarter of the limit
    source: >
      Clause 4.1. Methane weighs 0.667 kg/m3 at 20 degC, so 1 g/s is 1.5 l/s. Mixed with f = 2 into 0.5 m3/s it gives
      0.6 %, which lies between 0.44 % and 1.1 %.
    study:
      substances:
        methane: {molar_mass: 16.04 kg/kmol, lfl: 4.4 %}
      locations:
        room: {type: indoor, length: 4 m, width: 3 m, height: 3 m, ventilation: artificial, air_flow: 0.5 m3/s,
               mixing_factor: 2, availability: fair}
      sources:
        leak: {location: room, substance: methane, grade: secondary, release_rate: 1 g/s}
    expect:
      sources:
        leak: {background_concentration: 0.6 % +- 1 %, critical_concentration: 0.44 %, dilution: low, zone: 1}

  - name: Valve stems on and off the leak survey
    source: Clause 4.2
    study:
      substances:
        methane: {molar_mass: 16.04 kg/kmol, lfl: 4.4 %, gamma: 1.31}
      locations:
        yard: {type: outdoor}
      sources:
        surveyed: &valve {location: yard, substance: methane, equipment: valve, grade: secondary, leak_condition: stable,
                          pressure: 20 barg, leak_survey: true}
        high-pressure: {<<: *valve, pressure: 21 barg}
        not-surveyed: {<<: *valve, leak_survey: null}
    expect:
      sources:
        surveyed: {hole_area: 0.25 mm2}
        high-pressure: {hole_area: 1 mm2}
        not-surveyed: {hole_area: 2.5 mm2}

  - name: A zone on each side of the fence
    source: Clause 4.3
    study:
      substances:
        methane: {molar_mass: 16.04 kg/kmol, lfl: 4.4 %}
      locations:
        yard: {type: outdoor}
      sources:
        near: &vent {location: yard, substance: methane, grade: primary, release_rate: 10 g/s, extent: 3 m, fence_distance: 2 m}
        far: {<<: *vent, fence_distance: 3 m}
    findings: {near: [zone-crosses-fence]}
    no_findings: {far: [zone-crosses-fence]}

  - name: The smallest hole, and pig traps
    source: Clauses 4.4 and 4.5
    study:
      substances:
        methane: {molar_mass: 16.04 kg/kmol, lfl: 4.4 %, gamma: 1.31}
      locations:
        yard: {type: outdoor}
      sources:
        pinhole: {location: yard, substance: methane, grade: secondary, pressure: 5 barg, hole_area: 0.05 mm2}
        launcher: &trap {location: yard, substance: methane, equipment: pig-trap, fluid_class: G(i)}
        receiver: {<<: *trap, fluid_class: G(ii)}
    expect:
      sources:
        pinhole: {hole_area: 0.1 mm2}
        launcher: {zone: 1, extent: 1.5 m, outer_zone: 2, outer_extent: 3 m}
        receiver: {zone: 1, extent: 2 m, outer_zone: 2, outer_extent: 5 m}
