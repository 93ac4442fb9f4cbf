uses: [common/release-forms]

facts:
  release.behaviour: {choices: [lighter, heavier, pool], result: true, help: The row of Table C.1 that gives its wind}
  release.wind_height: {unit: m, result: true, help: Height at which it meets the wind}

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
    basis: reconstructed
    check: The table has both columns and no default. The obstructed one never gives more wind.
    says: Unless stated, an outdoor place is taken to be obstructed.
    when: type == outdoor
    assume: true
    alternative: false

  - id: elevation
    defines: release.elevation
    clause: Table C.1
    basis: reconstructed
    check: The table has no default height. The lowest never gives more wind.
    says: Unless stated, a release is at ground level, where the wind is weakest.
    assume: 0 m

  - id: source-behaviour
    defines: source.behaviour
    clause: Table C.1
    basis: primary
    says: The outdoor velocity depends on whether the release is a pool, or a gas heavier or lighter than air. Cold can make a light gas heavy.
    table:
      - {if: spreads, then: pool}
      - {if: relative_density > 1, then: heavier}
      - {if: boils or relative_density * location.temperature > temperature, then: heavier, clause: "6.3.3, 6.3.4, C.3.4"}
      - &stated-heavy {if: given(dispersion) and dispersion == heavy, then: heavier, clause: C.3.4}
      - {otherwise: lighter}

  - id: opening-behaviour
    defines: opening.behaviour
    clause: Table C.1
    basis: primary
    says: What leaves an opening is a gas heavier or lighter than air.
    table:
      - {if: relative_density > 1 or gas_is_heavy, then: heavier}
      - *stated-heavy
      - {otherwise: lighter}

  - id: source-wind-height
    defines: source.wind_height
    clause: 6.3.7
    basis: reconstructed
    check: The clause says that liquid pools on the ground. Example 1 in Annex E gives a leak of benzene the wind of the lowest band.
    says: Liquid falls, so its vapour meets the wind at the ground. Gas meets it where it is released.
    when: location.type == outdoor
    table:
      - {if: "state in [liquid, liquefied]", then: 0 m}
      - {otherwise: elevation}

  - id: opening-wind-height
    defines: opening.wind_height
    clause: Table C.1
    basis: primary
    says: Gas meets the wind at the height of its opening.
    when: location.type == outdoor
    formula: elevation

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
    formula: indicative_velocity

  - id: indicative-velocity
    defines: release.indicative_velocity
    unit: m/s
    clause: Table C.1
    basis: primary
    says: The velocity that may be counted on outdoors, by the gas, the obstruction and the height.
    assumed: true
    when: location.type == outdoor
    columns: [behaviour, location.obstructed, wind_height]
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
