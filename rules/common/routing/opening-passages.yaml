# An opening is judged apart for the gas of each zone that reaches it, in each direction: these are its passages.
# The opening as it is listed shows the worst of those that lead forward. Part of common/openings.
document: IEC 60079-10-1:2015
rules:
  - id: opening-undivided
    defines: opening.carries_all_zones
    type: boolean
    clause: B.8.2
    basis: reconstructed
    check: One decision of the engineer cannot be shared out among grades.
    says: Where the engineer sets an opening's grade or zone, or the zone behind it, all its gas is judged as one release.
    formula: zone_behind_is_set or (not way_back and (given(whole_opening.grade) or given(whole_opening.zone)))

  - id: opening-idle
    defines: opening.carries_nothing
    type: boolean
    clause: B.8.2
    basis: reconstructed
    check: The clause lets a difference in pressure be credited.
    says: Nothing comes back through an opening that is one-way, and gas that is judged as one release is judged once.
    formula: (way_back and one_way) or (carries_all_zones and carried_zone > 2)

  - id: releases-reaching
    defines: passage.releases_reaching
    unit: ""
    clause: B.4
    basis: reconstructed
    check: It serves to count no release in two passages of one opening.
    says: How many releases reach the opening with this zone or a worse one.
    starts_at: 0
    sum: 1
    over: reaching
    where: not known(zone) or pair.zone >= this.carried_zone

  - id: releases-in-worse-passage
    defines: passage.releases_in_worse_passage
    unit: ""
    clause: B.4
    basis: reconstructed
    check: It serves to count no release in two passages of one opening.
    says: How many of them reach it with a worse zone.
    max: releases_reaching
    over: whole_opening.passages
    where:
      - carried_zone > this.carried_zone and known(upstream_zone) and upstream_zone >= 2
      - (way_back and this.way_back) or not (way_back or this.way_back)
    if_none: 0

  - id: passage-adds-nothing
    overrides: all
    defines: passage.grade
    clause: B.4
    basis: reconstructed
    check: A release that is already judged at a more frequent grade gives no worse a zone at a rarer one.
    says: A milder zone is no second release, if all its gas also reaches the opening with a worse one.
    when: releases_in_worse_passage > 0 and releases_reaching <= releases_in_worse_passage
    value: none

  - id: worst-way-forward
    defines: listed_opening.worst_zone_forward
    choices: zone
    clause: B.4
    basis: reconstructed
    check: The clause sums each grade apart. Clause 7.1 has the more severe zone hold.
    says: Each grade is judged on its own rate, and the most severe zone is that of the opening.
    max: zone
    over: ways_forward
    if_none: non-hazardous

  - id: leading-passage
    defines: listed_opening.carried_zone
    choices: zone
    clause: B.4
    basis: reconstructed
    check: The clause sums each grade apart. Clause 7.1 has the more severe zone hold.
    says: An opening is shown with the gas that makes its most severe zone.
    max: carried_zone
    over: ways_forward
    where:
      - not known(upstream_zone) or upstream_zone > non-hazardous
      - (known(this.worst_zone_forward) and known(zone) and zone == this.worst_zone_forward) or not (known(this.worst_zone_forward) or known(zone))
    if_none: 2

  - id: wider-zone
    defines: listed_opening.wider_zone
    choices: zone
    clause: B.4
    basis: reconstructed
    check: The clause sums each grade apart, so each has an extent of its own.
    says: A milder zone that reaches further surrounds the most severe one.
    when: zone > 2 and not (known(whole_location) and whole_location)
    max: zone
    over: ways_forward
    where: &wider
      - known(zone) and zone >= 2 and zone < this.zone
      - (known(whole_location) and whole_location) or (known(extent) and known(this.extent) and extent > this.extent)
    if_none: n/a

  - id: zone-round-passages
    defines: listed_opening.zone_round_passages
    choices: zone
    clause: Table D.1
    basis: reconstructed
    check: Each grade has its own row of the table.
    says: The zone that surrounds any grade's own for the times when ventilation fails.
    when: applies(wider_zone)
    max: outer_zone
    over: ways_forward
    where: known(outer_zone)
    if_none: non-hazardous

  - id: wider-zone-surrounds
    overrides: all
    defines: listed_opening.outer_zone
    clause: B.4
    basis: reconstructed
    check: The clause sums each grade apart, so each has an extent of its own.
    says: A milder zone that reaches further surrounds the most severe one.
    when: known(wider_zone)
    formula: max(wider_zone, zone_round_passages)

  - id: wider-zone-extent
    defines: listed_opening.outer_extent
    clause: B.4
    basis: reconstructed
    check: The clause sums each grade apart, so each has an extent of its own.
    says: The surrounding zone ends where the furthest of the milder grades does.
    when: known(wider_zone) and zone_round_passages == non-hazardous
    max: extent
    over: ways_forward
    where: *wider
    if_none: unknown
