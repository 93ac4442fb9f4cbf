examples:
  - name: Places that are not quite open air, or not in scope
    source: Computed from C.3.5 and clause 1
    study:
      substances:
        gas: &gas {molar_mass: 16 kg/kmol, lfl: 4 %, gamma: 1.3}
      locations:
        yard: {type: outdoor}
        dyke: {type: outdoor, restricted: true}
        still: {type: outdoor, ventilation: none}
        maze: {type: outdoor, congested: true}
        gallery: {type: indoor, use: mine}
        office: {type: indoor}
      sources:
        open: &leak {location: yard, substance: gas, grade: secondary, release_rate: 1 g/s}
        shut-in: {<<: *leak, location: dyke}
        unventilated: {<<: *leak, location: still}
        sunken: {<<: *leak, elevation: -0.1 m}
        free-jet: {<<: *leak, dispersion: jet}
        hemmed-jet: {<<: *leak, dispersion: jet, location: maze}
        pool-jet: {<<: *leak, dispersion: jet, state: pool}
    expect:
      sources:
        shut-in: {dilution: medium, zone: 2}
    findings:
      shut-in: [enclosed-outdoors]
      unventilated: [enclosed-outdoors]
      sunken: [enclosed-outdoors]
      hemmed-jet: [jet-not-free]
      pool-jet: [jet-not-free]
      gallery: [place-out-of-scope]
    no_findings: {open: [enclosed-outdoors], free-jet: [jet-not-free], office: [place-out-of-scope]}

  - name: A negligible extent that rests on the wind of Table C.1
    source: Computed from Table C.1, C.3.4 and u = 14 Qc; 0.8 times air is 23.17 kg/kmol
    study:
      substances:
        light: {molar_mass: 23.1 kg/kmol, lfl: 4 %}
        neutral: {molar_mass: 23.2 kg/kmol, lfl: 4 %}
      locations:
        yard: {type: outdoor, obstructed: false}
        surveyed: {type: outdoor, availability: good}
      sources:
        buoyant: &vent {location: yard, substance: light, grade: continuous, release_characteristic: 0.001 m3/s}
        drifting: {<<: *vent, substance: neutral}
        seldom: {<<: *vent, substance: neutral, grade: secondary}
        in-surveyed: {<<: *vent, substance: neutral, location: surveyed}
        needs-little-wind: {<<: *vent, elevation: 8 m, release_characteristic: 0.035 m3/s}
        needs-more-wind: {<<: *vent, elevation: 8 m, release_characteristic: 0.036 m3/s}
    expect:
      sources:
        drifting: {zone: non-hazardous, negligible_zone: 0}
    findings: {drifting: &wind [negligible-on-assumed-wind], needs-more-wind: *wind}
    no_findings: {buoyant: *wind, seldom: *wind, in-surveyed: *wind, needs-little-wind: *wind}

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
        just-heavy: *dense
        unsaid: {state: unknown, zone: undetermined}
        sinking: {air_velocity: 0.15 m/s}
    findings: {said-to-rise: [cold-gas], sprayed: [cold-gas], as-dense-as-air: [cold-gas], unsaid: [liquid-taken-as-gas]}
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
