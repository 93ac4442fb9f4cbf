# An invented yard whose substances come from the library.
format: 1
title: Substances by name
standard: iec-2015

substances:
  blend: {composition: {natural gas: 80 %, hydrogen: 20 %}}
  solvent: {cas: 108-88-3, lfl: 1.1 %}

locations:
  yard: {type: outdoor}

sources:
  FL-1: {location: yard, substance: blend, grade: secondary, pressure: 5 barg, hole_area: 1 mm2}
  FL-2: {location: yard, substance: propane, grade: secondary, state: liquefied, pressure: 8 barg, hole_area: 1 mm2}
  BUND: {location: yard, substance: solvent, grade: secondary, state: pool, pool_area: 40 m2, temperature: 30 degC}
