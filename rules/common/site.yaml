# What a place takes from the zones round it. Every pack uses this file, so it reads only the vocabulary.
document: IEC 60079-10-1:2015
rules:
  - id: heavy-gas
    defines: source.gas_is_heavy
    type: boolean
    clause: "8"
    basis: reconstructed
    check: The clause speaks of gas that is heavier than air. Cold gas is counted with it, as in 6.3.4, and so is gas of unknown weight.
    says: Gas is heavy if its molecules are heavier than those of air, or if it is dispersed as a heavy gas.
    table:
      - {if: not known(substance.molar_mass) or substance.molar_mass > 28.96 kg/kmol, then: true}
      - {if: known(dispersion), then: dispersion == heavy}
      - {otherwise: known(state) and state == liquefied}

  - id: heavy-gas-at-any-opening
    defines: opening.gas_is_heavy
    type: boolean
    clause: "8"
    basis: reconstructed
    check: Heavy gas covers all that light gas does outdoors, and more.
    says: Where a method does not follow the gas through an opening, it is taken to be heavy.
    assume: true

  - id: gas-sinks
    defines: release.gas_sinks
    type: boolean
    clause: "8"
    basis: reconstructed
    check: The clause warns that heavy gas flows into what is below ground, and gives no test. This one only adds to what a zone's shape covers.
    says: Heavy gas reaches the openings and pits that lie below its zone, unless it is mixed away as a jet or by diffusion.
    formula: gas_is_heavy and (not known(dispersion) or dispersion == heavy)

  - id: open-pit
    defines: location.open_pit
    clause: "8"
    basis: reconstructed
    check: The clause names pits and depressions without defining them. A kerb of half a metre is not taken to keep gas out.
    says: A place whose floor is below the ground, and whose top is at the ground, is taken to be an open pit.
    table:
      - if: known(floor_level) and floor_level < 0 m and (not known(height) or floor_level + height <= 0.5 m)
        then: true
        assumed: true
      - {otherwise: false}

  - id: covering-zone
    defines: location.covering_zone
    choices: zone
    clause: "8"
    basis: reconstructed
    check: The clause has zones run on over open ground. A boundary on the plan stops no gas.
    says: The most severe zone from elsewhere that overlaps an outdoor area, or that covers a pit with heavy gas.
    max: pair.zone
    over: covering
    if_none: n/a

  - id: heavy-zone-over-pit
    defines: location.zone_over_pit
    choices: zone
    clause: "8"
    basis: reconstructed
    check: The clause warns of heavy gas alone in pits.
    says: The most severe zone of heavy gas that covers the mouth of a pit.
    when: open_pit
    max: pair.zone
    over: covering
    where: gas_is_heavy
    if_none: n/a

  - id: pit-zone
    defines: location.pit_zone
    choices: zone
    clause: "8"
    basis: reconstructed
    check: The clause gives no zone for a pit. Table D.1 gives zone 1 for a secondary release in low dilution, which a still pit has.
    says: Heavy gas lingers in a pit, which is zone 1 unless the zone over it is worse. A pit with a fan takes the zone over it.
    when: applies(zone_over_pit)
    table:
      - {if: zone_over_pit < 2 or (known(ventilation) and ventilation == artificial), then: zone_over_pit}
      - {otherwise: "max(zone_over_pit, 1)"}

  - id: location-takes-$x
    for_each: {x: [covering_zone, pit_zone]}
    defines: location.zone
    clause: "8"
    basis: reconstructed
    check: Clause 7.1 has the more severe zone hold wherever two overlap.
    says: A place has the zones that reach it from outside, as well as its own.
    when: applies($x)
    at_least: $x

  - id: zone-of-releases
    defines: location.zone_of_releases
    choices: zone
    clause: "7.1"
    basis: reconstructed
    check: It tells a zone that a pack gives to the place itself from those that its releases make.
    says: The most severe zone that any release makes in a place.
    max: zone
    over: [sources, inlets, covering]
    if_none: non-hazardous

  - id: filling-zone
    defines: location.filling_zone
    choices: zone
    clause: "8"
    basis: reconstructed
    check: Nothing tells which part of such a place is milder.
    says: A zone that the engineer or the pack gives to a location itself, or that a pit takes from above, holds throughout it.
    table:
      - {if: applies(pit_zone) and not given(zone), then: pit_zone}
      - {if: given(zone) or (known(zone) and known(zone_of_releases) and zone > zone_of_releases), then: zone}
      - {otherwise: n/a}

  - id: zone-against-room
    defines: location.zone_against_walls
    choices: zone
    clause: B.8.1
    basis: reconstructed
    check: The same solids as are drawn.
    says: The most severe outdoor zone that lies against the walls or the roof of a room.
    max: pair.zone
    over: touching
    if_none: n/a

  - id: openings-of-room
    defines: location.openings_listed
    unit: ""
    clause: B.8.1
    basis: reconstructed
    check: The clause treats every opening between two places as a possible source.
    says: The openings that the study lists between a room and the open air.
    when: applies(zone_against_walls)
    sum: 1
    over: [inlets, outlets]
    where: from.type == outdoor or to.type == outdoor

  - id: room-in-a-zone
    finding: warning
    doubt: true
    about: location
    clause: B.8.1
    basis: reconstructed
    check: The clause treats every opening between two places as a possible source.
    says: It stands in a zone {zone_against_walls}, and no opening to the outside is listed, so it was taken to be gas-tight. List its doors, vents and air intakes.
    when: zone_against_walls >= 2 and openings_listed == 0 and not applies(pit_zone)
