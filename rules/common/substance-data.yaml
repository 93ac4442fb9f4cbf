# Properties of a substance that a study gives in another form, or on which the handbooks differ.
document: IEC 60079-10-1:2015

rules:
  - id: lfl-by-mass
    defines: substance.lfl
    clause: C.3.3
    basis: primary
    says: A flammable limit by mass is one by volume, over the density of the gas at the reference 20 degC and 101,325 Pa.
    when: known(lfl_by_mass)
    formula: lfl_by_mass / reference_density

  - id: reference-density
    defines: substance.reference_density
    unit: kg/m3
    clause: "1"
    basis: primary
    says: The reference atmosphere is at 20 degC and 101,325 Pa.
    when: known(lfl_by_mass)
    call: gas_density
    with: {molar_mass: molar_mass, temperature: 20 degC, pressure: 101325 Pa}
