uses: [common/vent-flows-apart]

rules:
  - id: vent-discharge-coefficient
    defines: location.vent_discharge_coefficient
    clause: (2.3)
    basis: primary
    says: Unless stated, vents have the discharge coefficient of BS 5925.
    assume: 0.61

  - id: listed-vent-discharge-coefficient
    defines: vent.discharge_coefficient
    clause: (2.3)
    basis: primary
    says: A listed vent has the discharge coefficient of its room.
    formula: location.vent_discharge_coefficient

  - id: vents-in-the-wind
    defines: location.vents_in_the_wind
    unit: ""
    clause: 2.3.3
    basis: reconstructed
    check: The report takes pressure coefficients from BS 5925. To credit no wind without one is ours.
    says: Wind can be credited only at vents whose pressure coefficient is known.
    sum: 1
    over: vents
    where: known(pressure_coefficient)

  - id: wind-speed
    defines: location.wind_speed
    clause: 2.3.4.1
    basis: primary
    says: Unless stated, the wind is as light as it is usually taken to be at worst.
    when: type == indoor and (vent_count == 0 or vents_in_the_wind > 0)
    assume: 0.5 m/s

  - id: natural-air-flow
    defines: location.natural_air_flow
    unit: m3/s
    document: BS 5925:1991
    clause: wind and buoyancy together
    basis: secondary
    says: The larger of the flows by wind and by buoyancy is taken, as Santon and others (2012) describe the method.
    when: type == indoor
    table:
      - if: not has_stack_effect
        then: wind_air_flow
        document: HSE RR630 (2008)
        clause: 2.3.4.1
        basis: primary
        says: With no difference in temperature, the wind alone drives the air.
      - {if: not known(wind_air_flow), then: buoyancy_air_flow}
      - {otherwise: "max(wind_air_flow, buoyancy_air_flow)"}

  - id: vent-network-flow
    defines: location.vent_network_flow
    unit: m3/s
    document: BS 5925:1991
    clause: wind and buoyancy together
    basis: secondary
    says: Through a list of vents too, the larger of the flows by wind and by buoyancy is taken.
    when: vent_count > 0
    table:
      - {if: not known(vent_flow_by_buoyancy), then: vent_flow_by_wind}
      - {if: not known(vent_flow_by_wind), then: vent_flow_by_buoyancy}
      - {otherwise: "max(vent_flow_by_wind, vent_flow_by_buoyancy)"}
