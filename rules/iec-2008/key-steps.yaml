# The key steps and terms of this method, besides those that all share.
uses: [common/key-steps]

steps:
  release.release_characteristic: {name: Least flow of fresh air, symbol: (dV/dt)_min}
  release.summed_release_characteristic: {name: Sum for the room, symbol: Σ(dV/dt)_min}
  release.release_rate: {name: Release rate, symbol: (dG/dt)_max, show: always}
  release.dilution: {name: Degree of ventilation, show: always, phrase: "{} ventilation"}
  location.open_air_volume: {name: Volume of the open air, symbol: V_0, show: term}
