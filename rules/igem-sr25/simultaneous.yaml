# How many secondary releases are counted at once.
rules:
  - id: sources-without-frequency
    defines: location.sources_without_frequency
    unit: ""
    clause: A7.1.1
    basis: secondary
    says: Each fitting in the room needs a leak frequency.
    when: type == indoor
    sum: 1
    over: sources
    where: counts and not known(leak_frequency)

  - id: leaks-in-room
    defines: location.leak_frequency
    unit: /year
    clause: A7.1.2
    basis: secondary
    says: The leak frequencies of all the fittings in a room add up.
    when: type == indoor
    sum: leak_frequency
    times: count
    over: sources
    where: counts and known(leak_frequency)

  - id: leaks-between-inspections
    defines: location.leaks_between_inspections
    unit: ""
    clause: A7.1.2
    basis: secondary
    says: The number of leaks to be expected between two inspections.
    when: type == indoor and known(inspection_interval) and leak_frequency > 0
    formula: leak_frequency * inspection_interval

  - id: credible-leaks
    defines: location.credible_leaks
    unit: ""
    clause: Table 7
    basis: reconstructed
    check: Gives two releases for a sum of 0.0068, the one point of the table that has been published (Santon and others, 2012).
    says: A number of leaks at once is credible while the chance of that many or more is above one in a million.
    when: known(leaks_between_inspections)
    call: coincident_events
    with: {mean: leaks_between_inspections, chance: 1e-6}

  - id: simultaneous-secondary
    defines: location.simultaneous_secondary
    clause: A7.1.2
    basis: secondary
    says: As many secondary releases count as can credibly be leaking at once, and at least one.
    table:
      - {if: known(credible_leaks), then: "max(1, credible_leaks)"}
      - {otherwise: 1, assumed: true, says: "Without leak frequencies and an inspection interval, one leak at a time is counted."}

  - id: fewest-simultaneous-secondary
    defines: location.simultaneous_secondary
    clause: A7.1.2
    basis: secondary
    says: No fewer secondary releases count than the leak frequencies make credible.
    when: known(credible_leaks)
    at_least: credible_leaks

  - id: simultaneous-releases-unchecked
    finding: warning
    about: location
    clause: A7.1.2
    basis: secondary
    says: >
      The standard may count more leaks at once than the {simultaneous_secondary} counted here. Give the room's
      inspection_interval and a leak_frequency for each source, or state simultaneous_secondary.
    when:
      - type == indoor and not given(simultaneous_secondary) and secondary_units > simultaneous_secondary
      - sources_without_frequency > 0 or not known(inspection_interval)

  - id: secondary-units
    defines: location.secondary_units
    unit: ""
    clause: A7.1.1
    basis: secondary
    says: The number of fittings in the room.
    when: type == indoor
    sum: count
    over: sources
    where: counts
