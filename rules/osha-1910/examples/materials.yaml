examples:
  - name: Categories of liquid, cold and heated
    source: 29 CFR 1910.106(a)(19) and (f)(5)(i)
    study:
      substances:
        one: &liquid {molar_mass: 100 kg/kmol, lfl: 1 %, flash_point: 22.9 degC, boiling_point: 35 degC}
        two: {<<: *liquid, boiling_point: 35.1 degC}
        low-three: &oil {<<: *liquid, flash_point: 23 degC, boiling_point: 200 degC}
        at-99: {<<: *oil, flash_point: 99.9 degF}
        at-100: {<<: *oil, flash_point: 100 degF}
        three: {flash_point: 60 degC}
        low-four: {<<: *oil, flash_point: 60.1 degC}
        four: {<<: *oil, flash_point: 93 degC}
        heavy: {<<: *oil, flash_point: 93.1 degC}
        untested: {<<: *oil, flash_point: null}
      locations:
        depot: {type: outdoor, use: bulk-plant}
      sources:
        at-99: &pump {location: depot, substance: at-99, equipment: pump}
        at-100: {<<: *pump, substance: at-100}
        warm-three: {<<: *pump, substance: three, temperature: 43.2 degC}
        heated-three: {<<: *pump, substance: three, temperature: 43.4 degC}
        warm-four: {<<: *pump, substance: four, temperature: 76.2 degC}
        heated-four: {<<: *pump, substance: four, temperature: 76.4 degC}
        flashing-four: {<<: *pump, substance: four, temperature: 93 degC}
        untested: {<<: *pump, substance: untested}
    expect:
      substances:
        one: {liquid_category: 1}
        two: {liquid_category: 2}
        low-three: {liquid_category: 3}
        three: {liquid_category: 3}
        low-four: {liquid_category: 4}
        four: {liquid_category: 4}
        heavy: {liquid_category: none}
      locations:
        depot: {temperature: 20 degC, ambient_pressure: 1.01325 bara, ventilation: natural, wind_assists: false}
      sources:
        at-99: {division: 2, shape_margin: 0 m}
        at-100: {division: unclassified, regions: Unclassified, whole_location: false, extent: n/a, outer_zone: n/a, outer_extent: n/a}
        warm-three: {division: unclassified}
        heated-three: {division: 2}
        warm-four: {division: unclassified}
        heated-four: {division: unclassified}
        flashing-four: {division: 2}
        untested: {division: 2}
    findings: {heated-four: [near-flash-point]}
    no_findings: {warm-four: [near-flash-point]}

  - name: Which section governs
    source: 29 CFR 1910.110(a)(7) and (b)(18); the limits are those that the rules state
    study:
      substances:
        propylene-like: &lpg {molar_mass: 41 kg/kmol, lfl: 2.5 %, boiling_point: 278 K}
        butane-like: {<<: *lpg, molar_mass: 59 kg/kmol}
        lighter: {<<: *lpg, molar_mass: 40 kg/kmol}
        heavier: {<<: *lpg, molar_mass: 60 kg/kmol}
        leaner: {<<: *lpg, lfl: 2.6 %}
        diene: {<<: *lpg, gas_group: IIB}
        boils-at-20: {<<: *lpg, boiling_point: 20 degC}
        boils-at-21: {<<: *lpg, boiling_point: 21 degC}
        flashes: &unboiled {molar_mass: 80 kg/kmol, lfl: 1 %, flash_point: -49 degC}
        flashes-cold: {<<: *unboiled, flash_point: -50 degC}
        spirit: {molar_mass: 80 kg/kmol, lfl: 1 %, vapour_pressure: 100 kPa}
        volatile: {molar_mass: 80 kg/kmol, lfl: 1 %, vapour_pressure: 102 kPa}
        flour: {dust: true}
        h2: {molar_mass: 2.016 kg/kmol, lfl: 4 %, family: hydrogen}
      locations:
        yard: {type: outdoor}
        home: {type: outdoor, use: domestic}
        drift: {type: indoor, use: mine}
      sources:
        lpg: &valve {location: yard, substance: propylene-like, equipment: valve}
        at-home: {<<: *valve, location: home}
        boils-at-20: {<<: *valve, substance: boils-at-20}
        boils-at-21: {<<: *valve, substance: boils-at-21}
        flashes: {<<: *valve, substance: flashes}
        flashes-cold: {<<: *valve, substance: flashes-cold}
        said-liquid: {<<: *valve, substance: flashes-cold, state: liquid}
        spirit: {<<: *valve, substance: spirit}
        volatile: {<<: *valve, substance: volatile}
        flour: {<<: *valve, substance: flour}
        battery: {location: yard, substance: h2, equipment: battery}
        cold: {<<: *valve, substance: h2, temperature: 32 K}
        less-cold: {<<: *valve, substance: h2, temperature: 34 K}
        weeping: {<<: *valve, releases_in_normal_operation: true}
        emergency-vent: {<<: *valve, substance: boils-at-20, equipment: vent, grade: secondary}
        pool: {<<: *valve, substance: flashes, equipment: open-surface, pool_area: 3.14159265359 m2}
        unsized-tank: {<<: *valve, substance: flashes, equipment: storage-tank}
    expect:
      substances:
        butane-like: {lp_gas: true}
        lighter: {lp_gas: false}
        heavier: {lp_gas: false}
        leaner: {lp_gas: false}
        diene: {lp_gas: false}
        boils-at-20: {lp_gas: false}
        h2: {lp_gas: false}
      locations:
        yard: {tank_shells: 1}
        drift: {zone: not-applicable}
      sources:
        lpg: {material: lp-gas, lp_gas_part: E, nec_group: Group D}
        at-home: {zone: n/a, material: not-covered, extent: n/a, whole_location: n/a, outer_zone: n/a, outer_extent: n/a, regions: n/a}
        boils-at-20: {material: other-gas}
        boils-at-21: {material: liquid}
        flashes: {material: liquid}
        flashes-cold: {material: other-gas}
        said-liquid: {material: liquid}
        spirit: {material: liquid}
        volatile: {material: other-gas}
        flour: {material: not-covered}
        battery: {material: other-gas, division: 1, nec_group: Group B}
        cold: {extent: 25 ft}
        less-cold: {extent: 15 ft}
        weeping: {division: 1}
        emergency-vent: {division: 2}
        pool: {shape_margin: 1 m}
        unsized-tank: {shape_margin: unknown}
    findings: {flour: [out-of-scope], unsized-tank: [size-needed]}

  - name: Groups and temperature classes
    source: 29 CFR 1910.307(c)(2), and the headings of Tables H-18 and H-28
    study:
      substances:
        s451: &fuel {molar_mass: 86 kg/kmol, lfl: 1 %, flash_point: -20 degC, gas_group: IIA, autoignition: 451 degC}
        s450: {<<: *fuel, nfpa_autoignition: 450 degC}
        s301: {<<: *fuel, autoignition: null, nfpa_autoignition: 301 degC}
        s300: {<<: *fuel, autoignition: 300 degC}
        s201: {<<: *fuel, autoignition: 201 degC}
        s200: {<<: *fuel, autoignition: 200 degC}
        s136: {<<: *fuel, autoignition: 136 degC, nec_group: C}
        s135: {<<: *fuel, autoignition: 135 degC}
        s101: {<<: *fuel, autoignition: 101 degC}
        s100: {<<: *fuel, autoignition: 100 degC}
        s86: {<<: *fuel, autoignition: 86 degC}
        s85: {<<: *fuel, autoignition: 85 degC}
      locations:
        depot: {type: outdoor, use: bulk-plant}
        other-depot: {type: outdoor, use: bulk-plant}
      sources:
        motor-fuel: {location: depot, substance: s201, equipment: pump}
        stated: {location: depot, substance: s136, equipment: pump}
        touchy: {location: other-depot, substance: s200, equipment: pump}
      devices:
        lamp: {location: depot}
    expect:
      substances:
        s451: {temperature_class: T1}
        s450: {temperature_class: T2}
        s301: {temperature_class: T2}
        s300: {temperature_class: T3}
        s201: {temperature_class: T3}
        s200: {temperature_class: T4}
        s136: {temperature_class: T4}
        s135: {temperature_class: T5}
        s101: {temperature_class: T5}
        s100: {temperature_class: T6}
        s86: {temperature_class: T6}
        s85: {temperature_class: unknown}
      sources:
        motor-fuel: {nec_group: Group D}
        touchy: {nec_group: unknown}
      devices:
        lamp: {nec_group: Group C}
