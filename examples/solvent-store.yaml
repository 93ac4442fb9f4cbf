# An invented solvent store: a toluene tank in a bund, its transfer pump, and the battery room of the site's UPS.
# Coordinates are metres east (x) and north (y) of the south-west corner of the site.
format: 1
title: Solvent store
site: Example works
standard: iec-2015

locations:
  farm: {description: Tank farm, type: outdoor, obstructed: false, temperature: 30 degC}
  pump-house:
    description: Pump house, with a duty and a standby fan
    type: indoor
    x: 22 m
    y: 4 m
    length: 6 m
    width: 4 m
    height: 3 m
    temperature: 30 degC
    ventilation: artificial
    air_changes: 15 /h
    standby_fan: true
    mixing_factor: 2
  battery-room:
    description: UPS room
    type: indoor
    x: 36 m
    y: 4 m
    length: 5 m
    width: 4 m
    height: 3 m
    ventilation: artificial
    air_flow: 300 m3/h
    interlock: true
    remarks: The charger stops when the fan does.

sources:
  T-1 inside:
    {item: T-1, description: Vapour space of the tank, location: farm, substance: toluene, equipment: tank-surface,
     x: 8 m, y: 8 m, elevation: 3 m}
  T-1 vent:
    {item: T-1, description: Breather valve during a delivery, location: farm, substance: toluene, equipment: tank-vent,
     filling_rate: 60 m3/h, x: 8 m, y: 8 m, elevation: 6 m}
  T-1 outlet:
    {item: T-1, description: Outlet flange over the bund, location: farm, substance: toluene, equipment: flange,
     liquid_head: 5 m, pool_area: 36 m2, detection_time: 8 h, release_duration: 30 min, x: 10 m, y: 8 m, elevation: 0.5 m}
  P-1 seal:
    {item: P-1, description: Seal of the transfer pump over its tray, location: pump-house, substance: toluene, equipment: pump,
     releases_in_normal_operation: false, state: liquid, pressure: 4 barg, pool_area: 2 m2, x: 25 m, y: 6 m, elevation: 0.5 m}
  UPS battery:
    {description: 110 V battery, location: battery-room, substance: hydrogen, equipment: battery, battery: vented-lead,
     charge: boost, cells: 54, capacity: 400 Ah, x: 38 m, y: 6 m, elevation: 1 m}
