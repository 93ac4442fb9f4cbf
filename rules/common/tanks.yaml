# The inside of a tank. Its vent is in common/direct-rates.
document: IEC 60079-10-1:2015
uses: [common/direct-rates]

rules:
  - id: is-tank
    defines: source.is_tank
    type: boolean
    clause: B.2.2 a)
    basis: primary
    says: The surface of a flammable liquid in a tank releases all the time, unless it stays below its flash point.
    formula: known(equipment) and equipment == tank-surface and in_scope and not below_flash_point

  - id: tank-vents-of-$kind
    for_each: {kind: [location, substance]}
    defines: $kind.tank_vents
    unit: ""
    clause: B.2.2 a)
    basis: primary
    says: A fixed-roof tank has a vent to the air.
    sum: count
    over: sources
    where: is_tank_vent

  - id: contained
    defines: source.contained
    clause: B.2.2 a)
    basis: reconstructed
    check: The standard does not say how a tank is to be listed. Where a room may be the tank itself, the zone 0 is not kept from it.
    says: >
      A tank in the open, or in a room that holds a tank's vent too, keeps its zone inside. So does one in a room that has
      an air change each hour, unless its surface covers most of the floor. Any other room is taken to be the tank.
    when: is_tank
    table:
      - {if: location.type == outdoor or location.tank_vents > 0, then: true}
      - if: known(pool_area) and known(location.length) and known(location.width) and pool_area > 50 % * location.length * location.width
        then: false
      - {if: known(location.air_flow) and known(location.volume) and location.air_flow >= location.volume * 1 /h, then: true}
      - {otherwise: false, assumed: true}

  - id: tank-is-unventilated
    defines: source.availability
    clause: C.3.7.1
    basis: primary
    says: No wind or fan reaches the inside of a tank.
    when: is_tank
    at_most: none

  - id: inside-a-tank
    defines: source.zone
    clause: B.2.2 a), Table D.1
    basis: primary
    says: The inside of a tank holds a continuous release and has no ventilation, so it is zone 0. It releases nothing outside but through its vent.
    when: is_tank
    at_least: 0

  - id: contained-tanks
    defines: substance.contained_tanks
    unit: ""
    clause: B.2.2 a)
    basis: primary
    says: Each tank of a substance has a vent.
    sum: count
    over: sources
    where: known(contained) and contained

  - id: tank-without-vent
    finding: warning
    doubt: true
    about: source
    clause: B.2.3 d)
    basis: primary
    says: "This zone is only the inside of the tank, and the study lists fewer tank vents than tanks of its substance. Add a source with 'equipment: tank-vent' and its filling_rate, where the vent ends."
    when: contained and substance.tank_vents < substance.contained_tanks

  - id: room-taken-for-tank
    finding: note
    about: source
    clause: B.2.2 a)
    basis: reconstructed
    check: The standard does not say how a tank is to be listed.
    says: "Its location is taken to be the tank itself. If the tank only stands in that room, override with 'contained: true' and a reason."
    when: assumed(contained) and location.ventilation != none
