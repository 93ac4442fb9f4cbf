uses: [common/contained-zones]

rules:
  - id: source-$x
    for_each: [{x: molar_mass, unit: kg/kmol}, {x: lfl, unit: "%"}]
    defines: source.$x
    unit: $unit
    clause: Distance dz
    basis: secondary
    says: The distance depends on the molar mass and flammable limit of the substance.
    formula: substance.$x

  - id: opening-molar-mass
    defines: opening.molar_mass
    unit: kg/kmol
    clause: Openings
    basis: secondary
    says: The gas at an opening has the mean molar mass of what is released behind it.
    when: counts
    formula: release_rate / gas_flow * 8314.46 J/kmol/K * from.temperature / from.ambient_pressure

  - id: opening-lfl
    defines: opening.lfl
    unit: "%"
    clause: Openings
    basis: secondary
    says: The gas at an opening has the flammable limit of the mixture behind it.
    when: counts
    call: combined_lfl
    with: {gas_flow: gas_flow, flow_at_lfl: flow_at_lfl}

  - id: distance-factor-outdoors
    defines: release.distance_factor
    unit: ""
    clause: Distance dz
    basis: unconfirmed
    says: In the open no background lengthens the distance, so kz is 1.
    when: counts and location.type == outdoor
    value: 1

  - id: distance-factor-indoors
    defines: release.distance_factor
    clause: Distance dz
    basis: unconfirmed
    says: The factor kz lengthens the distance as the room's mean concentration nears the flammable limit.
    when: counts and location.type == indoor and not fills_room
    table:
      - {if: molar_mass < 5 kg/kmol, then: exp(13 kg/kmol / molar_mass * background_concentration / combined_lfl)}
      - {otherwise: exp(82 kg/kmol / molar_mass * background_concentration / combined_lfl)}

  - id: subsonic-distance
    defines: release.subsonic_distance
    unit: m
    clause: Distance dz
    basis: reconstructed
    check: The ratio of the two volumes Vz in scenario 1 confirms the exponent; the volumes themselves come out 14 % low.
    says: A release without momentum drifts this far before the air dilutes it.
    when: counts and not fills_room
    formula: >
      1.2 m * distance_factor
      * (42300 * (release_rate / 1 kg/s) * location.mixing_factor
         / ((molar_mass / 1 kg/kmol) * (lfl / 1 %) * (air_velocity / 1 m/s))) ^ 0.55

  - id: dilution-distance
    defines: release.dilution_distance
    unit: m
    clause: Distance dz
    basis: secondary
    says: A subsonic or continuous release, or one from an opening, has the subsonic distance.
    when: counts and not fills_room
    formula: subsonic_distance

  - id: sonic-jet
    defines: source.is_sonic_jet
    type: boolean
    clause: Distance dz
    basis: secondary
    says: Gas that leaves a known hole above the critical pressure is a sonic jet, unless the release is continuous. A default hole is not held against a stated rate.
    formula: >
      state == gas and not is_tank_vent and grade != continuous and known(hole_area) and not (assumed(hole_area) and rate_is_stated)
      and known(pressure) and pressure > choking_pressure

  - id: jet-area
    defines: source.jet_area
    unit: mm2
    clause: Distance dz
    basis: reconstructed
    check: The sonic distance reads no rate. Sonic flow is in proportion to the hole.
    says: A hole that cannot pass the stated rate is taken to be as large as that rate needs.
    when: counts and is_sonic_jet
    table:
      - {if: applies(hole_capacity) and release_rate > hole_capacity, then: hole_area * release_rate / hole_capacity}
      - {otherwise: hole_area}

  - id: sonic-distance
    defines: source.dilution_distance
    clause: Distance dz
    basis: reconstructed
    check: Gives the 5.0 and 1.7 m of scenario 3 at 460 barg, and the 0.9 m of scenario 5 at 15 barg.
    says: A sonic jet dilutes itself within this distance, whatever the wind.
    when: counts and not fills_room and is_sonic_jet
    overrides: dilution-distance
    formula: >
      1.5 m * distance_factor * 1650 / (lfl / 1 %)
      * (pressure / 1 bara) ^ 0.5 * (molar_mass / 1 kg/kmol) ^ -0.4 * (jet_area / 1 m2) ^ 0.5

  - id: extent
    defines: release.extent
    clause: Distance dz
    basis: secondary
    says: A zone that does not fill its room reaches the distance dz from its source.
    when: (zone >= 2 or (not known(zone) and location.type == outdoor)) and counts and not fills_room
    formula: dilution_distance

  - id: aimed-jet
    defines: source.is_aimed_jet
    type: boolean
    clause: Appendix 4, scenario 2
    basis: reconstructed
    check: The appendix treats a safety valve so. To treat any vent or stated jet alike is ours.
    says: A sonic release from a vent or relief valve, or one that is stated to be a jet, points one way.
    formula: >
      counts and is_sonic_jet
      and ((known(equipment) and equipment in [relief-valve, vent]) or (known(dispersion) and dispersion == jet))

  - id: aimed-jet-extent
    defines: source.extent
    clause: Appendix 4, scenario 2
    basis: reconstructed
    check: The appendix makes a dz of 5 m into a cone 7.5 m high and 5 m in radius, whose rim is 9 m from the valve. It gives no general rule.
    says: A jet that points one way makes a cone 1.5 dz long and dz in radius at its end. Its zone reaches the rim of that cone.
    when: is_aimed_jet and not fills_room and not given(extent)
    at_least: dilution_distance * sqrt(1.5 ^ 2 + 1)

  - id: whole-location
    defines: release.whole_location
    clause: Degree of ventilation
    basis: secondary
    says: A zone fills its room where the mean concentration is too high, where the room is classified as one, or where dz reaches every corner.
    table:
      - {if: zone < 2 or location.type == outdoor or stays_inside, then: false}
      - {if: location.uniform, then: true}
      - {if: counts and fills_room, then: true}
      - {if: known(extent) and known(location.diagonal) and extent >= location.diagonal, then: true}
      - {otherwise: false}

  - id: distance-without-hole
    finding: note
    about: source
    clause: Distance dz
    basis: secondary
    says: With no hole and pressure to go by, the distance is that of a subsonic release. If it is a sonic jet, state both; the distance may be much shorter.
    when:
      - zone >= 2 and state == gas and grade != continuous and not fills_room and not given(extent)
      - not is_tank_vent and not is_battery
      - not is_sonic_jet and (not known(pressure) or pressure > choking_pressure)

  - id: hole-capacity
    defines: source.hole_capacity
    unit: kg/s
    clause: Release rate Qg
    basis: secondary
    says: The most that the hole can pass at this pressure, with no loss.
    when: rate_is_stated and is_sonic_jet
    call: choked_gas_flow
    with:
      cd: 1
      area: hole_area
      pressure: pressure
      temperature: temperature
      molar_mass: substance.molar_mass
      gamma: substance.gamma
      z: substance.compressibility

  - id: rate-beyond-hole
    finding: warning
    about: source
    clause: Distance dz
    basis: secondary
    says: The stated rate is more than the hole can pass ({hole_capacity}). The sonic distance is that of a hole of {jet_area}. Check the rate, the hole and the pressure.
    when: counts and not fills_room and release_rate > hole_capacity

  - id: aimed-jet-may-reach-further
    finding: note
    about: source
    clause: Appendix 4, scenario 2
    basis: reconstructed
    check: The appendix gives one such cone, and no general rule.
    says: It points one way, so its extent is 1.8 times dz ({dilution_distance}), to hold the cone of the worked example. If you can judge the jet better, state the extent.
    when: zone >= 2 and is_aimed_jet and not whole_location and not given(extent)
