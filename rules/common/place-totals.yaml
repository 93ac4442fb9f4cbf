# Totals of a whole place. No shipped rule rests on them: they are here for overlays to read.
document: IEC 60079-10-1:2015
rules:
  - id: own-continuous-$x
    for_each: &flows
      - {x: release_rate, unit: kg/s}
      - {x: gas_flow, unit: m3/s}
      - {x: flow_at_lfl, unit: m3/s}
    defines: location.own_continuous_$x
    unit: $unit
    clause: B.4
    basis: primary
    says: The continuous releases of the place's own sources.
    sum: $x
    times: count
    over: sources
    where: grade == continuous and counts

  - id: own-primary-$x
    for_each: *flows
    defines: location.own_primary_$x
    unit: $unit
    clause: B.4
    basis: primary
    says: All primary releases of the place's own sources.
    when: not given(simultaneous_primary)
    sum: $x
    times: count
    over: sources
    where: grade == primary and counts

  - id: own-simultaneous-primary-$x
    for_each: *flows
    defines: location.own_primary_$x
    clause: B.4
    basis: primary
    says: The largest primary releases of the place's own sources that can happen together.
    when: given(simultaneous_primary)
    sum: $x
    times: count
    over: sources
    where: grade == primary and counts
    largest: simultaneous_primary
    ranked_by: flow_at_lfl

  - id: own-secondary-$x
    for_each: *flows
    defines: location.own_secondary_$x
    unit: $unit
    clause: B.4
    basis: primary
    says: The largest secondary release of the place's own sources.
    sum: $x
    times: count
    over: sources
    where: grade == secondary and counts
    largest: simultaneous_secondary
    ranked_by: flow_at_lfl

  - id: inflow-$x
    for_each: *flows
    defines: location.inflow_$x
    unit: $unit
    clause: Table E.1, item 23
    basis: reconstructed
    check: The item covers one room. Where paths join, this takes the largest.
    says: The largest flow that comes in by any one opening.
    starts_at: 0
    max: passed_on_$x
    over: inlets
    where: counts
    if_none: 0

  - id: heaviest-gas
    defines: location.relative_density
    unit: ""
    clause: C.3.4
    basis: reconstructed
    check: The clause is silent on mixed releases. A heavier gas never gets more wind from Table C.1, or a shorter extent.
    says: Where gases mix, the heaviest decides how they disperse.
    starts_at: 0
    max: relative_density
    over: [sources, inlets]
    where: counts
    if_none: 0
