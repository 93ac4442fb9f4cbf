rules:
  - id: scope
    defines: source.scope_limit
    clause: Other gases
    basis: primary
    says: The model is for jets of gas under pressure.
    table:
      - {if: known(substance.dust) and substance.dust, then: not-a-gas}
      - {if: state != gas, then: not-a-gas, clause: Conclusions}
      - if: known(dispersion) and dispersion != jet and not known(pressure)
        then: not-a-jet
        says: A slow release with no pressure behind it is a plume, for which the paper has no equations.
      - {otherwise: none}

  - id: out-of-scope
    finding: warning
    about: release
    clause: Other gases
    basis: primary
    says: Quadvent models only jets of gas, so it leaves this out ({scope_limit}). That does not make it safe; classify it by other means.
    when: not in_scope
