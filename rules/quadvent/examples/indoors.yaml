examples:
  - name: Background, mixing and the factor on ventilation
    source: &computed Computed from equations (1) to (7) of Santon and others (2012)
    study:
      substances: &gases
        gas: {molar_mass: 16.04 kg/kmol, lfl: 4.4 %, gamma: 1.3, family: natural-gas}
        hydrogen: {molar_mass: 2.016 kg/kmol, lfl: 4 %, gamma: 1.41, family: hydrogen}
      locations:
        clear: &room {type: indoor, volume: 50 m3, air_flow: 0.2 m3/s, availability: fair, obstructed: false, congested: false}
        obstructed: {<<: *room, obstructed: true}
        factored: {<<: *room, ventilation_safety_factor: 2}
      sources:
        in-clear: &leak {location: clear, substance: gas, grade: secondary, pressure: 1 barg, hole_area: 2.5 mm2, release_rate: 0.8 g/s}
        in-obstructed: {<<: *leak, location: obstructed}
        in-factored: {<<: *leak, location: factored}
    expect:
      sources:
        in-clear: {background_concentration: 0.5999 % +- 0.2 %, cloud_volume: 0.01555 m3 +- 0.2 %, zone: non-hazardous,
                   cloud_at_half_ventilation: 0.06252 m3 +- 0.2 %}
        in-obstructed: {background_concentration: 1.8 % +- 0.2 %, cloud_volume: 0.9573 m3 +- 0.2 %, zone: 2,
                        extent: 0.4501 m +- 0.2 %, whole_location: false}
        in-factored: {cloud_volume: 0.06252 m3 +- 0.2 %}
    no_findings: {in-clear: [negligible-without-margin, check-local-ventilation]}

  - name: The margin on ventilation
    source: *computed
    study:
      substances: *gases
      locations:
        at-24-per-cent: {<<: *room, air_flow: 0.1136 m3/s}
        at-26-per-cent: {<<: *room, air_flow: 0.1049 m3/s}
        generous-hole: {<<: *room, air_flow: 0.1049 m3/s, ventilation_safety_factor: 1}
      sources:
        as-stated: {<<: *leak, location: generous-hole}
        large-if-halved: {<<: *leak, location: at-24-per-cent}
        room-if-halved: {<<: *leak, location: at-26-per-cent}
    expect:
      sources:
        as-stated: {zone: non-hazardous}
        large-if-halved: {zone: 2, cloud_at_half_ventilation: 89.3 m3 +- 3 %}
        room-if-halved: {zone: 2, cloud_at_half_ventilation: n/a}
    findings: {large-if-halved: [negligible-without-margin], room-if-halved: [negligible-without-margin]}

  - name: Clouds that fill the room
    source: *computed
    study:
      substances: *gases
      locations:
        nearly: {<<: *room, air_flow: 0.05802 m3/s}
        by-the-jet: {<<: *room, air_flow: 0.05565 m3/s}
        by-the-background: {<<: *room, air_flow: 0.05347 m3/s}
        flammable: {<<: *room, air_flow: 1e-4 m3/s}
        sealed: {type: indoor, volume: 50 m3, ventilation: none}
      sources:
        a: {<<: *leak, location: nearly}
        b: {<<: *leak, location: by-the-jet}
        c: {<<: *leak, location: by-the-background}
        d: {<<: *leak, location: flammable}
        e: {<<: *leak, location: sealed}
    expect:
      sources:
        a: {cloud_volume: 26.49 m3 +- 2 %, dilution: medium, zone: 2}
        b: {cloud_volume: 50 m3, dilution: low, zone: 1, whole_location: true}
        c: {cloud_volume: 50 m3, dilution: low, zone: 1, whole_location: true}
        d: {background_concentration: 100 %, zone: 1, extent: n/a, whole_location: true}
        e: {background_concentration: 100 %, jet_background: 100 %, cloud_volume: 50 m3, zone: 0, whole_location: true}

  - name: Small and large rooms
    source: &limits Computed from the limitations and recommendations of Santon and others (2012)
    study:
      substances: *gases
      locations:
        cabinet: {<<: *room, volume: 1.4 m3, ventilation_safety_factor: 1}
        larger-cabinet: {<<: *room, volume: 1.5 m3, ventilation_safety_factor: 1}
        at-100: {<<: *room, volume: 100 m3}
        above-100: {<<: *room, volume: 101 m3}
        tested: {<<: *room, volume: 101 m3, local_ventilation: effective}
      sources:
        a: {<<: *leak, location: cabinet}
        b: {<<: *leak, location: larger-cabinet, release_rate: 0.7 g/s}
        c: {<<: *leak, location: at-100}
        d: {<<: *leak, location: above-100}
        e: {<<: *leak, location: tested}
    expect:
      sources:
        a: {cloud_volume: 0.01555 m3 +- 0.2 %, negligible_volume: 0.014 m3, zone: 2}
        b: {cloud_volume: 0.01359 m3 +- 0.2 %, negligible_volume: 0.015 m3, zone: non-hazardous}
        c: {negligible_volume: 0.1 m3}
    findings: {d: [check-local-ventilation]}
    no_findings: {c: [check-local-ventilation], e: [check-local-ventilation]}

  - name: Availability, and zones drawn over the whole room
    source: *limits
    study:
      substances: *gases
      locations:
        unstated: &plain {type: indoor, volume: 50 m3, air_flow: 0.2 m3/s, obstructed: false, congested: false}
        backed-up: {<<: *plain, ventilation: artificial, standby_fan: true}
        uniform: {<<: *plain, uniform: true}
        box: {type: indoor, length: 0.179 m, width: 0.179 m, height: 0.179 m, air_flow: 0.2 m3/s, availability: fair, mixing_factor: 1}
        larger-box: {type: indoor, length: 0.181 m, width: 0.181 m, height: 0.181 m, air_flow: 0.2 m3/s, availability: fair, mixing_factor: 1}
      sources:
        a: {<<: *leak, location: unstated}
        b: {<<: *leak, location: backed-up}
        c: {<<: *leak, location: uniform}
        d: &fine {location: box, substance: gas, grade: secondary, pressure: 1 barg, hole_area: 2.5 mm2, cloud_volume: 0.001 m3}
        e: {<<: *fine, location: larger-box}
        set-by-hand: {location: unstated, substance: gas, grade: secondary, state: liquid, zone: {value: 2, reason: Assessed apart}}
    expect:
      sources:
        a: {availability: poor, dilution: high, zone: 2}
        b: {availability: good, zone: non-hazardous}
        c: {whole_location: true}
        d: {dilution: medium, extent: 0.3118 m +- 0.2 %, whole_location: true}
        e: {whole_location: false}
        set-by-hand: {whole_location: false}
    findings: {a: [cautious-assumption]}

  - name: A jet in a background of another gas
    source: Computed from equation (3) of Santon and others (2012) and Le Chatelier's rule
    study:
      substances: *gases
      locations:
        clear: *room
      sources:
        bleed: {location: clear, substance: hydrogen, grade: continuous, pressure: 0.5 barg, hole_area: 1 mm2, release_rate: 0.05 g/s}
        joint: *leak
    expect:
      sources:
        bleed: {background_concentration: 0.2983 % +- 0.2 %, cloud_volume: 0.9913 m3 +- 0.2 %}
        joint: {background_concentration: 0.8982 % +- 0.2 %, cloud_volume: 0.03065 m3 +- 0.2 %}

  - name: Gas from sources that the model leaves out
    source: Computed from equations (3) and (4) of Santon and others (2012) and IEC 60079-10-1:2015, B.4
    study:
      substances: *gases
      locations: {one-plume: {<<: *room, ventilation_safety_factor: 1}, two-plumes: *room, open-drum: *room, closed-drum: *room}
      sources:
        a: {<<: *leak, location: one-plume}
        b: {<<: *leak, location: two-plumes}
        c: {<<: *leak, location: open-drum}
        d: {<<: *leak, location: closed-drum}
        breather: &plume {location: one-plume, substance: gas, grade: primary, release_rate: 0.8 g/s, dispersion: diffusive}
        second-breather: {<<: *plume, location: two-plumes}
        seep: {<<: *plume, location: two-plumes, grade: continuous}
        filling: {location: open-drum, substance: gas, grade: primary, state: liquid}
        spill: {location: closed-drum, substance: gas, grade: secondary, state: liquid}
    expect:
      sources:
        a: {background_concentration: 1.2 % +- 0.2 %, cloud_volume: 0.06252 m3 +- 0.2 %, zone: non-hazardous}
        b: {background_concentration: 1.8 % +- 0.2 %, cloud_volume: 0.9573 m3 +- 0.2 %, zone: 2}
        c: {cloud_volume: 0.01555 m3 +- 0.2 %, zone: undetermined}
        d: {zone: non-hazardous}
      locations:
        open-drum: {uncounted_releases: 1}
    findings: {c: [releases-left-out]}
    no_findings: {a: [releases-left-out], d: [releases-left-out]}

  - name: Openings
    source: Computed from equation (4) of Santon and others (2012) and IEC 60079-10-1:2015, Table B.2
    study:
      substances: *gases
      locations:
        clear: {<<: *room, congested: true}
        store: *room
        office: *room
        drums: *room
        yard: {type: outdoor}
        airy: {<<: *room, air_flow: 0.05565 m3/s}
        close: {<<: *room, air_flow: 0.05347 m3/s}
        sealed: {type: indoor, volume: 5 m3, ventilation: none}
      sources:
        joint: *leak
        drum: {location: store, substance: gas, grade: primary, state: liquid}
        open-drum: {location: drums, substance: gas, grade: primary, state: liquid}
        pump: {location: clear, substance: gas, grade: secondary, state: liquid}
      openings:
        louvre: {from: clear, to: yard, type: A}
        to-airy: {from: clear, to: airy, type: A}
        to-close: {from: clear, to: close, type: A}
        to-sealed: {from: clear, to: sealed, type: A}
        to-drums: {from: clear, to: drums, type: A, one_way: true, fan_availability: good}
        door: {from: clear, to: yard, type: B}
        store-door: {from: store, to: yard, type: A}
        flap: {from: office, to: store, type: A, one_way: true, fan_availability: good}
    expect:
      openings:
        louvre: {grade: secondary, dilution: medium, zone: 2, extent: n/a}
        to-airy: {zone: 2, whole_location: false}
        to-close: {dilution: low, zone: 1, whole_location: true}
        to-sealed: {dilution: low, zone: 1}
        to-drums: {dilution: unknown}
        door: {zone: not-applicable, scope_limit: unclassified-release-behind}
        store-door: {zone: not-applicable, scope_limit: unclassified-release-behind}
        flap: {reverse_zone: non-hazardous}
    findings: {louvre: [no-extent-at-opening], door: [out-of-scope]}

  - name: Gas of unknown rate that comes in leaves a room's background unknown
    source: Computed from IEC 60079-10-1:2015, B.4, by which a secondary leak is judged together with the primary releases
    study:
      substances: {gas: {molar_mass: 16.04 kg/kmol, lfl: 4.4 %, gamma: 1.3}}
      locations: {clear: *room, pit: {<<: *room, zone: {value: 1, reason: Classified apart}}}
      sources: {joint: *leak}
      openings: {hatch: {from: pit, to: clear, type: A}}
    expect:
      locations: {clear: {primary_gas_flow: unknown}}
      sources: {joint: {background_concentration: unknown, zone: undetermined}}

  - name: Natural ventilation
    source: Computed from equations (8) to (10) of Santon and others (2012)
    study:
      locations:
        by-wind: &shed {type: indoor, volume: 50 m3, inlet_area: 1 m2, outlet_area: 0.5 m2, wind_speed: 2 m/s, pressure_coefficient: 0.9}
        by-buoyancy: &warm {type: indoor, volume: 50 m3, inlet_area: 1 m2, outlet_area: 0.5 m2, stack_height: 3 m,
                            temperature: 25 degC, outdoor_temperature: 10 degC}
        wind-wins: {<<: *warm, wind_speed: 2 m/s, pressure_coefficient: 0.9}
        buoyancy-wins: {<<: *warm, wind_speed: 0.5 m/s, pressure_coefficient: 0.9}
        listed-in-calm:
          type: indoor
          temperature: 25 degC
          outdoor_temperature: 10 degC
          vents: [{area: 1 m2, elevation: 0.5 m}, {area: 0.5 m2, elevation: 3.5 m}]
        listed-in-wind:
          type: indoor
          wind_speed: 2 m/s
          vents:
            - {area: 0.4 m2, elevation: 1 m, pressure_coefficient: 0.7}
            - {area: 0.6 m2, elevation: 2 m, pressure_coefficient: 0.7}
            - {area: 0.5 m2, elevation: 2 m, pressure_coefficient: -0.2}
      substances: *gases
      sources:
        joint: {<<: *leak, location: by-wind}
    expect:
      locations:
        by-wind: {air_flow: 0.5091 m3/s +- 0.2 %}
        by-buoyancy: {air_flow: 0.4523 m3/s +- 0.2 %}
        wind-wins: {air_flow: 0.5091 m3/s +- 0.2 %}
        buoyancy-wins: {air_flow: 0.4523 m3/s +- 0.2 %}
        listed-in-calm: {air_flow: 0.4523 m3/s +- 0.2 %}
        listed-in-wind: {air_flow: 0.5091 m3/s +- 0.2 %}
