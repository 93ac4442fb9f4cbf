# Limits of scope on which the paper is silent.
document: IEC 60079-10-1:2015
uses: [common/mists]

rules:
  - id: no-method-for-mists
    overrides: in-scope
    defines: source.in_scope
    clause: "1"
    basis: reconstructed
    check: The paper has no method for mists, and the clause excludes them.
    says: A liquid that can burn only as a mist is outside the method.
    when: may_spray
    value: false

  - id: nothing-comes-back
    overrides: opening-in_scope
    defines: opening.in_scope
    clause: B.8.2
    basis: reconstructed
    check: The clause lets a difference in pressure be credited.
    says: The way back through a one-way opening with a good fan needs no method, as nothing takes it.
    when: fan_against_gas == good
    value: true
