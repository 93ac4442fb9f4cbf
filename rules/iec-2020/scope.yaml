rules:
  - id: fuel-gas-in-scope
    defines: source.exclusion
    clause: Scope
    basis: secondary
    says: Appliances on low-pressure fuel gas are classified like any other plant, unless another exclusion holds.
    when: known(location.use) and location.use == low-pressure-fuel-gas
    overrides: scope
    table:
      - {if: known(event) and event != foreseeable, then: rare-failure}
      - {if: known(substance.dust) and substance.dust, then: dust}
      - {if: may_spray, then: mist}
      - {otherwise: none}
