# Example 1 of Santon and others, New methods for hazardous area classification (2012).
format: 1
title: Butane pipework outdoors
substances:
  butane: {molar_mass: 58.123 kg/kmol, lfl: 1.5 %, gamma: 1.11}
locations:
  yard: {type: outdoor, obstructed: false, congested: false, availability: good, mixing_factor: 1}
sources:
  joint: {location: yard, substance: butane, state: gas, grade: secondary, pressure: 4.5 bara, hole_area: 0.25 mm2,
          discharge_coefficient: 1}
