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
    says: Where the engineer sets an opening's grade or zone, all its gas is judged as one release.
    formula: not way_back and (given(whole_opening.grade) or given(whole_opening.zone))

  - id: worst-way-forward
    internal: true
    defines: listed_opening.worst_zone_forward
    choices: zone
    says: Each grade is judged on its own rate, and the most severe zone is that of the opening.
    max: zone
    over: ways_forward
    if_none: non-hazardous

  - id: widest-way-forward
    internal: true
    defines: listed_opening.widest_extent_forward
    unit: m
    max: extent
    over: ways_forward
    where: known(this.worst_zone_forward) and known(zone) and zone == this.worst_zone_forward and known(extent)
    if_none: 0 m

  - id: way-forward-fills
    internal: true
    defines: listed_opening.fills_forward
    type: boolean
    max: whole_location
    over: ways_forward
    where: known(this.worst_zone_forward) and known(zone) and zone == this.worst_zone_forward and known(whole_location)
    if_none: false

  - id: leading-passage
    internal: true
    defines: listed_opening.carried_zone
    choices: zone
    says: An opening is shown with the gas that makes its most severe zone.
    max: carried_zone
    over: ways_forward
    where:
      - not known(upstream_zone) or upstream_zone > non-hazardous
      - (known(this.worst_zone_forward) and known(zone) and zone == this.worst_zone_forward) or not (known(this.worst_zone_forward) or known(zone))
      - (known(whole_location) and whole_location) or not (this.fills_forward or (known(extent) and extent < this.widest_extent_forward))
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
    where:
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

  - id: outermost-extent
    defines: passage.outermost_extent
    unit: m
    clause: Table D.1
    basis: reconstructed
    check: Each grade has its own row of the table.
    says: The gas of one grade reaches as far as its surrounding zone, if it has one.
    when: zone >= 2
    table:
      - {if: applies(outer_zone), then: outer_extent}
      - {otherwise: extent}

  - id: wider-zone-extent
    defines: listed_opening.outer_extent
    clause: B.4
    basis: reconstructed
    check: The clause sums each grade apart, so each has an extent of its own.
    says: The surrounding zone ends where the furthest zone of any grade does.
    when: known(outer_zone)
    max: outermost_extent
    over: ways_forward
    where: zone >= 2
    if_none: unknown

  - id: wider-zone-fills-room
    internal: true
    defines: listed_opening.zone_2_fills_room
    type: boolean
    when: known(outer_zone)
    max: (known(zone_2_fills_room) and zone_2_fills_room) or (known(whole_location) and whole_location)
    over: ways_forward
    if_none: false
