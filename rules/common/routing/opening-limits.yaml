# How severe the zone beyond an opening can be. Gas never grows richer, or more frequent, on its way. Part of common/opening-flows.
document: IEC 60079-10-1:2015
rules:
  - id: zone-at-origin
    internal: true
    defines: arrival.origin_zone
    choices: zone
    table:
      - {if: given(passage.from.zone), then: zone}
      - {if: from_source, then: origin.zone}
      - {otherwise: stated_zone}

  - id: opening-origin-zone
    defines: opening.origin_zone
    choices: zone
    clause: B.8.2
    basis: reconstructed
    check: Table D.1 makes a zone at most one step worse than its grade, except where there is no ventilation at all.
    says: The most severe zone round the sources whose gas the opening carries.
    max: origin_zone
    over: arrivals
    where: zone >= this.upstream_zone
    if_none: non-hazardous

  - id: one-step-worse
    defines: opening.zone
    clause: B.8.2
    basis: reconstructed
    check: Tables B.2 and D.1 applied door after door would turn a rare leak into zone 0, which 3.3.4 keeps for gas that is present for long periods.
    says: Gas never makes a zone more than one step worse than the one round its source.
    when: origin_zone == 2 and not given(grade)
    at_most: 1

  - id: all-from-open-air
    internal: true
    defines: opening.returns_to_open_air
    type: boolean
    when: counts and to.type == outdoor and not given(grade)
    min: from_source and origin.location.type == outdoor
    over: arrivals
    where: zone >= this.upstream_zone
    if_none: false

  - id: returning-gas-no-worse
    defines: opening.zone
    clause: B.8.3
    basis: reconstructed
    check: The clause lets an opening to the open air be graded by the source that makes the zone inside. A leak cannot be worse outdoors for having passed a hut.
    says: Gas that came from the open air makes no zone worse than the one round its source when it comes out again.
    when: applies(returns_to_open_air) and returns_to_open_air and origin_zone >= 2
    at_most: origin_zone

  - id: background-behind
    defines: opening.background_fraction_of_lfl
    unit: "%"
    clause: (C.1)
    basis: reconstructed
    check: Equation (C.1) as a share of the flammable limit, with the gas left out of the flow that leaves, which errs high.
    says: The background of the room behind an opening, from the gas that gets to it.
    when: counts and applies(share_as_background) and known(from.air_flow) and from.air_flow > 0
    formula: from.mixing_of_inflow * upstream_flow_at_lfl / share_as_background / from.air_flow

  - id: arrival-is-lean
    defines: arrival.is_lean
    type: boolean
    clause: 3.3.1
    basis: reconstructed
    check: The clause needs an explosive atmosphere for a hazardous area.
    says: Gas is lean if it enters a room below its flammable limit, from the open air or as the background of another room.
    when: passage.to.type == indoor
    table:
      - if: passage.from.type == indoor
        then: not is_within_extent and known(passage.background_fraction_of_lfl) and passage.background_fraction_of_lfl < 100 %
      - {if: counts, then: concentration < origin.gas_flow / origin.flow_at_lfl}
      - {otherwise: false}

  - id: inflow-is-lean
    internal: true
    defines: opening.is_lean
    type: boolean
    when: counts and to.type == indoor and not given(grade) and not given(release_rate)
    min: is_lean
    over: arrivals
    where: counts or not from_source
    if_none: false

  - id: lean-gas-no-worse
    defines: opening.zone
    clause: B.8.2
    basis: reconstructed
    check: Gas cannot grow richer in the next room, however still its air.
    says: What enters a room leaner than the flammable limit makes no zone worse than the one at the opening.
    when: applies(is_lean) and is_lean
    at_most: upstream_zone

  - id: inflow-is-cut
    internal: true
    defines: opening.is_cut
    type: boolean
    when: counts and from.type == outdoor and to.type == indoor and not given(release_rate)
    max: passed_share < share
    over: arrivals
    where: counts
    if_none: false

  - id: cut-inflow-not-negligible
    defines: opening.dilution
    clause: C.3.5
    basis: reconstructed
    check: The chart is for a release that meets clean air. Here the air that comes in is itself the mixture.
    says: An inflow that was cut down to what the room can hold never has high dilution.
    when: applies(is_cut) and is_cut
    at_least: medium

  - id: exhaust-concentration
    defines: opening.exhaust_fraction_of_lfl
    unit: "%"
    clause: C.3.6.2
    basis: reconstructed
    check: A balance of mass over the outlet, where the fan has mixed gas and air.
    says: The mean concentration at a fan's outlet is the gas that it carries over the air that it moves.
    when:
      - counts and takes_all_gas and (given(ventilation_outlet) or (one_way and not way_back))
      - known(fan_availability) or from.fan_availability != none
      - known(air_flow) or known(from.air_flow)
    table:
      - if: known(air_flow) and known(from.air_flow)
        then: flow_at_lfl / min(air_flow, from.air_flow)
        says: A fan's outlet is no leaner than the air that its room is stated to get makes it.
      - {if: known(air_flow), then: flow_at_lfl / air_flow}
      - {otherwise: flow_at_lfl / from.air_flow}

  - id: exhaust-fan
    defines: opening.exhaust_availability
    choices: availability
    clause: C.3.7.3
    basis: reconstructed
    check: The clause credits an interlock only where it stops the release, which the availability of each source allows for.
    says: An outlet with no fan of its own is as reliable as the ventilation of its room, and of each release that it carries.
    when: known(exhaust_fraction_of_lfl) and not known(fan_availability)
    min: min(origin.availability, this.from.availability)
    over: arrivals
    where: counts
    if_none: poor

  - id: exhaust-zone
    defines: opening.zone_of_lean_exhaust
    choices: zone
    clause: 3.3.4 to 3.3.6
    basis: reconstructed
    check: The clauses only define the zones. Such air is explosive only when the fan fails. The quarter is the critical concentration of C.3.5.
    says: A fan's outlet under a quarter of the flammable limit is at most zone 2, or zone 1 for a continuous release with poor availability.
    when: known(exhaust_fraction_of_lfl) and exhaust_fraction_of_lfl < 25 %
    table:
      - {if: grade < continuous, then: 2}
      - {if: (known(fan_availability) and fan_availability > poor) or (not known(fan_availability) and exhaust_availability > poor), then: 2}
      - {otherwise: 1}

  - id: lean-exhaust
    defines: opening.zone
    clause: 3.3.4 to 3.3.6
    basis: reconstructed
    check: Table E.1, items 23 to 25, passes the whole rate, but only to a zone 2.
    says: A fan's outlet under a quarter of the flammable limit is at most zone 2, or zone 1 for a continuous release with poor availability.
    when: applies(zone_of_lean_exhaust)
    at_most: zone_of_lean_exhaust
