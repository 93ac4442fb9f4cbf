examples:
  - name: The hole picks the rows, and a larger leak keeps the substitute
    source: Computed from equation (6) of Santon and others (2012)
    study:
      substances: &gases
        gas: {molar_mass: 16.04 kg/kmol, lfl: 4.4 %, gamma: 1.3, family: natural-gas}
      locations:
        yard: {type: outdoor}
      sources:
        normal: &flange {location: yard, substance: gas, equipment: flange, adverse_conditions: false, pressure: 70 barg}
        adverse: {<<: *flange, adverse_conditions: true}
        slightly-larger: {<<: *flange, hole_area: 0.26 mm2}
        large: {<<: *flange, hole_area: 2.6 mm2}
    expect:
      sources:
        normal: {fitting_conditions: normal}
        adverse: {fitting_conditions: adverse}
        slightly-larger: {fitting_conditions: adverse}
        large: {fitting_conditions: beyond-tables, extent: 1.573 m +- 0.2 %}
    findings: {large: [substitute-extent]}

  - name: The top of each pressure band
    source: Computed from the holes of HSE RR630 (2008), 2.5.1
    study:
      substances: *gases
      locations:
        yard: {type: outdoor}
      sources:
        normal-0.1: {<<: *flange, adverse_conditions: false, pressure: 0.1 barg}
        normal-2: {<<: *flange, adverse_conditions: false, pressure: 2 barg}
        normal-10: {<<: *flange, adverse_conditions: false, pressure: 10 barg}
        normal-50: {<<: *flange, adverse_conditions: false, pressure: 50 barg}
        normal-100: {<<: *flange, adverse_conditions: false, pressure: 100 barg}
        adverse-0.1: {<<: *flange, adverse_conditions: true, pressure: 0.1 barg}
        adverse-2: {<<: *flange, adverse_conditions: true, pressure: 2 barg}
        adverse-10: {<<: *flange, adverse_conditions: true, pressure: 10 barg}
        adverse-50: {<<: *flange, adverse_conditions: true, pressure: 50 barg}
        adverse-100: {<<: *flange, adverse_conditions: true, pressure: 100 barg}
    expect:
      sources:
        # Add both distances to each line, read afresh from the standard: `distance_in_the_open: ... m, distance_if_adequate: ... m`.
        normal-0.1: {fitting_conditions: normal}
        normal-2: {fitting_conditions: normal}
        normal-10: {fitting_conditions: normal}
        normal-50: {fitting_conditions: normal}
        normal-100: {fitting_conditions: normal}
        adverse-0.1: {fitting_conditions: adverse}
        adverse-2: {fitting_conditions: adverse}
        adverse-10: {fitting_conditions: adverse}
        adverse-50: {fitting_conditions: adverse}
        adverse-100: {fitting_conditions: adverse}

  - name: The ventilation picks the column
    source: Computed from HSE RR630 (2008), (6.2); the distances are invented
    study:
      substances: *gases
      locations:
        yard: {type: outdoor}
        airy: {type: indoor, volume: 50 m3, air_flow: 1 m3/s}
        adequate: {type: indoor, volume: 50 m3, air_flow: 0.05 m3/s}
        inadequate: {type: indoor, volume: 50 m3, air_flow: 0.03 m3/s}
      sources:
        outdoors: &typed {<<: *flange, pressure: 7 barg, distance_in_the_open: 7 m, distance_if_adequate: 9 m}
        in-airy: {<<: *typed, location: airy}
        in-adequate: {<<: *typed, location: adequate}
        in-inadequate: {<<: *typed, location: inadequate}
    expect:
      sources:
        outdoors: {extent: 7 m}
        in-airy: {extent: 7 m}
        in-adequate: {extent: 9 m}
        in-inadequate: {tabulated_distance: n/a, whole_location: true}

  - name: Vents wait for their rows
    source: The template. Put the zone, extent and outer_extent of your copy in place of each expected value.
    study:
      substances: *gases
      locations:
        yard: {type: outdoor}
      sources:
        relief: {location: yard, substance: gas, equipment: relief-vent}
        breather: {location: yard, substance: gas, equipment: regulator-vent}
    expect:
      sources:
        relief: {zone: undetermined}
        breather: {zone: undetermined}
