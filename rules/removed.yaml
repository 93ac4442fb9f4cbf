# Names that a released pack or study may hold and that the shipped rules no longer have.
# A rule that reads one of these facts is refused, and CHANGELOG.md gives the rules to copy. A study may still state one.
# To use, drop, cite or replace one of the files or rules changes nothing.
facts:
  location:
    own_continuous_release_rate: &mass {unit: kg/s}
    own_continuous_gas_flow: &volume {unit: m3/s}
    own_continuous_flow_at_lfl: *volume
    own_primary_release_rate: *mass
    own_primary_gas_flow: *volume
    own_primary_flow_at_lfl: *volume
    own_secondary_release_rate: *mass
    own_secondary_gas_flow: *volume
    own_secondary_flow_at_lfl: *volume
    inflow_release_rate: *mass
    inflow_gas_flow: *volume
    inflow_flow_at_lfl: *volume
    relative_density: {unit: ""}
    surrounding_zone: {choices: zone}
  source: &reach {reach: {unit: m}}
  opening: *reach
  passage: *reach
files: [common/place-totals, common/plain-reach]
rules: [own-continuous-release_rate, own-continuous-gas_flow, own-continuous-flow_at_lfl,
        own-primary-release_rate, own-primary-gas_flow, own-primary-flow_at_lfl,
        own-simultaneous-primary-release_rate, own-simultaneous-primary-gas_flow, own-simultaneous-primary-flow_at_lfl,
        own-secondary-release_rate, own-secondary-gas_flow, own-secondary-flow_at_lfl,
        inflow-release_rate, inflow-gas_flow, inflow-flow_at_lfl,
        heaviest-gas, source-reach, opening-reach, surrounding-zone-in-location]
