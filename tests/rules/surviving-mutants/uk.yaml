"igem-sr25/holes | opening-is-no-fitting | taken_for_a_fitting | true": The fact only bars negligible extent, which an opening never has.
"igem-sr25/ventilation | wind-speed | wind_speed | 0.55 m/s": A bound holds any wind to the same 0.5 m/s.
"igem-sr25/simultaneous | leaks-unchecked | leaks_unchecked | type == indoor and not given(simultaneous_secondary) and secondary_units > 1.1 and (sources_without_frequency > 0 or not known(inspection_interval))": The number of fittings is whole.
