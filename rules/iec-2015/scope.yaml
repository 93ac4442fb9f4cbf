rules:
  - id: scope
    defines: source.exclusion
    choices: [none, mine, explosives, rare-failure, medical, low-pressure-fuel-gas, domestic, dust]
    clause: "1"
    basis: primary
    says: Certain places, events and substances lie outside the standard.
    table:
      - {if: known(location.use) and location.use == mine, then: mine, clause: 1 a)}
      - {if: known(location.use) and location.use == explosives, then: explosives, clause: 1 b)}
      - {if: known(event) and event != foreseeable, then: rare-failure, clause: 1 c)}
      - {if: known(location.use) and location.use == medical, then: medical, clause: 1 d)}
      - {if: known(location.use) and location.use == low-pressure-fuel-gas, then: low-pressure-fuel-gas, clause: 1 e)}
      - {if: known(location.use) and location.use == domestic, then: domestic, clause: 1 f)}
      - {if: known(substance.dust) and substance.dust, then: dust, clause: 1 g)}
      - {otherwise: none}

  - id: in-scope
    defines: source.in_scope
    type: boolean
    clause: "1"
    basis: primary
    says: The standard applies to every source that it does not exclude.
    formula: exclusion == none

  - id: source-counts
    defines: source.counts
    type: boolean
    clause: "6.2"
    basis: primary
    says: A source counts if it is in scope and can give a flammable gas or vapour.
    formula: in_scope and not below_flash_point

  - id: out-of-scope
    finding: warning
    about: source
    clause: "1"
    basis: primary
    says: The standard excludes this source ({exclusion}). That does not make it safe; classify it by other means.
    when: not in_scope
