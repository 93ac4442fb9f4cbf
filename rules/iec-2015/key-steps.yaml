# The key steps and terms of this method, besides those that all share.
uses: [common/key-steps]

steps:
  release.high_dilution_velocity: {name: Line of high dilution, symbol: u_high, show: term}
  release.low_dilution_velocity: {name: Line of low dilution, symbol: u_low, show: term}
