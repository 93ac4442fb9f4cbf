# A room over an open pit that holds a source, where the study does not list the mouth as an opening. Part of common/summation.
document: IEC 60079-10-1:2015
uses: [common/site]

rules:
  - id: gas-from-pits
    defines: location.flow_at_lfl_from_pits
    unit: m3/s
    clause: B.4
    basis: reconstructed
    check: Mass is conserved, as in Table E.1, item 23.
    says: What is released in an open pit rises into the room above.
    when: type == indoor and not open_pit
    max: summed_flow_at_lfl
    over: covering.sources
    where: leaves_pit and counts and not misplaced
    if_none: n/a

  - id: gas-of-room-over-pit
    internal: true
    defines: location.own_flow_at_lfl
    unit: m3/s
    when: applies(flow_at_lfl_from_pits)
    max: summed_flow_at_lfl
    over: [sources, inlets]
    where: counts
    if_none: 0

  - id: background-over-pit
    defines: location.background_over_pit
    unit: "%"
    clause: (C.1)
    basis: reconstructed
    check: Equation (C.1) as a share of the flammable limit, with the gas left out of the flow that leaves, which errs high.
    says: The gas from a pit adds to the background of the room above.
    when: applies(flow_at_lfl_from_pits)
    table:
      - {if: air_flow == 0, then: 100 %}
      - {if: known(mixing_factor), then: mixing_factor * (flow_at_lfl_from_pits + own_flow_at_lfl) / air_flow}
      - {otherwise: (flow_at_lfl_from_pits + own_flow_at_lfl) / air_flow}

  - id: pit-gas-fills-room
    defines: location.zone_through_walls
    clause: C.3.5
    basis: reconstructed
    check: Above a quarter of the flammable limit dilution is low, for which Table D.1 gives at least zone 1.
    says: Gas from a pit fills the room above if it takes the background there past a quarter of the flammable limit.
    when: applies(background_over_pit) and background_over_pit > 25 %
    formula: max(covering_zone, 1)
