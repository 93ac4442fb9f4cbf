# Flow of gas through a hole. A pack adds its own discharge coefficient and default hole sizes.
document: IEC 60079-10-1:2015

rules:
  - id: round-hole
    defines: source.hole_area
    clause: B.5
    basis: primary
    says: A hole given by its diameter is round.
    when: known(hole_diameter)
    formula: pi / 4 * hole_diameter ^ 2

  - id: compressibility
    defines: substance.compressibility
    clause: B.7.2.3.1
    basis: primary
    says: Unless stated, the gas is ideal.
    assume: 1

  - id: choking-pressure
    defines: source.choking_pressure
    unit: barg
    clause: (B.2)
    basis: primary
    says: Above this pressure the gas leaves the hole at the speed of sound.
    when: state == gas
    call: choking_pressure
    with: {gamma: substance.gamma, ambient: location.ambient_pressure}

  - id: gas-release-rate
    defines: source.release_rate
    clause: B.7.2.3
    basis: primary
    says: Gas flows choked above the critical pressure and subsonic below it. With no overpressure neither equation holds.
    when: state == gas
    table:
      - if: pressure > choking_pressure
        clause: (B.4)
        then:
          call: choked_gas_flow
          with: &hole
            cd: discharge_coefficient
            area: hole_area
            pressure: pressure
            temperature: temperature
            molar_mass: substance.molar_mass
            gamma: substance.gamma
            z: substance.compressibility
      - if: pressure > location.ambient_pressure
        clause: (B.3)
        then:
          call: subsonic_gas_flow
          with: {<<: *hole, ambient: location.ambient_pressure}
      - otherwise: unknown

  - id: real-gas
    finding: note
    about: source
    clause: B.7.2.3.1
    basis: primary
    says: Above 50 bar the gas was still taken as ideal. State its compressibility for a better release rate.
    when: state == gas and pressure > 50 bara and assumed(substance.compressibility) and not given(release_rate)

  - id: no-overpressure
    finding: warning
    about: source
    clause: B.7.2
    basis: primary
    says: The pressure is not above atmospheric, so no leak rate follows from it. Check gauge against absolute, or state the release rate.
    when: state != pool and pressure <= location.ambient_pressure and not given(release_rate)
