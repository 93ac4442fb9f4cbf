format: 1
id: igem-sr25
title: IGEM/SR/25, hazardous area classification of natural gas installations, from published accounts
document: IGEM/SR/25 (2010)
edition: "2 (2010), as described in HSE RR630 (2008) and by Santon and others (2012)"
status: provisional
status_note: >
  It was built from published accounts, not from the standard's text, and lacks the standard's distance tables.
  Check its results against your own copy.
scope: >
  Secondary releases of natural gas up to 100 barg and at -20 to 50 degC, in air at -20 to 35 degC. The gas has over 89 %
  methane and inerts, a molar mass of at most 20 kg/kmol and a lower flammable limit of at least 4.4 %. Supplement 1, on
  hydrogen and its blends, is not encoded.

# The second edition took in RR630's criteria for negligible extent.
extends: rr630

uses:
  - common/conditions
  - common/zone-table
  - quadvent/unclassified
  - quadvent/jet

drop:
  - whole-location
  - zone-2-may-not-be-enough
  - outlet-concentration-unknown
  - above-low-pressure
  - no-extent

cites:
  adverse-*: {clause: "hole sizes, as told in RR630 2.5.1", basis: secondary}
  hole-size: {clause: "hole sizes, as told in RR630 2.5.1", basis: secondary}
  discharge-coefficient:
    clause: discharge coefficient, as told in RR630 5.2.1.2
    basis: secondary
    says: Unless stated, a leak has the discharge coefficient that the standard suggests.
  outlet-concentration: {clause: A7.2.1, basis: secondary}
  outlet-limit:
    clause: A7.2.1
    basis: secondary
    says: Below a tenth of the flammable limit at the outlets, ventilation is more than adequate.
  negligible-leak: {clause: "5.3.1 (a), A7.2", basis: secondary}
  critical-concentration:
    clause: adequate ventilation
    basis: unconfirmed
    says: Ventilation is adequate up to a quarter of the flammable limit at the outlets.
  zone-out-of-scope: {clause: scope, basis: secondary}

covers:
  scope: Natural gas, by pressure, temperature, composition, molar mass and flammable limit
  hole sizes: Fittings in normal and in adverse conditions
  A7.1: How many secondary releases to count at once (reconstructed)
  A7.2: Ventilation categories from the outlet concentration
  5.3.1 (a): Zone 2 of negligible extent

omits:
  Supplement 1: Hydrogen, and its blends with natural gas
  calorific value: The limit of 45 MJ/m3 in its scope is not tested
  Table 1 and the other distance tables: Not available. A jet model stands in until a licence holder adds them in an overlay
  A7.1.1: The standard's leak frequencies; state a leak_frequency for each source
  ventilator design: The criteria for the layout of vents and for good mixing
  vents and gasholders: Relief and regulator vents, gasholders, and all primary and continuous releases
