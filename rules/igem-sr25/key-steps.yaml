# The key steps and terms that this method adds.
steps:
  release.ventilation_category: {name: Category of ventilation, phrase: "ventilation {}"}
  source.tabulated_distance: {name: Tabulated distance, symbol: X, show: term}
