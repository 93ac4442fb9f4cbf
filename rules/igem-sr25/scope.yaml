rules:
  - id: scope
    defines: source.scope_limit
    clause: scope
    basis: secondary
    says: The standard is for natural gas within these bounds. Only its method for secondary releases is encoded.
    table:
      - {if: state != gas, then: not-a-gas}
      - {if: known(grade) and grade != secondary, then: not-secondary}
      - {if: known(substance.family) and substance.family != natural-gas, then: not-natural-gas}
      - {if: known(pressure) and pressure > 100 barg, then: pressure-too-high}
      - {if: substance.molar_mass > 20 kg/kmol, then: gas-too-heavy}
      - {if: given(substance.lfl) and substance.lfl < 4.4 %, then: lfl-too-low}
      - if: substance.lfl < 4.3 %
        then: lfl-too-low
        basis: reconstructed
        check: Methane itself has 4.4 % in the IEC data, so Le Chatelier's rule gives 4.32 % for a gas with 4 % ethane and 1 % propane.
        says: A limit that is worked out, and not stated, may fall 0.1 % short.
      - if: grade == secondary and substance.family == natural-gas and not known(pressure)
        then: none
        assumed: true
        says: A source with no stated pressure is taken to be within the standard's 100 barg.
      - {if: grade == secondary and substance.family == natural-gas, then: none}

  - id: out-of-scope
    finding: warning
    about: release
    clause: scope
    basis: secondary
    says: >
      This is left out ({scope_limit}), as the pack covers only secondary releases of natural gas up to 100 barg and
      20 kg/kmol, with an LFL of 4.4 % or more. That does not make it safe; classify it by other means.
    when: not in_scope
