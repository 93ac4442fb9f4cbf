# Format 1, as first released. Never edit this file or the workbook beside it.
format: 1
title: Frozen study
revision: "0"
standard: iec-2015
pressures: gauge
substances:
  site-gas: {molar_mass: 17.8 kg/kmol, lfl: 4.4 %, gamma: 1.3, gas_group: IIA}
locations:
  yard: {type: outdoor, obstructed: false}
  room:
    type: indoor
    volume: 72 m3
    availability: fair
    vents: [{area: 0.5 m2, elevation: 0.3 m, pressure_coefficient: 0.7}, {area: 1 m2, elevation: 3 m}]
sources:
  001: {location: yard, substance: site-gas, item: V-1, grade: S, pressure: 16 bar, temperature: 59 °F, hole_area: 2.5 mm2}
  NO: {location: room, substance: site-gas, grade: primary, release_rate: 2 g/s, zone: {value: 1, reason: Site rule}}
openings:
  door: {from: room, to: yard, type: B}
