rules:
  - id: evaporation-coefficient
    defines: source.evaporation_coefficient
    unit: m/s
    clause: Pool evaporation
    basis: secondary
    says: The constant of the pool equation is 18.3e-3 with vapour pressure in Pa, which gives 2.79 times the rate of 2015.
    when: spreads
    formula: 18.3e-3 m/s * (evaporation_wind / 1 m/s) ^ 0.78 * (substance.molar_mass / 1 kg/kmol) ^ -0.333

  - id: release-characteristic
    defines: release.release_characteristic
    clause: Release characteristic
    basis: unconfirmed
    says: The release characteristic is the flow of mixture at the flammable limit, with no safety factor.
    when: counts
    formula: flow_at_lfl

  - id: safety-factor-unused
    finding: note
    about: release
    clause: Release characteristic
    basis: unconfirmed
    says: The stated safety factor ({safety_factor}) is not used by this edition. To keep the margin, state a lower flammable limit.
    when: counts and given(safety_factor) and safety_factor < 1

  - id: hydrogen-jet-may-reach-further
    finding: warning
    doubt: true
    about: source
    document: Han and others, doi 10.1016/j.ijhydene.2012.11.071
    clause: Measured distances to 4 %
    basis: secondary
    says: Without the safety factor k, the jet line falls short of many measured hydrogen jets. The extent under iec-2015 covers them; state that as the extent.
    when: zone >= 2 and dispersion == jet and substance.molar_mass < 2.1 kg/kmol and not given(extent) and not whole_location
