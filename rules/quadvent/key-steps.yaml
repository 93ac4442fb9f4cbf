# The key steps and terms of this method, besides those that all share.
uses: [common/key-steps]

steps:
  source.leaves_as_jet: {show: term, if_true: a jet, if_false: not a jet}
  source.enlarged_by_obstacles: {show: term, if_true: too large among obstacles, if_false: small enough among obstacles}
  source.has_margin: {show: term, if_true: a margin for error, if_false: no margin for error}
  source.cloud_concentration: {name: Concentration of the cloud, symbol: x_crit, show: term}
  release.cloud_fraction: {name: Share of the LFL, symbol: k_max, show: term}
