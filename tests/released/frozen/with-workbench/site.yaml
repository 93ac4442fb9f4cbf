# A made-up site with doors, pits and devices. The records beside it were written from this file. Never edit it.
format: 1
title: Solvent depot
site: Example works
client: Example client
document: HAC-009
revision: B
date: 2026-11-02
prepared: AA
checked: BB
approved: CC
standard: iec-2015

locations:
  yard: {type: outdoor, use: bulk-plant, obstructed: false, outline: [[0 m, 0 m], [60 m, 0 m], [60 m, 40 m], [0 m, 40 m]]}
  pump-room: {type: indoor, use: bulk-plant, x: 10 m, y: 10 m, length: 8 m, width: 6 m, height: 4 m,
              ventilation: artificial, air_changes: 6 /h, availability: fair}
  lobby: {type: indoor, use: bulk-plant, x: 18 m, y: 10 m, length: 3 m, width: 6 m, height: 4 m,
          ventilation: artificial, air_changes: 12 /h, availability: good}
  switchroom: {type: indoor, x: 21 m, y: 10 m, length: 4 m, width: 6 m, height: 4 m, ventilation: natural,
               wind_speed: 1 m/s,
               vents: [{area: 0.3 m2, elevation: 0.3 m, pressure_coefficient: 0.7},
                       {area: 0.3 m2, elevation: 3.5 m, pressure_coefficient: -0.3}]}
  office: {type: indoor, x: 50 m, y: 2 m, length: 6 m, width: 5 m, height: 3 m, air_changes: 4 /h, declared_zone: non-hazardous}
  sump: {type: pit, use: bulk-plant, x: 11 m, y: 11 m, length: 1 m, width: 1 m, height: 1 m, floor_level: -1 m,
         ventilation: none}
  valve-pit: {type: pit, use: bulk-plant, x: 41 m, y: 25 m, length: 2 m, width: 2 m, height: 1.2 m, floor_level: -1.2 m,
              ventilation: none}

sources:
  P-1: {item: Pump set, location: pump-room, substance: hexane, equipment: pump, grade: secondary, state: liquid,
        temperature: 20 degC, release_rate: 2 g/s, vaporised_fraction: 100 %, x: 12 m, y: 12 m, elevation: 0.5 m,
        declared_zone: 2, extra: {Drawing: PID-1}}
  S-1: {item: Pump set, location: pump-room, substance: hexane, equipment: valve, grade: primary, state: liquid,
        temperature: 20 degC, release_rate: 0.2 g/s, vaporised_fraction: 100 %, x: 17 m, y: 13 m, elevation: 1 m}
  P-2: {location: yard, substance: hexane, equipment: pump, grade: secondary, state: liquid, temperature: 20 degC,
        release_rate: 20 g/s, vaporised_fraction: 100 %, x: 40 m, y: 25 m, elevation: 0.5 m}
  V-1: {location: yard, substance: hexane, equipment: tank-vent, grade: primary, state: gas, release_rate: 8 g/s,
        x: 24 m, y: 17 m, elevation: 3 m, direction: up}
  V-2: {location: yard, substance: hexane, equipment: valve, grade: secondary, state: liquid, temperature: 20 degC,
        release_rate: 1 g/s, vaporised_fraction: 100 %, x: 5 m, y: 35 m, elevation: 1 m,
        extent: {value: 3 m, reason: As on the vendor's drawing}}

openings:
  pump-door: {from: pump-room, to: yard, type: A, x: 14 m, y: 10 m, elevation: 1 m}
  extract: {from: pump-room, to: yard, type: A, one_way: true, x: 10 m, y: 14 m, elevation: 3.5 m}
  lobby-door: {from: pump-room, to: lobby, type: B, x: 18 m, y: 13 m, elevation: 1 m}
  switchroom-door: {from: lobby, to: switchroom, type: C, x: 21 m, y: 13 m, elevation: 1 m}
  louvre: {from: switchroom, to: yard, type: A, x: 24 m, y: 16 m, elevation: 2.5 m}
  office-door: {from: office, to: yard, type: B, x: 50 m, y: 4 m, elevation: 1 m}

devices:
  M-1: {location: pump-room, x: 12.5 m, y: 12 m, elevation: 0.5 m, marking: II 2G Ex db IIB T4 Gb}
  M-2: {x: 40.5 m, y: 25 m, elevation: 0.5 m, marking: "Class I, Div 2, Groups C & D, T3C"}
  SP-1: {x: 42 m, y: 26 m, elevation: -1 m, marking: II 3G Ex ec IIC T3 Gc}
  L-1: {location: lobby, marking: not certified}
  PC-1: {x: 53 m, y: 4 m, elevation: 1 m}
