# Releases whose coordinates contradict their location. Either may be the right one. Part of common/site.
document: IEC 60079-10-1:2015
rules:
  - id: source-misplaced
    internal: true
    defines: source.misplaced
    type: boolean
    max: pair.how == misplaced
    over: doubted_places
    if_none: false

  - id: opening-may-be-duct
    defines: opening.may_be_duct
    type: boolean
    clause: B.8.3
    basis: reconstructed
    check: The clause counts ducts among the openings, and does not say how one is told from a door.
    says: An opening that is stated to be an outlet, to be one-way, or to have an air flow may be a duct.
    formula: given(air_flow) or (given(one_way) and one_way) or (given(ventilation_outlet) and ventilation_outlet)

  - id: opening-misplaced
    defines: opening.misplaced
    type: boolean
    clause: B.8.2
    basis: reconstructed
    check: The clause has an opening lie between two areas.
    says: An opening lies in the wall, floor or roof of each room that it joins, unless a duct may lead to it.
    max: pair.how == misplaced
    over: doubted_places
    where: type == outdoor or not this.may_be_duct
    if_none: false

  - id: source-may-be-indoors
    internal: true
    defines: source.may_be_indoors
    type: boolean
    max: pair.how == no-position
    over: doubted_places
    if_none: false

  - id: source-zone-elsewhere
    defines: source.zone_elsewhere
    choices: zone
    clause: "7.1"
    basis: reconstructed
    check: The zone of a release depends on the ventilation of the place that it is really in.
    says: The zone is not known in a place where the coordinates of a source may lie, but where it is not listed.
    when: misplaced or may_be_indoors
    table:
      - {otherwise: unknown}

  - id: opening-zone-elsewhere
    defines: opening.zone_elsewhere
    choices: zone
    clause: "7.1"
    basis: reconstructed
    check: As for a source.
    says: The zone is not known where the coordinates of an opening lie, if they contradict the places that it joins.
    when: misplaced and applies(grade) and grade != none
    table:
      - {otherwise: unknown}

  - id: misplaced-zone-undetermined
    defines: release.zone
    clause: "7.1"
    basis: reconstructed
    check: Either the location or the coordinates may be the right one.
    says: A release whose coordinates contradict its location has no one zone.
    when: misplaced and applies(zone_elsewhere)
    at_least: zone_elsewhere

  - id: outside-its-location
    finding: error
    about: [source, listed_opening]
    clause: "7.1"
    basis: reconstructed
    check: Either the location or the coordinates may be the right one.
    says: Its coordinates do not lie in the place where it is listed, so what it may cover in either place is undetermined. Correct one of them.
    when: misplaced

  - id: outdoors-within-a-room
    finding: error
    about: source
    clause: "7.1"
    basis: reconstructed
    check: It may be on the roof, or inside.
    says: It is listed outdoors, but its x and y lie within a room, which is therefore undetermined. State its elevation, or list it in that room.
    when: may_be_indoors
