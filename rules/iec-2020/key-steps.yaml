# The key steps and terms that this edition adds.
steps:
  source.risk_assessment: {name: Risk assessment, show: term}
