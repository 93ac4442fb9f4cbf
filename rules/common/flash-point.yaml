# Liquids too cold to give a flammable vapour.
document: IEC 60079-10-1:2015

rules:
  - id: flash-point-margin
    defines: substance.flash_point_margin
    clause: B.7.1 d), note 1
    basis: primary
    says: A quoted flash point of a pure liquid may be 5 K out. A mixture needs a wider margin.
    assume: 5 K

  - id: below-flash-point
    defines: source.below_flash_point
    type: boolean
    clause: B.7.1 d)
    basis: primary
    says: >
      A liquid gives no flammable vapour while it and the air stay below its flash point, less the margin.
      This is granted only on a stated temperature, and never against a stated release of vapour or a vapour pressure
      that reaches the flammable limit.
    table:
      - {if: "not state in [liquid, pool] or given(release_rate) or given(release_characteristic)", then: false}
      - {if: not known(substance.flash_point) or not given(temperature), then: false}
      - if: known(vapour_pressure) and known(substance.lfl) and vapour_pressure >= substance.lfl * location.ambient_pressure
        then: false
        clause: B.7.1 d), note 3
      - {otherwise: "max(temperature, location.temperature) < substance.flash_point - substance.flash_point_margin"}

  - id: flash-point-margin-relied-on
    finding: note
    about: source
    clause: B.7.1 d), note 1
    basis: primary
    says: No zone, as the liquid stays below its flash point by the margin for a pure liquid. For a mixture, state a wider flash_point_margin.
    when: below_flash_point and assumed(substance.flash_point_margin)

  - id: flash-point-in-doubt
    finding: warning
    about: source
    clause: B.7.1 d), note 3
    basis: primary
    says: The liquid is below its flash point, yet its vapour pressure ({vapour_pressure}) reaches the flammable limit. One of the two is wrong, so the flash point was not credited.
    when:
      - state in [liquid, pool] and temperature < substance.flash_point - substance.flash_point_margin
      - vapour_pressure >= substance.lfl * location.ambient_pressure

  - id: flash-point-on-a-hot-day
    finding: warning
    about: source
    clause: B.7.1 e), note 4
    basis: unconfirmed
    says: No zone, but only in the assumed air temperature. A day of 40 degC would bring a spill to its flash point, less the margin. State the hottest air temperature.
    when: below_flash_point and assumed(location.temperature) and substance.flash_point - substance.flash_point_margin <= 40 degC

  - id: mist
    finding: warning
    about: source
    clause: "6.2"
    basis: primary
    says: Liquid under pressure can spray as a flammable mist, even below its flash point. The zone here covers vapour only; assess the mist apart.
    when: state == liquid and (not known(pressure) or pressure > location.ambient_pressure)
