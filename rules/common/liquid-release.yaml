# Liquids and liquefied gases that leak through a hole.
document: IEC 60079-10-1:2015

rules:
  - id: source-$x
    for_each: {x: [vapour_pressure, liquid_density, heat_capacity, latent_heat]}
    defines: source.$x
    clause: "9.1"
    basis: primary
    says: A property stated for the substance holds at each of its sources.
    when: known(substance.$x)
    formula: substance.$x

  - id: liquid-release-rate
    defines: source.liquid_release_rate
    clause: (B.1)
    basis: primary
    says: Liquid flows through the hole under its overpressure.
    when: state in [liquid, liquefied]
    table:
      - if: pressure > location.ambient_pressure
        then:
          call: liquid_flow
          with: {cd: discharge_coefficient, area: hole_area, density: liquid_density, overpressure: pressure - location.ambient_pressure}
      - otherwise: unknown

  - id: flash-fraction
    defines: source.vaporised_fraction
    document: Shields, Hazard Area Analysis (Associated Octel)
    clause: Source strength calculation
    basis: primary
    says: A liquefied gas above its boiling point flashes in proportion to its superheat. At or below it the method gives nothing.
    when: state == liquefied and temperature > substance.boiling_point
    call: flash_fraction
    with: {temperature: temperature, boiling_point: substance.boiling_point, heat_capacity: heat_capacity, latent_heat: latent_heat}

  - id: vapour-from-liquid
    defines: source.release_rate
    clause: B.7.2.2
    basis: primary
    says: The vapour is a share of the liquid that leaks. The standard leaves that share to the engineer.
    when: state in [liquid, liquefied]
    formula: liquid_release_rate * vaporised_fraction

  - id: flash-only
    finding: warning
    about: source
    clause: 6.3.3
    basis: primary
    says: Only the share that flashes ({vaporised_fraction}) was counted. Spray and boiling on the ground add to it; state vaporised_fraction to allow for them.
    when: state == liquefied and known(vaporised_fraction) and not given(vaporised_fraction) and not given(release_rate)
