# Small plants, each with a kind of release that is easy to get wrong.
examples:
  - name: Liquid butane on a winter day, under the older methods
    source: Computed from (B.1), with all of the leak as vapour
    study:
      substances:
        butane: {molar_mass: 58.12 kg/kmol, lfl: 1.4 %, boiling_point: -0.5 degC, liquid_density: 600 kg/m3}
      locations:
        yard: {type: outdoor, obstructed: false, congested: false, temperature: 0 degC, inspection_interval: 24 h}
      sources:
        joint: {location: yard, substance: butane, grade: secondary, state: liquefied, pressure: 3 barg, hole_area: 0.25 mm2,
                leak_frequency: 0.05 /year, release_duration: 15 min}
    expect:
      sources:
        joint: {zone: 2}

  - name: A k that suits the 2015 edition does not ease a method that fixes its own
    source: Computed from k = 0.25
    study:
      substances:
        gas: {molar_mass: 16.04 kg/kmol, lfl: 4.4 %, gamma: 1.3, family: natural-gas}
      locations:
        yard: {type: outdoor, obstructed: false, congested: false}
      sources:
        vent: {location: yard, substance: gas, grade: primary, release_rate: 0.08 g/s, safety_factor: 1}
    expect:
      sources:
        vent: {zone: 1, cloud_volume: 0.363 m3 +- 2 %}
