# The workbench's example: an invented station that meters and compresses natural gas.
format: 1
title: Example gas station
revision: A
standard: iec-2015

substances:
  station-gas: {composition: methane 92 %; ethane 5 %; propane 1 %; nitrogen 2 %, family: natural-gas}

locations:
  yard: {description: Inside the fence, type: outdoor, obstructed: false, congested: false, x: 0 m, y: 0 m, length: 48 m, width: 22 m}
  compressor-house: {type: indoor, ventilation: artificial, air_changes: 12 /h, availability: fair, mixing_factor: 2,
                     x: 18 m, y: 11 m, length: 10 m, width: 7 m, height: 4 m}
  switch-room: {type: indoor, ventilation: artificial, air_changes: 4 /h, availability: fair, x: 39 m, y: 14 m,
                length: 6 m, width: 5 m, height: 3 m}

sources:
  FL-1: &flange {description: Inlet flange, location: yard, substance: station-gas, grade: secondary, state: gas, pressure: 40 barg,
                 temperature: 15 degC, hole_area: 2.5 mm2, x: 5 m, y: 6 m, elevation: 1 m}
  FL-2: {<<: *flange, description: Filter closure, x: 9 m}
  FL-3: {<<: *flange, description: Outlet flange, pressure: 70 barg, x: 33 m}
  VT-1: {description: Analyser vent, location: yard, substance: station-gas, grade: primary, release_rate: 8 g/s,
         x: 9 m, y: 16 m, elevation: 3 m}
  K-1: {<<: *flange, description: Compressor seal, location: compressor-house, pressure: 70 barg, hole_area: 1 mm2, x: 23 m, y: 15 m}

openings:
  house-door: {from: compressor-house, to: yard, type: A, x: 23 m, y: 11 m, elevation: 1 m}

devices:
  PT-1: {description: Pressure transmitter, marking: II 2G Ex db IIB T4 Gb, x: 6 m, y: 6.8 m, elevation: 1 m}
  LT-1: {description: Light fitting, marking: II 3G Ex ec IIC T3 Gc, x: 26 m, y: 16.5 m, elevation: 3 m}
