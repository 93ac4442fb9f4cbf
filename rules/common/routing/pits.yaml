# What a pit takes from the zones over it, and gives to the air above. Part of common/site.
document: IEC 60079-10-1:2015
rules:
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

  - id: heavy-zone-over-pit
    defines: location.zone_over_pit
    choices: zone
    clause: "8"
    basis: reconstructed
    check: The clause warns that heavy gas flows into pits.
    says: The most severe zone of heavy gas that covers the mouth of a pit.
    when: open_pit
    max: pair.zone
    over: covering
    where: gas_is_heavy
    if_none: n/a

  - id: zone-at-pit-mouth
    defines: location.zone_at_mouth
    choices: zone
    clause: 3.3.7
    basis: reconstructed
    check: The clause has a zone run in any direction, and an open pit has no lid.
    says: The most severe zone, of any gas, that overlaps the mouth of a pit.
    when: open_pit
    max: zone
    over: arrivals
    if_none: n/a

  - id: pit-zone
    defines: location.pit_zone
    choices: zone
    clause: "8"
    basis: reconstructed
    check: The clause says that a pit which would be zone 2 may need zone 1. Table D.1 gives that for a secondary release in still air.
    says: A pit takes any zone that overlaps it. Heavy gas lingers there, and makes it at least zone 1 unless it has a fan.
    when: applies(zone_at_mouth)
    table:
      - {if: known(ventilation) and ventilation == artificial, then: zone_at_mouth}
      - {if: applies(zone_over_pit) and zone_over_pit >= 2, then: "max(zone_at_mouth, 1)"}
      - {otherwise: zone_at_mouth}

  - id: zone-leaves-pit
    defines: source.leaves_pit
    type: boolean
    clause: 3.3.7
    basis: reconstructed
    check: The clause has a zone run in any direction, and an open pit has no lid.
    says: A zone in an open pit runs on above the mouth, unless the study lists the pit's openings.
    formula: location.type == indoor and location.open_pit and location.opening_count == 0
