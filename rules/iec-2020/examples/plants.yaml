examples:
  - name: Hydrogen jets, and a spray beside a gas appliance
    source: Computed from (B.4) and the jet line, for a flow at the limit of 0.2743 m3/s; Han and others measured 1.15 m
    study:
      substances:
        helium-rich: {molar_mass: 2.2 kg/kmol, lfl: 4 %, gamma: 1.4}
        oil: {flash_point: 80 degC}
        hydrogen: {molar_mass: 2.016 kg/kmol, lfl: 4 %, gamma: 1.41}
      locations: {yard: {type: outdoor}, house: {type: indoor, use: low-pressure-fuel-gas}}
      sources:
        jet: &jet {location: yard, substance: hydrogen, grade: secondary, pressure: 100 bara, hole_diameter: 0.5 mm, dispersion: jet}
        no-margin: {<<: *jet, safety_factor: 1}
        impeded: {<<: *jet, dispersion: diffusive}
        other-gas: {<<: *jet, substance: helium-rich}
        burner: {location: house, substance: oil, grade: secondary, state: liquid, pressure: 10 barg, temperature: 20 degC}
    expect:
      sources:
        jet: {extent: 1.626 m +- 0.5 %}
        no-margin: {extent: 1.205 m +- 0.5 %}
        impeded: {measured_jet_length: n/a}
        other-gas: {measured_jet_length: n/a}
        burner: {exclusion: mist}
