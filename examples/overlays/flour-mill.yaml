# A made-up mill, for the made-up dust code beside it.
format: 1
title: Flour mill
standard: dust

substances:
  flour: {dust: true}
locations:
  mill: {type: indoor, x: 0 m, y: 0 m, length: 12 m, width: 8 m, height: 5 m}
sources:
  tip: {location: mill, substance: flour, equipment: sack-tip, x: 3.5 m, y: 4 m, elevation: 1 m}
  belt: {location: mill, substance: flour, equipment: conveyor, x: 9 m, y: 4 m, elevation: 3 m}
