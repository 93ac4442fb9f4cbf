examples:
  - name: The state of a source that gives none
    source: >
      Computed from nine tenths of the vapour pressure. A boiling point of 231 K gives an estimate of 8.442 bara at 20 degC,
      and a critical temperature of 369.6 K
    study:
      substances:
        spirit: &spirit {molar_mass: 86 kg/kmol, lfl: 1.1 %, gamma: 1.06, liquid_density: 660 kg/m3, vapour_pressure: 16 kPa}
        fuel: {<<: *spirit, vapour_pressure: null, flash_point: -49 degC}
        lighter: {<<: *spirit, vapour_pressure: null, flash_point: -51 degC}
        bottled: &bottled {molar_mass: 44 kg/kmol, lfl: 2 %, gamma: 1.13, liquid_density: 500 kg/m3, vapour_pressure: 1000 kPa}
        estimated: &estimated {<<: *bottled, vapour_pressure: null, boiling_point: 231 K}
        supercritical: {<<: *estimated, critical_temperature: 290 K}
      locations: {yard: {type: outdoor}}
      sources:
        solvent: &joint {location: yard, substance: spirit, grade: secondary, pressure: 1 barg, hole_area: 0.25 mm2}
        bunded: {<<: *joint, pool_area: 2 m2}
        by-flash-point: {<<: *joint, substance: fuel}
        too-volatile: {<<: *joint, substance: lighter}
        saturated: &line {<<: *joint, substance: bottled, pressure: 9.01 bara}
        superheated: {<<: *line, pressure: 8.99 bara}
        by-boiling-point: &guess {<<: *joint, substance: estimated, pressure: 7.62 bara}
        under-estimate: {<<: *guess, pressure: 7.58 bara}
        near-critical: {<<: *guess, pressure: 100 bara, temperature: 369 K}
        past-critical: {<<: *guess, pressure: 100 bara, temperature: 370 K}
        stated-critical: {<<: *guess, substance: supercritical}
        too-slack: {<<: *line, state: liquefied, pressure: 1 barg}
        said-gas: &gas {<<: *line, state: gas, hole_area: 0.025 mm2, pressure: 11.1 bara}
        nearly-gas: {<<: *gas, pressure: 10.9 bara, item: valve}
        gas-with-bund: {<<: *gas, pressure: 2 bara, pool_area: 1 m2}
    expect:
      sources:
        solvent: {state: liquid, zone: undetermined}
        bunded: {state: liquid, zone: 2}
        by-flash-point: {state: liquid}
        too-volatile: {state: gas}
        # 0.75 x 0.25 mm2 x sqrt(2 x 500 x 799,675)
        saturated: {state: liquefied, release_rate: 5.302e-3 kg/s +- 0.1 %}
        superheated: {state: gas}
        by-boiling-point: {state: liquefied}
        under-estimate: {state: gas}
        near-critical: {state: liquefied}
        past-critical: {state: gas}
        stated-critical: {state: gas}
        too-slack: {liquid_overpressure: 798.675 kPa +- 0.01 %}
        said-gas: {state: gas, zone: undetermined}
        nearly-gas: {zone: non-hazardous}
        gas-with-bund: {zone: undetermined}
    findings: {said-gas: [gas-may-be-liquid], gas-with-bund: [liquid-taken-as-gas]}
    no_findings: {nearly-gas: [gas-may-be-liquid]}

  - name: A dense gas, and a rate far below its hole's
    source: Computed from (B.4) and the roots of the Peng-Robinson cubic, which are 0.309, 0.680 and 0.773 at 81, 40 and 30 bara
    study:
      substances:
        olefin: &olefin {molar_mass: 28.05 kg/kmol, lfl: 2.3 %, gamma: 1.24, boiling_point: 169.4 K, critical_temperature: 282.35 K,
                         critical_pressure: 50.42 bara, acentric_factor: 0.087}
        measured: {<<: *olefin, compressibility: 0.5}
      locations: {yard: {type: outdoor}}
      sources:
        dense: &joint {location: yard, substance: olefin, grade: secondary, pressure: 81 bara, hole_area: 2.5 mm2}
        just-dense: {<<: *joint, pressure: 40 bara}
        near-ideal: &thin {<<: *joint, pressure: 30 bara}
        stated: {<<: *joint, substance: measured}
        understated: {<<: *joint, release_rate: 1 g/s}
        trickle: {<<: *thin, hole_area: 0.025 mm2, release_rate: 0.001 g/s}
        rounded: {<<: *thin, release_rate: 6.5 g/s}
        restricted: {<<: *thin, release_rate: {value: 0.001 g/s, reason: Orifice upstream}}
        subsonic: {<<: *joint, pressure: 0.5 barg, release_rate: 0.001 g/s}
    expect:
      sources:
        dense: {release_rate: 60.817 g/s +- 0.1 %}
        just-dense: {release_rate: 20.248 g/s +- 0.1 %}
        near-ideal: {release_rate: 12.521 g/s +- 0.1 %}
        stated: {release_rate: 47.812 g/s +- 0.1 %}
        understated: {release_rate: 30.409 g/s +- 0.1 %}
        trickle: {zone: undetermined}
        rounded: {release_rate: 6.5 g/s}
        restricted: {zone: non-hazardous}
        subsonic: {release_rate: 0.30597 g/s +- 0.1 %}
    findings: {understated: [hole-exceeds-rate], trickle: [hole-exceeds-rate]}
    no_findings: {dense: [real-gas], rounded: [hole-exceeds-rate]}

  - name: Liquids on a hot day, and under pressure
    source: >
      Computed from (B.6). A square metre at 3 kPa needs 0.01999 m/s of the 0.1 m/s that it has. At 40 degC its vapour pressure is
      2.623 times as high by a latent heat of 400 kJ/kg, and 3.2635 times with none
    study:
      substances:
        spirit: &light {molar_mass: 92 kg/kmol, lfl: 1 %, vapour_pressure: 3 kPa, liquid_density: 870 kg/m3, latent_heat: 400 kJ/kg}
        unmeasured: {<<: *light, latent_heat: null}
        volatile: {<<: *light, vapour_pressure: 39 kPa}
        oil: {<<: *light, vapour_pressure: 0.01 kPa, flash_point: 60 degC}
      locations: {yard: {type: outdoor}, cool: {type: outdoor, temperature: 20 degC}}
      sources:
        small: &pool {location: yard, substance: spirit, grade: secondary, pool_area: 1.87 m2}
        larger: &larger {<<: *pool, pool_area: 1.95 m2}
        just-negligible: {<<: *pool, pool_area: 4.8 m2}
        never-negligible: {<<: *pool, pool_area: 5.2 m2}
        air-stated: {<<: *larger, location: cool}
        liquid-stated: {<<: *larger, temperature: 20 degC}
        steeper: {<<: *pool, substance: unmeasured}
        would-boil: {<<: *pool, substance: volatile, pool_area: 0.001 m2}
        drip: &leak {<<: *pool, state: liquid, pressure: 1 barg, hole_area: 2.5 mm2}
        spray: {<<: *leak, pressure: 1.05 barg}
        oil-spray: {<<: *leak, substance: oil, pressure: 50 barg}
    expect:
      sources:
        small: {hot_day_growth: 2.623 +- 0.1 %, zone: non-hazardous}
        larger: {release_rate: 5.3250e-05 kg/s +- 0.2 %, zone: 2}
        air-stated: {zone: non-hazardous}
        liquid-stated: {zone: non-hazardous}
        steeper: {hot_day_growth: 3.2635 +- 0.1 %, zone: 2}
        would-boil: {zone: 2}
        drip: {zone: non-hazardous}
        spray: {dilution: medium, zone: 2}
        oil-spray: {zone: 2}
    findings: {larger: &hot [not-negligible-on-hot-day], just-negligible: *hot, oil-spray: [mist-unless-heated]}
    no_findings: {small: *hot, never-negligible: *hot, spray: [mist-unless-heated]}

  - name: A group or class that is milder than the library's
    source: Computed from the class limits of 450, 300, 200, 135 and 100 degC
    study:
      substances:
        understated: {gas_group: IIA, library_gas_group: {value: IIC, reason: As looked up}}
        "301": {library_autoignition: 301 degC, autoignition: 500 degC}
        "201": {library_autoignition: 201 degC, autoignition: 500 degC}
        "136": {library_autoignition: 136 degC, autoignition: 500 degC}
        "101": {library_autoignition: 101 degC, autoignition: 500 degC}
        "450": {library_autoignition: 450 degC, autoignition: 500 degC}
        "451": {library_autoignition: 451 degC, autoignition: 500 degC}
        "300": {library_autoignition: 300 degC, autoignition: 500 degC}
        "200": {library_autoignition: 200 degC, autoignition: 500 degC}
        "135": {library_autoignition: 135 degC, autoignition: 500 degC}
        "100": {library_autoignition: 100 degC, autoignition: 500 degC}
      locations: {yard: {type: outdoor}}
    expect:
      substances:
        understated: {gas_group: IIC}
        "451": {autoignition: 500 degC}
        "450": {autoignition: 450 degC}
        "301": {autoignition: 450 degC}
        "300": {autoignition: 300 degC}
        "201": {autoignition: 300 degC}
        "200": {autoignition: 200 degC}
        "136": {autoignition: 200 degC}
        "135": {autoignition: 135 degC}
        "101": {autoignition: 135 degC}
        "100": {autoignition: 100 degC}
