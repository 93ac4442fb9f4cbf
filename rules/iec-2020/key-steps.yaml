# The key steps and terms that this edition adds.
steps:
  source.risk_assessment: {name: Risk assessment, show: term}
  source.measured_jet_length: {name: Length of a measured jet, symbol: L_j, show: term}
