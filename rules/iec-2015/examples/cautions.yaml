examples:
  - name: Places that are not quite open air
    source: Computed from C.3.5, clause 8 and (C.1); 1 g/s of gas is 1.5035e-3 m3/s, which 0.75 m3/s of air dilutes to 1 % at f = 5
    study:
      substances:
        gas: &gas {molar_mass: 16 kg/kmol, lfl: 4 %, gamma: 1.3}
        vapour: &vapour {molar_mass: 44 kg/kmol, lfl: 2 %}
      locations:
        yard: {type: outdoor}
        dyke: {type: outdoor, restricted: true}
        swept-dyke: {type: outdoor, restricted: true, air_velocity: 0.2 m/s}
        still: {type: outdoor, ventilation: none}
        maze: {type: outdoor, congested: true}
        open-maze: {type: outdoor, congested: true, restricted: false}
        stuffy-kiosk: {type: outdoor, length: 5 m, width: 5 m, height: 4 m, air_changes: 26 /h}
        airy-kiosk: {type: outdoor, air_flow: 0.78 m3/s}
      sources:
        open: &leak {location: yard, substance: gas, grade: secondary, release_rate: 1 g/s}
        rises: {<<: *leak, location: dyke, release_rate: 0.001 g/s}
        shut-in: {<<: *leak, location: dyke, substance: vapour}
        swept: {<<: *leak, location: swept-dyke, substance: vapour}
        unventilated: {<<: *leak, location: still}
        sunken: {<<: *leak, elevation: -0.1 m}
        sunken-vapour: &sunken {<<: *leak, elevation: -0.1 m, substance: vapour}
        sunken-in-draught: {<<: *sunken, air_velocity: 0.2 m/s}
        large: &large {<<: *leak, location: maze, release_rate: 1 kg/s}
        large-in-wind: {<<: *large, location: open-maze}
        stuffy: {<<: *leak, location: stuffy-kiosk}
        airy: {<<: *leak, location: airy-kiosk}
    expect:
      sources:
        rises: &medium {dilution: medium, zone: 2}
        shut-in: *medium
        unventilated: {zone: 0, outer_zone: 1}
        sunken: *medium
        sunken-vapour: &low {dilution: low, zone: 1}
        sunken-in-draught: *medium
        large: *low
        large-in-wind: *medium
        stuffy: *low
        airy: *medium
    findings: {shut-in: &shut [enclosed-outdoors], unventilated: *shut}
    no_findings: {open: *shut, rises: *shut, swept: *shut, large-in-wind: [large-release-outdoors]}

  - name: A place that the standard excludes, and a tank with no vent, are not cleared
    source: Computed from clause 1 and B.2.3 d)
    study:
      substances: {spirit: {molar_mass: 86 kg/kmol, lfl: 1 %, flash_point: -22 degC}}
      locations:
        gallery: {type: indoor, use: mine}
        home: {type: indoor, use: domestic}
        office: {type: indoor}
        farm: {type: outdoor}
      sources:
        tank: {location: farm, substance: spirit, equipment: tank-surface}
    expect:
      locations:
        gallery: {zone: not-applicable}
        home: {zone: not-applicable}
        office: {zone: non-hazardous}
        farm: {zone: undetermined}
      sources: {tank: {zone: 0}}
    findings: {gallery: [place-out-of-scope], tank: [tank-without-vent]}
    no_findings: {office: [place-out-of-scope]}

  - name: A jet that cannot be free
    source: Computed from D.3; at 1 m3/s the jet, diffusive and heavy lines give 2.24, 4.22 and 9.21 m
    study:
      substances: {gas: *gas, vapour: {molar_mass: 30 kg/kmol, lfl: 2 %}, neutral: {molar_mass: 28 kg/kmol, lfl: 2 %}}
      locations: {yard: {type: outdoor}, maze: {type: outdoor, congested: true}}
      sources:
        free: &jet {location: yard, substance: gas, grade: secondary, release_characteristic: 1 m3/s, dispersion: jet}
        hemmed: {<<: *jet, location: maze}
        light-pool: {<<: *jet, state: pool, substance: neutral}
        heavy-pool: {<<: *jet, state: pool, substance: vapour}
        breather: {<<: *jet, equipment: tank-vent, substance: vapour}
        stack: {<<: *jet, location: maze, dispersion: {value: jet, reason: it ends above all the plant}}
    expect:
      sources:
        free: &free {extent: 2.24 m +- 0.1 %}
        hemmed: &diffusive {extent: 4.22 m +- 0.1 %}
        light-pool: *diffusive
        heavy-pool: {extent: 9.21 m +- 0.1 %}
        breather: *diffusive
        stack: *free
    findings: {hemmed: [stated-value-bounded], stack: [jet-not-free]}
    no_findings: {free: [jet-not-free]}

  - name: A negligible extent that needs more wind than is always there
    source: Computed from Table C.1, C.3.4 and u = 14 Qc; 0.8 times air is 23.17 kg/kmol
    study:
      substances:
        light: {molar_mass: 23.1 kg/kmol, lfl: 4 %}
        neutral: {molar_mass: 23.2 kg/kmol, lfl: 4 %}
      locations:
        yard: {type: outdoor, obstructed: false}
        surveyed: {type: outdoor, availability: good}
        calm: {type: outdoor, wind_speed: 0.15 m/s}
      sources:
        buoyant: &vent {location: yard, substance: light, grade: continuous, release_characteristic: 0.011 m3/s}
        drifting: {<<: *vent, substance: neutral}
        tiny: {<<: *vent, substance: neutral, release_characteristic: 0.0105 m3/s}
        seldom: {<<: *vent, substance: neutral, grade: secondary}
        jet: {<<: *vent, substance: neutral, dispersion: jet}
        in-surveyed: {<<: *vent, substance: neutral, location: surveyed}
        needs-little-wind: {<<: *vent, elevation: 8 m, release_characteristic: 0.035 m3/s}
        needs-more-wind: {<<: *vent, elevation: 8 m, release_characteristic: 0.036 m3/s}
        large-in-a-gale: {<<: *vent, air_velocity: 10 m/s, release_characteristic: 1 m3/s}
        becalmed: {<<: *vent, location: calm}
        tiny-becalmed: {<<: *vent, location: calm, release_characteristic: 0.0105 m3/s}
    expect:
      sources:
        buoyant: &clear {zone: non-hazardous}
        drifting: &fair {availability: fair, zone: 2, negligible_zone: 0}
        tiny: *clear
        seldom: *clear
        jet: *clear
        in-surveyed: *clear
        needs-little-wind: *clear
        needs-more-wind: *fair
        large-in-a-gale: {availability: good, zone: 0, outer_zone: n/a}
        becalmed: {dilution: medium, zone: 0}
        tiny-becalmed: *clear
    findings: {drifting: &wind [negligible-on-assumed-wind], needs-more-wind: *wind}
    no_findings: {buoyant: *wind, seldom: *wind, in-surveyed: *wind, needs-little-wind: *wind}

  - name: In a small room only 1 % is negligible
    source: Computed from 4.3, note 1; 14 x 0.01 m3/s is 0.14 m/s, which rises 4 times in 1.25 m3, and to 0.1449 m/s in 9.5 m3
    study:
      substances: {gas: *gas}
      locations:
        cabinet: &box {type: indoor, volume: 1.25 m3, air_flow: 1 m3/s, air_velocity: 0.55 m/s, availability: fair}
        swept-cabinet: {<<: *box, air_velocity: 0.57 m/s}
        booth: {<<: *box, volume: 9.5 m3, air_velocity: 0.142 m/s}
        kiosk: {<<: *box, volume: 10 m3, air_velocity: 0.142 m/s}
        unmeasured: {<<: *box, volume: null}
      sources:
        in-cabinet: &weep {location: cabinet, substance: gas, grade: secondary, release_rate: 1e-6 kg/s, release_characteristic: 0.01 m3/s}
        in-swept-cabinet: {<<: *weep, location: swept-cabinet}
        in-booth: {<<: *weep, location: booth}
        in-kiosk: {<<: *weep, location: kiosk}
        in-unmeasured: {<<: *weep, location: unmeasured}
    expect:
      sources:
        in-cabinet: *medium
        in-swept-cabinet: *clear
        in-booth: *medium
        in-kiosk: *clear
        in-unmeasured: {zone: undetermined}
    findings: {in-cabinet: &cramped [negligible-in-small-room]}
    no_findings: {in-swept-cabinet: *cramped, in-kiosk: *cramped}

  - name: A door gets no credit for being seldom opened unless the study says so
    source: Computed from B.8.3 and Table B.2
    study:
      substances: {gas: *gas}
      locations:
        plant: &plant {type: indoor, length: 8 m, width: 6 m, height: 4 m, air_changes: 12 /h, availability: fair, uniform: true}
        control: *plant
        office: *plant
        store: *plant
      sources:
        joint: {<<: *leak, location: plant, release_rate: 0.5 g/s}
      openings:
        unsaid: &door {from: plant, to: control, normally_closed: true, close_fitting: true}
        seldom: {<<: *door, to: office, frequently_opened: false}
        typed: {from: plant, to: store, type: B}
    expect:
      openings:
        unsaid: {type: A, grade: secondary, zone: 2}
        seldom: {type: B, grade: none}
        typed: {grade: none}
    findings: {unsaid: [taken-as-often-opened], typed: [seldom-opened]}
    no_findings: {seldom: [taken-as-often-opened, seldom-opened]}

  - name: Cold gas, and a state that was left out
    source: Computed from Table C.1; gas of 16 kg/kmol is as dense as air of 293.15 K at 162 K
    study:
      substances: {gas: *gas, neutral: {molar_mass: 28 kg/kmol, lfl: 4 %}, dense: {molar_mass: 30 kg/kmol, lfl: 4 %}}
      locations:
        yard: {type: outdoor}
      sources:
        cool: {<<: *leak, temperature: 163 K}
        cold: {<<: *leak, temperature: 161 K}
        liquefied: {<<: *leak, state: liquefied}
        sinking: {<<: *leak, dispersion: heavy}
        said-to-rise: {<<: *leak, temperature: 161 K, dispersion: diffusive}
        warms-at-once: {<<: *leak, substance: neutral, temperature: 161 K, dispersion: {value: diffusive, reason: by a dispersion model}}
        sprayed: {<<: *leak, state: liquefied, dispersion: jet}
        as-dense-as-air: {<<: *leak, substance: neutral, state: liquefied, dispersion: jet}
        just-heavy: {<<: *leak, substance: dense, temperature: 100 degC}
        denser: {<<: *leak, substance: dense, state: liquefied, dispersion: jet}
        unsaid: &unsaid {location: yard, substance: gas, grade: secondary, pressure: 5 barg, hole_area: 1 mm2, vaporised_fraction: 2 %}
        said: {<<: *unsaid, state: liquid}
    expect:
      sources:
        cool: {dispersion: diffusive, air_velocity: 0.5 m/s}
        cold: &dense {dispersion: heavy, air_velocity: 0.15 m/s}
        liquefied: *dense
        said-to-rise: *dense
        sprayed: *dense
        as-dense-as-air: *dense
        denser: {dispersion: jet}
        just-heavy: *dense
        unsaid: {state: unknown, zone: undetermined}
        sinking: {air_velocity: 0.15 m/s}
    findings: {warms-at-once: [cold-gas], unsaid: [liquid-taken-as-gas]}
    no_findings: {cool: [cold-gas], cold: [cold-gas], denser: [cold-gas], sinking: [cold-gas], said: [liquid-taken-as-gas]}

  - name: The small print of Table B.1, and jets indoors
    source: Computed from Table B.1 and C.4.4
    study:
      substances: {gas: *gas}
      locations:
        yard: {type: outdoor}
        hall: {type: indoor, length: 5 m, width: 5 m, height: 3 m, ventilation: artificial, air_flow: 5 m3/s, availability: fair}
      sources:
        passing: &relief {location: yard, substance: gas, grade: secondary, equipment: relief-valve, orifice_area: 70 mm2, pressure: 5 barg}
        lifting: {<<: *relief, hole_area: 70 mm2}
        stem: &stem {location: yard, substance: gas, grade: secondary, equipment: valve, leak_condition: severe, hole_area: 2.5 mm2}
        small-stem: {<<: *stem, hole_area: {value: 2.4 mm2, reason: by the maker}}
        raised-stem: {<<: *stem, hole_area: 2.4 mm2}
        raised-seal: {<<: *stem, equipment: pump, hole_area: 4.9 mm2}
        seal: {<<: *stem, equipment: pump, hole_area: 5 mm2}
        small-seal: {<<: *stem, equipment: compressor, hole_area: {value: 4.9 mm2, reason: by the maker}}
        sonic: &pinhole {location: hall, substance: gas, grade: secondary, hole_area: 0.025 mm2, pressure: 5 barg}
        subsonic: {<<: *pinhole, pressure: 0.1 barg}
    expect:
      sources:
        sonic: {dilution: high, zone: non-hazardous}
        raised-stem: {hole_area: 2.5 mm2}
        raised-seal: {hole_area: 5 mm2}
    findings: {passing: [relief-valve-lifting], small-stem: &small [blow-out-hole-too-small], small-seal: *small, sonic: [negligible-jet-indoors]}
    no_findings: {lifting: [relief-valve-lifting], stem: *small, seal: *small, subsonic: [negligible-jet-indoors]}

  - name: The flash alone does not make a leak negligible
    source: Computed from (B.1); 2.121 g/s leaks, which is 0.11597 m3/s on the chart and needs 1.6236 m/s, and a tenth of it flashes
    study:
      substances:
        lpg: {molar_mass: 44 kg/kmol, lfl: 2 %, liquid_density: 500 kg/m3, boiling_point: 0 degC,
              heat_capacity: 2 kJ/kg/K, latent_heat: 400 kJ/kg}
      locations: {yard: {type: outdoor}}
      sources:
        breeze: &line {location: yard, substance: lpg, grade: secondary, state: liquefied, hole_area: 0.1 mm2, pressure: 8 barg,
                       air_velocity: 1.6 m/s}
        just-past-line: {<<: *line, air_velocity: 1.65 m/s, dilution: {value: medium, reason: Sheltered}}
        wind: {<<: *line, air_velocity: 1.65 m/s}
        stated: {<<: *line, vaporised_fraction: 11 %}
    expect:
      sources:
        breeze: {flash_fraction: 10 % +- 0.1 %, release_characteristic: 0.11597 m3/s +- 0.1 %, dilution: medium, zone: 2}
        wind: {dilution: high, zone: non-hazardous}
        stated: {dilution: high, zone: non-hazardous}
    no_findings: {just-past-line: [near-high-dilution]}

  - name: Doubts about a flash point
    source: Computed from B.7.1; a limit of 1 % is a vapour pressure of 1.013 kPa
    study:
      substances:
        solvent: &solvent {molar_mass: 120 kg/kmol, lfl: 1 %, flash_point: 44 degC, pure: true}
        oil: {<<: *solvent, flash_point: 46 degC}
      locations:
        yard: {type: outdoor}
        store: {type: outdoor, temperature: 30 degC}
      sources:
        in-the-sun: &tray {location: yard, substance: solvent, grade: continuous, state: pool, temperature: 15 degC, vapour_pressure: 1 kPa}
        stored: {<<: *tray, location: store}
        heavier: {<<: *tray, substance: oil}
        volatile: {<<: *tray, vapour_pressure: 1.02 kPa}
        charted: {<<: *tray, release_characteristic: 1 m3/s}
    expect:
      sources:
        in-the-sun: {below_flash_point: false}
        stored: {zone: non-hazardous}
        heavier: {zone: non-hazardous}
        volatile: {below_flash_point: false, zone: undetermined}
        charted: {zone: 0}
    findings: {in-the-sun: [flash-point-on-a-hot-day], volatile: [flash-point-in-doubt]}
    no_findings:
      stored: [flash-point-on-a-hot-day, flash-point-in-doubt]
      heavier: [flash-point-on-a-hot-day]

  - name: Inputs that belong to another kind of source or place
    source: Computed from the boiling point of 69 degC
    study:
      substances:
        hexane: {molar_mass: 86 kg/kmol, lfl: 1 %, gamma: 1.06, boiling_point: 69 degC}
      locations:
        yard: {type: outdoor, wind_speed: 2 m/s, air_velocity: 0.5 m/s}
        kiosk: {type: outdoor, air_changes: 0.1 /h}
        field: {type: outdoor, wind_speed: 0.01 m/s}
      sources:
        cold: &joint {location: yard, substance: hexane, grade: secondary, pressure: 1 barg, hole_area: 0.025 mm2}
        hot: {<<: *joint, temperature: 120 degC}
        vapour: {<<: *joint, release_rate: 5 g/s}
    expect:
      sources:
        cold: {state: liquid, zone: undetermined}
        hot: {state: gas}
        vapour: {state: gas, zone: 2}
    findings: {kiosk: [room-data-outdoors], field: [wind-speed-outdoors]}
    no_findings: {yard: [room-data-outdoors, wind-speed-outdoors]}
