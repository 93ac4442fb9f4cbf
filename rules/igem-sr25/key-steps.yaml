# The key steps and terms that this method adds.
steps:
  release.ventilation_category: {name: Category of ventilation, phrase: "ventilation {}"}
  source.tabulated_distance: {name: Tabulated distance, symbol: X, show: term}
  release.taken_for_a_fitting: {show: term, if_true: nothing says that it is a fitting, if_false: its kind or its hole is stated}
