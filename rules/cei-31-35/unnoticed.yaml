# A fault with no time to detect it may leak for far longer than its release_duration before anyone comes.
rules:
  - id: prompt-detection
    defines: location.inspection_interval
    clause: Scenario 1
    basis: secondary
    says: Unless visits are stated, a fault in a room is taken to be stopped within its release_duration, with no wait to be found.
    when: type == indoor
    assume: 0 h

  - id: unnoticed-time
    defines: source.unnoticed_time
    unit: h
    document: Shields, Hazard Area Analysis (Associated Octel)
    clause: Flammable atmosphere duration
    basis: primary
    says: A fault that only a visit would find waits, on average, for half the time between visits.
    when: grade == secondary and assumed(release_time) and known(location.inspection_interval)
    formula: location.inspection_interval / 2

  - id: unnoticed-build-up
    defines: source.unnoticed_build_up
    unit: "%"
    clause: Mean concentration Xm
    basis: reconstructed
    check: The exact solution for a well-mixed room, as for Xm itself.
    says: A fault builds up while it waits to be found as well. With no visits stated it may become steady.
    when: location.type == indoor and grade == secondary
    table:
      - {if: not assumed(release_time), then: build_up}
      - if: given(location.inspection_interval) and known(location.exchange_rate)
        then: 1 - exp(-location.exchange_rate * (unnoticed_time + release_time))
      - {otherwise: 100 %}

  - id: opening-unnoticed-build-up
    defines: inflow.unnoticed_build_up
    unit: "%"
    clause: Openings
    basis: secondary
    says: An opening has no time of release to lengthen.
    formula: build_up

  - id: unnoticed-sum
    defines: location.unnoticed_flow_at_lfl
    unit: m3/s
    clause: Mean concentration Xm
    basis: secondary
    says: The worst faults that can happen together count, each as far as it builds up before it is found and stopped.
    when: type == indoor
    sum: flow_at_lfl * unnoticed_build_up
    times: count
    over: [sources, inflows]
    where: grade == secondary and counts
    largest: simultaneous_secondary
    ranked_by: flow_at_lfl * unnoticed_build_up

  - id: fills-if-unnoticed
    defines: release.fills_if_unnoticed
    type: boolean
    clause: Degree of ventilation
    basis: secondary
    says: The same limit of k LEL / f, held against the concentration that an unnoticed fault reaches.
    when: counts and location.type == indoor
    formula: >
      grade == secondary and not given(background_concentration)
      and location.unnoticed_flow_at_lfl > location.built_up_secondary_flow_at_lfl
      and location.continuous_flow_at_lfl + location.built_up_primary_flow_at_lfl + location.unnoticed_flow_at_lfl
      > location.air_flow * safety_factor / location.mixing_factor

  - id: relies-on-prompt-detection
    finding: warning
    about: release
    clause: Mean concentration Xm
    basis: secondary
    says: A fault that outlasted its release_duration would fill this room. Unless that includes the time to find it, state detection_time or inspection_interval.
    when: fills_if_unnoticed and not fills_room

  - id: filled-between-visits
    finding: note
    about: release
    clause: Mean concentration Xm
    basis: secondary
    says: The mean concentration ({background_concentration}) is for release_duration alone, but a fault fills this room before the next visit. If it is found sooner, state detection_time.
    when: fills_if_unnoticed and fills_room and background_concentration <= critical_concentration
