examples:
  - name: Fresh air through each layout of vents
    source: Computed from the guide's three equations for Qa
    study:
      locations:
        opposite: &room {type: indoor, volume: 60 m3, inlet_area: 3 m2, outlet_area: 4 m2, pressure_coefficient: 0.4, air_path: 5 m}
        windy: {<<: *room, wind_speed: 0.51 m/s}
        same-side: {<<: *room, vent_layout: same-side}
        shielded: {type: indoor, inlet_area: 3 m2, outlet_area: 4 m2, vent_layout: opposite}
        unstated: {type: indoor, inlet_area: 3 m2, outlet_area: 4 m2}
        lopsided: {type: indoor, inlet_area: 0.03 m2, outlet_area: 4 m2}
        low-vent: {type: indoor, inlet_area: 3 m2}
        high-vent: {type: indoor, outlet_area: 4 m2, vent_layout: single}
        warm: {<<: *room, stack_height: 3 m, temperature: 300 K, outdoor_temperature: 290 K}
        measured: {type: indoor, air_flow: 1 m3/s}
    expect:
      locations:
        opposite: {air_flow: 0.4933 m3/s +- 0.2 %, air_velocity: 0.04111 m/s +- 0.2 %, availability: good}
        windy: {air_flow: 0.5032 m3/s +- 0.2 %, availability: poor}
        same-side: {air_flow: 0.0875 m3/s}
        shielded: {air_flow: 0.2467 m3/s +- 0.2 %}
        unstated: {air_flow: 0.0875 m3/s}
        lopsided: {air_flow: 0.003083 m3/s +- 0.2 %}
        low-vent: {air_flow: 0.0375 m3/s}
        high-vent: {air_flow: 0.05 m3/s}
        warm: {air_flow: 1.558 m3/s +- 0.2 %, availability: poor}
        measured: {availability: poor}

  - name: The default efficacy of ventilation
    source: Computed from the guide's descriptions of f
    study:
      locations:
        open: {type: outdoor, obstructed: false, congested: false}
        rack: {type: outdoor, congested: false}
        unstated: {type: outdoor}
        crowded: {type: outdoor, obstructed: false, congested: true}
        dyke: {type: outdoor, restricted: true, congested: false}
        room: {type: indoor}
    expect:
      locations:
        open: {mixing_factor: 1}
        rack: {mixing_factor: 2}
        unstated: {mixing_factor: 5}
        crowded: {mixing_factor: 5}
        dyke: {mixing_factor: 5}
        room: {mixing_factor: 5}

  - name: The mean concentration by grade, with its rise in time
    source: Computed from the equations for Xm, kz, dz and Vz, at one air change in 100 s
    study:
      substances: &gases
        gas: {molar_mass: 16 kg/kmol, lfl: 5 %, gamma: 1.3}
        light: {molar_mass: 4.9 kg/kmol, lfl: 5 %}
        less-light: {molar_mass: 5 kg/kmol, lfl: 5 %}
      locations:
        hall: &hall {type: indoor, length: 10 m, width: 5 m, height: 2 m, ventilation: artificial, air_flow: 1 m3/s,
                     availability: good, mixing_factor: 2}
        hall-2: *hall
        hall-3: {<<: *hall, uniform: true}
      sources:
        weeps: {location: hall, substance: gas, grade: continuous, release_rate: 0.05 g/s, count: 2}
        samples: {location: hall, substance: gas, grade: primary, release_rate: 0.2 g/s, count: 2, release_duration: 100 s, leak_frequency: 1 /year}
        brief: {location: hall, substance: gas, grade: secondary, release_rate: 5 g/s, release_duration: 10 s, detection_time: 0 s}
        steady: {location: hall, substance: gas, grade: secondary, release_rate: 1 g/s, count: 3, pressure: 5 barg, hole_area: 1.2 mm2}
        light: {location: hall-2, substance: light, grade: secondary, release_rate: 0.1 g/s}
        less-light: {location: hall-3, substance: less-light, grade: secondary, release_rate: 0.1 g/s}
    expect:
      sources:
        weeps: {background_concentration: 0.01503 % +- 0.2 %, critical_concentration: 0.625 %}
        samples: {background_concentration: 0.05305 % +- 0.2 %}
        brief: {build_up: 9.516 % +- 0.2 %}
        steady:
          background_concentration: 0.2034 % +- 0.2 %
          critical_concentration: 1.25 %
          extent: 0.5403 m +- 0.2 %
          dilution: medium
        light:
          extent: 3.565 m +- 0.2 %
          cloud_volume: 5.601 m3 +- 0.2 %
          whole_location: false
        less-light: {distance_factor: 1.171 +- 0.2 %, whole_location: true}

  - name: Both sides of the limit at which a room fills
    source: Computed from Xm against k LEL / f, which is 1.25 %
    study:
      substances: *gases
      locations:
        hall: *hall
        hall-2: *hall
        hall-3: &tower {<<: *hall, length: 5 m, width: 5 m, height: 8.89 m}
        hall-4: *tower
        shapeless: {type: indoor, volume: 100 m3, air_flow: 1 m3/s, air_velocity: 0.1 m/s, mixing_factor: 2}
        flooded: {<<: *hall, air_flow: 0.001 m3/s}
        shut: {type: indoor, volume: 10 m3, ventilation: none}
        unmeasured: {type: indoor, volume: 10 m3}
      sources:
        under: &leak {location: hall, substance: gas, grade: secondary, release_rate: 0.008181 kg/s}
        over: {<<: *leak, location: hall-2, release_rate: 0.008447 kg/s}
        short-of-corner: {<<: *leak, location: hall-3, extent: 11.3 m}
        to-corner: {<<: *leak, location: hall-4, extent: 11.4 m}
        no-corners: {<<: *leak, location: shapeless}
        flood: {<<: *leak, location: flooded}
        trapped: {<<: *leak, location: shut}
        unmeasured-leak: {<<: *leak, location: unmeasured}
    expect:
      sources:
        under: {dilution: medium, zone: 2}
        over:
          dilution: low
          zone: 1
          whole_location: true
          extent: n/a
          cloud_volume: 101.6 m3 +- 0.2 %
          persistence_time: 737.8 s +- 0.2 %
        short-of-corner: {whole_location: false}
        to-corner: {whole_location: true}
        no-corners: {zone: 2, whole_location: true}
        flood: {background_concentration: 100 %}
        trapped: {background_concentration: 100 %, zone: 0, whole_location: true}
        unmeasured-leak: {zone: undetermined}

  - name: A fault that waits to be found
    source: Computed from Xm, which is 2.5 % when steady and so passes 1.25 % after 69.3 s
    study:
      substances: *gases
      locations:
        unvisited: *hall
        often: {<<: *hall, inspection_interval: 58 s}
        seldom: {<<: *hall, inspection_interval: 61 s}
        watched: {<<: *hall, inspection_interval: 24 h}
        airy: {<<: *hall, air_flow: 2.05 m3/s}
        less-airy: {<<: *hall, air_flow: 1.95 m3/s}
      sources:
        unfound: &fault {<<: *leak, location: unvisited, release_rate: 0.016628 kg/s, release_duration: 10 s}
        found-in-time: {<<: *fault, location: often}
        found-late: {<<: *fault, location: seldom}
        detected: {<<: *fault, location: watched, detection_time: 20 s}
        diluted: {<<: *fault, location: airy}
        barely-diluted: {<<: *fault, location: less-airy}
    expect:
      sources:
        unfound: {release_time: 10 s, background_concentration: 2.5 % +- 0.2 %, zone: 1, whole_location: true}
        diluted: {zone: 2}
        barely-diluted: {zone: 1}
        found-in-time: {build_up: 49.34 % +- 0.2 %, zone: 2}
        found-late: {background_concentration: 1.271 % +- 0.2 %, dilution: low, zone: 1, whole_location: true}
        detected: {background_concentration: 0.648 % +- 0.2 %, zone: 2}
    findings: {unfound: [relies-on-prompt-detection], diluted: [relies-on-prompt-detection], found-late: [filled-between-visits]}
    no_findings:
      found-in-time: [relies-on-prompt-detection, filled-between-visits]
      found-late: [relies-on-prompt-detection]
      detected: [relies-on-prompt-detection]

  - name: Gas passes from room to room through openings
    source: Computed from the table of openings and the equations for Xm and dz
    study:
      substances: *gases
      locations:
        shut: {type: indoor, volume: 10 m3, ventilation: none}
        hall: *hall
        yard: {type: outdoor, obstructed: false, congested: false}
        mine: {type: indoor, use: mine}
      sources:
        trapped: {location: shut, substance: gas, grade: secondary, release_rate: 1 g/s}
        firedamp: {location: mine, substance: gas, grade: secondary, release_rate: 1 g/s}
      openings:
        door: {from: shut, to: hall, type: B}
        hatch: {from: shut, to: yard, type: D}
        louvre: {from: hall, to: yard, type: A}
    expect:
      sources:
        firedamp: {zone: not-applicable}
      openings:
        door: {grade: primary, background_concentration: 0.1503 % +- 0.2 %, zone: 1}
        hatch: {grade: none, zone: non-hazardous}
        louvre: {grade: primary, molar_mass: 16 kg/kmol +- 0.2 %, extent: 1.237 m +- 0.2 %, zone: 1}
    findings: {firedamp: [out-of-scope]}
