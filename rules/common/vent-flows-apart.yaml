# The flows by wind and by buoyancy through a list of vents, for methods that choose between them.
document: Santon et al. (2012)
uses: [common/vents]

rules:
  - id: vent-flow-by-wind
    defines: location.vent_flow_by_wind
    unit: m3/s
    clause: (8) to (10)
    basis: primary
    says: The balance of flows with the wind alone.
    when: vent_count > 0 and known(wind_speed)
    call: vent_network_flow
    over: vents
    with: {area: area, cd: discharge_coefficient, elevation: 0 m, pressure_coefficient: wind_coefficient, wind_speed: wind_speed,
           density_inside: density_outside, density_outside: density_outside}

  - id: vent-flow-by-buoyancy
    defines: location.vent_flow_by_buoyancy
    unit: m3/s
    clause: (8) to (10)
    basis: primary
    says: The balance of flows in calm air, for a room that is stated to be warmer than outside.
    when: vent_count > 0 and given(temperature) and temperature > outdoor_temperature
    call: vent_network_flow
    over: vents
    with: {area: area, cd: discharge_coefficient, elevation: stack_elevation, pressure_coefficient: 0, wind_speed: 0 m/s,
           density_inside: density_inside, density_outside: density_outside}

  - id: opposed-vent-flows
    defines: location.vent_network_flow
    clause: (8) to (10)
    basis: reconstructed
    check: The paper's balance has both forces. To hold a method that takes one alone to that balance is ours.
    says: Where the wind works against buoyancy, the vents pass no more than the two together drive.
    when: known(vent_flow_by_wind) and known(vent_flow_by_buoyancy)
    at_most: balanced_vent_flow

  - id: wind-opposes-buoyancy
    finding: note
    about: location
    clause: (8) to (10)
    basis: primary
    says: At these vents the wind works against buoyancy, so the air flow is the {balanced_vent_flow} that they pass together. Vents that the wind helps, or a measured air_flow, may give more.
    when: air_flow == balanced_vent_flow and balanced_vent_flow < max(vent_flow_by_wind, vent_flow_by_buoyancy)
