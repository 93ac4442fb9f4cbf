# An invented LPG depot: two vessels, a transfer pump, a tanker bay and a shed in which cylinders are filled.
# Coordinates are metres east (x) and north (y) of the south-west corner of the fence, as on the plot plan.
# The equipment register holds some planted mistakes, which `zonetrace review` finds.
format: 1
title: LPG depot
site: Example depot
document: HAC-002
revision: A
standard: iec-2015
plot_plan: lpg-depot-plan.dxf
devices: lpg-depot-equipment.csv

locations:
  yard: {description: Inside the fence, type: outdoor, obstructed: false, congested: false, x: 0 m, y: 9 m, length: 70 m, width: 36 m}
  road: {description: Access road, type: outdoor, obstructed: false, x: 0 m, y: 2 m, length: 70 m, width: 7 m, declared_zone: 2}
  drain-pit: {description: Open drain pit, type: indoor, ventilation: none, x: 33 m, y: 24 m, length: 2 m, width: 2 m,
              height: 1.2 m, floor_level: -1.2 m, declared_zone: 1}
  control-room: {type: indoor, ventilation: artificial, air_changes: 4 /h, availability: fair, x: 52 m, y: 30 m,
                 length: 10 m, width: 6 m, height: 3 m}
  filling-shed: {description: Cylinder filling with floor-level extraction, type: indoor, ventilation: artificial,
                 air_flow: 4 m3/s, standby_fan: true, mixing_factor: 2, uniform: true, x: 8 m, y: 12 m, length: 10 m, width: 6 m,
                 height: 4 m, rotation: 15 deg}

sources:
  V-1-OUT: &outlet {description: Liquid outlet flanges, location: yard, substance: propane, equipment: spiral-wound-flange,
                    count: 3, state: liquefied, pressure: 7.4 barg, x: 23 m, y: 34 m, elevation: 0.8 m, declared_zone: 2}
  V-2-OUT: {<<: *outlet, y: 27 m}
  V-1-LG: &gauge {description: Fixed level gauge, location: yard, substance: propane, grade: primary, release_rate: 1 g/s,
                  x: 14 m, y: 34 m, elevation: 4 m, declared_zone: 1, remarks: Bled when the vessel is filled}
  V-2-LG: {<<: *gauge, y: 27 m}
  P-1: {description: Transfer pump seal, location: yard, substance: propane, equipment: pump, grade: secondary,
        hole_area: 0.5 mm2, state: liquefied, pressure: 11 barg, x: 30 m, y: 28 m, elevation: 0.5 m, declared_zone: 2,
        remarks: Hole size from the maker of the seal}
  HC-1-BREAK: {description: Breaking the tanker coupling, item: HC-1, location: yard, substance: propane, grade: primary,
               release_rate: 1 g/s, x: 41 m, y: 13 m, elevation: 1 m, declared_zone: 1}
  HC-1-HOSE: {description: Hose and coupling, item: HC-1, location: yard, substance: propane, grade: secondary,
              hole_area: 0.5 mm2, state: liquefied, pressure: 9 barg, x: 41 m, y: 13 m, elevation: 1 m, declared_zone: 2}
  FH-1: {description: Filling heads, location: filling-shed, substance: propane, grade: primary, count: 2,
         release_rate: 0.5 g/s, x: 12 m, y: 16 m, elevation: 1 m, declared_zone: 1}
  FH-1-HOSE: {description: Filling hoses, location: filling-shed, substance: propane, equipment: small-bore-connection,
              state: liquefied, pressure: 11 barg, x: 13 m, y: 16.5 m, elevation: 1.5 m, declared_zone: 2}

openings:
  shed-door: {from: filling-shed, to: yard, type: A, x: 16.9 m, y: 17.5 m, elevation: 1 m, declared_zone: 1}
  control-door: {from: control-room, to: yard, normally_closed: true, close_fitting: true, frequently_opened: true,
                 x: 52 m, y: 32 m, elevation: 1 m}
