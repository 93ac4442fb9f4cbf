# Ambient conditions and the plain meaning of a study's fields.
document: IEC 60079-10-1:2015

rules:
  - id: ambient-pressure
    defines: location.ambient_pressure
    unit: bara
    clause: B.1
    basis: primary
    says: The atmosphere is at standard pressure.
    value: 101325 Pa

  - id: ambient-temperature
    defines: location.temperature
    clause: "1"
    basis: primary
    says: Unless stated, the air is at the reference temperature.
    assume: 20 degC

  - id: process-temperature
    defines: source.temperature
    clause: B.7.2.3.3
    basis: primary
    says: Unless stated, the substance is as warm as the air around it.
    assume: location.temperature

  - id: state
    defines: source.state
    clause: 6.3.1
    basis: primary
    says: A source that does not say otherwise is taken to hold gas, unless it leaks from below its boiling point.
    when: >
      given(release_rate) or not known(pressure) or not known(substance.boiling_point)
      or temperature >= substance.boiling_point
    assume: gas

  - id: count
    defines: source.count
    clause: B.4
    basis: primary
    says: A source that gives no count is taken to be one unit.
    assume: 1

  - id: relative-density
    defines: source.relative_density
    unit: ""
    clause: 3.6.7
    basis: primary
    says: An ideal gas is as much denser than air as its molar mass is greater.
    formula: substance.molar_mass / 28.96 kg/kmol

  - id: gas-density
    defines: source.gas_density
    unit: kg/m3
    clause: B.7.2.3.3
    basis: primary
    says: The released gas is an ideal gas at ambient pressure and temperature.
    call: gas_density
    with: {molar_mass: substance.molar_mass, temperature: location.temperature, pressure: location.ambient_pressure}

  - id: gas-flow
    defines: source.gas_flow
    unit: m3/s
    clause: (B.5)
    basis: primary
    says: The volume flow of gas is its mass flow over its density.
    formula: release_rate / gas_density

  - id: flow-at-lfl
    defines: source.flow_at_lfl
    unit: m3/s
    clause: C.3.3
    basis: primary
    says: The relative release rate is the flow of mixture that the gas makes at its lower flammable limit.
    formula: gas_flow / substance.lfl

  - id: room-volume
    defines: location.volume
    clause: 3.5.5
    basis: primary
    says: Unless a net volume is stated, the volume served is the whole room.
    when: type == indoor
    assumed: true
    table:
      - {if: known(footprint_area), then: footprint_area * height}
      - {otherwise: length * width * height}

  - id: ventilation-kind
    defines: location.ventilation
    clause: 6.5.1
    basis: primary
    says: Ventilation that is not said to be artificial is taken to be natural, which earns the less credit.
    assume: natural

  - id: exchange-rate
    defines: location.exchange_rate
    unit: /h
    clause: C.3.6.2
    basis: primary
    says: The air changes are the air flow over the volume.
    when: type == indoor
    formula: air_flow / volume

  - id: uniform
    defines: location.uniform
    clause: C.3.6.1
    basis: primary
    says: Unless the study asks for one zone over the whole room, each zone keeps its own extent.
    assume: false

  - id: room-data-outdoors
    finding: warning
    about: location
    clause: C.2
    basis: primary
    says: "It has the air flow of a room, which is not used outdoors. If gas can build up here, make it 'type: indoor'."
    when: type == outdoor and (given(air_flow) or given(air_changes) or given(inlet_area))

  - id: wind-speed-outdoors
    finding: warning
    about: location
    clause: C.3.4
    basis: primary
    says: wind_speed drives the vents of a room, and is not used outdoors. State the wind at the sources as air_velocity.
    when: type == outdoor and given(wind_speed) and not given(air_velocity)
