# The size of a leak that the study gives by its rate.
document: IEC 60079-10-1:2015

uses: [common/release-forms]

rules:
  - id: rate-through-unit-hole
    defines: source.rate_through_unit_hole
    unit: kg/s
    clause: B.7.2.3
    basis: primary
    says: This much gas would pass through one square millimetre.
    when: counts and rate_is_stated
    table:
      - if: pressure > choking_pressure
        then:
          call: choked_gas_flow
          with: &unit-hole {cd: discharge_coefficient, area: 1 mm2, pressure: pressure, temperature: temperature,
                            molar_mass: substance.molar_mass, gamma: substance.gamma, z: substance.compressibility}
      - otherwise: {call: subsonic_gas_flow, with: {<<: *unit-hole, ambient: location.ambient_pressure}}

  - id: leak-area
    defines: source.leak_area
    unit: mm2
    clause: B.7.2.3
    basis: reconstructed
    check: The equations of the clause, solved for the hole. No document asks for that.
    says: A leak given by its rate and pressure alone has the hole that would pass that rate.
    when: counts
    table:
      - {if: given(hole_area) or known(hole_diameter) or not rate_is_stated, then: hole_area}
      - {otherwise: 1 mm2 * release_rate / rate_through_unit_hole}

  - id: least-area-for-rate
    defines: source.least_area_for_rate
    unit: mm2
    clause: B.7.2.3
    basis: reconstructed
    check: The equations of the clause, solved for the hole. No document asks for that.
    says: Even an ideal hole must be this large to pass the stated rate.
    when: counts and rate_is_stated
    formula: 1 mm2 * release_rate * discharge_coefficient / rate_through_unit_hole

  - id: hole-passes-rate
    defines: source.leak_area
    clause: B.7.2.3
    basis: reconstructed
    check: The equations of the clause, solved for the hole. No document asks for that.
    says: A hole that cannot pass the stated rate is taken to be as large as an ideal one that can.
    when: counts and known(least_area_for_rate)
    at_least: least_area_for_rate

  - id: hole-too-small
    defines: source.hole_too_small
    type: boolean
    clause: B.7.2.3
    basis: reconstructed
    check: No document gives this test. The 20 % is ours, to allow for rounded rates and discharge coefficients.
    says: A stated rate and a stated hole disagree if the rate needs a hole that is larger by more than rounding can explain.
    when: counts
    formula: known(least_area_for_rate) and (given(hole_area) or known(hole_diameter)) and least_area_for_rate > 1.2 * hole_area

  - id: rate-exceeds-hole
    finding: warning
    about: source
    clause: B.7.2.3
    basis: reconstructed
    check: No document gives this test.
    says: The stated rate ({release_rate}) is well above what the stated hole ({hole_area}) can pass, so the hole was taken as {leak_area}. Correct one of them.
    when: counts and hole_too_small
