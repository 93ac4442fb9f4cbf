# Which releases reach an opening. The site model measures; these rules say what counts. Part of common/openings.
document: IEC 60079-10-1:2015
rules:
  - id: opening-placed
    defines: opening.placed
    type: boolean
    clause: B.8.2
    basis: reconstructed
    check: The clause gives no test of reach. No position could grade the opening more severely.
    says: An opening with no coordinates is taken to lie inside every zone of the place that it leads from.
    table:
      - {if: known(x) and known(y), then: true}
      - {otherwise: false, assumed: true}

  - id: gas-rises
    defines: release.gas_rises
    type: boolean
    clause: "8"
    basis: reconstructed
    check: The clause warns that light gas is held under roofs, and gives no test. This one gives the grade of the roof outlet in Table E.1.
    says: In a room, light gas reaches the openings over its zone, and any high opening above its source.
    formula: location.type == indoor and not gas_is_heavy

  - id: opening-rise-above-floor
    defines: opening.rise_above_floor
    unit: m
    clause: "8"
    basis: reconstructed
    check: Elevations count from the ground.
    says: The height of an opening above the floor of the room behind it.
    when: given(elevation)
    table:
      - {if: known(from.floor_level), then: elevation - from.floor_level}
      - {otherwise: elevation}

  - id: high-opening
    defines: opening.high_in_room
    type: boolean
    clause: "8"
    basis: reconstructed
    check: The standard gives no height. The middle of a door of ordinary height falls below this one.
    says: An opening is high if it is in the upper half of its room, or over 2.5 m above the floor. One with no elevation may be.
    table:
      - {if: from.type == outdoor or not (known(x) and known(y)), then: false}
      - {if: not given(elevation), then: true, assumed: true}
      - {otherwise: rise_above_floor > 2.5 m or (known(from.height) and rise_above_floor > from.height / 2)}

  - id: ventilation-outlet
    defines: opening.ventilation_outlet
    clause: Table E.1, item 23
    basis: reconstructed
    check: The item takes the whole release out through the roof vent. It does not say how such a vent is told from a door.
    says: The air of a room is taken to leave by any opening with a fan or an overpressure behind it, and by any high one that stands open to the outside.
    table:
      - {if: from.type == indoor and (one_way or (high_in_room and type == A and to.type == outdoor)), then: true, assumed: true}
      - {otherwise: false}

  - id: zone-fills-room
    defines: location.is_filled
    type: boolean
    clause: C.3.6.1
    basis: reconstructed
    check: A zone that fills a room lies against all its openings.
    says: A room is filled if the zone of any release fills it.
    when: type == indoor
    max: whole_location
    over: [sources, inlets]
    where: known(whole_location) and not (known(contained) and contained)
    if_none: false

  - id: zone-behind-is-set
    defines: opening.zone_behind_is_set
    type: boolean
    clause: B.8.2
    basis: reconstructed
    check: Nothing tells which part of such a place is milder.
    says: A zone that the engineer gives to a location reaches all the openings that lead from it, and all those of a room.
    formula: given(from.zone) and (not way_back or from.type == indoor)

  - id: opening-takes-all
    defines: opening.takes_all_gas
    type: boolean
    clause: Table E.1, item 23
    basis: reconstructed
    check: Mass is conserved, as in the item. It covers one room with one outlet.
    says: An opening carries all the releases of a room if a zone fills the room, or if the room's air leaves by it.
    formula: >
      zone_behind_is_set
      or (from.type == indoor and (from.is_filled or applies(from.pit_zone) or (ventilation_outlet and not carries_nothing)))

  - id: zone-reaching-opening
    defines: opening.reaching_zone
    choices: zone
    clause: B.8.2
    basis: reconstructed
    check: The clause gives no test of reach. This one uses the solids that are drawn, and gives the grade of the roof outlet in Table E.1.
    says: >
      The most severe zone that reaches the opening. Without coordinates a zone is taken to reach, but only in the direction
      that is listed. Gas does not return to a place that it came through.
    when: not carries_nothing
    max: pair.zone
    over: reaching
    where: pair.zone >= this.carried_zone or (pair.zone == not-applicable and this.carried_zone == 2)
    if_none: non-hazardous

  - id: opening-carries-$x
    for_each:
      - {x: own_gas, of: reaching.sources, test: pair.how != into-pit, what: a source in the place behind it}
      - {x: pit_gas, of: reaching, test: pair.how == into-pit, what: above the pit behind it}
    defines: passage.carries_$x
    type: boolean
    clause: B.8.2
    basis: reconstructed
    check: It serves to tell fresh gas from gas that has gone round a ring of rooms.
    says: Some of the gas comes from $what.
    starts_at: false
    max: $test
    over: $of
    where: pair.zone > non-hazardous
    if_none: zone_behind_is_set

  - id: plume-at-opening
    defines: opening.is_in_plume
    type: boolean
    clause: B.8.2
    basis: reconstructed
    check: Beyond its extent a release has mixed with the air of the room.
    says: An opening is in a plume if it lies within the extent of a release, or may. Otherwise what passes is the room's background.
    starts_at: false
    max: pair.how <= no-position
    over: reaching
    where: pair.zone >= this.carried_zone
    if_none: zone_behind_is_set

  - id: reached-by-unbounded-zone
    defines: opening.is_in_unbounded_zone
    type: boolean
    clause: B.8.2
    basis: reconstructed
    check: No extent could grade the opening more severely.
    says: A zone with no extent may reach any opening of its location.
    when: counts
    max: pair.how == no-extent
    over: reaching
    where: pair.zone >= this.carried_zone
    if_none: false

  - id: opening-in-unbounded-zone
    finding: note
    about: opening
    clause: B.8.2
    basis: reconstructed
    check: No extent could grade the opening more severely.
    says: A zone that has no extent was taken to reach this opening. State the extent or outer_extent of the sources near it, and only what reaches it will count.
    when: is_in_unbounded_zone

  - id: source-origin-zone
    defines: source.origin_zone
    choices: zone
    clause: B.8.2
    basis: reconstructed
    check: Table D.1 makes a zone at most one step worse than its grade, except where there is no ventilation at all.
    says: The gas of a source starts from the zone round it.
    formula: zone

  - id: opening-origin-zone
    defines: opening.origin_zone
    choices: zone
    clause: B.8.2
    basis: reconstructed
    check: Table D.1 makes a zone at most one step worse than its grade, except where there is no ventilation at all.
    says: The most severe zone round the sources whose gas the opening carries.
    starts_at: non-hazardous
    max: origin_zone
    over: reaching
    where: pair.zone >= this.carried_zone
    if_none: non-hazardous

  - id: one-step-worse
    defines: opening.zone
    clause: B.8.2
    basis: reconstructed
    check: Tables B.2 and D.1 applied door after door would turn a rare leak into zone 0, which 3.3.6 keeps for gas that is present for long periods.
    says: Gas never makes a zone more than one step worse than the one round its source.
    when: origin_zone == 2 and not given(grade) and not (zone_behind_is_set and upstream_zone > 2)
    at_most: 1

  - id: background-no-richer
    defines: opening.zone
    clause: B.8.2
    basis: reconstructed
    check: Gas that has mixed with the air of a room cannot grow richer in the next.
    says: Where only the background of a room passes, the room behind has no worse a zone.
    when: counts and from.type == indoor and to.type == indoor and not is_in_plume and not given(grade) and not given(release_rate)
    at_most: upstream_zone
