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
files: [common/place-totals, common/plain-reach, iec-2020/former-margin]
rules: [own-continuous-release_rate, own-continuous-gas_flow, own-continuous-flow_at_lfl,
        own-primary-release_rate, own-primary-gas_flow, own-primary-flow_at_lfl,
        own-simultaneous-primary-release_rate, own-simultaneous-primary-gas_flow, own-simultaneous-primary-flow_at_lfl,
        own-secondary-release_rate, own-secondary-gas_flow, own-secondary-flow_at_lfl,
        inflow-release_rate, inflow-gas_flow, inflow-flow_at_lfl,
        heaviest-gas, source-reach, opening-reach, surrounding-zone-in-location,
        former-characteristic, former-inflow-margin, former-inflow-characteristic, former-continuous-sum, former-primary-sum,
        former-secondary-sum, former-margin, negligible-without-safety-factor, medium-without-safety-factor, safety-factor-unused,
        hydrogen-jet-may-reach-further,
        prompt-detection, unnoticed-build-up, opening-unnoticed-build-up, unnoticed-sum, fills-if-unnoticed, primary-taken-as-single,
        congestion-not-counted, summed-hours]

# What the routing of 0.2.0 held, by the file that held it. A pack that names one of these is refused, and CHANGELOG.md says what
# to do instead. A study may still state one of the facts, and is warned that the value is not used.
retired:
  cei-31-35/concentration:
    facts:
      opening.build_up: {unit: "%"}
  cei-31-35/unnoticed:
    facts:
      opening.unnoticed_build_up: {unit: "%"}
  common/opening-flows:
    rules: [primaries-at-opening, primaries-reaching, reaching-continuous-release_rate, reaching-continuous-gas_flow,
            reaching-continuous-flow_at_lfl, reaching-primary-release_rate, reaching-primary-gas_flow,
            reaching-primary-flow_at_lfl, reaching-secondary-release_rate, reaching-secondary-gas_flow,
            reaching-secondary-flow_at_lfl, reaching-inflow-release_rate, reaching-inflow-gas_flow, reaching-inflow-flow_at_lfl,
            reaching-inflow-is-frequent, reaching-total-release_rate, reaching-total-gas_flow, reaching-total-flow_at_lfl,
            passed-on-release_rate, passed-on-gas_flow, passed-on-flow_at_lfl, more-frequent-flow, own-grade-share, joining-flows,
            flows-join-upstream, background-share]
    facts:
      passage.on_ring: {type: boolean}
      opening.primaries_reaching: {unit: ""}
      opening.reaching_continuous_release_rate: {unit: kg/s}
      opening.reaching_continuous_gas_flow: {unit: m3/s}
      opening.reaching_continuous_flow_at_lfl: {unit: m3/s}
      opening.reaching_primary_release_rate: {unit: kg/s}
      opening.reaching_primary_gas_flow: {unit: m3/s}
      opening.reaching_primary_flow_at_lfl: {unit: m3/s}
      opening.reaching_secondary_release_rate: {unit: kg/s}
      opening.reaching_secondary_gas_flow: {unit: m3/s}
      opening.reaching_secondary_flow_at_lfl: {unit: m3/s}
      opening.reaching_inflow_release_rate: {unit: kg/s}
      opening.reaching_inflow_gas_flow: {unit: m3/s}
      opening.reaching_inflow_flow_at_lfl: {unit: m3/s}
      opening.inflow_is_frequent: {type: boolean}
      opening.reaching_release_rate: {unit: kg/s}
      opening.reaching_gas_flow: {unit: m3/s}
      opening.reaching_flow_at_lfl: {unit: m3/s}
      passage.passed_on_release_rate: {unit: kg/s}
      passage.passed_on_gas_flow: {unit: m3/s}
      passage.passed_on_flow_at_lfl: {unit: m3/s}
      opening.more_frequent_flow_at_lfl: {unit: m3/s}
      opening.background_share: {unit: ""}
      opening.own_grade_share: {unit: ""}
      location.joining_flows: {unit: ""}
  common/opening-passages:
    rules: [opening-idle, releases-reaching, releases-in-worse-passage, passage-adds-nothing, worst-way-forward, leading-passage]
    facts:
      opening.carries_nothing: {type: boolean}
      passage.releases_reaching: {unit: ""}
      passage.releases_in_worse_passage: {unit: ""}
      listed_opening.worst_zone_forward: {choices: zone}
  common/opening-reach:
    rules: [zone-fills-room, zone-behind-is-set, zone-reaching-opening, opening-carries-own_gas, opening-carries-pit_gas,
            plume-at-opening, reached-by-unbounded-zone, source-origin-zone, background-no-richer]
    facts:
      location.is_filled: {type: boolean}
      opening.zone_behind_is_set: {type: boolean}
      opening.reaching_zone: {choices: zone}
      passage.carries_own_gas: {type: boolean}
      passage.carries_pit_gas: {type: boolean}
      opening.is_in_plume: {type: boolean}
      opening.is_in_unbounded_zone: {type: boolean}
      source.origin_zone: {choices: zone}
  common/openings:
    rules: [unplaced-zone-in-location, opening-both-ways]
    facts:
      location.has_unplaced_zone: {type: boolean}
  common/way-back:
    rules: [opening-as-listed]
  quadvent/cloud:
    rules: [cloud-at-stated-rate]
    facts:
      source.cloud_at_stated_rate: {unit: m3}
