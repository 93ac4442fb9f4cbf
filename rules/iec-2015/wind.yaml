# How far the wind can be relied on for a zone of negligible extent.
rules:
  - id: steady-wind
    defines: release.steady_wind
    unit: m/s
    clause: C.3.4
    basis: reconstructed
    check: The clause gives the 0.5 m/s good availability. To do so for 0.15 m/s, the least of Table C.1 for a gas, is ours.
    says: Outdoors, a gas under 0.8 of the air's density virtually always meets 0.5 m/s, and any other 0.15 m/s.
    when: counts and location.type == outdoor
    table:
      - {if: known(relative_density) and relative_density < 0.8 and behaviour == lighter, then: 0.5 m/s}
      - {otherwise: 0.15 m/s}

  - id: needs-brisk-wind
    defines: release.needs_brisk_wind
    type: boolean
    clause: Table C.1
    basis: reconstructed
    check: The table and C.3.4 rate their velocities as fair, and C.3.7.2 calls the wind good for medium dilution.
    says: Its dilution is high only in more wind than is always there, and it is no free jet, and the study does not say how available that wind is.
    formula: >
      counts and location.type == outdoor and not known(location.stated_availability) and not given(location.availability)
      and dispersion != jet and known(high_dilution_velocity) and air_velocity > high_dilution_velocity and steady_wind <= high_dilution_velocity

  - id: brisk-wind
    defines: release.availability
    clause: Table C.1
    basis: primary
    says: A wind that is not there all the time is fairly available.
    when: needs_brisk_wind
    assumed: true
    at_most: fair

  - id: light-wind-outdoors
    defines: release.dilution
    clause: C.3.4
    basis: reconstructed
    check: The clause has the velocity at a source below the wind of the weather statistics, and Table C.1 only where there are none.
    says: Outdoors, dilution is not high on a velocity from Table C.1 that is more than the stated wind can give.
    when: counts and location.type == outdoor and given(location.wind_speed) and assumed(air_velocity) and location.wind_speed <= high_dilution_velocity
    at_least: medium

  - id: negligible-on-assumed-wind
    finding: note
    about: release
    clause: Table C.1
    basis: primary
    says: Its high dilution needs over {high_dilution_velocity} of wind, which is taken to be only fairly available, so a zone remains. If that wind is virtually always there, state the location's availability as good.
    when: needs_brisk_wind and grade >= primary and dilution == high and zone >= 2 and not given(zone)
