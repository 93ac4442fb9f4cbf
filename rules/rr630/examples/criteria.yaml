examples:
  - name: Limits outdoors
    source: &computed Computed from the criteria of HSE RR630 (2008), 5.4 and 6.5
    study:
      substances: &gases
        gas: {molar_mass: 16.04 kg/kmol, lfl: 4.4 %, gamma: 1.3, family: natural-gas}
      locations:
        open: &open {type: outdoor, obstructed: false, congested: false}
        obstructed: {type: outdoor, congested: false}
        unstated: {type: outdoor}
      sources:
        open-below: &leak {location: open, substance: gas, grade: secondary, pressure: 1 barg, hole_area: 10.9 mm2, release_rate: 1.99 g/s}
        open-at-rate: {<<: *leak, release_rate: 2 g/s}
        open-at-hole: {<<: *leak, hole_area: 11 mm2}
        obstructed-below: &small {<<: *leak, location: obstructed, hole_area: 5.4 mm2, release_rate: 0.99 g/s}
        obstructed-at-rate: {<<: *small, release_rate: 1 g/s}
        obstructed-at-hole: {<<: *small, hole_area: 5.5 mm2}
        maybe-congested: {<<: *small, location: unstated}
        at-10-barg: &pinhole {location: open, substance: gas, grade: secondary, pressure: 10 barg, hole_area: 0.25 mm2}
        above-10-barg: {<<: *pinhole, pressure: 10.1 barg}
        small-by-cfd: {<<: *pinhole, cloud_volume: 0.099 m3}
        large-by-cfd: {<<: *pinhole, cloud_volume: 0.1 m3}
        judged-high: {<<: *leak, release_rate: 2 g/s, dilution: {value: high, reason: Shown by test}}
        judged-medium: {<<: *pinhole, dilution: {value: medium, reason: Close to a wall}}
        impeded: {<<: *pinhole, dispersion: diffusive}
        no-pressure: {location: open, substance: gas, grade: secondary, release_rate: 0.1 g/s}
    expect:
      sources:
        open-below: {dilution: high, zone: non-hazardous, negligible_zone: 2}
        open-at-rate: {dilution: medium, zone: 2, negligible_zone: n/a, extent: n/a, whole_location: false}
        open-at-hole: {zone: 2}
        obstructed-below: {zone: non-hazardous}
        obstructed-at-rate: {zone: 2}
        obstructed-at-hole: {zone: 2}
        maybe-congested: {zone: 2}
        at-10-barg: {release_rate: 0.377 g/s +- 0.2 %, zone: non-hazardous}
        above-10-barg: {zone: 2}
        small-by-cfd: {zone: non-hazardous}
        large-by-cfd: {zone: 2}
        judged-high: {zone: non-hazardous}
        judged-medium: {zone: 2}
        impeded: {zone: 2}
        no-pressure: {zone: undetermined}
    findings:
      open-at-rate: [no-extent]
      obstructed-at-rate: [cautious-assumption]
      maybe-congested: [cautious-assumption]
      above-10-barg: [above-low-pressure]
      impeded: [negligible-only-as-a-jet]

  - name: The outlet concentration
    source: *computed
    study:
      substances: *gases
      locations:
        at-9.9: &room {type: indoor, volume: 50 m3, air_flow: 0.1721 m3/s, availability: fair, obstructed: false, congested: false}
        at-10.1: {<<: *room, air_flow: 0.1687 m3/s}
        at-24.9: {<<: *room, air_flow: 0.06844 m3/s}
        at-25.1: {<<: *room, air_flow: 0.0679 m3/s}
        airless: {<<: *room, air_flow: 1e-4 m3/s}
        sealed: {type: indoor, volume: 50 m3, ventilation: none}
        unknown-flow: {type: indoor, volume: 50 m3}
        two-at-once: {<<: *room, simultaneous_secondary: 2}
        with-a-vent: *room
        with-an-unsized-vent: *room
      sources:
        a: &joint {location: at-9.9, substance: gas, grade: secondary, pressure: 1 barg, hole_area: 2.5 mm2, release_rate: 0.5 g/s, count: 9}
        b: {<<: *joint, location: at-10.1}
        c: {<<: *joint, location: at-24.9}
        d: {<<: *joint, location: at-25.1}
        e: {<<: *joint, location: airless}
        f: {<<: *joint, location: sealed}
        g: {<<: *joint, location: unknown-flow}
        h: {<<: *joint, location: two-at-once}
        i: {<<: *joint, location: with-a-vent}
        j: {<<: *joint, location: with-an-unsized-vent}
        vent: {location: with-a-vent, substance: gas, grade: primary, release_rate: 0.5 g/s}
        unsized-vent: {location: with-an-unsized-vent, substance: gas, grade: primary}
    expect:
      sources:
        a: {outlet_concentration: 0.4356 % +- 0.2 %, zone: non-hazardous}
        b: {zone: 2}
        c: {dilution: medium, zone: 2, whole_location: false}
        d: {dilution: low, zone: 2, whole_location: true}
        e: {outlet_concentration: 100 %}
        f: {outlet_concentration: 100 %, zone: 2}
        g: {zone: 2}
        h: {outlet_concentration: 0.8712 % +- 0.2 %, zone: 2}
        i: {outlet_concentration: 0.8712 % +- 0.2 %, zone: 2}
        j: {outlet_concentration: 0.4356 % +- 0.2 %, zone: 2}
    findings: {j: [releases-left-out], d: [zone-2-may-not-be-enough], f: [zone-2-may-not-be-enough], g: [outlet-concentration-unknown]}
    no_findings: {c: [zone-2-may-not-be-enough]}

  - name: Rooms by size, availability and local ventilation
    source: Computed from HSE RR630 (2008), (4.2), (4.3), 6.4.4 and 6.4.5
    study:
      substances: *gases
      locations:
        tiny: {<<: *room, volume: 0.5 m3}
        below-10: {<<: *room, volume: 9.9 m3}
        at-10: {<<: *room, volume: 10 m3}
        at-100: {<<: *room, volume: 100 m3}
        above-100: {<<: *room, volume: 101 m3}
        stagnant: {<<: *room, volume: 101 m3, local_ventilation: stagnant}
        poor: {<<: *room, availability: poor, uniform: true}
        airy: {<<: *room, air_flow: 10 m3/s}
      sources:
        a: {<<: *joint, location: tiny}
        b: {<<: *joint, location: below-10}
        c: {<<: *joint, location: at-10}
        d: {<<: *joint, location: at-100}
        e: {<<: *joint, location: above-100}
        f: {<<: *joint, location: stagnant}
        g: {<<: *joint, location: poor}
        h: {<<: *joint, location: airy, release_rate: 1 g/s, hole_area: 5 mm2}
    expect:
      sources:
        a: {negligible_volume: 0.01 m3, ignition_overpressure: 37.13 mbar +- 0.2 %}
        b: {negligible_volume: 0.099 m3}
        d: {negligible_volume: 0.1 m3}
        e: {zone: non-hazardous}
        f: {zone: 2}
        g: {dilution: high, zone: 2, whole_location: true}
        h: {zone: 2}
    findings: {b: [negligible-in-small-room], e: [check-local-ventilation]}
    no_findings: {c: [negligible-in-small-room], d: [check-local-ventilation]}

  - name: Holes of fittings
    source: Computed from HSE RR630 (2008), 2.5.1
    study:
      substances: *gases
      locations:
        open: *open
        calm: {<<: *open, adverse_conditions: false}
      sources:
        unstated: &flange {location: open, substance: gas, equipment: flange, pressure: 7 barg}
        normal: {<<: *flange, location: calm}
        stable: {<<: *flange, leak_condition: stable}
        vibrating: {location: calm, substance: gas, grade: secondary, adverse_conditions: true, pressure: 7 barg}
        blow-out: {<<: *flange, leak_condition: severe}
        seal: {<<: *flange, equipment: compressor, grade: secondary}
    expect:
      sources:
        unstated: {hole_area: 2.5 mm2, zone: 2}
        normal: {hole_area: 0.25 mm2, zone: non-hazardous}
        stable: {hole_area: 0.25 mm2}
        vibrating: {hole_area: 2.5 mm2}
        blow-out: {zone: undetermined}
        seal: {zone: undetermined}
    findings: {unstated: [cautious-assumption]}

  - name: Scope
    source: Computed from HSE RR630 (2008), 1.6
    study:
      substances:
        <<: *gases
        propane: {molar_mass: 44.1 kg/kmol, lfl: 1.7 %, gamma: 1.13, family: other}
        unnamed-blend: &blend {molar_mass: 17 kg/kmol, lfl: 4.4 %, gamma: 1.3}
        heavy-blend: {<<: *blend, molar_mass: 28 kg/kmol}
        lighter-than-methane: {<<: *blend, molar_mass: 15 kg/kmol}
        heavier-than-air: {<<: *blend, molar_mass: 30 kg/kmol}
      locations:
        open: *open
      sources:
        liquefied: {<<: *pinhole, state: liquefied}
        primary: {<<: *pinhole, grade: primary}
        other-gas: {<<: *pinhole, substance: propane}
        no-family: {<<: *pinhole, substance: unnamed-blend}
        heavy: {<<: *pinhole, substance: heavy-blend}
        too-light: {<<: *pinhole, substance: lighter-than-methane}
        too-heavy: {<<: *pinhole, substance: heavier-than-air}
    expect:
      sources:
        liquefied: {zone: not-applicable, scope_limit: not-a-gas}
        primary: {zone: not-applicable, scope_limit: not-secondary}
        other-gas: {zone: not-applicable, scope_limit: not-natural-gas}
        no-family: {zone: undetermined}
        heavy: {zone: undetermined}
        too-light: {zone: not-applicable, scope_limit: not-natural-gas}
        too-heavy: {zone: not-applicable}
    findings: {primary: [out-of-scope]}

  - name: Openings
    source: Computed from IEC 60079-10-1:2015, Table B.2
    study:
      substances: *gases
      locations:
        open: *open
        by-the-pit: *open
        by-the-tank: *open
        kiosk: {<<: *room, congested: true}
        pit: {<<: *room, zone: {value: 1, reason: Classified apart}}
        tank: {<<: *room, zone: {value: 0, reason: Classified apart}}
      sources:
        joint: {<<: *joint, location: kiosk}
      openings:
        louvre: {from: kiosk, to: open, type: A}
        door: {from: kiosk, to: open, type: B}
        pit-mouth: {from: pit, to: by-the-pit, type: A}
        hatch: {from: tank, to: by-the-tank, type: A}
    expect:
      openings:
        louvre: {zone: 2}
        door: {zone: non-hazardous}
        pit-mouth: {zone: 1, negligible_zone: n/a}
        hatch: {zone: 0, negligible_zone: n/a}

  - name: Natural ventilation
    source: Computed from HSE RR630 (2008), (2.2) and (2.3), and IEC 60079-10-1:2015, (C.4)
    study:
      substances: *gases
      locations:
        by-buoyancy: &warm {type: indoor, volume: 50 m3, inlet_area: 1 m2, outlet_area: 0.5 m2, stack_height: 3 m,
                            temperature: 25 degC, outdoor_temperature: 10 degC}
        buoyancy-wins: {<<: *warm, pressure_coefficient: 0.9}
        wind-wins: {<<: *warm, pressure_coefficient: 0.9, wind_speed: 2 m/s}
        listed:
          type: indoor
          vents: [{area: 1 m2, pressure_coefficient: 0.7}, {area: 0.5 m2, pressure_coefficient: -0.2}]
      sources:
        joint: {<<: *joint, location: listed}
    expect:
      locations:
        by-buoyancy: {air_flow: 0.3362 m3/s +- 0.2 %}
        buoyancy-wins: {air_flow: 0.3362 m3/s +- 0.2 %}
        wind-wins: {air_flow: 0.5176 m3/s +- 0.2 %}
        listed: {vents_in_the_wind: 2, air_flow: 0.1294 m3/s +- 0.2 %}

  - name: What enters a room from the open air
    source: >
      Computed from IEC 60079-10-1:2015, (C.1), with ideal mixing. At half its extent the gas is at four times its LFL, or 16 %.
      A room with 0.01 m3/s takes 0.01 x 0.16 / 0.84 m3/s, which is 1.267 g/s at 0.66517 kg/m3.
    study:
      substances: {gas: {molar_mass: 16 kg/kmol, lfl: 4 %, gamma: 1.3, family: natural-gas}}
      locations: {open: *open, kiosk: {type: indoor, volume: 10 m3, air_flow: 0.01 m3/s}}
      sources:
        joint: {<<: *joint, location: open, release_rate: 5 g/s, extent: 4 m, x: 0 m, y: 0 m, elevation: 1 m}
      openings:
        door: {from: open, to: kiosk, type: A, x: 2 m, y: 0 m, elevation: 1 m}
    expect:
      openings: {door: {release_rate: 1.267 g/s +- 0.1 %}}

  - name: Gas from a pit mixes ideally into the room above
    source: Computed independently. 1 g/s at 0.66517 kg/m3 is 0.034168 m3/s at an LFL of 4.4 %, or 3.417 % of 1 m3/s.
    study:
      substances: {gas: {molar_mass: 16 kg/kmol, lfl: 4.4 %, gamma: 1.3, family: natural-gas}}
      locations:
        hall: {type: indoor, x: 0 m, y: 0 m, length: 20 m, width: 8 m, height: 4 m, air_flow: 1 m3/s}
        sump: {type: pit, x: 2 m, y: 2 m, length: 1 m, width: 1 m, height: 1 m, air_changes: 1 /h}
      sources:
        leak: {location: sump, substance: gas, grade: secondary, pressure: 1 barg, release_rate: 1 g/s}
    expect:
      locations: {hall: {background_over_pit: 3.417 % +- 0.1 %}}
