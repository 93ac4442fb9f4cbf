# How much more vapour a liquid in the open gives on a hot day, where no temperature is stated.
document: IEC 60079-10-1:2015
uses: [common/flash-point, common/direct-rates]

rules:
  - id: follows-the-weather
    defines: source.follows_the_weather
    type: boolean
    clause: B.7.1 e), note 4
    basis: reconstructed
    check: The note warns of a high ambient temperature. To allow for it only outdoors, where no temperature is stated, is ours.
    says: A pool or a tank in the open may be as warm as a hot day, unless its temperature or the air's is stated.
    formula: >
      counts and location.type == outdoor and assumed(temperature) and assumed(location.hottest_air)
      and (spreads or is_tank_vent) and not rate_is_stated and not given(release_characteristic) and known(vapour_pressure)

  - id: hot-day-vapour-pressure
    defines: source.hot_day_vapour_pressure
    unit: kPa
    clause: B.7.1 e)
    basis: reconstructed
    check: >
      The equation of Clausius and Clapeyron. From 20 to 40 degC it gives 7.9 kPa for toluene and 18 kPa for ethanol, as handbooks do.
      The 15 is that of ethanol, and is cautious for most liquids.
    says: Vapour pressure rises with temperature by the liquid's latent heat, or as steeply as an alcohol's if that is not known.
    when: follows_the_weather
    table:
      - if: known(latent_heat)
        then: vapour_pressure * exp(latent_heat * substance.molar_mass / 8.314 J/mol/K * (1 / temperature - 1 / location.hottest_air))
      - otherwise: vapour_pressure * exp((15 - ln(vapour_pressure / 101325 Pa)) * (1 - temperature / location.hottest_air))

  - id: boils-on-hot-day
    defines: source.boils_on_hot_day
    type: boolean
    clause: B.7.3
    basis: primary
    says: The equations for pools and vents do not hold for a liquid that boils.
    when: follows_the_weather
    formula: hot_day_vapour_pressure > location.ambient_pressure

  - id: hot-day-growth
    defines: source.hot_day_growth
    unit: ""
    clause: (B.6)
    basis: primary
    says: The volume of vapour from a pool or a vent is in proportion to the vapour pressure.
    when: follows_the_weather
    formula: hot_day_vapour_pressure / vapour_pressure

  - id: hot-day-not-negligible
    defines: source.dilution
    clause: B.7.1 e), note 4
    basis: reconstructed
    check: The note gives no method. Rates and extents stay those of the standard's reference temperature.
    says: With no temperature stated, dilution is high only if it would be on a hot day.
    when: follows_the_weather and (boils_on_hot_day or hot_day_growth >= negligible_headroom)
    at_least: medium

  - id: not-negligible-on-hot-day
    finding: note
    about: source
    clause: B.7.1 e), note 4
    basis: primary
    says: It would be negligible at {temperature}, but not on a day of {location.hottest_air}. State the highest temperature of the air or of the liquid.
    when: follows_the_weather and negligible_headroom > 1 and (boils_on_hot_day or hot_day_growth >= negligible_headroom)
