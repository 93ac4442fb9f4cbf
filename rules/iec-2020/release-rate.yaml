rules:
  - id: evaporation-coefficient
    defines: source.evaporation_coefficient
    unit: m/s
    clause: Pool evaporation
    basis: secondary
    says: The constant of the pool equation is 18.3e-3 with vapour pressure in Pa, which gives 2.79 times the rate of 2015.
    when: state == pool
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
