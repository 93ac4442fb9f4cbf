# The key steps and terms of this code, besides those that all share.
uses: [common/key-steps]

steps:
  source.material: {name: Material, phrase: "material {}"}
  location.adequately_ventilated: {name: Adequately ventilated, if_true: adequately ventilated, if_false: not adequately ventilated}
  source.setting: {name: Setting, phrase: "{}"}
  source.lp_gas_part: {name: Part of Table H-28, phrase: "part {}"}
  source.listed_as: {name: Listed as, phrase: "listed as {}"}
  source.regions: {name: Prescribed area, show: always}
  release.zone: {name: Classification, phrase: "{}"}
  source.prescribed_extent: {name: Prescribed distance, symbol: r, show: term}
  source.releases_normally: {show: term, if_true: releases in normal operation, if_false: no release in normal operation}
  source.gives_vapour: {show: term, if_true: it gives off vapour, if_false: it gives off no vapour}
  substance.lp_gas: {name: LP-gas, show: term, if_true: an LP-gas, if_false: not an LP-gas}
  location.floor_area: {name: Floor area, symbol: A_f, show: term}
  location.least_air_flow: {name: Air flow for a quarter of the LFL, symbol: Q_min, show: term}
