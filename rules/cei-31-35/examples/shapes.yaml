examples:
  - name: One distance serves every direction
    source: Computed from the guide's spherical zones
    study:
      substances: {hydrogen: {molar_mass: 2.016 kg/kmol, lfl: 4 %, gamma: 1.41}}
      locations: {yard: {type: outdoor}}
      sources:
        valve: {location: yard, substance: hydrogen, grade: secondary, pressure: 460 barg, hole_area: 0.25 mm2, dispersion: jet}
    expect:
      sources:
        valve: {zone: 2, shape: sphere}
