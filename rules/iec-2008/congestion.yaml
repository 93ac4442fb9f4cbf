rules:
  - id: congested
    defines: location.congested
    clause: B.5.2
    basis: reconstructed
    check: The accounts let obstacles raise f, and name no default. This one never gives the milder zone.
    says: Unless stated, an outdoor place is taken to be congested.
    when: type == outdoor
    assume: true
    alternative: false
