# The appendix prints hydrogen's molar mass as 16.34; its results follow from 2.016.
examples:
  - name: Scenario 1, valve leak in the dispenser enclosure
    source: HySafe study of a hydrogen station by CEI 31-35 (2006), appendix 4
    published: calculation
    fitted:
      series_vent_area: Our copy lacks the equation for Aw. We took the one that gives this area.
      flanges/zone: &limit Our copy lacks the limits of a negligible Vz. We chose 0.004 and 0.01 m3 to agree with this scenario.
      valves/dilution: *limit
      valves/*zone: *limit
    study:
      substances: &hydrogen
        h2: {molar_mass: 2.016 kg/kmol, lfl: 4 %, gamma: 1.41}
      locations:
        box: &box {type: indoor, volume: 1.2 m3, temperature: 25 degC, inlet_area: 0.32 m2, outlet_area: 0.32 m2,
                   pressure_coefficient: 0.9, air_velocity: 0.5 m/s, mixing_factor: 3}
        box-2: *box
        box-3: *box
        forecourt: &open {type: outdoor, temperature: 25 degC, mixing_factor: 1}
      sources:
        flanges: {location: box, substance: h2, grade: continuous, equipment: flange, count: 3}
        valves: {location: box, substance: h2, grade: continuous, equipment: valve, count: 3, pressure: 460 barg}
        fault: &fault {location: box, substance: h2, grade: secondary, pressure: 460 barg, hole_area: 0.25 mm2, release_duration: 300 s}
        fault-2: {<<: *fault, location: box-2, hole_area: 0.03 mm2}
        fault-3: {<<: *fault, location: box-3, hole_area: 0.008 mm2}
      openings:
        vents: {from: box, to: forecourt, type: A}
        vents-2: {from: box-2, to: forecourt, type: A}
        vents-3: {from: box-3, to: forecourt, type: A}
    expect:
      locations:
        box: {series_vent_area: 0.226 m2 +- 0.3 %, availability: good, zone: 1}
      sources:
        flanges:
          release_rate: 1.9e-8 kg/s
          cloud_volume:
            is: 5.882e-6 m3 +- 0.2 %
            printed: 6.83e-6 m3
            note: &low The appendix states neither the air speed in the box nor kz. Both volumes come out 14 % low, and their ratio agrees.
          zone: non-hazardous
        valves:
          release_rate: 5.6e-7 kg/s
          background_concentration:
            is: 0.03021 % +- 0.2 %
            printed: 0.0323 %
            note: The appendix takes a gas density of 0.0772 kg/m3; at 25 degC it is 0.0824.
          critical_concentration: 0.3333 % +- 0.1 %
          cloud_volume: {is: 0.001115 m3 +- 0.2 %, printed: 1.29e-3 m3, note: *low}
          dilution: high
          zone: non-hazardous
          negligible_zone: 0
        fault: {release_rate: 5.69e-3 kg/s +- 1 %, dilution: low, zone: 1, whole_location: true}
        fault-2: {release_rate: 6.83e-4 kg/s +- 1 %, dilution: low, zone: 1, whole_location: true}
        fault-3: {release_rate: 1.82e-4 kg/s +- 1 %, dilution: low, zone: 1, whole_location: true}
      openings:
        vents:
          grade: primary
          dilution: medium
          zone: 1
          extent:
            is: 11.4 m +- 0.2 %
            printed: 0.5 m
            note: &rule The guide gives an opening the whole rate of the leak behind it, and so do we. The prints fit a rate a few hundred times smaller.
          # Vz = 2 dz Qg (Ta / 293) / (w k LELm), with k = 0.25 and LELm = 0.003355 kg/m3.
          cloud_volume: {is: 315.7 m3 +- 0.5 %, printed: 0.028 m3, note: *rule}
        vents-2:
          extent: {is: 3.55 m +- 0.2 %, printed: 0.2 m, note: *rule}
          cloud_volume: {is: 11.80 m3 +- 0.5 %, printed: 0.0011 m3, note: *rule}
          dilution: {is: medium, printed: high, note: *rule}
          zone: {is: 1, printed: 1 NE, note: &advice "The appendix works out a negligible extent from its smaller rate, and then advises zone 1 for safety."}
        vents-3:
          extent: {is: 1.716 m +- 0.2 %, printed: 0.1 m, note: *rule}
          cloud_volume: {is: 1.521 m3 +- 0.5 %, printed: 0.00016 m3, note: *rule}
          dilution: {is: medium, printed: high, note: *rule}
          zone: {is: 1, printed: 1 NE, note: *advice}
    no_findings: {valves: [weep-at-high-pressure]}

  - name: Scenario 2, safety valve vent
    source: HySafe study of a hydrogen station by CEI 31-35 (2006), appendix 4
    published: calculation
    fitted:
      dilution_distance: &sonic Our copy lacks the equation for the sonic dz. Its constants were chosen to give these distances.
    study:
      substances: *hydrogen
      locations: {roof: *open}
      sources:
        vent: {location: roof, substance: h2, grade: secondary, equipment: relief-valve, pressure: 460 barg, hole_area: 0.25 mm2,
               discharge_coefficient: 0.8}
    expect:
      sources:
        vent:
          release_rate: {is: 5.69e-3 kg/s +- 1 %, printed: 5.51e-3 kg/s, note: Scenario 1 prints 5.69e-3 kg/s for the same inputs.}
          dilution_distance: 5 m +- 1 %
          shape:
            is: sphere
            printed: cone, 7.5 m high
            note: The appendix stretches the zone of an upward vent into a cone with a base radius of 5 m. Our sphere of 9 m reaches its rim.
          cloud_volume: 71.55 m3 +- 4 %
          dilution: medium
          availability: good
          zone: 2

  - name: Scenarios 3, 4 and 6, storage valve, nozzle and shut-off valve at 460 barg
    source: HySafe study of a hydrogen station by CEI 31-35 (2006), appendix 4
    published: calculation
    fitted:
      extent: *sonic
    study:
      substances: *hydrogen
      locations: {yard: *open}
      sources:
        large: &valve {location: yard, substance: h2, grade: secondary, pressure: 460 barg, hole_area: 0.25 mm2}
        medium: {<<: *valve, hole_area: 0.03 mm2}
        small: {<<: *valve, hole_area: 0.008 mm2}
    expect:
      sources:
        large: {extent: 5 m +- 1 %, zone: 2}
        medium: {extent: 1.7 m +- 3 %, zone: 2}
        small: {extent: {is: 0.8977 m +- 0.2 %, printed: 1.0 m, note: &up The print appears to be rounded up.}, zone: 2}

  - name: Scenario 5, valve at the buffer tank
    source: HySafe study of a hydrogen station by CEI 31-35 (2006), appendix 4
    published: calculation
    fitted:
      extent: *sonic
      dilution_distance: *sonic
      small/zone: Vz is 0.0026 m3, under our reconstructed limit. The pack refuses negligible extent above 10 barg because the appendix keeps this zone.
    study:
      substances: *hydrogen
      locations: {yard: *open}
      sources:
        large: {<<: *valve, pressure: 15 barg}
        medium: {<<: *valve, pressure: 15 barg, hole_area: 0.03 mm2}
        small: {<<: *valve, pressure: 15 barg, hole_area: 0.008 mm2}
    expect:
      sources:
        large: {extent: 0.9 m +- 4 %, zone: 2}
        medium: {extent: {is: 0.324 m +- 0.2 %, printed: 0.35 m, note: *up}, zone: 2}
        small:
          dilution_distance: {is: 0.1673 m +- 0.2 %, printed: 0.20 m, note: *up}
          zone: 2
    findings: {small: [negligible-at-high-pressure]}
