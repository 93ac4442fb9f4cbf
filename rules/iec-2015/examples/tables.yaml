examples:
  - name: Every cell of Table D.1
    source: IEC 60079-10-1:2015, Table D.1
    published: table
    not_printed: [dilution, "*-unventilated/*"]
    study:
      substances:
        gas: &light {molar_mass: 16 kg/kmol, lfl: 4 %}
      locations:
        good: &place {type: outdoor, restricted: true, air_velocity: 1 m/s, availability: good}
        fair: {<<: *place, availability: fair}
        poor: {<<: *place, availability: poor}
        open-good: {<<: *place, restricted: false}
        open-fair: {<<: *place, restricted: false, availability: fair}
        open-poor: {<<: *place, restricted: false, availability: poor}
        none: {type: indoor, volume: 30 m3, ventilation: none}
      sources:
        continuous-high-good: {substance: gas, location: open-good, grade: continuous, release_characteristic: 0.01 m3/s}
        continuous-high-fair: {substance: gas, location: open-fair, grade: continuous, release_characteristic: 0.01 m3/s}
        continuous-high-poor: {substance: gas, location: open-poor, grade: continuous, release_characteristic: 0.01 m3/s}
        continuous-medium-good: {substance: gas, location: good, grade: continuous, release_characteristic: 1 m3/s}
        continuous-medium-fair: {substance: gas, location: fair, grade: continuous, release_characteristic: 1 m3/s}
        continuous-medium-poor: {substance: gas, location: poor, grade: continuous, release_characteristic: 1 m3/s}
        continuous-low-good: {substance: gas, location: good, grade: continuous, release_characteristic: 100 m3/s}
        continuous-low-fair: {substance: gas, location: fair, grade: continuous, release_characteristic: 100 m3/s}
        continuous-low-poor: {substance: gas, location: poor, grade: continuous, release_characteristic: 100 m3/s}
        continuous-unventilated: {substance: gas, location: none, grade: continuous, release_characteristic: 0.01 m3/s}
        primary-high-good: {substance: gas, location: open-good, grade: primary, release_characteristic: 0.01 m3/s}
        primary-high-fair: {substance: gas, location: open-fair, grade: primary, release_characteristic: 0.01 m3/s}
        primary-high-poor: {substance: gas, location: open-poor, grade: primary, release_characteristic: 0.01 m3/s}
        primary-medium-good: {substance: gas, location: good, grade: primary, release_characteristic: 1 m3/s}
        primary-medium-fair: {substance: gas, location: fair, grade: primary, release_characteristic: 1 m3/s}
        primary-medium-poor: {substance: gas, location: poor, grade: primary, release_characteristic: 1 m3/s}
        primary-low-good: {substance: gas, location: good, grade: primary, release_characteristic: 100 m3/s}
        primary-low-fair: {substance: gas, location: fair, grade: primary, release_characteristic: 100 m3/s}
        primary-low-poor: {substance: gas, location: poor, grade: primary, release_characteristic: 100 m3/s}
        primary-unventilated: {substance: gas, location: none, grade: primary, release_characteristic: 0.01 m3/s}
        secondary-high-good: {substance: gas, location: open-good, grade: secondary, release_characteristic: 0.01 m3/s}
        secondary-high-fair: {substance: gas, location: open-fair, grade: secondary, release_characteristic: 0.01 m3/s}
        secondary-high-poor: {substance: gas, location: open-poor, grade: secondary, release_characteristic: 0.01 m3/s}
        secondary-medium-good: {substance: gas, location: good, grade: secondary, release_characteristic: 1 m3/s}
        secondary-medium-fair: {substance: gas, location: fair, grade: secondary, release_characteristic: 1 m3/s}
        secondary-medium-poor: {substance: gas, location: poor, grade: secondary, release_characteristic: 1 m3/s}
        secondary-low-good: {substance: gas, location: good, grade: secondary, release_characteristic: 100 m3/s}
        secondary-low-fair: {substance: gas, location: fair, grade: secondary, release_characteristic: 100 m3/s}
        secondary-low-poor: {substance: gas, location: poor, grade: secondary, release_characteristic: 100 m3/s}
        secondary-unventilated: {substance: gas, location: none, grade: secondary, release_characteristic: 0.01 m3/s}
    expect:
      sources:
        continuous-high-good: {dilution: high, zone: non-hazardous, negligible_zone: 0, outer_zone: n/a}
        continuous-high-fair: {dilution: high, zone: 2, negligible_zone: 0, outer_zone: n/a}
        continuous-high-poor: {dilution: high, zone: 1, negligible_zone: 0, outer_zone: n/a}
        continuous-medium-good: {dilution: medium, zone: 0, negligible_zone: n/a, outer_zone: n/a}
        continuous-medium-fair: {dilution: medium, zone: 0, negligible_zone: n/a, outer_zone: 2}
        continuous-medium-poor: {dilution: medium, zone: 0, negligible_zone: n/a, outer_zone: 1}
        continuous-low-good: {dilution: low, zone: 0, negligible_zone: n/a, outer_zone: n/a}
        continuous-low-fair: {dilution: low, zone: 0, negligible_zone: n/a, outer_zone: n/a}
        continuous-low-poor: {dilution: low, zone: 0, negligible_zone: n/a, outer_zone: n/a}
        continuous-unventilated: {dilution: low, zone: 0, negligible_zone: n/a, outer_zone: n/a}
        primary-high-good: {dilution: high, zone: non-hazardous, negligible_zone: 1, outer_zone: n/a}
        primary-high-fair: {dilution: high, zone: 2, negligible_zone: 1, outer_zone: n/a}
        primary-high-poor: {dilution: high, zone: 2, negligible_zone: 1, outer_zone: n/a}
        primary-medium-good: {dilution: medium, zone: 1, negligible_zone: n/a, outer_zone: n/a}
        primary-medium-fair: {dilution: medium, zone: 1, negligible_zone: n/a, outer_zone: 2}
        primary-medium-poor: {dilution: medium, zone: 1, negligible_zone: n/a, outer_zone: 2}
        primary-low-good: {dilution: low, zone: 1, negligible_zone: n/a, outer_zone: n/a}
        primary-low-fair: {dilution: low, zone: 1, negligible_zone: n/a, outer_zone: n/a}
        primary-low-poor: {dilution: low, zone: 1, negligible_zone: n/a, outer_zone: n/a}
        primary-unventilated: {dilution: low, zone: 0, negligible_zone: n/a, outer_zone: n/a}
        secondary-high-good: {dilution: high, zone: non-hazardous, negligible_zone: 2, outer_zone: n/a}
        secondary-high-fair: {dilution: high, zone: non-hazardous, negligible_zone: 2, outer_zone: n/a}
        secondary-high-poor: {dilution: high, zone: 2, negligible_zone: n/a, outer_zone: n/a}
        secondary-medium-good: {dilution: medium, zone: 2, negligible_zone: n/a, outer_zone: n/a}
        secondary-medium-fair: {dilution: medium, zone: 2, negligible_zone: n/a, outer_zone: n/a}
        secondary-medium-poor: {dilution: medium, zone: 2, negligible_zone: n/a, outer_zone: n/a}
        secondary-low-good: {dilution: low, zone: 1, negligible_zone: n/a, outer_zone: n/a}
        secondary-low-fair: {dilution: low, zone: 1, negligible_zone: n/a, outer_zone: n/a}
        secondary-low-poor: {dilution: low, zone: 1, negligible_zone: n/a, outer_zone: n/a}
        secondary-unventilated: {dilution: low, zone: 0, negligible_zone: n/a, outer_zone: n/a}

  - name: Every cell of Table C.1
    source: IEC 60079-10-1:2015, Table C.1
    published: table
    study:
      substances:
        light: {molar_mass: 28.9 kg/kmol}
        heavy: {molar_mass: 29.1 kg/kmol}
      locations:
        open: {type: outdoor, obstructed: false}
        obstructed: {type: outdoor, obstructed: true}
      sources:
        light-open-2: {substance: light, location: open, elevation: 2 m}
        light-open-2.01: {substance: light, location: open, elevation: 2.01 m}
        light-open-5: {substance: light, location: open, elevation: 5 m}
        light-open-5.01: {substance: light, location: open, elevation: 5.01 m}
        light-obstructed-2: {substance: light, location: obstructed, elevation: 2 m}
        light-obstructed-2.01: {substance: light, location: obstructed, elevation: 2.01 m}
        light-obstructed-5: {substance: light, location: obstructed, elevation: 5 m}
        light-obstructed-5.01: {substance: light, location: obstructed, elevation: 5.01 m}
        heavy-open-2: {substance: heavy, location: open, elevation: 2 m}
        heavy-open-2.01: {substance: heavy, location: open, elevation: 2.01 m}
        heavy-open-5: {substance: heavy, location: open, elevation: 5 m}
        heavy-open-5.01: {substance: heavy, location: open, elevation: 5.01 m}
        heavy-obstructed-2: {substance: heavy, location: obstructed, elevation: 2 m}
        heavy-obstructed-2.01: {substance: heavy, location: obstructed, elevation: 2.01 m}
        heavy-obstructed-5: {substance: heavy, location: obstructed, elevation: 5 m}
        heavy-obstructed-5.01: {substance: heavy, location: obstructed, elevation: 5.01 m}
        pool-open: {substance: heavy, location: open, state: pool, elevation: 6 m}
        pool-obstructed: {substance: heavy, location: obstructed, state: pool, elevation: 6 m}
    expect:
      sources:
        light-open-2: {air_velocity: 0.5 m/s}
        light-open-2.01: {air_velocity: 1 m/s}
        light-open-5: {air_velocity: 1 m/s}
        light-open-5.01: {air_velocity: 2 m/s}
        light-obstructed-2: {air_velocity: 0.5 m/s}
        light-obstructed-2.01: {air_velocity: 0.5 m/s}
        light-obstructed-5: {air_velocity: 0.5 m/s}
        light-obstructed-5.01: {air_velocity: 1 m/s}
        heavy-open-2: {air_velocity: 0.3 m/s}
        heavy-open-2.01: {air_velocity: 0.6 m/s}
        heavy-open-5: {air_velocity: 0.6 m/s}
        heavy-open-5.01: {air_velocity: 1 m/s}
        heavy-obstructed-2: {air_velocity: 0.15 m/s}
        heavy-obstructed-2.01: {air_velocity: 0.3 m/s}
        heavy-obstructed-5: {air_velocity: 0.3 m/s}
        heavy-obstructed-5.01: {air_velocity: 1 m/s}
        pool-open: {air_velocity: 0.25 m/s}
        pool-obstructed: {air_velocity: 0.1 m/s}

  - name: Every cell of Table B.2
    source: IEC 60079-10-1:2015, Table B.2
    published: table
    study:
      substances:
        gas: *light
      locations:
        zone-0: &room {type: indoor, length: 10 m, width: 10 m, height: 4 m, ventilation: artificial, air_flow: 10 m3/s, availability: good}
        zone-1: *room
        zone-2: *room
        yard-0: {type: outdoor}
        yard-1: {type: outdoor}
        yard-2: {type: outdoor}
      sources:
        continuous: {substance: gas, location: zone-0, grade: continuous, release_rate: 1 g/s}
        primary: {substance: gas, location: zone-1, grade: primary, release_rate: 1 g/s}
        secondary: {substance: gas, location: zone-2, grade: secondary, release_rate: 1 g/s}
      openings:
        zone-0-A-often: {from: zone-0, to: yard-0, type: A, frequently_opened: true}
        zone-0-A-seldom: {from: zone-0, to: yard-0, type: A, frequently_opened: false}
        zone-0-B-often: {from: zone-0, to: yard-0, type: B, frequently_opened: true}
        zone-0-B-seldom: {from: zone-0, to: yard-0, type: B, frequently_opened: false}
        zone-0-C-often: {from: zone-0, to: yard-0, type: C, frequently_opened: true}
        zone-0-C-seldom: {from: zone-0, to: yard-0, type: C, frequently_opened: false}
        zone-0-D-often: {from: zone-0, to: yard-0, type: D, frequently_opened: true}
        zone-0-D-seldom: {from: zone-0, to: yard-0, type: D, frequently_opened: false}
        zone-1-A-often: {from: zone-1, to: yard-1, type: A, frequently_opened: true}
        zone-1-A-seldom: {from: zone-1, to: yard-1, type: A, frequently_opened: false}
        zone-1-B-often: {from: zone-1, to: yard-1, type: B, frequently_opened: true}
        zone-1-B-seldom: {from: zone-1, to: yard-1, type: B, frequently_opened: false}
        zone-1-C-often: {from: zone-1, to: yard-1, type: C, frequently_opened: true}
        zone-1-C-seldom: {from: zone-1, to: yard-1, type: C, frequently_opened: false}
        zone-1-D-often: {from: zone-1, to: yard-1, type: D, frequently_opened: true}
        zone-1-D-seldom: {from: zone-1, to: yard-1, type: D, frequently_opened: false}
        zone-2-A-often: {from: zone-2, to: yard-2, type: A, frequently_opened: true}
        zone-2-A-seldom: {from: zone-2, to: yard-2, type: A, frequently_opened: false}
        zone-2-B-often: {from: zone-2, to: yard-2, type: B, frequently_opened: true}
        zone-2-B-seldom: {from: zone-2, to: yard-2, type: B, frequently_opened: false}
        zone-2-C-often: {from: zone-2, to: yard-2, type: C, frequently_opened: true}
        zone-2-C-seldom: {from: zone-2, to: yard-2, type: C, frequently_opened: false}
        zone-2-D-often: {from: zone-2, to: yard-2, type: D, frequently_opened: true}
        zone-2-D-seldom: {from: zone-2, to: yard-2, type: D, frequently_opened: false}
    expect:
      openings:
        zone-0-A-often: {grade: continuous}
        zone-0-A-seldom: {grade: continuous}
        zone-0-B-often: {grade: continuous}
        zone-0-B-seldom: {grade: primary}
        zone-0-C-often: {grade: secondary}
        zone-0-C-seldom: {grade: secondary}
        zone-0-D-often: {grade: secondary}
        zone-0-D-seldom: {grade: secondary}
        zone-1-A-often: {grade: primary}
        zone-1-A-seldom: {grade: primary}
        zone-1-B-often: {grade: primary}
        zone-1-B-seldom: {grade: secondary}
        zone-1-C-often: {grade: secondary}
        zone-1-C-seldom: {grade: none}
        zone-1-D-often: {grade: none}
        zone-1-D-seldom: {grade: none}
        zone-2-A-often: {grade: secondary}
        zone-2-A-seldom: {grade: secondary}
        zone-2-B-often: {grade: secondary}
        zone-2-B-seldom: {grade: none}
        zone-2-C-often: {grade: none}
        zone-2-C-seldom: {grade: none}
        zone-2-D-often: {grade: none}
        zone-2-D-seldom: {grade: none}

  - name: Every cell of Table B.1, at the top of its range
    source: IEC 60079-10-1:2015, Table B.1
    published: table
    not_printed: ["*flange-severe/*", relief-valve-*/*, pump-stable/*, compressor-stable/*]
    study:
      substances:
        gas: *light
      locations:
        yard: {type: outdoor}
      sources:
        no-equipment: &item {substance: gas, location: yard, grade: secondary, bolt_spacing: 40 mm, gasket_thickness: 1.5 mm, orifice_area: 70 mm2}
        primary: {<<: *item, equipment: valve, grade: primary}
        flange-stable: {<<: *item, equipment: flange, leak_condition: stable}
        flange-expanding: {<<: *item, equipment: flange, leak_condition: expanding}
        flange-severe: {<<: *item, equipment: flange, leak_condition: severe}
        spiral-wound-flange-stable: {<<: *item, equipment: spiral-wound-flange, leak_condition: stable}
        spiral-wound-flange-expanding: {<<: *item, equipment: spiral-wound-flange, leak_condition: expanding}
        spiral-wound-flange-severe: {<<: *item, equipment: spiral-wound-flange, leak_condition: severe}
        ring-joint-stable: {<<: *item, equipment: ring-joint, leak_condition: stable}
        ring-joint-expanding: {<<: *item, equipment: ring-joint, leak_condition: expanding}
        ring-joint-severe: {<<: *item, equipment: ring-joint, leak_condition: severe}
        small-bore-connection-stable: {<<: *item, equipment: small-bore-connection, leak_condition: stable}
        small-bore-connection-expanding: {<<: *item, equipment: small-bore-connection, leak_condition: expanding}
        small-bore-connection-severe: {<<: *item, equipment: small-bore-connection, leak_condition: severe}
        valve-stable: {<<: *item, equipment: valve, leak_condition: stable}
        valve-expanding: {<<: *item, equipment: valve, leak_condition: expanding}
        valve-severe: {<<: *item, equipment: valve, leak_condition: severe}
        relief-valve-stable: {<<: *item, equipment: relief-valve, leak_condition: stable}
        relief-valve-expanding: {<<: *item, equipment: relief-valve, leak_condition: expanding}
        relief-valve-severe: {<<: *item, equipment: relief-valve, leak_condition: severe}
        pump-stable: {<<: *item, equipment: pump, leak_condition: stable}
        pump-expanding: {<<: *item, equipment: pump, leak_condition: expanding}
        pump-severe: {<<: *item, equipment: pump, leak_condition: severe}
        compressor-stable: {<<: *item, equipment: compressor, leak_condition: stable}
        compressor-expanding: {<<: *item, equipment: compressor, leak_condition: expanding}
        compressor-severe: {<<: *item, equipment: compressor, leak_condition: severe}
        drain-stable: {<<: *item, equipment: drain, leak_condition: stable}
        drain-expanding: {<<: *item, equipment: drain, leak_condition: expanding}
        drain-severe: {<<: *item, equipment: drain, leak_condition: severe}
    expect:
      sources:
        no-equipment: {hole_area: unknown}
        primary: {hole_area: unknown}
        flange-stable: {hole_area: 0.25 mm2}
        flange-expanding: {hole_area: 2.5 mm2}
        flange-severe: {hole_area: 60 mm2}
        spiral-wound-flange-stable: {hole_area: 0.025 mm2}
        spiral-wound-flange-expanding: {hole_area: 0.25 mm2}
        spiral-wound-flange-severe: {hole_area: 60 mm2}
        ring-joint-stable: {hole_area: 0.1 mm2}
        ring-joint-expanding: {hole_area: 0.25 mm2}
        ring-joint-severe: {hole_area: 0.5 mm2}
        small-bore-connection-stable: {hole_area: 0.1 mm2}
        small-bore-connection-expanding: {hole_area: 0.25 mm2}
        small-bore-connection-severe: {hole_area: 1 mm2}
        valve-stable: {hole_area: 0.25 mm2}
        valve-expanding: {hole_area: 2.5 mm2}
        valve-severe: {hole_area: unknown}
        relief-valve-stable: {hole_area: 7 mm2}
        relief-valve-expanding: {hole_area: 7 mm2}
        relief-valve-severe: {hole_area: 7 mm2}
        pump-stable: {hole_area: 5 mm2}
        pump-expanding: {hole_area: 5 mm2}
        pump-severe: {hole_area: unknown}
        compressor-stable: {hole_area: 5 mm2}
        compressor-expanding: {hole_area: 5 mm2}
        compressor-severe: {hole_area: unknown}
        drain-stable: {hole_area: unknown}
        drain-expanding: {hole_area: unknown}
        drain-severe: {hole_area: unknown}
