# Hydrogen from batteries on charge, and the air that they need.
document: IEC 62485-2
uses: [common/release-forms]

facts:
  source.safety_distance: {unit: m, above: 0 m, result: true, help: Distance from a battery's vents to keep free of sparks and flames}

rules:
  - id: charge
    defines: source.charge
    clause: Gas generation
    basis: reconstructed
    check: Boost gives four to ten times the gas of float, so it is the cautious one.
    says: Unless stated, the charger is taken to be able to boost.
    when: is_battery
    assume: boost

  - id: gassing-current
    defines: source.gassing_current
    unit: /h
    clause: Ventilation requirements
    basis: secondary
    says: The current that splits water, in amperes for each ampere-hour of capacity, depends on the cell and the charge.
    when: is_battery
    columns: [battery, charge]
    table:
      - [vented-lead, float, 0.005 /h]
      - [vented-lead, boost, 0.02 /h]
      - [vrla, float, 0.001 /h]
      - [vrla, boost, 0.008 /h]
      - [vented-nicd, float, 0.005 /h]
      - [vented-nicd, boost, 0.05 /h]

  - id: battery-hydrogen
    defines: source.hydrogen_flow
    unit: m3/s
    clause: Gas generation
    basis: secondary
    says: Each ampere-hour that splits water gives 0.42 litres of hydrogen in each cell.
    when: is_battery
    formula: 0.42e-3 m3 * cells * gassing_current * (capacity / 1 Ah)

  - id: battery-air-flow
    defines: source.required_air_flow
    clause: Ventilation requirements
    basis: secondary
    says: The hydrogen is to be diluted 24 times, with a safety factor of 5, which the standard rounds to 0.05 m3 for each ampere-hour.
    when: is_battery
    formula: 0.05 m3 * cells * gassing_current * (capacity / 1 Ah)

  - id: battery-safety-distance
    defines: source.safety_distance
    clause: Close vicinity to the battery
    basis: unconfirmed
    says: Close to a cell the gas is not yet diluted. The distance is 28.8 mm times the cube root of the gassing current in mA.
    when: is_battery
    formula: 28.8 mm * (gassing_current * (capacity / 1 Ah) / 0.001 /h) ^ (1 / 3)

  - id: room-battery-air-flow
    defines: location.battery_air_flow
    unit: m3/h
    clause: Ventilation requirements
    basis: secondary
    says: The batteries in a room are taken to charge together.
    when: type == indoor
    sum: required_air_flow
    times: count
    over: sources
    where: known(required_air_flow)

  - id: battery-vent-area
    defines: location.battery_vent_area
    unit: m2
    clause: Natural ventilation
    basis: secondary
    says: The inlet and the outlet each need 28 cm2 for each m3/h.
    when: type == indoor and battery_air_flow > 0
    formula: 28 cm2 * (battery_air_flow / 1 m3/h)

  - id: battery-gas-group
    defines: source.gas_group
    clause: Gas generation
    basis: secondary
    says: A battery gives off hydrogen, which is in group IIC, whatever substance it names.
    when: is_battery
    at_least: IIC

  - id: battery-short-of-air
    finding: warning
    doubt: true
    about: location
    clause: Ventilation requirements
    basis: secondary
    says: Its batteries need {battery_air_flow} of fresh air, and it has less. Increase its air_flow, whatever the zone.
    when: battery_air_flow > 0 m3/h and air_flow < battery_air_flow

  - id: battery-vents-too-small
    finding: warning
    about: location
    clause: Natural ventilation
    basis: secondary
    says: With natural ventilation its batteries need an inlet and an outlet of {battery_vent_area} each, and one is smaller.
    when: ventilation == natural and (inlet_area < battery_vent_area or outlet_area < battery_vent_area)

  - id: battery-close-up
    finding: note
    about: source
    clause: Close vicinity to the battery
    basis: unconfirmed
    says: Whatever the zone, keep sparks and flames {safety_distance} from the vents of a cell, and further from a vent that several cells share.
    when: known(safety_distance)

  - id: battery-not-hydrogen
    finding: warning
    doubt: true
    about: source
    clause: Gas generation
    basis: secondary
    says: A battery gives off hydrogen, yet this one's substance has a molar mass of {substance.molar_mass}. Name hydrogen as its substance.
    when: is_battery and substance.molar_mass > 2.1 kg/kmol
