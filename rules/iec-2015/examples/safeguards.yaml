examples:
  - name: What an interlock can stop
    source: Computed from C.3.7.3 and Table D.1
    study:
      substances: {gas: &gas {molar_mass: 16 kg/kmol, lfl: 4 %, gamma: 1.3}}
      locations:
        shop: &shop {type: indoor, length: 10 m, width: 10 m, height: 4 m, ventilation: artificial, air_flow: 8 m3/s, interlock: true}
        backed-up: {<<: *shop, standby_fan: true}
        cell: {type: indoor, length: 3 m, width: 3 m, height: 3 m, air_changes: 1 /h}
      sources:
        valve: &leak {location: shop, substance: gas, grade: secondary, release_rate: 0.001 g/s}
        spill: {<<: *leak, state: pool}
        spill-with-standby: {<<: *leak, state: pool, location: backed-up}
        next-door: {<<: *leak, location: cell, release_rate: 0.1 g/s}
      openings:
        hatch: {from: cell, to: shop}
    expect:
      sources:
        valve: {availability: good}
        spill: {availability: poor, zone: 2}
        spill-with-standby: {availability: good, zone: non-hazardous}
      openings:
        hatch: {availability: poor}
    findings: {spill: [interlock-not-credited]}

  - name: Outdoor places that the wind may not reach, and winds that may drop
    source: Computed from C.3.4, C.3.5 and Table C.1; the leak needs 0.001 m/s for high dilution
    study:
      substances: {gas: *gas}
      locations:
        yard: {type: outdoor}
        kiosk: {type: outdoor, air_changes: 0.1 /h}
        shelter: {type: outdoor, outlet_area: 1 m2}
        still: {type: outdoor, ventilation: none}
        surveyed: {type: outdoor, air_velocity: 3 m/s, availability: good}
      sources:
        open: {<<: *leak, location: yard}
        in-kiosk: {<<: *leak, location: kiosk}
        in-shelter: {<<: *leak, location: shelter}
        in-still: {<<: *leak, location: still}
        sunken: {<<: *leak, location: yard, elevation: -0.1 m}
        as-tabulated: {<<: *leak, location: yard, air_velocity: 0.5 m/s}
        brisk: {<<: *leak, location: yard, air_velocity: 0.51 m/s}
        brisk-jet: {<<: *leak, location: yard, air_velocity: 3 m/s, dispersion: jet}
        in-surveyed: {<<: *leak, location: surveyed}
        falls: {<<: *leak, location: yard, state: liquefied, elevation: 8 m}
    expect:
      sources:
        open: {zone: non-hazardous}
        in-kiosk: {zone: 2}
        in-shelter: {zone: 2}
        in-still: {zone: 0, availability: none}
        sunken: {zone: 2}
        as-tabulated: {availability: good}
        brisk: {availability: good}
        brisk-jet: {availability: good}
        in-surveyed: {availability: good}
        falls: {wind_height: 0 m, air_velocity: 0.15 m/s}

  - name: Gas that never clears
    source: Computed from (C.1) and Annex J; pure gas falls to 1 % in ln(100) / C, which is 24 h at 0.1919 air changes an hour
    study:
      substances: {gas: *gas}
      locations:
        slow: &cellar {type: indoor, length: 5 m, width: 4 m, height: 2.5 m, mixing_factor: 2, air_changes: 0.38 /h}
        quicker: {<<: *cellar, air_changes: 0.39 /h}
        lean: {<<: *cellar, air_changes: 0.01 /h}
        rare: *cellar
        sealed: {type: indoor, ventilation: none}
      sources:
        lingers: &drain {location: slow, substance: gas, grade: primary, release_rate: 100 g/s}
        clears: {<<: *drain, location: quicker}
        never-flammable: {<<: *drain, location: lean, release_rate: 0.0018 g/s}
        fault: {<<: *drain, location: rare, grade: secondary}
        shut-in: {<<: *drain, location: sealed}
    expect:
      sources:
        lingers: {clearing_time: 24.24 h +- 0.1 %, zone: 0}
        clears: {zone: 1}
        never-flammable: {dilution: low, zone: 1}
        fault: {zone: 1}
    findings: {shut-in: [zone-0-for-want-of-ventilation]}

  - name: Values that the method does not let a study undercut
    source: Computed from B.7.2.3.1, C.5.3 and (B.5); 1 L/s of this gas is 0.66514 g/s
    study:
      substances: {gas: *gas, stiff: {<<: *gas, compressibility: 1.4}, soft: {<<: *gas, compressibility: 0.95}}
      locations:
        yard: {type: outdoor}
        hall: {type: indoor, vent_discharge_coefficient: 0.8, vents: [{area: 1 m2, discharge_coefficient: 0.9}]}
        kitchen: {type: indoor, use: low-pressure-fuel-gas, ventilation: none}
      sources:
        two-rates: {location: yard, substance: gas, grade: secondary, release_rate: 0.1 g/s, release_volume_rate: 1 L/s}
        normal: {location: yard, substance: gas, grade: secondary, release_rate: 1 Nm3/h, release_duration: 1 min}
        burner: &burner {location: kitchen, substance: gas, equipment: flange, pressure: 0.5 barg}
        supply: {<<: *burner, pressure: 0.52 barg}
    expect:
      substances: {stiff: {compressibility: 1}, soft: {compressibility: 0.95}}
      locations: {hall: {vent_discharge_coefficient: 0.75}}
      vents: {hall vent 1: {discharge_coefficient: 0.75}}
      sources:
        two-rates: {release_rate: 0.66514 g/s +- 0.1 %}
        burner: {zone: not-applicable}
        supply: {zone: 0}
    findings: {two-rates: [stated-value-bounded, rate-by-plain-volume], normal: [rate-by-standard-volume, input-not-used]}

  - name: A room that is known only by its volume
    source: Computed from a cube of 27 m3, whose diagonal is 5.196 m
    study:
      substances: {gas: *gas}
      locations: {box: {type: indoor, volume: 27 m3, flow_area: 9 m2, air_flow: 2 m3/s, mixing_factor: 1}}
      sources:
        fills: {<<: *leak, location: box, release_rate: 1 g/s, extent: 5.2 m}
        falls-short: {<<: *leak, location: box, release_rate: 1 g/s, extent: 5.19 m}
    expect:
      sources: {fills: {whole_location: true}, falls-short: {whole_location: false}}

  - name: Ignition temperatures on which the handbooks differ
    source: Computed from the class limits; butane ignites at 372 degC in the IEC data and at 288 degC in the NFPA data
    study:
      substances:
        butane: {autoignition: 372 degC, nfpa_autoignition: 288 degC}
        methane: {autoignition: 600 degC, nfpa_autoignition: 537 degC}
        "451": {nfpa_autoignition: 451 degC}
        "450": {nfpa_autoignition: 450 degC}
        "301": {nfpa_autoignition: 301 degC}
        "300": {nfpa_autoignition: 300 degC}
        "201": {nfpa_autoignition: 201 degC}
        "200": {nfpa_autoignition: 200 degC}
        "136": {nfpa_autoignition: 136 degC}
        "135": {nfpa_autoignition: 135 degC}
        "101": {nfpa_autoignition: 101 degC}
        "100": {nfpa_autoignition: 100 degC}
      locations: {yard: {type: outdoor}}
    expect:
      substances:
        butane: {temperature_class: T2, nfpa_temperature_class: T3}
        "451": {nfpa_temperature_class: T1}
        "450": {nfpa_temperature_class: T2}
        "301": {nfpa_temperature_class: T2}
        "300": {nfpa_temperature_class: T3}
        "201": {nfpa_temperature_class: T3}
        "200": {nfpa_temperature_class: T4}
        "136": {nfpa_temperature_class: T4}
        "135": {nfpa_temperature_class: T5}
        "101": {nfpa_temperature_class: T5}
        "100": {nfpa_temperature_class: T6}
    findings: {butane: &stricter [stricter-class-by-nfpa]}
    no_findings: {methane: *stricter}
