# A source that a method leaves out still puts gas into its room. Goes on top of common/summation.
document: IEC 60079-10-1:2015

rules:
  - id: inflow-in-scope
    internal: true
    defines: inflow.in_scope
    type: boolean
    value: true

  - id: all-continuous-$x
    for_each: &flows {x: [gas_flow, flow_at_lfl]}
    replaces: continuous-sum-$x
    defines: location.continuous_$x
    unit: m3/s
    clause: B.4
    basis: primary
    says: All continuous releases add to the gas in a room, even those that the method does not classify.
    when: type == indoor
    sum: $x
    times: count
    over: [sources, inflows]
    where: grade == continuous and (in_scope or known(flow_at_lfl))

  - id: all-primary-$x
    for_each: *flows
    replaces: primary-sum-$x
    defines: location.primary_$x
    unit: m3/s
    clause: B.4
    basis: primary
    says: The largest primary releases that can happen together add to the gas in a room, even those that the method does not classify.
    when: type == indoor
    sum: $x
    times: count
    over: [sources, inflows]
    where: grade == primary and (in_scope or known(flow_at_lfl))
    largest: primaries_summed
    ranked_by: flow_at_lfl

  - id: uncounted-releases
    defines: location.uncounted_releases
    unit: ""
    clause: B.4
    basis: reconstructed
    check: The clause sums the releases of normal operation. It does not say what to do where one has no rate.
    says: A source that is left out, may release in normal operation and has no known rate adds an unknown amount of gas to a room.
    when: type == indoor
    sum: 1
    over: sources
    where: not in_scope and not known(flow_at_lfl) and not (known(grade) and grade == secondary)

  - id: background-complete
    defines: location.background_complete
    type: boolean
    clause: B.4
    basis: reconstructed
    check: The clause asks for every release to be summed. To bar negligible extent where one cannot be is ours.
    says: The concentration in a room can be relied on only if it includes every release of normal operation.
    formula: type == outdoor or uncounted_releases == 0

  - id: releases-left-out
    finding: warning
    doubt: true
    about: release
    clause: B.4
    basis: reconstructed
    check: The clause asks for every release to be summed. To bar negligible extent where one cannot be is ours.
    says: >
      Its room has sources that this method leaves out and that may release in normal operation. Their gas could not be
      counted, so the room may hold more than was worked out. State their grade and release_rate.
    when: counts and not location.background_complete and not given(zone) and not (known(zone) and zone > 2 and whole_location)
