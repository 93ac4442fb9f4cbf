examples:
  - name: The hole picks the rows, and a larger leak keeps the substitute
    source: Computed from equation (6) of Santon and others (2012)
    study:
      substances:
        gas: {molar_mass: 16.04 kg/kmol, lfl: 4.4 %, gamma: 1.3, family: natural-gas}
      locations:
        yard: {type: outdoor}
      sources:
        normal: &flange {location: yard, substance: gas, equipment: flange, adverse_conditions: false, pressure: 70 barg}
        adverse: {<<: *flange, adverse_conditions: true}
        slightly-larger: {<<: *flange, hole_area: 0.26 mm2}
        large: {<<: *flange, hole_area: 2.6 mm2}
    expect:
      sources:
        # Add the distances that you typed, read afresh from the standard: `extent: ... m`.
        normal: {fitting_conditions: normal}
        adverse: {fitting_conditions: adverse}
        slightly-larger: {fitting_conditions: adverse}
        large: {fitting_conditions: beyond-tables, extent: 1.573 m +- 0.2 %}
    findings: {large: [substitute-extent]}
