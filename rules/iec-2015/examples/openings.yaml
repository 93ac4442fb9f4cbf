examples:
  - name: Type from how an opening is built and used
    source: Computed from the descriptions in B.8.3
    study:
      locations: {room: {type: indoor}, yard: {type: outdoor}}
      openings:
        passage: &hole {from: room, to: yard}
        loose-door: {<<: *hole, normally_closed: true}
        open-door: {<<: *hole, close_fitting: true, gasketed: true}
        door: &door {<<: *hole, normally_closed: true, close_fitting: true}
        busy-door: {<<: *door, gasketed: true, frequently_opened: true}
        gasketed-door: {<<: *door, gasketed: true}
        airlock: {<<: *door, in_series: true}
        escape-door: {<<: *door, special_access: true}
        gasketed-escape-door: {<<: *door, gasketed: true, special_access: true}
        gasketed-airlock: {<<: *door, gasketed: true, in_series: true}
        transit: {<<: *hole, sealed: true}
    expect:
      openings:
        passage: {type: A, grade: none, zone: non-hazardous}
        loose-door: {type: A}
        open-door: {type: A}
        door: {type: B}
        busy-door: {type: A}
        gasketed-door: {type: C}
        airlock: {type: C}
        escape-door: {type: B}
        gasketed-escape-door: {type: D}
        gasketed-airlock: {type: D}
        transit: {type: D}

  - name: A zone is carried from room to room, and round a loop of doors
    source: Computed independently from Tables B.2 and D.1
    study:
      substances:
        gas: &gas {molar_mass: 16 kg/kmol, lfl: 4 %, gas_group: IIB, autoignition: 250 degC}
      locations:
        first: &stuffy {type: indoor, length: 4 m, width: 4 m, height: 3 m, air_flow: 0.05 m3/s, availability: fair}
        second: *stuffy
        third: *stuffy
        aired: {<<: *stuffy, ventilation: artificial, air_flow: 8 m3/s}
        office: *stuffy
        lobby: *stuffy
        unmeasured: {type: indoor}
        beyond: {type: outdoor}
      sources:
        leak: {location: first, substance: gas, grade: secondary, release_rate: 2 g/s}
      openings:
        arch: {from: first, to: second, type: A}
        corridor: {from: second, to: third, type: A}
        back: {from: third, to: first, type: B}
        door: {from: third, to: aired, type: B}
        office-door: {from: aired, to: office, type: B}
        lobby-door: {from: lobby, to: first, type: B}
        hatch: {from: second, to: unmeasured, type: A}
        louvre: {from: unmeasured, to: beyond, type: A}
    expect:
      openings:
        arch: {grade: primary, zone: 1, release_rate: 2 g/s, whole_location: true}
        corridor: {grade: primary, zone: 1, release_rate: 2 g/s}
        back: {grade: secondary, zone: 1, release_rate: 2 g/s}
        door: {grade: secondary, dilution: medium, zone: 2, gas_group: IIB, temperature_class: T3}
        office-door: {grade: none, zone: non-hazardous, gas_group: n/a}
        louvre: {zone: undetermined}
      locations:
        third: {zone: 1}
        aired: {zone: 2, gas_group: IIB, temperature_class: T3}
        office: {zone: non-hazardous}
        unmeasured: {zone: undetermined}
        beyond: {zone: undetermined}
    findings: {lobby-door: [opening-both-ways]}
    no_findings: {arch: [opening-both-ways]}

  - name: Which zones reach an opening
    source: Computed independently from the distances
    study:
      substances:
        gas: {molar_mass: 28.9 kg/kmol, lfl: 4 %, gas_group: IIA, autoignition: 500 degC}
        vapour: {molar_mass: 29.1 kg/kmol, lfl: 4 %}
      locations:
        hall: &hall {type: indoor, length: 30 m, width: 20 m, height: 8 m, ventilation: artificial, air_flow: 60 m3/s, availability: good}
        fitful: {<<: *hall, availability: fair}
        declared: {<<: *hall, zone: {value: 1, reason: classified by its supplier}}
        yard: {type: outdoor, obstructed: false}
      sources:
        vent: &vent {location: hall, substance: gas, grade: primary, release_rate: 5 g/s, extent: 5 m, x: 10 m, y: 10 m, elevation: 1 m}
        fitful-vent: {<<: *vent, location: fitful, substance: vapour}
      openings:
        near: &near {from: hall, to: yard, type: A, x: 13 m, y: 14 m}
        far: {<<: *near, y: 14.1 m}
        near-above: {<<: *near, y: 10 m, elevation: 5 m}
        far-above: {<<: *near, y: 10 m, elevation: 5.1 m}
        unplaced: {from: hall, to: yard, type: A}
        measured: {<<: *near, release_rate: 10 g/s}
        far-in-outer-zone: {<<: *near, from: fitful, x: 30 m}
        from-declared: {from: declared, to: yard, type: A}
    expect:
      openings:
        near: {grade: primary, zone: 1, dispersion: diffusive, gas_flow: 4.1616e-3 m3/s +- 0.1 %, air_velocity: 0.5 m/s, gas_group: IIA, temperature_class: T1}
        far: {grade: none}
        near-above: {grade: primary}
        far-above: {grade: none}
        unplaced: {grade: primary}
        measured: {gas_flow: 8.3231e-3 m3/s +- 0.1 %}
        far-in-outer-zone: {grade: secondary, dispersion: heavy, air_velocity: 0.3 m/s}
        from-declared: {grade: primary, release_rate: unknown, zone: undetermined}

  - name: Heavy gas sinks to an opening, and a pool's zone starts at its edge
    source: Computed from the distances; a pool of 28.3 m2 has a radius of 3.001 m
    study:
      substances:
        gas: {molar_mass: 16 kg/kmol, lfl: 4 %}
        vapour: {molar_mass: 58 kg/kmol, lfl: 2 %}
      locations:
        rack: &open {type: outdoor, obstructed: false}
        light-rack: *open
        bund: *open
        street: *open
      sources:
        high-leak: &high {location: rack, substance: vapour, grade: secondary, release_rate: 10 g/s, extent: 2 m, x: 0 m, y: 0 m, elevation: 6 m}
        light-leak: {<<: *high, location: light-rack, substance: gas}
        spill: {<<: *high, location: bund, state: pool, pool_area: 28.3 m2, elevation: 0 m}
      openings:
        below: &below {from: rack, to: street, type: A, x: 1 m, y: 0 m, elevation: 0 m}
        below-and-aside: {<<: *below, x: 2.1 m}
        above: {<<: *below, elevation: 9 m}
        below-light: {<<: *below, from: light-rack}
        near-edge: {<<: *below, from: bund, x: 5 m}
        past-edge: {<<: *below, from: bund, x: 5.01 m}
        over-pool: {<<: *below, from: bund, x: 4 m, elevation: 3 m}
        chilled: {from: light-rack, to: street, type: A, dispersion: heavy}
    expect:
      openings:
        below: {grade: secondary}
        below-and-aside: {grade: none}
        above: {grade: none}
        below-light: {grade: none}
        near-edge: {grade: secondary}
        past-edge: {grade: none}
        over-pool: {grade: secondary}
        chilled: {air_velocity: 0.3 m/s}

  - name: Flows that join in a room
    source: Computed independently from Table B.2
    study:
      substances: {gas: *gas}
      locations: {east: *stuffy, west: *stuffy, middle: *stuffy, side: *stuffy, yard: {type: outdoor}}
      sources:
        east-leak: {location: east, substance: gas, grade: primary, release_rate: 2 g/s}
        west-leak: {location: west, substance: gas, grade: primary, release_rate: 1 g/s}
      openings:
        east-arch: {from: east, to: middle, type: A}
        west-arch: {from: west, to: middle, type: A}
        side-arch: {from: middle, to: side, type: A}
        louvre: {from: side, to: yard, type: A}
    expect:
      locations:
        middle: {joining_flows: 2}
      openings:
        west-arch: {summed_release_rate: 3 g/s}
        side-arch: {release_rate: 2 g/s}
    findings: {side-arch: [flows-join-upstream]}
    no_findings: {louvre: [flows-join-upstream]}
