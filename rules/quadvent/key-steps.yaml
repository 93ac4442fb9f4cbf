# The key steps and terms of this method, besides those that all share.
uses: [common/key-steps]

steps:
  source.cloud_concentration: {name: Concentration of the cloud, symbol: x_crit, show: term}
  release.cloud_fraction: {name: Share of the LFL, symbol: k_max, show: term}
