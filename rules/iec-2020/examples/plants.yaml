examples:
  - name: Hydrogen jets, and a spray beside a gas appliance
    source: Computed from the conditions of the two rules
    study:
      substances:
        helium-rich: {molar_mass: 2.2 kg/kmol, lfl: 4 %, gamma: 1.4}
        oil: {flash_point: 80 degC}
        hydrogen: {molar_mass: 2.016 kg/kmol, lfl: 4 %, gamma: 1.41}
      locations: {yard: {type: outdoor}, house: {type: indoor, use: low-pressure-fuel-gas}}
      sources:
        jet: &jet {location: yard, substance: hydrogen, grade: secondary, pressure: 300 barg, hole_diameter: 1 mm, dispersion: jet}
        impeded: {<<: *jet, dispersion: diffusive}
        other-gas: {<<: *jet, substance: helium-rich}
        burner: {location: house, substance: oil, grade: secondary, state: liquid, pressure: 10 barg, temperature: 20 degC}
    expect:
      sources: {burner: {exclusion: mist}}
    findings: {jet: &short [hydrogen-jet-may-reach-further]}
    no_findings: {impeded: *short, other-gas: *short}
