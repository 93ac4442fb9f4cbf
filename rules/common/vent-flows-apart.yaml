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

  - id: wind-opposes-buoyancy
    finding: warning
    doubt: true
    about: location
    clause: (8) to (10)
    basis: primary
    says: At these vents the wind works against buoyancy, and together they pass only {balanced_vent_flow}. This method takes one alone; consider stating that air_flow.
    when: known(vent_flow_by_wind) and known(vent_flow_by_buoyancy) and air_flow == vent_network_flow and balanced_vent_flow < air_flow
