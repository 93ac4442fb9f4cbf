examples:
  - name: Outdoors, zones that only the dropped safety factor eases
    source: Computed from u = 14 Qc and u = 0.05 Qc; 1 g/s of this gas is 0.03759 m3/s without k, so the lines lie at 0.526 and 0.00188 m/s
    study:
      substances:
        gas: &gas {molar_mass: 16 kg/kmol, lfl: 4 %}
      locations:
        yard: {type: outdoor, availability: good}
        dyke: {type: outdoor, restricted: true}
      sources:
        eased: &vent {location: yard, substance: gas, grade: continuous, release_rate: 1 g/s, air_velocity: 1.04 m/s}
        clear: {<<: *vent, air_velocity: 1.06 m/s}
        small-margin: {<<: *vent, safety_factor: 0.8}
        eased-small-margin: {<<: *vent, safety_factor: 0.8, air_velocity: 0.65 m/s}
        charted: {<<: *vent, release_characteristic: 0.07 m3/s}
        medium: {<<: *vent, air_velocity: 0.5 m/s}
        nearly-low: {<<: *vent, location: dyke, air_velocity: 0.0037 m/s}
        not-low: {<<: *vent, location: dyke, air_velocity: 0.0038 m/s}
        open: {<<: *vent, air_velocity: 0.0037 m/s}
    expect:
      sources:
        eased: {zone: non-hazardous, negligible_zone: 0, former_margin: 2}
        nearly-low: {dilution: medium}
    findings:
      eased: &negligible [negligible-without-safety-factor]
      eased-small-margin: *negligible
      nearly-low: &medium [medium-without-safety-factor]
    no_findings: {clear: *negligible, small-margin: *negligible, charted: *negligible, medium: *negligible, not-low: *medium, open: *medium}

  - name: Indoors, each release in the sum has its own safety factor
    source: Computed as 1/1, (1 + 2/0.5)/3 and (1 + 2/0.5 + 2/0.25)/(3 + 3); the leak's line is then 0.316 m/s without k and 0.684 m/s with it
    study:
      substances: {gas: *gas}
      locations:
        room: {type: indoor, volume: 100 m3, ventilation: artificial, air_flow: 5 m3/s, air_velocity: 0.6 m/s, availability: good}
      sources:
        steady: &steady {location: room, substance: gas, grade: continuous, release_rate: 0.1 g/s, safety_factor: 1}
        samples: {location: room, substance: gas, grade: primary, release_rate: 0.1 g/s, count: 2}
        leak: {<<: *steady, grade: secondary, release_rate: 0.3 g/s}
        doubtful-leak: {<<: *steady, grade: secondary, release_rate: 0.2 g/s, safety_factor: 0.25}
    expect:
      sources:
        steady: {former_margin: 1}
        samples: {former_margin: 1.6667 +- 0.1 %}
        leak: {former_margin: 2.1667 +- 0.1 %, zone: non-hazardous}
    findings: {leak: *negligible}
    no_findings: {steady: *negligible, samples: *negligible}

  - name: Gas that comes in by a door keeps the former safety factor
    source: Computed as (1 + 2/0.5)/(1 + 2), for 0.1 g/s in the room with k = 1 and 0.2 g/s through the door
    study:
      substances: {gas: *gas}
      locations:
        store: {type: indoor, volume: 10 m3, ventilation: none}
        room: {type: indoor, volume: 100 m3, ventilation: artificial, air_flow: 5 m3/s, air_velocity: 0.6 m/s, availability: good}
      sources:
        steady: *steady
        weep: {location: store, substance: gas, grade: continuous, release_rate: 0.2 g/s}
      openings:
        door: {from: store, to: room, type: A}
    expect:
      sources:
        steady: {former_margin: 1.6667 +- 0.1 %}
