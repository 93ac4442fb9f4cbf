# The sums of B.4 over the origins that pass an opening, and over those that are present in a room. Each origin keeps its own
# grade here, which says whether it can release together with the others. Part of common/inflows.
document: IEC 60079-10-1:2015
rules:
  - id: primaries-of-portion
    internal: true
    says: Where a location states how many of its primary sources release at once, that number counts once for all of them.
    defines: portion.primaries
    unit: ""
    table:
      - {if: not given(origin.location.simultaneous_primary), then: origin.count}
      - {if: is_first_of_place, then: origin.location.simultaneous_primary}
      - {otherwise: 0}

  - id: primaries-in-$kind
    for_each: &sums [{kind: opening, parts: arrivals}, {kind: inflow, parts: presences}]
    defines: $kind.primaries_at_once
    unit: ""
    clause: B.4
    basis: reconstructed
    check: The clause sums the primary releases that can happen together. All of them is the most that can.
    says: Every primary source whose gas gets here is taken to release at once, unless its own location states fewer.
    sum: primaries
    over: $parts
    where: applies(origin.counts)

  - id: secondaries-in-$kind
    for_each: *sums
    defines: $kind.secondaries_at_once
    unit: ""
    clause: B.4
    basis: reconstructed
    check: The clause counts the largest secondary release of one room. It is silent on those of several places.
    says: No more secondary sources leak at a time than their own locations allow.
    max: origin.location.simultaneous_secondary
    over: $parts
    where: counts
    if_none: 1

  - id: continuous-$x-in-$kind
    for_each: &flows
      - {kind: opening, parts: arrivals, x: release_rate, unit: kg/s}
      - {kind: opening, parts: arrivals, x: gas_flow, unit: m3/s}
      - {kind: opening, parts: arrivals, x: flow_at_lfl, unit: m3/s}
      - {kind: inflow, parts: presences, x: release_rate, unit: kg/s}
      - {kind: inflow, parts: presences, x: gas_flow, unit: m3/s}
      - {kind: inflow, parts: presences, x: flow_at_lfl, unit: m3/s}
    defines: $kind.continuous_$x
    unit: $unit
    clause: B.4
    basis: reconstructed
    check: &summed The clause sums the releases in a room. The gas that comes through openings is summed in the same way.
    says: All the continuous releases whose gas gets here count.
    sum: $x
    times: origin.count
    over: $parts
    where: counts and origin.grade == continuous

  - id: primary-$x-in-$kind
    for_each: *flows
    defines: $kind.primary_$x
    unit: $unit
    clause: B.4
    basis: reconstructed
    check: *summed
    says: Of the primary releases whose gas gets here, the largest that can happen together count.
    sum: $x
    times: origin.count
    over: $parts
    where: counts and origin.grade == primary
    largest: primaries_at_once
    ranked_by: flow_at_lfl

  - id: secondary-$x-in-$kind
    for_each: *flows
    defines: $kind.secondary_$x
    unit: $unit
    clause: B.4
    basis: reconstructed
    check: *summed
    says: Of the secondary releases whose gas gets here, only the largest counts.
    sum: $x
    times: origin.count
    over: $parts
    where: counts and origin.grade == secondary
    largest: secondaries_at_once
    ranked_by: flow_at_lfl

  - id: arrival-counts
    internal: true
    says: A release that gives no flammable gas counts for nothing.
    defines: arrival.counts
    type: boolean
    formula: applies(origin.counts) and origin.counts

  - id: share-enters
    internal: true
    says: Unless a method works out what passes, all that gets to an opening does.
    defines: arrival.entered_share
    unit: "%"
    formula: share

  - id: arriving-$x
    for_each: [{x: release_rate, unit: kg/s}, {x: gas_flow, unit: m3/s}, {x: flow_at_lfl, unit: m3/s}]
    internal: true
    defines: arrival.$x
    unit: $unit
    when: counts
    formula: origin.$x * share
