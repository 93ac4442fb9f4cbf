examples:
  - name: Points round a sack tip and under a conveyor
    source: Table 1
    study:
      substances:
        flour: {dust: true}
      locations:
        mill: {type: outdoor}
      sources:
        tip: {location: mill, substance: flour, equipment: sack-tip, x: 0 m, y: 0 m, elevation: 1 m}
        belt: {location: mill, substance: flour, equipment: conveyor, x: 20 m, y: 0 m, elevation: 3 m}
      devices:
        in-the-hopper: {x: 0.2 m, y: 0 m, elevation: 1 m}
        beside-it: {x: 0.9 m, y: 0 m, elevation: 0.1 m}
        on-the-floor: {x: 2.9 m, y: 0 m, elevation: 0.4 m}
        above-that: {x: 2.9 m, y: 0 m, elevation: 0.6 m}
        under-the-belt: {x: 20.9 m, y: 0 m, elevation: 0.1 m}
    expect:
      devices:
        in-the-hopper: {dust_zone: 20}
        beside-it: {dust_zone: 21}
        on-the-floor: {dust_zone: 22}
        above-that: {dust_zone: none}
        under-the-belt: {dust_zone: 22}
