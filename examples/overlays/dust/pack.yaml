# A pack with a scale of its own. Its distances are made up, and are not advice.
format: 1
id: dust
title: An example of a code for dusts
document: Example dust code
uses: [common/most-severe]

scales:
  dust_zone:
    title: Dust zone
    ratings: []
    outcomes:
      - {value: 20, label: Zone 20, short: Z20, zone: 0, colour: "#6d4c41"}
      - {value: 21, label: Zone 21, short: Z21, zone: 1, colour: "#00838f"}
      - {value: 22, label: Zone 22, short: Z22, zone: 2, colour: "#9e9d24"}
      - {value: none, label: No dust zone, zone: non-hazardous}

facts:
  source.equipment: {add_choices: [sack-tip, conveyor]}

rules:
  - id: dust-distances
    defines: source.regions
    clause: Table 1
    basis: primary
    says: Dust hangs round a sack tip, and settles beside a conveyor.
    when: equipment in [sack-tip, conveyor]
    columns: [equipment]
    table:
      - [sack-tip, Zone 20 within 0.3 m; Zone 21 within 1 m and down to grade; Zone 22 within 3 m up to 0.5 m]
      - [conveyor, Zone 22 within 1 m and down to grade]
