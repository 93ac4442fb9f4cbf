facts:
  source.recorded_leaks: {unit: "", whole: true, min: 0, help: Leaks of this kind found in the plant's records}
  source.recorded_units: {unit: "", above: 0, help: "Number of like units, or metres of pipe, that the records cover"}
  source.record_period: {unit: year, above: 0 s, help: Time that the records cover}
  source.leak_size: {choices: [small, large], help: "The usual small leak, or the rare large one"}
  source.design_pressure: {unit: barg, above: 0 barg, help: Pressure that the part is designed for}
  source.severity_fraction: {unit: "", above: 0, max: 1, help: Share of all leaks that are large}

rules:
  - id: is-flange
    defines: source.is_flange
    type: boolean
    clause: Determination in practice
    basis: primary
    says: The paper's flange data do not depend on the gasket.
    formula: known(equipment) and equipment in [flange, spiral-wound-flange, ring-joint]

  - id: leak-size
    defines: source.leak_size
    clause: Determination in practice
    basis: reconstructed
    check: The paper works out both leaks. The small one has the higher frequency, and so never the milder zone.
    says: Unless it is said to be the rare large leak, a source has the frequency of all leaks.
    assume: small

  - id: all-leaks-frequency
    defines: source.all_leaks_frequency
    unit: /year
    clause: Determination in practice
    basis: primary
    says: Plant records give the leaks of one unit in a year. Without any, a flange that leaks only by failing has the published rate; an empty record proves no rate.
    when: (known(recorded_leaks) and recorded_leaks > 0) or (is_flange and grade == secondary)
    table:
      - {if: known(recorded_leaks) and recorded_leaks > 0, then: recorded_leaks / (recorded_units * record_period)}
      - {otherwise: 0.005 /year, assumed: true}

  - id: pressure-ratio
    defines: source.pressure_ratio
    unit: ""
    clause: Determination in practice
    basis: primary
    says: Large holes grow likelier as the working pressure nears the design pressure, both taken as gauge.
    when: leak_size == large and known(design_pressure)
    formula: (pressure - location.ambient_pressure) / (design_pressure - location.ambient_pressure)

  - id: severity-fraction
    defines: source.severity_fraction
    clause: Example 2
    basis: reconstructed
    check: The paper gives 0.002 at 0.167 and says that it rises with the ratio. To use it below is ours.
    says: The one published fraction also bounds every lower pressure ratio. At a higher ratio the study must give it.
    when: known(pressure_ratio) and pressure_ratio <= 0.167
    value: 0.002

  - id: leak-frequency
    defines: source.leak_frequency
    clause: Example 2
    basis: primary
    says: Large leaks are the severity fraction of all leaks.
    when: applies(all_leaks_frequency)
    table:
      - {if: leak_size == large, then: all_leaks_frequency * severity_fraction}
      - {otherwise: all_leaks_frequency}
