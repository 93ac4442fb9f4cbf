format: 1
id: iec-2020
title: IEC 60079-10-1:2020, as a provisional overlay on the 2015 edition
document: IEC 60079-10-1:2020
edition: "3.0 (2020)"
extends: iec-2015
status: provisional
status_note: >
  Its text was not available. Three reported changes are laid over the 2015 edition, and every other rule is still
  that of 2015, its safety factor included. Check each result against the printed standard.
scope: Flammable gases and vapours, indoors and outdoors, now including appliances on low-pressure fuel gas.

covers:
  Scope: Low-pressure fuel gas is no longer excluded
  Pool evaporation: The corrected constant
  Release characteristic: Reported to have no safety factor (unconfirmed), so only for a study that states a factor of 1
  Negligible extent: Risk assessment above 10 barg, and a detailed one above 20 barg (unconfirmed)

omits:
  Natural ventilation: The revised equations; those of 2015 stand in
  Charts and tables: Any change to the charts of dilution and distance, hole sizes or outdoor velocities
  Other clauses: All that iec-2015 leaves out, and any change that is not listed as covered
