uses: [common/contained-zones]

rules:
  - id: still-room
    defines: source.in_still_room
    type: boolean
    clause: Dispersion calculations
    basis: reconstructed
    check: The formula divides by the wind speed. The paper does not say what to do in a room.
    says: The formula needs moving air. A room whose air speed is not known is taken to be still.
    table:
      - {if: location.type == outdoor, then: false}
      - {if: not known(air_velocity), then: true, assumed: true, basis: unconfirmed}
      - {otherwise: air_velocity == 0}

  - id: extent
    defines: source.extent
    clause: Dispersion calculations
    basis: reconstructed
    check: With the limit as a fraction and a wind of 3 m/s it gives the 3, 10 and 15 m of the paper's example.
    says: Every release is taken to drift with the wind, as a jet may strike something and lose its momentum.
    when: zone >= 2 and not in_still_room and not stays_inside
    formula: 1 m * (36.8 * (flow_at_lfl / 1 m3/s) / (air_velocity / 1 m/s)) ^ 0.552

  - id: whole-location
    defines: source.whole_location
    clause: Dispersion calculations
    basis: reconstructed
    check: The paper does not say when a zone fills a room. The tests are those of iec-2015.
    says: A zone fills its room where the air is still, where the room is classified as one, or where it reaches every corner.
    table:
      - {if: zone < 2 or location.type == outdoor or stays_inside, then: false}
      - {if: in_still_room or location.uniform, then: true, basis: unconfirmed}
      - {if: known(extent) and known(location.diagonal) and extent >= location.diagonal, then: true}
      - {otherwise: false}

  - id: open-air-formula-indoors
    finding: warning
    about: source
    clause: Dispersion calculations
    basis: primary
    says: The extent comes from a formula for the open air, which allows for no build-up of gas in a room.
    when: location.type == indoor and zone >= 2 and not whole_location and not stays_inside and not given(extent)
