rules:
  - id: shape-follows-form
    defines: release.shape_follows_form
    type: boolean
    clause: D.3
    basis: primary
    says: Jets and heavy gas have distances of their own, so their zones are drawn in shapes of their own.
    when: zone >= 2
    value: true
