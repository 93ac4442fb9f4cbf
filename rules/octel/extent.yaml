uses: [common/contained-zones]

rules:
  - id: still-room
    defines: source.in_still_room
    type: boolean
    clause: Dispersion calculations
    basis: reconstructed
    check: The formula divides by the wind speed. The paper does not say what to do in a room.
    says: The formula needs moving air. A room whose air speed is not known is taken to be still.
    when: location.type == indoor
    table:
      - {if: not known(air_velocity), then: true, assumed: true, basis: unconfirmed}
      - {otherwise: air_velocity == 0}

  - id: room-filled
    defines: source.fills_room
    type: boolean
    clause: Dispersion calculations
    basis: reconstructed
    check: The formula is for the open air. The paper does not say what to do in a room.
    says: A cloud fills a room whose air is still, or whose mean concentration reaches the flammable limit or is not known.
    when: counts
    table:
      - {if: location.type == outdoor, then: false}
      - {if: in_still_room, then: true}
      - {if: not known(location.air_flow) and not known(background_concentration), then: true, assumed: true}
      - {otherwise: background_concentration >= substance.lfl}

  - id: fresh-share
    defines: source.fresh_share
    unit: ""
    clause: Dispersion calculations
    basis: reconstructed
    check: A balance of mass. The formula is for clean air.
    says: Air that already holds gas can take up only the rest of the flammable limit.
    when: counts and not fills_room
    table:
      - {if: location.type == outdoor, then: 1}
      - {otherwise: 1 - background_concentration / substance.lfl}

  - id: drift-distance
    defines: source.drift_distance
    unit: m
    clause: Dispersion calculations
    basis: reconstructed
    check: With the limit as a fraction and a wind of 3 m/s it gives the 3, 10 and 15 m of the paper's example.
    says: Every release is taken to drift with the wind, as a jet may strike something and lose its momentum.
    when: counts and not fills_room and not stays_inside
    formula: 1 m * (36.8 * (flow_at_lfl / 1 m3/s) / (fresh_share * air_velocity / 1 m/s)) ^ 0.552

  - id: extent
    defines: source.extent
    clause: Dispersion calculations
    basis: primary
    says: A zone reaches as far as its gas drifts before it falls to the flammable limit.
    when: zone >= 2 and applies(drift_distance)
    formula: drift_distance

  - id: whole-location
    defines: source.whole_location
    clause: Dispersion calculations
    basis: reconstructed
    check: The paper does not say when a zone fills a room. The tests are those of iec-2015.
    says: A zone fills its room where its cloud does, where the room is classified as one, or where it reaches every corner.
    table:
      - {if: zone < 2 or location.type == outdoor or stays_inside, then: false}
      - {if: (counts and fills_room) or location.uniform, then: true, basis: unconfirmed}
      - {if: known(extent) and known(location.diagonal) and extent >= location.diagonal, then: true}
      - {otherwise: false}

  - id: open-air-formula-indoors
    finding: note
    about: source
    clause: Dispersion calculations
    basis: reconstructed
    check: The paper does not say what to do in a room.
    says: The extent comes from a formula for the open air, lengthened for the {background_concentration} of gas that builds up in the room.
    when: location.type == indoor and zone >= 2 and not whole_location and not stays_inside and not given(extent)
