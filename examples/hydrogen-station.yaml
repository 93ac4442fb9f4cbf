# The generic hydrogen refuelling station that the HySafe project classified by CEI 31-35 in 2006.
# From that study: the pressures, the 25 degC, the dispenser enclosure, the numbers of valves, the heights of the outdoor
# leaks and the holes of 0.25, 0.03 and 0.008 mm2. Invented here: the layout, the building, which hole each leak has, and the
# frequencies and times.
# Coordinates are metres east (x) and north (y) of the south-west corner of the site.
format: 1
title: Hydrogen refuelling station
site: Example station
document: HAC-002
revision: A
standard: cei-31-35
notes: >
  60 Nm3/h of hydrogen arrives at 15 barg, is dried and compressed to 460 barg, and is stored in three banks that
  refuel three buses a day. The station is unattended, and gas detectors shut it down.

substances:
  hydrogen:
    description: Fuel-cell grade hydrogen
    family: hydrogen
    molar_mass: 2.016 kg/kmol
    lfl: 4 %
    ufl: 77 %
    gamma: 1.41
    autoignition: 560 degC
    gas_group: IIC

locations:
  compound:
    description: Fenced area round the building, buffer tank and storage banks
    type: outdoor
    temperature: 25 degC
    air_velocity: 0.5 m/s
    mixing_factor: 1
    obstructed: false
    congested: false
    inspection_interval: 24 h
  forecourt:
    description: Bus bay round the dispenser
    type: outdoor
    temperature: 25 degC
    air_velocity: 0.5 m/s
    mixing_factor: 1
    obstructed: false
    congested: false
    inspection_interval: 8 h
  process-room:
    description: Gas section of the building, with purification, compressor and distribution panel
    type: indoor
    x: 10 m
    y: 12 m
    length: 8 m
    width: 4 m
    height: 3 m
    volume: 85 m3
    temperature: 25 degC
    ventilation: artificial
    air_changes: 300 /h
    standby_fan: true
    flow_area: 12 m2
    mixing_factor: 2
    congested: false
    uniform: true
    remarks: The fans draw air along the room. Gas detection isolates the process within a minute.
  control-room:
    description: Control section of the building, behind a gas-tight wall
    type: indoor
    x: 7 m
    y: 12 m
    length: 3 m
    width: 4 m
    height: 3 m
    ventilation: artificial
    air_changes: 6 /h
    availability: fair
  dispenser:
    description: Gas section of the dispenser housing, with two low and two high slots
    type: indoor
    x: 40 m
    y: 6 m
    length: 2 m
    width: 0.5 m
    height: 1.5 m
    volume: 1.2 m3
    temperature: 25 degC
    ventilation: natural
    inlet_area: 0.32 m2
    outlet_area: 0.32 m2
    wind_speed: 0.5 m/s
    pressure_coefficient: 0.9
    air_velocity: 0.5 m/s
    availability: good
    mixing_factor: 3
    congested: true
    remarks: The air flow is worked out for a wind of only 0.5 m/s, which the guide counts as always there.

sources:
  # Supply and storage
  BT-101-V: {description: Valve at the buffer tank, item: BT-101, location: compound, substance: hydrogen, equipment: valve,
             grade: secondary, pressure: 15 barg, hole_area: 0.25 mm2, leak_frequency: 0.01 /year, release_duration: 10 min,
             x: 14 m, y: 18.5 m, elevation: 1 m}
  XV-201: {description: Shut-off valve outside the building, location: compound, substance: hydrogen, equipment: valve,
           grade: secondary, pressure: 460 barg, hole_area: 0.03 mm2, leak_frequency: 0.01 /year, release_duration: 10 min,
           x: 20 m, y: 15 m, elevation: 1 m}
  GS-301-LP: &bank {description: Valves of the low-pressure bank, item: GS-301, location: compound, substance: hydrogen,
                    equipment: valve, grade: secondary, count: 4, pressure: 460 barg, hole_area: 0.25 mm2,
                    leak_frequency: 0.01 /year, release_duration: 30 min, x: 27 m, y: 20 m, elevation: 1 m}
  GS-301-MP: {<<: *bank, description: Valves of the medium-pressure bank, x: 29 m}
  GS-301-HP: {<<: *bank, description: Valves of the high-pressure bank, x: 31 m}
  PSV-301: {description: Vent line of the three safety valves, item: GS-301, location: compound, substance: hydrogen,
            equipment: relief-valve, grade: secondary, count: 3, pressure: 460 barg, hole_area: 0.25 mm2,
            discharge_coefficient: 0.8, dispersion: jet, direction: up, leak_frequency: 0.02 /year, release_duration: 30 min,
            x: 29 m, y: 23 m, elevation: 4 m, remarks: The area is a placeholder in the HySafe study. Use the valve's own orifice.}

  # Process room
  PR-WEEP: {description: "Structural leaks of 18 valves, 7 instrument valves and 3 safety valves", location: process-room,
            substance: hydrogen, equipment: valve, grade: continuous, count: 28, pressure: 460 barg, release_rate: 5.6e-7 kg/s,
            x: 14 m, y: 14 m, elevation: 1.2 m}
  DR-101: {description: Deoxidiser and dryer valves, location: process-room, substance: hydrogen, equipment: valve,
           grade: secondary, count: 8, pressure: 15 barg, hole_area: 0.25 mm2, leak_frequency: 0.05 /year,
           release_duration: 1 min, detection_time: 1 min, x: 11.5 m, y: 15 m, elevation: 1.2 m}
  HC-201: {description: Compressor heads and discharge valves, location: process-room, substance: hydrogen,
           equipment: compressor, grade: secondary, pressure: 460 barg, hole_area: 0.25 mm2, leak_frequency: 0.5 /year,
           release_duration: 1 min, detection_time: 1 min, x: 14 m, y: 13.5 m, elevation: 1 m,
           remarks: A diaphragm machine with no shaft seal to the room}
  DP-201: {description: Distribution valve panel, location: process-room, substance: hydrogen, equipment: valve,
           grade: secondary, count: 10, pressure: 460 barg, hole_area: 0.03 mm2, leak_frequency: 0.05 /year,
           release_duration: 1 min, detection_time: 1 min, x: 17 m, y: 15.5 m, elevation: 1.5 m}

  # Dispenser
  GD-401-FL: {description: Structural leaks of the flanges, item: GD-401, location: dispenser, substance: hydrogen,
              equipment: flange, grade: continuous, count: 3, pressure: 460 barg, release_rate: 1.9e-8 kg/s,
              x: 40.5 m, y: 6.25 m, elevation: 0.5 m}
  GD-401-VS: {description: Structural leaks of the valves, item: GD-401, location: dispenser, substance: hydrogen,
              equipment: valve, grade: continuous, count: 3, pressure: 460 barg, release_rate: 5.6e-7 kg/s,
              x: 41 m, y: 6.25 m, elevation: 1 m}
  GD-401-V: {description: Failed valve stem, item: GD-401, location: dispenser, substance: hydrogen, equipment: valve,
             grade: secondary, count: 3, pressure: 460 barg, hole_area: 0.008 mm2, leak_frequency: 0.5 /year,
             release_duration: 4 min, detection_time: 1 min, x: 41.5 m, y: 6.25 m, elevation: 1 m,
             remarks: "A pinhole of 0.1 mm in 6 mm tube fittings. With 0.25 mm2 the zone 1 at the slots reaches 11 m."}
  GD-401-NZ: {description: Refuelling nozzle, item: GD-401, location: forecourt, substance: hydrogen, grade: secondary,
              pressure: 460 barg, hole_area: 0.03 mm2, leak_frequency: 1 /year, release_duration: 1 min, detection_time: 0 min,
              x: 41 m, y: 3.5 m, elevation: 1 m, remarks: The driver attends each filling}

openings:
  roof-exhaust: {from: process-room, to: compound, type: A, dispersion: jet, x: 17.5 m, y: 14 m, elevation: 4 m}
  process-door: {from: process-room, to: compound, normally_closed: true, close_fitting: true, frequently_opened: false,
                 x: 14 m, y: 12 m, elevation: 1 m}
  cable-transit: {from: process-room, to: control-room, sealed: true, x: 10 m, y: 14 m, elevation: 2.5 m}
  dispenser-low-slots: {from: dispenser, to: forecourt, type: A, x: 41 m, y: 6 m, elevation: 0.1 m}
  dispenser-high-slots: {from: dispenser, to: forecourt, type: A, x: 41 m, y: 6.5 m, elevation: 1.4 m}
