# The key steps and terms of this method, besides those that all share.
uses: [common/key-steps]

steps:
  release.release_rate: {name: Release rate, symbol: Q_g, show: always}
  release.gas_flow: {name: Gas flow, symbol: q_g, show: term}
  release.summed_gas_flow: {name: Gas flow into the room, symbol: Σq_g, show: term}
  release.release_characteristic: {name: Least flow of fresh air, symbol: Q_amin}
  release.air_velocity: {name: Air speed, symbol: w}
  release.background_concentration: {name: Mean concentration, symbol: X_m}
  release.dilution_distance: {name: Dilution distance, symbol: d_z}
  release.dilution: {name: Degree of ventilation, show: always, phrase: "{} ventilation"}
  release.local_exchange_rate: {name: Air changes at the source, symbol: C_0, show: term}
  release.distance_factor: {name: Correction for the background, symbol: k_z, show: term}
  release.molar_mass: {name: Molar mass, symbol: M, show: term}
  release.lfl: {name: LFL, symbol: LFL, show: term}
  source.release_time: {name: Time of release, symbol: t_e, show: term}
  source.running_time: {name: Time until it is found and stopped, symbol: t_r, show: term}
  source.jet_area: {name: Area of the jet, symbol: A, show: term}
  source.build_up: {name: Share of the steady concentration, symbol: b, show: term}
  location.driving_wind: {name: Wind speed, symbol: u, show: term}
  location.air_path: {name: Path of the air, symbol: L_a, show: term}
  location.series_vent_area: {name: Vent area in series, symbol: A_w, show: term}
  location.cross_air_flow: {name: Air flow across the room, symbol: Q_aw, show: term}
  location.one_sided_air_flow: {name: Air flow from one side, symbol: "Q_aw,1", show: term}
