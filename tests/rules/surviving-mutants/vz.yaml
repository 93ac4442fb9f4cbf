"octel/release-rate | pool-evaporation | row 1 condition | not boils and spill_vapour_pressure < 1.1e+05 Pa": >-
  From 1e5 Pa up the logarithm has no finite value, so the rate is unknown on either row.
