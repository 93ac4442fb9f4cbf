# Small plants, each with a kind of release that is easy to get wrong.
examples:
  - name: A shut-in place earns no negligible extent (RR630 5.4)
    source: Computed from the bar on confined leaks
    study:
      substances:
        gas: {molar_mass: 16.04 kg/kmol, lfl: 4.4 %, gamma: 1.3, family: natural-gas}
      locations:
        pit: {type: outdoor, restricted: true, ventilation: none, congested: false}
      sources:
        valve: {location: pit, substance: gas, grade: secondary, pressure: 1 barg, hole_area: 2.5 mm2, elevation: -2 m}
    expect:
      sources:
        valve: {zone: 2}

  - name: The Quadvent paper's mixing efficiency of a tenth
    source: Computed from equations (3) and (4)
    study:
      substances:
        methane: {molar_mass: 16.04 kg/kmol, lfl: 4.4 %, gamma: 1.3, boiling_point: -161.5 degC, liquid_density: 420 kg/m3, family: natural-gas}
      locations:
        hall: {type: indoor, volume: 400 m3, air_changes: 6 /h, availability: fair, congested: false, mixing_factor: 10}
      sources:
        joint: {location: hall, substance: methane, grade: secondary, pressure: 1 barg, hole_area: 2.5 mm2}
    expect:
      sources:
        joint: {zone: 2}

  - name: A tank's vent is no jet, and Vz has its own k
    source: Computed from the paper's scope and its definition of Vz
    study:
      substances:
        methane: {molar_mass: 16.04 kg/kmol, lfl: 4.4 %, gamma: 1.3, boiling_point: -161.5 degC, liquid_density: 420 kg/m3, family: natural-gas}
        toluene: {molar_mass: 92.14 kg/kmol, lfl: 1 %, vapour_pressure: 2.9 kPa, liquid_density: 867 kg/m3}
      locations: {yard: {type: outdoor}}
      sources:
        vent: {location: yard, substance: toluene, equipment: tank-vent, filling_rate: 10 m3/h}
        purge: {location: yard, substance: methane, grade: primary, pressure: 1 barg, hole_area: 1 mm2, safety_factor: 1}
    expect:
      sources: {vent: {scope_limit: not-a-jet, zone: not-applicable}, purge: {safety_factor: 0.25}}
