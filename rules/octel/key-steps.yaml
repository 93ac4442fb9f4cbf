# The key steps and terms of this method, besides those that all share.
uses: [common/key-steps]

steps:
  source.leak_frequency: {name: Leak frequency, symbol: λ}
  source.flammable_time: {name: Flammable time of a leak, symbol: t_f}
  source.hours_per_year: {name: Flammable hours a year, symbol: h}
  source.own_hours: {name: Its own hours a year, symbol: h_0, show: term}
  source.rounded_hours: {name: Hours a year, symbol: h_r, show: term}
  source.all_leaks_frequency: {name: Frequency of all leaks, symbol: λ_all, show: term}
  source.background_concentration: {name: Mean concentration in the room, symbol: X_b}
  source.drift_distance: {name: Distance to the flammable limit, symbol: D_s}
  source.shared_hours_0: {name: Hours of overlapping clouds towards zone 0, symbol: H_0, show: term}
  source.shared_hours_1: {name: Hours of overlapping clouds towards zone 1, symbol: H_1, show: term}
  source.shared_hours_2: {name: Hours of overlapping clouds towards zone 2, symbol: H_2, show: term}
  source.in_still_room: {show: term, if_true: the air in the room is still, if_false: the air moves}
