# A fault with no time to detect it may leak for far longer than its release_duration before anyone comes.
rules:
  - id: unnoticed-time
    defines: source.unnoticed_time
    unit: h
    document: Shields, Hazard Area Analysis (Associated Octel)
    clause: Flammable atmosphere duration
    basis: primary
    says: A fault that only a visit would find waits, on average, for half the time between visits.
    when: grade == secondary and assumed(release_time) and known(location.inspection_interval)
    formula: location.inspection_interval / 2

  - id: running-time
    defines: source.running_time
    unit: s
    clause: Mean concentration Xm
    basis: reconstructed
    check: The slides have te run until an operator steps in. To add the wait for a visit is ours.
    says: A fault in a room builds up until it is found, at worst a whole interval between visits later. With no visits stated, the time has no bound.
    when: location.type == indoor and known(release_time) and (grade == primary or not assumed(release_time) or known(location.inspection_interval))
    table:
      - {if: grade == secondary and assumed(release_time), then: location.inspection_interval + release_time}
      - {otherwise: release_time}

  - id: relies-on-prompt-detection
    finding: note
    about: source
    clause: Mean concentration Xm
    basis: secondary
    says: Its release_duration earns no credit, as nothing says when the fault is found. State detection_time, which is 0 s if the duration includes it, or inspection_interval.
    when: zone >= 2 and location.type == indoor and known(release_time) and not known(running_time) and not spreads

  - id: filled-between-visits
    finding: note
    about: source
    clause: Mean concentration Xm
    basis: secondary
    says: The mean concentration ({background_concentration}) is that of a fault that runs until the next visit. If it is found sooner, state detection_time.
    when: fills_room and running_time > release_time and not spreads
