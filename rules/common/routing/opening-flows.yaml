# How much gas an opening carries. What came in by other openings is passed on as a maximum, never as a sum,
# so that gas which goes round a loop of doors is not counted again and again.
document: IEC 60079-10-1:2015

rules:
  - id: primaries-at-opening
    defines: opening.primaries_at_once
    unit: ""
    clause: B.4
    basis: reconstructed
    check: The clause sums the primary releases that can happen together. All of them is the most that can.
    says: Every primary source that reaches an opening is taken to release at once, unless the study knows better.
    table:
      - {if: given(from.simultaneous_primary), then: from.simultaneous_primary}
      - {otherwise: primaries_reaching}

  - id: primaries-reaching
    defines: opening.primaries_reaching
    unit: ""
    clause: B.4
    basis: reconstructed
    check: The clause sums the releases in a room. Of those, an opening carries the ones that reach it.
    says: How many primary sources reach the opening.
    sum: count
    over: reaching.sources
    where: grade == primary and counts

  - id: reaching-continuous-$x
    for_each: &flows
      - {x: release_rate, unit: kg/s}
      - {x: gas_flow, unit: m3/s}
      - {x: flow_at_lfl, unit: m3/s}
    defines: opening.reaching_continuous_$x
    unit: $unit
    clause: B.4
    basis: reconstructed
    check: The clause sums the releases in a room. Of those, an opening carries the ones that reach it.
    says: All the continuous releases that reach the opening.
    sum: $x
    times: count
    over: reaching.sources
    where: grade == continuous and counts

  - id: reaching-primary-$x
    for_each: *flows
    defines: opening.reaching_primary_$x
    unit: $unit
    clause: B.4
    basis: reconstructed
    check: The clause sums the releases in a room. Of those, an opening carries the ones that reach it.
    says: The largest primary releases that reach the opening together. They add to the gas from zone 0 only if they make that zone.
    sum: $x
    times: count
    over: reaching.sources
    where: grade == primary and counts and (this.carried_zone <= 1 or pair.zone >= this.carried_zone)
    largest: primaries_at_once
    ranked_by: flow_at_lfl

  - id: reaching-secondary-$x
    for_each: *flows
    defines: opening.reaching_secondary_$x
    unit: $unit
    clause: B.4
    basis: reconstructed
    check: The clause sums the releases in a room. Of those, an opening carries the ones that reach it.
    says: The largest secondary release that reaches the opening. It adds to the gas from zone 0 or 1 only if it makes that zone.
    sum: $x
    times: count
    over: reaching.sources
    where: grade == secondary and counts and (this.carried_zone == 2 or pair.zone >= this.carried_zone)
    largest: from.simultaneous_secondary
    ranked_by: flow_at_lfl

  - id: reaching-inflow-$x
    for_each: *flows
    defines: opening.reaching_inflow_$x
    unit: $unit
    clause: Table E.1, item 23
    basis: reconstructed
    check: The item covers one room. This conserves mass along a chain of rooms too; where paths join, it takes the largest.
    says: The largest flow that comes in by another opening and gets to this one.
    max: passed_on_$x
    over: reaching.passages
    where: &inflows
      - counts
      - pair.zone >= this.carried_zone or this.carried_zone == 2 or grade == continuous or (grade == primary and this.carried_zone == 1)
    if_none: 0

  - id: reaching-inflow-is-frequent
    defines: opening.inflow_is_frequent
    type: boolean
    clause: B.4
    basis: reconstructed
    check: The clause adds one secondary release to the more frequent ones.
    says: Gas that comes in during normal operation may be there when a secondary source leaks.
    max: grade >= primary
    over: reaching.passages
    where: *inflows
    if_none: false

  - id: reaching-total-$x
    for_each: *flows
    defines: opening.reaching_$x
    unit: $unit
    clause: B.4
    basis: reconstructed
    check: The sum of B.4, over the releases that reach the opening.
    says: A grade is judged together with the more frequent ones, and only one secondary release is taken at a time.
    starts_at: 0
    table:
      - {if: inflow_is_frequent, then: reaching_continuous_$x + reaching_primary_$x + reaching_secondary_$x + reaching_inflow_$x}
      - {otherwise: "reaching_continuous_$x + reaching_primary_$x + max(reaching_secondary_$x, reaching_inflow_$x)"}

  - id: passed-on-$x
    for_each: *flows
    defines: passage.passed_on_$x
    unit: $unit
    clause: Table E.1, item 23
    basis: reconstructed
    check: The item covers one room. This conserves mass along a chain of rooms too; where paths join, it takes the largest.
    says: What passes an opening goes on to further ones. Round a ring of doors only the largest release of any one place does.
    starts_at: 0
    table:
      - {if: on_ring, then: "background_share * max(reaching_continuous_$x + reaching_primary_$x + reaching_secondary_$x, reaching_inflow_$x)"}
      - {if: inflow_is_frequent, then: "background_share * (reaching_continuous_$x + reaching_primary_$x + reaching_secondary_$x + reaching_inflow_$x)"}
      - {otherwise: "background_share * (reaching_continuous_$x + reaching_primary_$x + max(reaching_secondary_$x, reaching_inflow_$x))"}

  - id: upstream-$x
    for_each: *flows
    defines: opening.upstream_$x
    unit: $unit
    clause: Table E.1, item 23
    basis: primary
    says: Mass is conserved, so an opening carries the whole of each release that gets to it.
    when: counts
    formula: reaching_$x

  - id: background-share
    defines: opening.background_share
    unit: ""
    clause: C.3.6.2
    basis: reconstructed
    check: With this share, equation (C.1) gives the room behind the background of the room before it.
    says: Where only the background of a room passes, the room behind takes in no more gas than makes it as rich.
    table:
      - {if: is_in_plume or from.type == outdoor or to.type == outdoor, then: 1}
      - if: >
          not (known(from.air_flow) and known(to.air_flow) and known(from.mixing_factor) and known(to.mixing_factor)
          and from.air_flow > 0 and to.air_flow > 0)
        then: 1
      - {otherwise: "min(1, to.air_flow / from.air_flow * from.mixing_factor / to.mixing_factor)"}

  - id: more-frequent-flow
    defines: opening.more_frequent_flow_at_lfl
    unit: m3/s
    clause: B.4
    basis: reconstructed
    check: The sum for a room adds the grades, so each must be counted in it once.
    says: The part of the gas that the same opening already brings into the room at a more frequent grade.
    when: counts and to.type == indoor
    max: reaching_flow_at_lfl
    over: whole_opening.passages
    where:
      - known(grade) and grade > this.grade and known(reaching_flow_at_lfl)
      - (way_back and this.way_back) or not (way_back or this.way_back)
    if_none: 0

  - id: own-grade-share
    defines: opening.own_grade_share
    unit: ""
    clause: B.4
    basis: reconstructed
    check: The sum for a room adds the grades, so each must be counted in it once.
    says: Into a room, each grade brings only its own gas. Outdoors nothing else sums it with the more frequent ones.
    when: counts
    table:
      - {if: to.type == outdoor or more_frequent_flow_at_lfl == 0 or more_frequent_flow_at_lfl >= reaching_flow_at_lfl, then: 1}
      - {otherwise: 1 - more_frequent_flow_at_lfl / reaching_flow_at_lfl}

  - id: opening-release-rate
    defines: opening.release_rate
    clause: Table E.1, item 23
    basis: primary
    says: An opening releases what gets to it. A zone with no source behind it gives no rate.
    when: counts
    table:
      - {if: upstream_release_rate > 0, then: upstream_release_rate * background_share * own_grade_share}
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

  - id: heavy-gas-at-opening
    overrides: heavy-gas-at-any-opening
    defines: opening.gas_is_heavy
    clause: 6.3.4
    basis: reconstructed
    check: The clause has cold gas act as a heavy one. Nothing shows that it warms before it gets to an opening.
    says: Gas that is heavy at its source is still heavy at an opening.
    starts_at: false
    max: gas_is_heavy
    over: reaching
    where: pair.zone >= this.carried_zone or pair.zone == not-applicable or (this.carries_all_zones and counts)
    if_none: false

  - id: opening-relative-density
    defines: opening.relative_density
    unit: ""
    clause: C.3.4
    basis: reconstructed
    check: The clause is silent on mixed releases. A heavier gas never gets more wind from Table C.1, or a shorter extent.
    says: The gas at an opening is as heavy as the heaviest that reaches it.
    starts_at: 0
    max: relative_density
    over: reaching
    where: counts and (pair.zone >= this.carried_zone or this.carries_all_zones)
    if_none: 0

  - id: joining-flows
    defines: location.joining_flows
    unit: ""
    clause: B.4
    basis: reconstructed
    check: The clause sums primary releases that can happen together, and an opening is a source.
    says: Openings that release in normal operation can do so together.
    sum: 1
    over: inlets
    where: counts and grade >= primary

  - id: flows-join-upstream
    finding: warning
    doubt: true
    about: opening
    clause: B.4
    basis: reconstructed
    check: A sum would count gas that goes round a ring of doors again and again.
    says: Gas enters the place behind it through several openings at once, and only the largest flow was passed on. If they bring different releases, state this opening's release_rate.
    when: counts and inflow_is_frequent and from.joining_flows > 1 and not given(release_rate)

  - id: still-air-round-opening
    overrides: all
    defines: listed_opening.outer_zone
    clause: Table D.1
    basis: reconstructed
    check: The table gives no surrounding zone where there is no ventilation.
    says: With no ventilation outdoors, the opening shows the zone that surrounds its gas.
    when:
      - in_scope and counts and not known(wider_zone)
      - to.type == outdoor and known(availability) and availability == none and not given(zone) and zone == 0
    value: 1
