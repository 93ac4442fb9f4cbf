examples:
  - name: A sump in a basement takes the basement's heavy gas
    source: Computed independently from clause 8 and the distances. The leak's zone 2 reaches 2 m, and one sump is 4 m away.
    study:
      substances: &gases
        propane: {molar_mass: 44.1 kg/kmol, lfl: 2 %, gas_group: IIA, autoignition: 450 degC}
        methane: {molar_mass: 16 kg/kmol, lfl: 4 %, gas_group: IIA, autoignition: 540 degC}
      locations:
        basement: {type: indoor, x: 0 m, y: 0 m, length: 8 m, width: 6 m, height: 3 m, floor_level: -3 m, open_pit: false,
                   ventilation: artificial, air_flow: 2 m3/s, standby_fan: true}
        sump: &sump {type: indoor, open_pit: true, x: 1.7 m, y: 1.7 m, length: 0.6 m, width: 0.6 m, height: 0.8 m, floor_level: -3.8 m}
        far-sump: {<<: *sump, x: 6 m}
      sources:
        joint: &joint {location: basement, substance: propane, grade: secondary, release_rate: 1 g/s, extent: 2 m, x: 2 m, y: 2 m, elevation: -2.5 m}
    expect:
      locations: {basement: {zone: 2}, sump: {zone: 1, gas_group: IIA}, far-sump: {zone: non-hazardous}}

  - name: A pit takes the zone of a light gas that overlaps it, and no worse
    source: >
      Computed independently from 3.3.7. Each sphere has a radius of 3 m, and the high one ends 1 m above the ground. Heavy gas
      from the same height sinks.
    study:
      substances: *gases
      locations:
        pad: {type: outdoor}
        cellar: &cellar {type: indoor, open_pit: true, x: -1 m, y: -1 m, length: 2 m, width: 2 m, height: 1.5 m, floor_level: -1.5 m}
        under-light: {<<: *cellar, x: 99 m}
        under-heavy: {<<: *cellar, x: 199 m}
      sources:
        choke: &choke {location: pad, substance: methane, grade: secondary, release_rate: 10 g/s, extent: 3 m, x: 0 m, y: 0 m, elevation: 0.5 m}
        high-light: {<<: *choke, x: 100 m, elevation: 4 m}
        high-heavy: {<<: *choke, substance: propane, x: 200 m, elevation: 4 m}
      devices:
        pump: {location: cellar, x: 0 m, y: 0 m, elevation: -0.5 m}
    expect:
      locations: {cellar: {zone: 2, zone_over_pit: n/a}, under-light: {zone: non-hazardous}, under-heavy: {zone: 1}}
      devices: {pump: {zone: 2}}

  - name: The zone of a source in a pit runs on above the mouth
    source: >
      Computed independently from 3.3.7 and Table D.1. The pit has low dilution, so it is zone 1 throughout, and the 3 m of the
      release run on from its mouth, which ends at x = 1 m.
    study:
      substances: *gases
      locations:
        pad: {type: outdoor}
        cellar: {<<: *cellar, ventilation: natural, air_changes: 1 /h}
      sources:
        valve: {<<: *choke, location: cellar, elevation: -1 m}
      devices:
        above: {x: 0 m, y: 0 m, elevation: 1.5 m}
        high-above: {x: 0 m, y: 0 m, elevation: 3.2 m}
        beside: {x: 3.5 m, y: 0 m, elevation: 0.2 m}
        clear: {x: 4.6 m, y: 0 m, elevation: 0.2 m}
    expect:
      sources: {valve: {zone: 1, whole_location: true, leaves_pit: true}}
      devices: {above: {zone: 1}, high-above: {zone: non-hazardous}, beside: {zone: 1}, clear: {zone: non-hazardous}}

  - name: A pit that may lie in a room with heavy gas is not cleared
    source: Computed independently from clause 8. The hall has no position, so the sump may be in its floor, under its zone 2.
    study:
      substances: *gases
      locations:
        hall: {type: indoor, length: 20 m, width: 12 m, height: 5 m, ventilation: artificial, air_changes: 12 /h, standby_fan: true}
        sump: {type: pit, x: 3 m, y: 3 m, length: 1 m, width: 1 m, height: 1 m, floor_level: -1 m}
      sources:
        joint: {location: hall, substance: propane, grade: secondary, release_rate: 2 g/s}
    expect:
      locations: {hall: {zone: 2}, sump: {zone: 1}}
