format: 1
id: octel
title: Shields, Hazard Area Analysis, the Associated Octel method of hours per year
document: Shields, Hazard Area Analysis (Associated Octel)
edition: A conference paper on one company's practice, not a standard
status: current
scope: >
  Leaks and deliberate releases of gas and liquid in a chemical works, whose frequency and duration are known.
  It has no method for openings.

# The paper numbers no clauses, so each is named by its heading. Where it is silent, the rule is borrowed and says from where.
uses:
  - common/conditions
  - common/gas-release
  - common/liquid-release
  - common/flash-point
  - common/air-flow
  - common/vents
  - common/zone-table
  - common/most-severe
  - common/equipment
  - common/shapes
  - common/way-back
  - octel/borrowed-scope
  - iec-2015/scope
  - iec-2015/grade
  - iec-2015/release-rate
  - iec-2015/velocity
  - iec-2008/wind

drop:
  - scope
  - relative-density
  - exchange-rate
  - "*-behaviour"
  - obstructed
  - elevation
  - outdoor-velocity
  - indicative-velocity
  - "*-wind-height"
  - safety-factor
  - release-characteristic
  - zone-table
  - opening-in-scope
  - opening-stays-inside
  - overridden-*
  - still-air-*
  - outer-zone-extent
  - "*opening-gas_group"
  - "*opening-temperature_class"
  - surrounding-*
  - "*-zone-round-zone-*"

cites:
  liquid-release-rate: {clause: Leak rate calculation, basis: primary}
  vapour-from-liquid:
    clause: Source strength calculation
    basis: primary
    says: The vapour is the share of the leaking liquid that evaporates or flashes.

covers:
  Leak rate calculation: Liquid; gas by the equations of IEC 60079-10-1:2015, as the paper's is garbled
  Source strength calculation: Evaporation from a pool, and flashing
  Dispersion calculations: Atmospheric dispersion to the flammable limit
  Hazard area classification: Zones by hours per year
  Flammable atmosphere duration: Time to detect, stop and disperse, and the hours of other sources
  Determination in practice: Frequency from plant records, the small flange leak, and the severity fraction

omits:
  Severity fraction: Its curve against pressure ratio; the paper gives one point
  Ground contact: The rate at which a cold liquid boils off the ground, which the paper quotes but does not derive
  Jet dispersion: The paper advises against relying on it and gives no equation
  Overlap: Clouds from another location; state their hours as other_hours
  Openings: The paper has no method for them
