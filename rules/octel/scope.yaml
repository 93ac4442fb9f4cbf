rules:
  - id: in-scope
    defines: source.in_scope
    type: boolean
    clause: Hazard area extent
    basis: reconstructed
    check: The paper states no scope. It treats only leaks of gas and liquid in a chemical works.
    says: The method is for leaks of gas and liquid in a works, so not for dusts, mines or explosives.
    table:
      - {if: known(substance.dust) and substance.dust, then: false}
      - {if: "known(location.use) and location.use in [mine, explosives]", then: false, basis: unconfirmed}
      - {otherwise: true}

  - id: excluded-use
    defines: location.is_excluded
    type: boolean
    clause: Hazard area extent
    basis: reconstructed
    check: The paper states no scope. It treats only a chemical works.
    says: The method is not for mines or explosives.
    formula: known(use) and use in [mine, explosives]

  - id: opening-$x
    for_each: {x: [in_scope, counts]}
    defines: opening.$x
    type: boolean
    clause: Hazard area extent
    basis: primary
    says: The method follows no gas through doors or vents.
    value: false

  - id: out-of-scope
    finding: warning
    about: release
    clause: Hazard area extent
    basis: primary
    says: >
      The method covers leaks of gas and liquid in a works, and has nothing for openings, mists, dusts, mines or explosives.
      That does not make this safe; classify it by other means.
    when: not in_scope
