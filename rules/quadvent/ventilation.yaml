# Natural ventilation through one inlet and one outlet. A list of vents is solved in common/vents.
rules:
  - id: vent-discharge-coefficient
    defines: location.vent_discharge_coefficient
    clause: (9)
    basis: primary
    says: Unless stated, vents have the discharge coefficient that is typical of planned openings.
    assume: 0.6

  - id: vent-inside-temperature
    defines: vent.inside_temperature
    unit: degC
    clause: (10)
    basis: primary
    says: The room is as warm at one vent as at another.
    formula: location.temperature

  - id: buoyancy-air-flow
    defines: location.buoyancy_air_flow
    unit: m3/s
    clause: (8) to (10)
    basis: primary
    says: For one low and one high vent in calm air, the balance of flows has this closed form.
    when: has_stack_effect
    call: mixed_room_stack_flow
    with: {cd: vent_discharge_coefficient, inlet: inlet_area, outlet: outlet_area, height: stack_height,
           inside: temperature, outside: outdoor_temperature}

  - id: natural-air-flow
    defines: location.natural_air_flow
    unit: m3/s
    clause: Enclosure and building ventilation
    basis: reconstructed
    check: The paper solves both together for a list of vents. Two areas do not say how the wind meets them, so BS 5925 stands in.
    says: With one inlet and one outlet, the larger of the flows by wind and by buoyancy stands for both.
    when: type == indoor
    table:
      - {if: not has_stack_effect, then: wind_air_flow}
      - {if: not known(wind_air_flow), then: buoyancy_air_flow}
      - {otherwise: "max(wind_air_flow, buoyancy_air_flow)"}
