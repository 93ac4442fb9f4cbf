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
    says: The smaller of the flows by wind and by buoyancy is taken.
    when: type == indoor
    table:
      - {if: not has_stack_effect, then: wind_air_flow, assumed: true,
         says: "With no flow by buoyancy to compare, that by wind is taken to be the smaller."}
      - {otherwise: "min(wind_air_flow, buoyancy_air_flow)"}

  - id: vent-network-flow
    defines: location.vent_network_flow
    unit: m3/s
    clause: natural ventilation, as told in RR630 2.5.2
    basis: secondary
    says: Through a list of vents too, the smaller of the flows by wind and by buoyancy is taken.
    when: vent_count > 0
    table:
      - {if: not applies(vent_flow_by_buoyancy), then: vent_flow_by_wind}
      - {otherwise: "min(vent_flow_by_wind, vent_flow_by_buoyancy)"}

  - id: wind-speed
    defines: location.wind_speed
    clause: wind speed, as told in RR630 2.5
    basis: secondary
    says: Unless stated, natural ventilation is computed in the standard's least wind.
    when: type == indoor
    assume: 0.5 m/s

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
      - if: outlet_concentration <= critical_concentration and (not location.background_complete or location.unsized_leaks > 0)
        then: unknown
        basis: reconstructed
        check: The categories rest on all the gas that reaches the outlets.
        says: Gas that could not be counted may make the ventilation inadequate.
      - {if: outlet_concentration < negligible_concentration, then: more-than-adequate, clause: A7.2.1, basis: secondary}
      - {if: outlet_concentration <= critical_concentration, then: adequate}
      - if: location.leaks_unchecked and grade == secondary and location.one_leak_at_lfl <= 0.25 * location.air_flow
        then: unknown
        basis: reconstructed
        check: The standard would count more than one leak of many fittings, but far fewer than all.
        says: Ventilation that is adequate for one leak and not for all at once cannot be judged until their number is known.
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
    says: >
      The standard goes by a light wind if that gives less air than buoyancy, so the air flow is not known. State the
      pressure_coefficient of the room or of each vent, or the air_flow.
    when: >
      not known(air_flow) and ((known(buoyancy_air_flow) and not known(wind_air_flow))
      or (known(vent_flow_by_buoyancy) and vents_in_the_wind < vent_count))
