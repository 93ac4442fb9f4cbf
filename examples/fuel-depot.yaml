# A small bulk plant, classified in Divisions from the tables of 29 CFR 1910.106. The plant is made up.
format: 1
title: Fuel depot
standard: osha-1910

substances:
  # Round figures. Take yours from the supplier's data sheet.
  motor fuel: {molar_mass: 70 kg/kmol, lfl: 1.4 %, flash_point: -43 degC, boiling_point: 38 degC, autoignition: 280 degC, gas_group: IIA}
  heating oil: {molar_mass: 170 kg/kmol, lfl: 0.6 %, flash_point: 56 degC, boiling_point: 180 degC, autoignition: 225 degC, gas_group: IIA}

locations:
  yard: {type: outdoor, use: bulk-plant}
  pump-house: {type: indoor, use: bulk-plant, x: 85 ft, y: 60 ft, length: 40 ft, width: 20 ft, height: 12 ft,
               ventilation: artificial, air_flow: 1000 cfm}
  valve-pit: {type: pit, use: bulk-plant, x: 36 ft, y: 8 ft, length: 5 ft, width: 5 ft, height: 4 ft, floor_level: -4 ft}
  office: {type: indoor, x: 125 ft, y: 0 ft, length: 25 ft, width: 18 ft, height: 10 ft}

sources:
  T-1: {location: yard, substance: motor fuel, equipment: storage-tank, diameter: 30 ft, x: 35 ft, y: 70 ft, elevation: 24 ft}
  T-1 vent: {location: yard, substance: motor fuel, equipment: tank-vent, x: 35 ft, y: 70 ft, elevation: 27 ft}
  T-1 dike: {location: yard, substance: motor fuel, equipment: dike, diameter: 70 ft, x: 35 ft, y: 70 ft, elevation: 5 ft}
  P-1: {location: pump-house, substance: motor fuel, equipment: pump, x: 92 ft, y: 70 ft, elevation: 2 ft}
  P-2: {location: yard, substance: heating oil, equipment: pump, temperature: 85 degF, x: 100 ft, y: 30 ft, elevation: 2 ft}
  unloading: {location: yard, substance: motor fuel, equipment: bottom-unloading, x: 30 ft, y: 10 ft, elevation: 3 ft}
  V-1: {location: valve-pit, substance: motor fuel, equipment: valve, x: 39 ft, y: 10 ft, elevation: -3 ft}
  rack: {location: yard, substance: motor fuel, equipment: open-dome-loading, diameter: 20 in, x: 70 ft, y: 10 ft, elevation: 11 ft}

openings:
  pump-house door: {from: pump-house, to: yard, x: 108 ft, y: 60 ft, elevation: 3 ft}
  office door: {from: office, to: yard, x: 125 ft, y: 9 ft, elevation: 3 ft}

devices:
  M-1: {x: 94 ft, y: 70 ft, elevation: 2 ft, marking: "Class I, Div 2, Groups C & D, T3C"}
  LT-1: {x: 38 ft, y: 70 ft, elevation: 25 ft, marking: "Class I, Division 1, Groups B, C, D, T4"}
  SP-1: {x: 37 ft, y: 12 ft, elevation: -3 ft, marking: "Class I, Div 2, Group D, T3"}
  L-1: {x: 110 ft, y: 70 ft, elevation: 10 ft, marking: not certified}
