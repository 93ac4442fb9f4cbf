# How much gas an opening carries. What came in by other openings is passed on as a maximum, never as a sum,
# so that gas which goes round a loop of doors is not counted again and again.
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
    check: The item covers one room. For a single chain of rooms this conserves mass too; where paths join, it takes the largest.
    says: The largest release of any one place upstream whose gas can get here.
    starts_at: 0
    max: max(from.own_continuous_$x + from.own_primary_$x + from.own_secondary_$x, from.inflow_$x)
    over: inlets
    where: counts
    if_none: 0

  - id: upstream-$x
    for_each: *flows
    defines: opening.upstream_$x
    unit: $unit
    clause: Table E.1, item 23
    basis: primary
    says: Mass is conserved, so an opening carries the whole release of the place behind it.
    when: counts
    formula: from.own_continuous_$x + from.own_primary_$x + max(from.own_secondary_$x, from.inflow_$x)

  - id: opening-release-rate
    defines: opening.release_rate
    clause: Table E.1, item 23
    basis: primary
    says: An opening releases what is released behind it. A zone with no source behind it gives no rate.
    when: counts
    table:
      - {if: upstream_release_rate > 0, then: upstream_release_rate}
      - {otherwise: unknown}

  - id: opening-$x
    for_each: {x: [gas_flow, flow_at_lfl]}
    defines: opening.$x
    unit: m3/s
    clause: Table E.1, item 23
    basis: primary
    says: The gas at an opening is the gas behind it.
    when: counts
    formula: upstream_$x * release_rate / upstream_release_rate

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

  - id: opening-relative-density
    defines: opening.relative_density
    unit: ""
    clause: C.3.4
    basis: primary
    says: The gas at an opening is as heavy as the heaviest behind it.
    formula: from.relative_density

  - id: joining-flows
    defines: location.joining_flows
    unit: ""
    clause: B.4
    basis: primary
    says: Openings that release in normal operation can do so together.
    sum: 1
    over: inlets
    where: counts and grade >= primary

  - id: flows-join-upstream
    finding: warning
    about: opening
    clause: B.4
    basis: primary
    says: Gas enters the place behind it through several openings at once, and only the largest flow was passed on. If they bring different releases, state this opening's release_rate.
    when: counts and from.joining_flows > 1 and not given(release_rate)
