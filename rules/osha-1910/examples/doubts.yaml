# Where the regulation classifies more than the study lets the pack draw, nothing round the source is cleared.
examples:
  - name: Vented hydrogen clears nothing until its extent is stated
    source: Computed from 29 CFR 1910.103(b)(3), which gives a vent no distance
    study:
      substances: {h2: {molar_mass: 2.016 kg/kmol, lfl: 4 %, family: hydrogen}}
      locations:
        a: &plot {type: outdoor, x: -20 m, y: -20 m, length: 40 m, width: 40 m}
        b: {<<: *plot, y: 80 m}
        c: {<<: *plot, y: 180 m}
      sources:
        vent: &vent {location: a, substance: h2, equipment: vent, x: 0 m, y: 0 m, elevation: 5 m}
        unnamed: {<<: *vent, location: b, y: 100 m, equipment: null, grade: primary}
        calculated: {<<: *vent, location: c, y: 200 m, extent: 8 m}
      devices:
        over-vent: {location: a, x: 0 m, y: 0 m, elevation: 14 m}
        over-unnamed: {location: b, x: 0 m, y: 100 m, elevation: 14 m}
        over-calculated: {location: c, x: 0 m, y: 200 m, elevation: 14 m}
    expect:
      sources: {vent: {division: 1, extent: 3 ft}}
      devices: {over-vent: {zone: undetermined}, over-unnamed: {zone: undetermined}, over-calculated: {division: unclassified}}
    findings: {vent: [hydrogen-vent], unnamed: [hydrogen-vent]}

  - name: A tank needs its vent and its shell
    source: Computed from the rows for tanks in 29 CFR 1910.106 Table H-18
    study:
      substances: &liquids
        fuel: {molar_mass: 90 kg/kmol, lfl: 1.4 %, flash_point: -40 degC, boiling_point: 40 degC}
        oil: {molar_mass: 200 kg/kmol, lfl: 0.6 %, flash_point: 70 degC, boiling_point: 200 degC}
      locations: {bare: &yard {type: outdoor}, no-vent: *yard, no-shell: *yard, whole: *yard, buried: *yard, oil-store: *yard}
      sources:
        a: &inside {location: bare, substance: fuel, equipment: tank-surface, elevation: 0 m}
        b: {<<: *inside, location: no-vent}
        b-shell: &shell {location: no-vent, substance: fuel, equipment: storage-tank, diameter: 3 m}
        c: {<<: *inside, location: no-shell}
        c-vent: &breather {location: no-shell, substance: fuel, equipment: tank-vent}
        d: {<<: *inside, location: whole}
        d-shell: {<<: *shell, location: whole}
        d-vent: {<<: *breather, location: whole}
        e: {<<: *inside, location: buried, elevation: -1 m}
        e-vent: {<<: *breather, location: buried}
        f: {<<: *inside, location: oil-store, substance: oil}
    expect:
      locations: {bare: {zone: undetermined}, oil-store: {division: unclassified}}
    findings: {a: [outside-of-tank], b: [outside-of-tank], c: [outside-of-tank]}
    no_findings: {d: [outside-of-tank], e: [outside-of-tank], f: [outside-of-tank]}

  - name: Vented loading needs its second point, and a dispenser the use of its place
    source: Computed from 29 CFR 1910.106 Table H-18 and (g)(5)(iii)
    study:
      substances: *liquids
      locations:
        rack: {<<: *plot, use: bulk-plant}
        unsaid: {<<: *plot, y: 450 ft}
        forecourt: {<<: *plot, y: 950 ft, use: service-station}
      sources:
        dome: &placed {location: rack, substance: fuel, equipment: vented-dome-loading, x: 0 ft, y: 0 ft, elevation: 20 ft}
        bottom: {<<: *placed, equipment: vented-bottom-loading}
        nozzle: {<<: *placed, location: unsaid, equipment: dispenser, y: 500 ft}
        pump: {<<: *placed, location: forecourt, equipment: dispenser, y: 1000 ft}
      devices:
        by-the-dome: {location: rack, x: 0 ft, y: 0 ft, elevation: 12 ft}
        by-the-nozzle: {location: unsaid, x: 30 ft, y: 500 ft, elevation: 1 ft}
        by-the-pump: {location: forecourt, x: 30 ft, y: 1000 ft, elevation: 1 ft}
    expect:
      sources: {pump: {zone: n/a, regions: n/a, whole_location: n/a, extent: n/a, outer_zone: n/a, outer_extent: n/a}}
      devices: {by-the-dome: {zone: undetermined}, by-the-nozzle: {zone: undetermined}, by-the-pump: {zone: not-applicable}}
    findings: {dome: [second-point], bottom: [second-point], nozzle: [service-station], pump: [service-station-left-out]}
