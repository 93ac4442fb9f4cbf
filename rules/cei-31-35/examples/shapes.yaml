examples:
  - name: One distance serves every direction
    source: Computed from the guide's spherical zones
    study:
      substances: {hydrogen: {molar_mass: 2.016 kg/kmol, lfl: 4 %, gamma: 1.41}}
      locations: {yard: {type: outdoor, congested: false}}
      sources:
        flange: &leak {location: yard, substance: hydrogen, grade: secondary, pressure: 460 barg, hole_area: 0.25 mm2}
        valve: {<<: *leak, dispersion: jet}
        relief: {<<: *leak, equipment: relief-valve}
        covered: {<<: *leak, equipment: relief-valve, extent: 9 m}
    expect:
      sources:
        valve: {zone: 2, shape: sphere}
    findings: {valve: &cone [aimed-jet-may-reach-further], relief: *cone}
    no_findings: {flange: *cone, covered: *cone}
