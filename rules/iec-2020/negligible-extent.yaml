facts:
  source.risk_assessment:
    choices: [none, general, detailed]
    help: The risk assessment that supports a zone of negligible extent at high pressure

rules:
  - id: risk-assessment
    defines: source.risk_assessment
    clause: Negligible extent
    basis: unconfirmed
    says: No risk assessment is credited unless it is stated.
    assume: none

  - id: negligible-extent-barred
    defines: source.negligible_extent_barred
    type: boolean
    clause: Negligible extent
    basis: unconfirmed
    says: Above 20 barg a zone is not of negligible extent without a detailed risk assessment.
    table:
      - {if: not known(pressure) or pressure <= 20 barg, then: false}
      - {otherwise: risk_assessment != detailed}

  - id: dilution-at-high-pressure
    defines: source.dilution
    clause: Negligible extent
    basis: unconfirmed
    says: Where negligible extent is barred, what would be high dilution is taken as medium.
    when:
      - negligible_extent_barred and counts and availability != none
      - air_velocity > high_dilution_velocity
      - location.type == outdoor or background_concentration <= critical_concentration
    overrides: [dilution-outdoors, dilution-indoors]
    value: medium

  - id: negligible-extent-refused
    finding: note
    about: source
    clause: Negligible extent
    basis: unconfirmed
    says: "The chart shows high dilution, but above 20 barg that needs a detailed risk assessment. If there is one, state 'risk_assessment: detailed'."
    when: negligible_extent_barred and dilution == medium and air_velocity > high_dilution_velocity

  - id: negligible-at-high-pressure
    finding: warning
    about: source
    clause: Negligible extent
    basis: unconfirmed
    says: "Negligible extent at {pressure} wants a risk assessment, as does any above 10 barg. Make one and state 'risk_assessment: general'."
    when: known(negligible_zone) and pressure > 10 barg and risk_assessment == none

  - id: negligible-at-unstated-pressure
    finding: warning
    about: source
    clause: Negligible extent
    basis: unconfirmed
    says: Negligible extent was granted on the release rate alone. State the pressure, so that the limits of 10 and 20 barg can be checked.
    when: known(negligible_zone) and state != pool and not known(pressure)
