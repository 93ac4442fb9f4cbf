facts:
  source.adverse_conditions: {type: boolean, help: "Vibration or the like makes a larger leak credible"}
  location.adverse_conditions: {type: boolean, help: "Vibration or the like makes larger leaks credible at all its sources"}

rules:
  - id: adverse-location
    defines: location.adverse_conditions
    clause: 2.5.1
    basis: reconstructed
    check: The report gives both holes and no default. The larger is the cautious one.
    says: Unless stated, conditions are taken to be adverse, which gives fittings the larger hole.
    assume: true
    alternative: false

  - id: adverse-conditions
    defines: source.adverse_conditions
    clause: 2.5.1
    basis: reconstructed
    check: The report knows no leak_condition. We read a leak that may grow as adverse, and a stable one as not, unless its place is said to be.
    says: A source shares the conditions of its location. A leak that can grow is adverse anywhere, and a stable one lifts only the assumption.
    table:
      - {if: known(leak_condition) and leak_condition != stable, then: true}
      - {if: known(leak_condition) and assumed(location.adverse_conditions), then: false}
      - {otherwise: location.adverse_conditions}

  - id: hole-size
    defines: source.hole_area
    clause: 2.5.1
    basis: primary
    says: A fitting leaks through 0.25 mm2, or through 2.5 mm2 in adverse conditions. Other equipment, and a blow-out, need a stated hole.
    assumed: true
    when: grade == secondary and not known(hole_diameter) and (known(equipment) or given(adverse_conditions))
    table:
      - if: known(equipment) and not equipment in [flange, spiral-wound-flange, ring-joint, small-bore-connection, valve]
        then: unknown
        <<: &ours {basis: reconstructed, check: The report speaks of flanges and other fittings. Which parts and leaks that leaves out is ours.}
      - {if: known(leak_condition) and leak_condition == severe, then: unknown, <<: *ours}
      - {if: adverse_conditions, then: 2.5 mm2}
      - {otherwise: 0.25 mm2}

  - id: discharge-coefficient
    defines: source.discharge_coefficient
    clause: Table 5.7
    basis: primary
    says: Unless stated, a leak has the discharge coefficient of the report's own calculations.
    assume: 0.8
