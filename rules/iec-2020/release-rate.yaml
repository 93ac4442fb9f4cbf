rules:
  - id: evaporation-coefficient
    defines: source.evaporation_coefficient
    unit: m/s
    clause: Pool evaporation
    basis: secondary
    says: The constant of the pool equation is 18.3e-3 with vapour pressure in Pa, which gives 2.79 times the rate of 2015.
    when: spreads
    formula: 18.3e-3 m/s * (evaporation_wind / 1 m/s) ^ 0.78 * (substance.molar_mass / 1 kg/kmol) ^ -0.333

  - id: safety-factor
    defines: release.safety_factor
    document: IEC 60079-10-1:2015
    clause: C.3.5
    basis: reconstructed
    check: The clause gives 0.5 to 1 and no default. To keep it for want of the 2020 text is ours.
    says: The 2020 edition is reported to have no safety factor. That is unconfirmed and would ease zones, so 0.5 is kept unless another is stated.
    assume: 0.5
    alternative: 1

  - id: measured-jet-length
    defines: source.measured_jet_length
    unit: m
    document: &han Han and others, doi 10.1016/j.ijhydene.2012.11.071
    clause: Measured distances to 4 %
    basis: reconstructed
    check: Our fit. It is no shorter than any of their twelve jets, at the default discharge coefficient.
    says: A free jet of hydrogen stays flammable for this length.
    when: counts and dispersion == jet and substance.molar_mass < 2.1 kg/kmol and known(flow_at_lfl)
    formula: 2.3 m * sqrt(flow_at_lfl / 1 m3/s)

  - id: least-hydrogen-jet
    defines: source.extent
    document: *han
    clause: Measured distances to 4 %
    basis: reconstructed
    check: With a safety factor of 1 the jet line falls short of five of their twelve jets.
    says: The zone of a hydrogen jet is no shorter than the measured jet, whatever the safety factor.
    when: known(measured_jet_length) and not given(extent)
    at_least: measured_jet_length
