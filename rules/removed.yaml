# Names that a released pack may hold and that the shipped rules no longer have. CHANGELOG.md gives the rules to copy.
# To read one of these facts is an error. To use, drop, cite or replace one of the files or rules changes nothing.
facts: [location.own_continuous_release_rate, location.own_continuous_gas_flow, location.own_continuous_flow_at_lfl,
        location.own_primary_release_rate, location.own_primary_gas_flow, location.own_primary_flow_at_lfl,
        location.own_secondary_release_rate, location.own_secondary_gas_flow, location.own_secondary_flow_at_lfl,
        location.inflow_release_rate, location.inflow_gas_flow, location.inflow_flow_at_lfl,
        location.relative_density, location.surrounding_zone, source.reach, opening.reach, passage.reach]
files: [common/place-totals, common/plain-reach]
rules: [own-continuous-release_rate, own-continuous-gas_flow, own-continuous-flow_at_lfl,
        own-primary-release_rate, own-primary-gas_flow, own-primary-flow_at_lfl,
        own-simultaneous-primary-release_rate, own-simultaneous-primary-gas_flow, own-simultaneous-primary-flow_at_lfl,
        own-secondary-release_rate, own-secondary-gas_flow, own-secondary-flow_at_lfl,
        inflow-release_rate, inflow-gas_flow, inflow-flow_at_lfl,
        heaviest-gas, source-reach, opening-reach, surrounding-zone-in-location]
