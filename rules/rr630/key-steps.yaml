# The key steps and terms of this method, besides those that all share.
uses: [common/key-steps]

steps:
  source.negligible_leak: {name: Negligible leak, if_true: a negligible leak, if_false: not a negligible leak}
  source.leaves_as_jet: {show: term, if_true: a jet, if_false: not a jet}
  source.negligible_rate: {name: Largest negligible rate, symbol: W_NE, show: term}
  source.negligible_hole: {name: Largest negligible hole, symbol: S_NE, show: term}
  release.negligible_concentration: {name: Negligible concentration, symbol: X_NE, show: term}
  source.adverse_conditions: {show: term, if_true: adverse conditions, if_false: normal conditions}
  location.adverse_conditions: {show: term, if_true: adverse conditions, if_false: normal conditions}
