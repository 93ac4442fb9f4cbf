# An invented gas transmission station: one reciprocating compressor in a shelter, with its yard and vents.
# Coordinates are metres east (x) and north (y) of the south-west corner of the fence.
# Leak frequencies and durations serve only the methods that count hours.
format: 1
title: Gas compressor station
site: Example station
document: HAC-001
revision: A
standard: iec-2015

substances:
  process-gas:
    description: Dry natural gas, by site analysis
    family: natural-gas
    molar_mass: 17.8 kg/kmol
    lfl: 4.4 %
    ufl: 16.5 %
    gamma: 1.3
    compressibility: 0.9
    autoignition: 540 degC
    gas_group: IIA
  condensate:
    description: Light hydrocarbon condensate, taken as hexane
    family: other
    molar_mass: 86.2 kg/kmol
    lfl: 1.0 %
    autoignition: 225 degC
    flash_point: -22 degC
    boiling_point: 69 degC
    vapour_pressure: 16.2 kPa
    liquid_density: 660 kg/m3
    gas_group: IIA
  carrier-gas:
    description: Hydrogen for the chromatograph
    family: hydrogen
    molar_mass: 2.016 kg/kmol
    lfl: 4 %
    ufl: 77 %
    gamma: 1.41
    autoignition: 560 degC
    gas_group: IIC

locations:
  yard:
    description: Open process area
    type: outdoor
    obstructed: false
    congested: false
    inspection_interval: 24 h
  shelter:
    description: Compressor shelter, with low louvres and a ridge vent
    type: indoor
    x: 20 m
    y: 10 m
    length: 14 m
    width: 10 m
    height: 7 m
    volume: 800 m3
    flow_area: 140 m2
    ventilation: natural
    inlet_area: 30 m2
    outlet_area: 24 m2
    stack_height: 6 m
    vent_discharge_coefficient: 0.65
    pressure_coefficient: 0.2
    temperature: 35 degC
    outdoor_temperature: 30 degC
    availability: fair
    mixing_factor: 2
    congested: false
    uniform: true
    inspection_interval: 24 h
    remarks: Summer calm is the worst case. Engine heat keeps the shelter 5 K above the outside air.
  analyser-room:
    description: Gas quality analyser house
    type: indoor
    x: 44 m
    y: 22 m
    length: 4 m
    width: 3 m
    height: 2.8 m
    ventilation: artificial
    air_changes: 30 /h
    standby_fan: true
    mixing_factor: 2
    congested: false
    uniform: true
    inspection_interval: 24 h
  switch-room:
    description: Switch room, reached from the shelter by an airlock door
    type: indoor
    x: 14 m
    y: 13 m
    length: 6 m
    width: 5 m
    height: 3 m
    ventilation: artificial
    air_changes: 6 /h
    availability: fair
  drain-pit:
    description: Open pit for the condensate drain
    type: indoor
    x: 8 m
    y: 3 m
    length: 2 m
    width: 2 m
    height: 1.2 m
    floor_level: -1.2 m
    ventilation: natural
    air_changes: 6 /h
    availability: poor
    inspection_interval: 24 h

sources:
  # Inlet and outlet pipework
  ESDV-101: {description: Inlet shutdown valve, location: yard, substance: process-gas, equipment: valve,
             grade: secondary, leak_condition: stable, pressure: 40 barg, temperature: 10 degC,
             leak_frequency: 0.05 /year, release_duration: 15 min, x: 4 m, y: 12 m, elevation: 1 m}
  FL-101: {description: Inlet pipework joints, location: yard, substance: process-gas, equipment: spiral-wound-flange,
           count: 12, pressure: 40 barg, temperature: 10 degC, leak_frequency: 0.005 /year, release_duration: 15 min,
           x: 7 m, y: 9 m, elevation: 1 m}
  V-101-FL: {description: Inlet scrubber nozzles, item: V-101, location: yard, substance: process-gas,
             equipment: spiral-wound-flange, count: 6, pressure: 40 barg, temperature: 10 degC,
             leak_frequency: 0.005 /year, release_duration: 15 min, x: 12 m, y: 7 m, elevation: 2.5 m}
  V-101-LV: {description: Scrubber level valve, item: V-101, location: yard, substance: condensate, equipment: valve,
             grade: secondary, leak_condition: stable, state: liquid, pressure: 40 barg, temperature: 10 degC,
             vaporised_fraction: 20 %, leak_frequency: 0.05 /year, release_duration: 15 min, x: 12.5 m, y: 5.5 m,
             elevation: 0.5 m}
  E-101-FL: {description: Aftercooler headers, location: yard, substance: process-gas, equipment: ring-joint,
             count: 4, pressure: 70 barg, temperature: 90 degC, leak_frequency: 0.005 /year, release_duration: 15 min,
             x: 39 m, y: 13 m, elevation: 3 m}
  FT-102: {description: Outlet meter impulse lines, location: yard, substance: process-gas,
           equipment: small-bore-connection, count: 8, pressure: 70 barg, temperature: 40 degC,
           leak_frequency: 0.005 /year, release_duration: 15 min, x: 45 m, y: 12 m, elevation: 1.2 m}
  ESDV-102: {description: Outlet shutdown valve, location: yard, substance: process-gas, equipment: valve,
             grade: secondary, pressure: 70 barg, temperature: 40 degC, leak_frequency: 0.05 /year,
             release_duration: 15 min, x: 52 m, y: 12 m, elevation: 1 m}
  SP-102: {description: Manual sample point, location: yard, substance: process-gas, equipment: sample-point,
           releases_in_normal_operation: true, hole_diameter: 1 mm, pressure: 70 barg, temperature: 40 degC,
           leak_frequency: 52 /year, release_duration: 15 min, x: 48 m, y: 8 m, elevation: 1.2 m}
  PCV-201: {description: Fuel gas regulator, location: yard, substance: process-gas, equipment: valve,
            grade: secondary, leak_condition: stable, pressure: 4 barg, temperature: 15 degC,
            leak_frequency: 0.05 /year, release_duration: 15 min, x: 22 m, y: 5 m, elevation: 1 m}

  # Vents
  BDV-101: {description: Blowdown vent, location: yard, substance: process-gas, equipment: vent,
            releases_in_normal_operation: true, release_rate: 0.25 kg/s, dispersion: jet, direction: up,
            pressure: 70 barg, leak_frequency: 12 /year, release_duration: 20 min, x: 27 m, y: 30 m, elevation: 9 m,
            remarks: Rate from the sizing of the restriction orifice}
  PSV-101: {description: Discharge relief valve tailpipe, location: yard, substance: process-gas,
            equipment: relief-valve, releases_in_normal_operation: false, release_rate: 0.4 kg/s, dispersion: jet,
            direction: up, pressure: 77 barg, leak_frequency: 0.1 /year, release_duration: 5 min, x: 33 m, y: 30 m,
            elevation: 9 m, remarks: A high-pressure trip acts before it lifts}
  K-101-PV: {description: Rod packing vent, item: K-101, location: yard, substance: process-gas, grade: continuous,
             equipment: vent, release_rate: 3 g/s, pressure: 50 mbarg, x: 30 m, y: 21 m, elevation: 8 m,
             remarks: Maker's figure for worn packings}
  AT-301-V: {description: Analyser sample vent, item: AT-301, location: yard, substance: process-gas,
             grade: continuous, equipment: vent, release_rate: 0.02 g/s, pressure: 50 mbarg, x: 48.5 m, y: 24 m,
             elevation: 4 m}

  # Condensate
  T-401-PV: {description: Condensate tank breather, item: T-401, location: yard, substance: condensate,
             equipment: vent, releases_in_normal_operation: true, release_rate: 2 g/s, dispersion: diffusive,
             leak_frequency: 50 /year, release_duration: 1 h, x: 16 m, y: 3 m, elevation: 3.5 m}
  T-401-SPILL: {description: Spill at the tanker coupling, item: T-401, location: yard, substance: condensate,
                grade: secondary, state: pool, pool_area: 4 m2, temperature: 20 degC, leak_frequency: 0.2 /year,
                release_duration: 2 h, x: 18 m, y: 2 m, elevation: 0 m}
  DR-401: {description: Liquid lying in the drain pit, location: drain-pit, substance: condensate, grade: primary,
           state: pool, pool_area: 1 m2, temperature: 20 degC, air_velocity: 0.05 m/s, leak_frequency: 12 /year,
           release_duration: 8 h, x: 9 m, y: 4 m, elevation: -1.2 m}

  # Compressor shelter
  K-101-SUC: {description: Suction bottle flanges, item: K-101, location: shelter, substance: process-gas,
              equipment: spiral-wound-flange, count: 6, pressure: 40 barg, temperature: 15 degC,
              leak_frequency: 0.005 /year, release_duration: 15 min, x: 25 m, y: 14 m, elevation: 2 m}
  K-101-DIS: {description: Discharge bottle flanges, item: K-101, location: shelter, substance: process-gas,
              equipment: spiral-wound-flange, count: 6, pressure: 70 barg, temperature: 110 degC,
              leak_frequency: 0.005 /year, release_duration: 15 min, x: 29 m, y: 14 m, elevation: 1 m}
  K-101-ROD: {description: Failed rod packing, item: K-101, location: shelter, substance: process-gas,
              equipment: compressor, releases_in_normal_operation: false, hole_area: 2.5 mm2, pressure: 70 barg,
              temperature: 110 degC, leak_frequency: 0.2 /year, release_duration: 15 min, x: 27 m, y: 16 m,
              elevation: 1.5 m, remarks: Hole size from the maker}
  K-101-INS: {description: Instrument connections, item: K-101, location: shelter, substance: process-gas,
              equipment: small-bore-connection, count: 18, pressure: 70 barg, temperature: 60 degC,
              leak_frequency: 0.005 /year, release_duration: 15 min, x: 31 m, y: 17.5 m, elevation: 1.5 m}
  FG-201: {description: Engine fuel train, location: shelter, substance: process-gas, equipment: flange, count: 5,
           pressure: 4 barg, temperature: 15 degC, leak_frequency: 0.005 /year, release_duration: 15 min, x: 22.5 m,
           y: 12 m, elevation: 1 m}

  # Analyser room
  AT-301-FUG: {description: Weeping tube fittings, item: AT-301, location: analyser-room, substance: process-gas,
               grade: continuous, release_rate: 1.0e-7 kg/s, count: 20, pressure: 2 barg, x: 45 m, y: 24.3 m,
               elevation: 1.5 m}
  AT-301-SS: {description: Sample system, item: AT-301, location: analyser-room, substance: process-gas,
              equipment: small-bore-connection, leak_condition: stable, count: 20, pressure: 2 barg,
              temperature: 20 degC, leak_frequency: 0.005 /year, release_duration: 15 min, x: 46 m, y: 24.3 m,
              elevation: 1.5 m}
  AT-301-H2: {description: Carrier gas tubing, item: AT-301, location: analyser-room, substance: carrier-gas,
              equipment: small-bore-connection, leak_condition: stable, count: 4, pressure: 5 barg,
              temperature: 20 degC, leak_frequency: 0.005 /year, release_duration: 15 min, x: 47 m, y: 23 m,
              elevation: 1.5 m}
  CYL-301: {description: Carrier gas cylinder regulator, location: yard, substance: carrier-gas,
            equipment: small-bore-connection, leak_condition: stable, pressure: 200 barg, temperature: 20 degC,
            leak_frequency: 0.005 /year, release_duration: 15 min, x: 49 m, y: 21 m, elevation: 1.5 m}

openings:
  ridge-vent: {from: shelter, to: yard, type: A, x: 27 m, y: 15 m, elevation: 7 m}
  south-louvres: {from: shelter, to: yard, type: A, x: 27 m, y: 10 m, elevation: 1 m}
  shelter-door: {from: shelter, to: yard, normally_closed: true, close_fitting: true, frequently_opened: true,
                 x: 34 m, y: 18 m, elevation: 1 m}
  airlock: {from: shelter, to: switch-room, normally_closed: true, close_fitting: true, in_series: true,
            frequently_opened: false, x: 20 m, y: 16 m, elevation: 1 m}
  cable-transit: {from: shelter, to: switch-room, sealed: true, x: 20 m, y: 14 m, elevation: 2.5 m}
  analyser-exhaust: {from: analyser-room, to: yard, type: A, x: 46 m, y: 25 m, elevation: 2.5 m}
  analyser-door: {from: analyser-room, to: yard, normally_closed: true, close_fitting: true, frequently_opened: false,
                  x: 45 m, y: 22 m, elevation: 1 m}
  pit-mouth: {from: drain-pit, to: yard, type: A, x: 9 m, y: 4 m, elevation: 0 m}
