# The mean concentration Xm in a room. Summing flow_at_lfl beside gas_flow lets different gases add up.
rules:
  - id: release-time
    defines: source.release_time
    unit: s
    clause: Mean concentration Xm
    basis: secondary
    says: The time te runs until an operator has stopped the release. With no time to detect it stated, its duration is taken to be the whole of te.
    when: grade != continuous and known(release_duration)
    table:
      - {if: known(detection_time), then: detection_time + release_duration}
      - {otherwise: release_duration, assumed: true}

  - id: build-up
    defines: source.build_up
    unit: "%"
    clause: Mean concentration Xm
    basis: reconstructed
    check: The slides keep fragments of this factor. It is the exact solution for a well-mixed room, for one release or for evenly spaced ones.
    says: A release of limited time reaches only part of its steady concentration. With no time stated, or from a pool that outlasts its leak, it reaches all of it.
    when: location.type == indoor and grade != continuous
    table:
      - {if: not known(running_time) or not known(location.exchange_rate) or spreads, then: 100 %, assumed: true}
      - {if: grade == primary and not given(leak_frequency), then: 100 %, assumed: true,
         says: "A release in normal operation may come again at once, unless the study says how often it comes."}
      - if: given(leak_frequency) and location.exchange_rate > 0
        then: min(100 %, (1 - exp(-location.exchange_rate * running_time)) / (1 - exp(-location.exchange_rate / (count * leak_frequency))))
        says: A release that comes again before the room has cleared adds to what is left of the last.
      - {otherwise: 1 - exp(-location.exchange_rate * running_time)}

  - id: opening-build-up
    defines: inflow.build_up
    unit: "%"
    clause: Openings
    basis: unconfirmed
    says: Gas that comes through an opening is taken to flow until its concentration is steady.
    value: 100 %

  - id: $grade-build-up-$x
    for_each:
      - {grade: primary, most: primaries_summed, x: gas_flow}
      - {grade: primary, most: primaries_summed, x: flow_at_lfl}
      - {grade: secondary, most: simultaneous_secondary, x: gas_flow}
      - {grade: secondary, most: simultaneous_secondary, x: flow_at_lfl}
    defines: location.built_up_${grade}_$x
    unit: m3/s
    clause: Mean concentration Xm
    basis: secondary
    says: The worst $grade releases that can happen together count, each as far as it builds up.
    when: type == indoor
    sum: $x * build_up
    times: count
    over: [sources, inflows]
    where: grade == $grade and counts
    largest: $most
    ranked_by: flow_at_lfl * build_up

  - id: summed-$x
    for_each: {x: [gas_flow, flow_at_lfl]}
    defines: release.summed_$x
    unit: m3/s
    clause: Mean concentration Xm
    basis: secondary
    says: In a room, a release is judged together with those of its own grade and of the more frequent grades.
    when: counts
    table:
      - {if: location.type == outdoor, then: $x}
      - {if: grade == continuous, then: location.continuous_$x}
      - {if: grade == primary, then: location.continuous_$x + location.built_up_primary_$x}
      - {otherwise: location.continuous_$x + location.built_up_primary_$x + location.built_up_secondary_$x}

  - id: background-concentration
    defines: release.background_concentration
    clause: Mean concentration Xm
    basis: reconstructed
    check: Gives the 0.0323 % of scenario 1 with the gas density that it prints.
    says: The mean concentration is the flow of gas over the flow of fresh air.
    when: counts and location.type == indoor
    table:
      - {if: location.air_flow == 0, then: 100 %}
      - {otherwise: "min(100 %, summed_gas_flow / location.air_flow)"}

  - id: critical-concentration
    defines: release.critical_concentration
    unit: "%"
    clause: Degree of ventilation
    basis: secondary
    says: The mean concentration may reach k times the flammable limit, over f.
    when: counts and location.type == indoor
    formula: safety_factor * combined_lfl / location.mixing_factor

  - id: room-filled
    defines: release.fills_room
    type: boolean
    clause: Degree of ventilation
    basis: secondary
    says: Without ventilation, or above the critical concentration, the explosive atmosphere spreads through the room.
    when: counts
    table:
      - {if: location.type == outdoor, then: false}
      - {if: availability == none or background_concentration > critical_concentration, then: true}
      - {otherwise: false}

  - id: primary-taken-as-steady
    finding: note
    about: source
    clause: Mean concentration Xm
    basis: reconstructed
    check: The slides work out one release at a time.
    says: Its release_duration earns no credit, as the room may not clear between one release and the next. State leak_frequency.
    when: zone >= 2 and location.type == indoor and grade == primary and known(release_time) and not given(leak_frequency) and not spreads
