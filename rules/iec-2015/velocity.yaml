rules:
  - id: flow-area
    defines: location.flow_area
    clause: C.3.4
    basis: reconstructed
    check: The examples of Annex E take a side times the height. The larger section gives the lower velocity, however the room is written.
    says: Unless stated, the air passes through the larger upright section of the room.
    when: type == indoor
    assume: max(length, width) * height

  - id: indoor-velocity
    defines: location.air_velocity
    clause: C.3.4
    basis: primary
    says: Indoors the ventilation velocity is the air flow over the section that it crosses.
    when: type == indoor
    table:
      - {if: air_flow == 0, then: 0}
      - {otherwise: air_flow / flow_area}

  - id: obstructed
    defines: location.obstructed
    clause: Table C.1
    basis: primary
    says: Unless stated, an outdoor place is taken to be obstructed.
    when: type == outdoor
    assume: true
    alternative: false

  - id: elevation
    defines: release.elevation
    clause: Table C.1
    basis: primary
    says: Unless stated, a release is at ground level, where the wind is weakest.
    assume: 0 m

  - id: source-behaviour
    defines: source.behaviour
    choices: &behaviours [lighter, heavier, pool]
    clause: Table C.1
    basis: primary
    says: The outdoor velocity depends on whether the release is a pool, or a gas heavier or lighter than air. Cold can make a light gas heavy.
    table:
      - {if: state == pool, then: pool}
      - {if: relative_density > 1, then: heavier}
      - &stated-heavy {if: given(dispersion) and dispersion == heavy, then: heavier, clause: C.3.4}
      - {otherwise: lighter}

  - id: opening-behaviour
    defines: opening.behaviour
    choices: *behaviours
    clause: Table C.1
    basis: primary
    says: What leaves an opening is a gas heavier or lighter than air.
    table:
      - {if: relative_density > 1 or gas_is_heavy, then: heavier}
      - *stated-heavy
      - {otherwise: lighter}

  - id: velocity-of-location
    defines: release.air_velocity
    clause: C.3.4
    basis: primary
    says: A release meets the ventilation velocity of its location.
    when: location.type == indoor or known(location.air_velocity)
    formula: location.air_velocity

  - id: outdoor-velocity
    defines: release.air_velocity
    clause: Table C.1
    basis: primary
    says: Without wind data, the outdoor velocity follows from the gas, the obstruction and the height.
    assumed: true
    when: location.type == outdoor and not known(location.air_velocity)
    columns: [behaviour, location.obstructed, elevation]
    table:
      - [lighter, false, <= 2 m, 0.5 m/s]
      - [lighter, false, "> 2 m and <= 5 m", 1 m/s]
      - [lighter, false, "> 5 m", 2 m/s]
      - [lighter, true, <= 2 m, 0.5 m/s]
      - [lighter, true, "> 2 m and <= 5 m", 0.5 m/s]
      - [lighter, true, "> 5 m", 1 m/s]
      - [heavier, false, <= 2 m, 0.3 m/s]
      - [heavier, false, "> 2 m and <= 5 m", 0.6 m/s]
      - [heavier, false, "> 5 m", 1 m/s]
      - [heavier, true, <= 2 m, 0.15 m/s]
      - [heavier, true, "> 2 m and <= 5 m", 0.3 m/s]
      - [heavier, true, "> 5 m", 1 m/s]
      - [pool, false, any, 0.25 m/s]
      - [pool, true, any, 0.1 m/s]
