# Flow of gas through a hole. A pack adds its own discharge coefficient and default hole sizes.
document: IEC 60079-10-1:2015

uses: [common/direct-rates]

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

  - id: compressibility-above-one
    defines: substance.compressibility
    clause: B.7.2.3.1
    basis: reconstructed
    check: Hydrogen at 700 bara through 1 mm is 34.3 g/s as ideal and 28.4 g/s with its Z of 1.459, where Sandia's HyRAM gives 31.6 g/s.
    says: A compressibility above 1 in (B.4) gives less than a real jet, so the gas is then taken as ideal.
    at_most: 1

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
      - {if: tank_boils, then: unknown, clause: 6.3.6, says: A boiling liquid drives out more vapour than filling does.}
      - {if: applies(direct_rate), then: direct_rate, clause: B.7.2.1, says: The rate is known without a hole.}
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
    says: Above 50 bar the gas was still taken as ideal. State its compressibility if that is below 1, as for natural gas, which then leaks more. For hydrogen, ideal is the cautious choice.
    when: state == gas and pressure > 50 bara and assumed(substance.compressibility) and not rate_is_direct

  - id: no-overpressure
    finding: warning
    about: source
    clause: B.7.2
    basis: primary
    says: The pressure is not above atmospheric, so no leak rate follows from it. Check gauge against absolute, or state the liquid_head or the release rate.
    when: state != pool and pressure <= location.ambient_pressure and not rate_is_direct and not known(liquid_head)
