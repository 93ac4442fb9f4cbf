# These rules are made up. They are not advice.

facts:
  source.equipment: {add_choices: {pig-trap: ""}, add_spellings: {pig-launcher: pig-trap}}
  source.setback: {unit: m, result: true, help: Distance to keep from the fence}

scales:
  band:
    title: Band
    lengths_in: ft
    ratings: [gas_group, temperature_class]
    outcomes:
      - {value: red, label: Red area, short: R, zone: 0}
      - {value: amber, label: Amber area, short: A, zone: 1, colour: "#c25e00"}
      - {value: yellow, label: Yellow area, short: Y, zone: 2}
      - {value: free, label: Free area, zone: non-hazardous}

steps:
  source.setback: {name: Setback from the fence, symbol: d_s, show: always}

rules:
  - id: works-smallest-hole
    defines: source.hole_area
    clause: "3.1"
    basis: primary
    says: No leak is smaller than 0.1 mm2.
    when: grade == secondary
    at_least: 0.1 mm2

  - id: works-pig-traps
    defines: source.regions
    clause: "3.2"
    basis: primary
    says: A pig trap has fixed distances.
    when: known(equipment) and equipment == pig-trap
    columns: [location.type]
    table:
      - [outdoor, Amber area within 1.5 m; Yellow area within 3 m and down to grade]
      - [indoor, Amber area throughout]

  - id: works-setback
    defines: source.setback
    clause: "3.3"
    basis: primary
    says: A source keeps twice its extent from the fence.
    when: known(extent)
    formula: 2 * extent

  - id: works-large-release
    finding: warning
    doubt: true
    about: source
    clause: "3.4"
    basis: primary
    says: A release of {release_rate} needs a dispersion study.
    when: known(release_rate) and release_rate > 10 g/s
