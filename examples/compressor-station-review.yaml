# The main sources of the invented compressor station, with what its old drawing declares and what is installed.
# Mistakes are planted in both, for docs/review.md to find.
format: 1
title: Gas compressor station, as found
document: HAC-001-R
revision: A
standard: iec-2015

substances:
  process-gas: {family: natural-gas, molar_mass: 17.8 kg/kmol, lfl: 4.4 %, gamma: 1.3, compressibility: 0.9,
                autoignition: 540 degC, gas_group: IIA}
  condensate: {family: other, molar_mass: 86.2 kg/kmol, lfl: 1.0 %, autoignition: 225 degC, flash_point: -22 degC,
               boiling_point: 69 degC, vapour_pressure: 16.2 kPa, liquid_density: 660 kg/m3, gas_group: IIA}
  carrier-gas: {family: hydrogen, molar_mass: 2.016 kg/kmol, lfl: 4 %, gamma: 1.41, autoignition: 560 degC, gas_group: IIC}

locations:
  yard: {type: outdoor, obstructed: false}
  # The study has no coordinates. This is how it says that the yard's zones do not reach the shelter's openings.
  shelter-surroundings: {type: outdoor, obstructed: false}
  shelter: {type: indoor, length: 14 m, width: 10 m, height: 7 m, volume: 800 m3, flow_area: 140 m2, uniform: true,
            ventilation: natural, inlet_area: 30 m2, outlet_area: 24 m2, stack_height: 6 m, vent_discharge_coefficient: 0.65,
            temperature: 35 degC, outdoor_temperature: 30 degC, availability: fair, mixing_factor: 2,
            declared_zone: Zone 2, installed_category: II 3G, installed_group: IIB, installed_temperature_class: T3}
  analyser-room: {type: indoor, length: 4 m, width: 3 m, height: 2.8 m, uniform: true,
                  ventilation: artificial, air_changes: 30 /h, standby_fan: true, mixing_factor: 2, declared_zone: Zone 2}
  drain-pit: {type: indoor, length: 2 m, width: 2 m, height: 1.2 m, ventilation: natural, air_changes: 6 /h, availability: poor}

sources:
  ESDV-101: {location: yard, substance: process-gas, equipment: valve, grade: secondary, leak_condition: stable,
             pressure: 40 barg, temperature: 10 degC, elevation: 1 m,
             declared_zone: Zone 1, declared_extent: 1.5 m}
  FL-101: {location: yard, substance: process-gas, equipment: spiral-wound-flange, count: 12,
           pressure: 40 barg, temperature: 10 degC, elevation: 1 m,
           declared_zone: Zone 2, declared_extent: 1.5 m}
  V-101-LV: {location: yard, substance: condensate, equipment: valve, grade: secondary, leak_condition: stable,
             state: liquid, pressure: 40 barg, temperature: 10 degC, vaporised_fraction: 20 %, elevation: 0.5 m,
             declared_zone: Zone 2, declared_extent: 4 m,
             installed_epl: Gb, installed_group: IIB, installed_temperature_class: T2}
  ESDV-102: {location: yard, substance: process-gas, equipment: valve, grade: secondary,
             pressure: 70 barg, temperature: 40 degC, elevation: 1 m,
             declared_zone: Zone 2, declared_extent: 3 m}
  SP-102: {location: yard, substance: process-gas, equipment: sample-point, releases_in_normal_operation: true,
           hole_diameter: 1 mm, pressure: 70 barg, temperature: 40 degC, elevation: 1.2 m,
           declared_zone: Zone 2, declared_extent: 3.5 m,
           installed_category: II 3G, installed_group: IIA, installed_temperature_class: T3}
  PCV-201: {location: yard, substance: process-gas, equipment: valve, grade: secondary, leak_condition: stable,
            pressure: 4 barg, temperature: 15 degC, elevation: 1 m,
            declared_zone: 2 NE, installed_category: none}
  BDV-101: {location: yard, substance: process-gas, equipment: vent, releases_in_normal_operation: true,
            release_rate: 0.25 kg/s, dispersion: jet, elevation: 9 m,
            declared_zone: Zone 1, declared_extent: 10 m}
  K-101-PV: {location: yard, substance: process-gas, equipment: vent, grade: continuous, release_rate: 3 g/s, elevation: 8 m}
  DR-401: {location: drain-pit, substance: condensate, grade: primary, state: pool, pool_area: 1 m2, air_velocity: 0.05 m/s,
           zone: {value: 2, reason: The pit is pumped out every shift},
           declared_zone: Zone 2, declared_whole_location: yes}
  K-101-DIS: {location: shelter, substance: process-gas, equipment: spiral-wound-flange, count: 6,
              pressure: 70 barg, temperature: 110 degC,
              declared_zone: Zone 2, declared_whole_location: yes}
  K-101-ROD: {location: shelter, substance: process-gas, equipment: compressor, releases_in_normal_operation: false,
              hole_area: 2.5 mm2, pressure: 70 barg, temperature: 110 degC,
              declared_zone: Zone 2, declared_whole_location: yes}
  AT-301-SS: {location: analyser-room, substance: process-gas, equipment: small-bore-connection, leak_condition: stable,
              count: 20, pressure: 2 barg,
              declared_zone: Zone 2, declared_whole_location: yes,
              installed_category: II 2G, installed_group: IIB, installed_temperature_class: T4}
  AT-301-H2: {location: analyser-room, substance: carrier-gas, equipment: small-bore-connection, leak_condition: stable,
              count: 4, pressure: 5 barg,
              declared_zone: Zone 2, declared_whole_location: yes,
              installed_category: II 2G, installed_group: IIB+H2, installed_temperature_class: T4}

openings:
  ridge-vent: {from: shelter, to: shelter-surroundings, type: A, elevation: 7 m, declared_zone: Zone 2, declared_extent: 6 m}
  shelter-door: {from: shelter, to: shelter-surroundings, normally_closed: true, close_fitting: true,
                 frequently_opened: true, elevation: 1 m, declared_zone: NH}
