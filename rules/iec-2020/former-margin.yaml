# What the release characteristic would be with the safety factor of 2015, to warn where dropping it eases a zone.
rules:
  - id: former-characteristic
    defines: release.former_characteristic
    unit: m3/s
    document: &former IEC 60079-10-1:2015
    clause: C.3.5
    basis: reconstructed
    check: The 2015 text gives k from 0.5 to 1. The default of 0.5 is ours, as in iec-2015.
    says: In 2015 the flammable limit had a safety factor, taken as 0.5 unless stated.
    when: counts
    table:
      - {if: given(release_characteristic), then: release_characteristic}
      - {if: given(safety_factor), then: flow_at_lfl / safety_factor}
      - {otherwise: flow_at_lfl / 0.5}

  - id: former-inflow-margin
    internal: true
    defines: inflow.former_margin
    unit: ""
    max: former_characteristic / flow_at_lfl
    over: location.inlets
    where: grade == this.grade
    if_none: 1

  - id: former-inflow-characteristic
    internal: true
    defines: inflow.former_characteristic
    unit: m3/s
    formula: flow_at_lfl * former_margin

  - id: former-continuous-sum
    defines: location.former_continuous
    unit: m3/s
    document: *former
    clause: B.4
    basis: primary
    says: All continuous releases in a room count, each with its safety factor.
    when: type == indoor
    sum: former_characteristic
    times: count
    over: [sources, inflows]
    where: grade == continuous and counts

  - id: former-$grade-sum
    for_each: [{grade: primary, most: primaries_summed}, {grade: secondary, most: simultaneous_secondary}]
    defines: location.former_$grade
    unit: m3/s
    document: *former
    clause: B.4
    basis: primary
    says: The largest $grade releases that can happen together count, each with its safety factor.
    when: type == indoor
    sum: former_characteristic
    times: count
    over: [sources, inflows]
    where: grade == $grade and counts
    largest: $most
    ranked_by: former_characteristic

  - id: former-margin
    defines: release.former_margin
    unit: ""
    document: *former
    clause: B.4
    basis: primary
    says: The safety factors made the summed release characteristic this many times larger.
    when: counts
    table:
      - {if: location.type == outdoor, then: former_characteristic / summed_release_characteristic}
      - {if: grade == continuous, then: location.former_continuous / summed_release_characteristic}
      - {if: grade == primary, then: (location.former_continuous + location.former_primary) / summed_release_characteristic}
      - otherwise: (location.former_continuous + location.former_primary + location.former_secondary) / summed_release_characteristic

  - id: negligible-without-safety-factor
    finding: warning
    about: release
    clause: Release characteristic
    basis: unconfirmed
    says: >
      The zone {negligible_zone} is of negligible extent only because this pack drops the safety factor k, a change that
      is unconfirmed. With k, as in 2015, it has an extent. Check the printed standard before you rely on this.
    when: known(negligible_zone) and not given(dilution) and air_velocity <= former_margin * high_dilution_velocity

  - id: medium-without-safety-factor
    finding: warning
    about: release
    clause: Release characteristic
    basis: unconfirmed
    says: >
      Dilution is medium only because this pack drops the safety factor k, a change that is unconfirmed. With k, as in
      2015, it is low. Check the printed standard before you rely on this.
    when:
      - dilution == medium and not given(dilution) and (location.type == indoor or location.restricted)
      - air_velocity < former_margin * low_dilution_velocity
