facts:
  release.ventilation_category:
    choices: [more-than-adequate, adequate, inadequate, unventilated]
    result: true
    help: How well the room's ventilation copes with the release

rules:
  - id: natural-air-flow
    defines: location.natural_air_flow
    unit: m3/s
    clause: natural ventilation, as told in RR630 2.5.2
    basis: secondary
    says: Where both can be computed, the smaller of the flows by wind and by buoyancy is taken.
    when: type == indoor
    table:
      - {if: not has_stack_effect, then: wind_air_flow, assumed: true,
         says: "With no flow by buoyancy to compare, that by wind is taken to be the smaller."}
      - {if: not known(wind_air_flow), then: buoyancy_air_flow, assumed: true,
         says: "With no pressure coefficient to give a flow by wind, that by buoyancy is taken to be the smaller."}
      - {otherwise: "min(wind_air_flow, buoyancy_air_flow)"}

  - id: vent-network-flow
    defines: location.vent_network_flow
    unit: m3/s
    clause: natural ventilation, as told in RR630 2.5.2
    basis: secondary
    says: Through a list of vents too, the smaller of the flows by wind and by buoyancy is taken.
    when: vent_count > 0
    table:
      - {if: not known(vent_flow_by_buoyancy), then: vent_flow_by_wind}
      - {if: not known(vent_flow_by_wind), then: vent_flow_by_buoyancy}
      - {otherwise: "min(vent_flow_by_wind, vent_flow_by_buoyancy)"}

  - id: strongest-wind
    defines: location.wind_speed
    clause: wind speed, as told in RR630 2.5
    basis: secondary
    says: The standard works out natural ventilation in a wind of 0.5 m/s.
    at_most: 0.5 m/s

  - id: ventilation-category
    defines: release.ventilation_category
    clause: ventilation categories
    basis: unconfirmed
    says: The concentration at the outlets decides whether a room's ventilation is adequate.
    when: counts and location.type == indoor
    table:
      - {if: availability == none, then: unventilated}
      - {if: outlet_concentration < negligible_concentration, then: more-than-adequate, clause: A7.2.1, basis: secondary}
      - {if: outlet_concentration <= critical_concentration, then: adequate}
      - {otherwise: inadequate}

  - id: dilution
    defines: release.dilution
    clause: 5.3.1
    basis: secondary
    says: Ventilation that is less than adequate is low dilution, and a negligible leak has high dilution.
    when: counts
    table:
      - {if: availability == none or (location.type == indoor and ventilation_category >= inadequate), then: low, basis: unconfirmed}
      - {if: negligible_leak and not taken_for_a_fitting and (location.type == outdoor or ventilation_category == more-than-adequate), then: high}
      - {otherwise: medium}

  - id: wind-not-compared
    finding: warning
    about: location
    clause: natural ventilation, as told in RR630 2.5.2
    basis: secondary
    says: The air flow is that by buoyancy alone, yet the standard goes by a light wind if that gives less. State the room's pressure_coefficient.
    when: type == indoor and known(natural_air_flow) and air_flow == natural_air_flow and not known(wind_air_flow)
