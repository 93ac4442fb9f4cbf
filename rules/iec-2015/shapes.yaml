rules:
  - id: shape-follows-form
    defines: release.shape_follows_form
    type: boolean
    clause: D.3
    basis: reconstructed
    check: The clause gives distances for each form and no shapes. Those of Annex A are suggestions.
    says: Jets and heavy gas have distances of their own, so their zones are drawn in shapes of their own.
    when: zone >= 2
    value: true
