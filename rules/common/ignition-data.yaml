# Ignition temperatures on which the IEC and NFPA data differ.
document: IEC 60079-14

rules:
  - id: nfpa-temperature-class
    defines: substance.nfpa_temperature_class
    choices: temperature_class
    clause: temperature classes
    basis: unconfirmed
    says: The class that the ignition temperature in the NFPA data would give.
    when: known(nfpa_autoignition)
    table:
      - {if: nfpa_autoignition > 450 degC, then: T1}
      - {if: nfpa_autoignition > 300 degC, then: T2}
      - {if: nfpa_autoignition > 200 degC, then: T3}
      - {if: nfpa_autoignition > 135 degC, then: T4}
      - {if: nfpa_autoignition > 100 degC, then: T5}
      - {otherwise: T6}

  - id: stricter-class-by-nfpa
    finding: note
    about: substance
    document: NFPA 497 (2008), as held by the chemicals package
    clause: Auto-ignition temperatures
    basis: secondary
    says: It is {temperature_class} at {autoignition}, but the NFPA data have {nfpa_autoignition}, which is {nfpa_temperature_class}. To be safe under both, state that as its autoignition.
    when: nfpa_temperature_class > temperature_class
