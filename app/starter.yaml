# A study to start from. Replace the example, then run: zonetrace classify THIS-FILE
# Every quantity has a unit, and a pressure says gauge (barg) or absolute (bara).
# Leave out what you do not know: the result lists what it assumed and what it still needs.
format: 1
title: Example study
revision: A
standard: iec-2015        # 'zonetrace rules list' shows the others

# Common substances can simply be named in a source. Values given here come before the library's.
substances:
  fuel-gas: {family: natural-gas, molar_mass: 17.8 kg/kmol, lfl: 4.4 %, gamma: 1.3, autoignition: 540 degC, gas_group: IIA}

locations:
  yard: {type: outdoor, obstructed: false}
  walkway: {description: Clear of the zones in the yard, type: outdoor}
  meter-room:
    type: indoor
    length: 6 m
    width: 4 m
    height: 3 m
    ventilation: artificial   # natural, artificial or none
    air_changes: 12 /h
    availability: fair        # good, fair, poor or none
    mixing_factor: 2          # 1 is ideal mixing, 5 very poor

sources:
  FL-101:
    description: Inlet flange
    location: yard
    substance: fuel-gas
    grade: secondary          # continuous, primary or secondary
    state: gas                # gas, liquid, liquefied or pool
    pressure: 16 barg
    temperature: 15 degC
    hole_area: 2.5 mm2        # or hole_diameter, equipment or release_rate
  VT-102: {description: Regulator vent, location: yard, substance: fuel-gas, grade: primary, release_rate: 0.002 kg/s}
  FT-103: {description: Meter fittings, location: meter-room, substance: fuel-gas, grade: secondary, state: gas, count: 6,
           pressure: 2 barg, temperature: 15 degC, hole_area: 0.25 mm2}

# Doors and other openings carry a zone from one location to the next. Without x and y, every zone on either side reaches them.
# A wide one may have a width and a height. For a fan, state one_way: true, with its air_flow and fan_availability.
openings:
  meter-room-door: {from: meter-room, to: walkway, type: B}
