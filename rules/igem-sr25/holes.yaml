# A leak of which the study gives no size and no equipment.
rules:
  - id: taken-for-a-fitting
    defines: source.taken_for_a_fitting
    type: boolean
    clause: hole sizes, as told in RR630 2.5.1
    basis: secondary
    says: The standard's holes are for fittings, so a source with no hole, rate or equipment is taken to be one.
    formula: not (given(hole_area) or known(hole_diameter) or rate_is_stated or known(equipment) or given(adverse_conditions))

  - id: opening-is-no-fitting
    defines: opening.taken_for_a_fitting
    type: boolean
    clause: hole sizes, as told in RR630 2.5.1
    basis: secondary
    says: An opening passes on the gas behind it, and has no hole of its own.
    value: false

  - id: hole-of-unnamed-equipment
    defines: source.hole_area
    clause: hole sizes, as told in RR630 2.5.1
    basis: secondary
    says: It has the hole of a fitting, 0.25 mm2, or 2.5 mm2 in adverse conditions. A blow-out needs a stated hole.
    assumed: true
    when: grade == secondary and not (known(hole_diameter) or known(equipment) or given(adverse_conditions))
    table:
      - {if: known(leak_condition) and leak_condition == severe, then: unknown}
      - {if: adverse_conditions, then: 2.5 mm2}
      - {otherwise: 0.25 mm2}

  - id: unsized-leaks
    defines: location.unsized_leaks
    unit: ""
    clause: hole sizes, as told in RR630 2.5.1
    basis: secondary
    says: A source that is only taken for a fitting may put far more gas into its room.
    when: type == indoor
    sum: 1
    over: sources
    where: counts and taken_for_a_fitting

  - id: fitting-assumed
    finding: warning
    doubt: true
    about: source
    clause: hole sizes, as told in RR630 2.5.1
    basis: secondary
    says: >
      With no hole and no equipment stated, this was taken for a fitting ({hole_area}). Other equipment can leak far more,
      so it clears nothing, and in a room it cannot show that the ventilation is adequate. State its equipment or its hole.
    when: counts and taken_for_a_fitting and known(hole_area) and not given(zone)
