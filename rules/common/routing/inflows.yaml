# What the openings of a room bring into it. The inflow of each grade counts in the room's sums as one source. Part of common/summation.
document: IEC 60079-10-1:2015
uses: [common/portions]

rules:
  - id: share-present
    defines: presence.share
    unit: "%"
    clause: B.4
    basis: reconstructed
    check: The clause sums different releases. One release that comes by several openings is still one.
    says: At each grade, a release counts for the largest share that comes in at that grade or a more frequent one.
    max: entered_share
    over: first.arrivals
    where: passage.grade >= this.inflow.grade
    if_none: 0

  - id: presence-counts
    internal: true
    defines: presence.counts
    type: boolean
    formula: origin.counts and share > 0

  - id: present-$x
    for_each: &flows [{x: release_rate, unit: kg/s}, {x: gas_flow, unit: m3/s}, {x: flow_at_lfl, unit: m3/s}]
    internal: true
    says: What the room holds of one unit of the origin.
    defines: presence.$x
    unit: $unit
    when: counts
    formula: origin.$x * share

  - id: largest-inlet-$x
    for_each: *flows
    internal: true
    says: An opening may bring gas that no source explains, as from a zone that the engineer has set.
    defines: inflow.largest_inlet_$x
    unit: $unit
    max: $x
    over: location.inlets
    where: grade >= this.grade
    if_none: 0

  - id: inflow-total-$x
    for_each: *flows
    defines: inflow.total_$x
    unit: $unit
    clause: B.4
    basis: reconstructed
    check: The clause sums the releases in a room, and B.8.2 makes an opening one of them.
    says: The different releases that come into a room add up, and are never less than what one opening brings.
    formula: max(continuous_$x + primary_$x + secondary_$x, largest_inlet_$x)

  - id: inflow-of-grade-$x
    for_each: *flows
    internal: true
    says: The room's sum adds the grades, so each brings only what the more frequent ones do not.
    defines: inflow.$x
    unit: $unit
    table:
      - {if: grade == continuous, then: total_$x}
      - {otherwise: total_$x - more_frequent.total_$x}

  - id: inflow-margin
    internal: true
    says: The gas takes the most cautious safety factor of the openings that bring it.
    defines: inflow.margin
    unit: ""
    max: release_characteristic / flow_at_lfl
    over: location.inlets
    where: grade == this.grade
    if_none: 1

  - id: inflow-characteristic
    internal: true
    defines: inflow.release_characteristic
    unit: m3/s
    formula: flow_at_lfl * margin

  - id: inflow-counts
    internal: true
    defines: inflow.counts
    type: boolean
    formula: flow_at_lfl > 0

  - id: inflow-count
    internal: true
    defines: inflow.count
    unit: ""
    value: 1
