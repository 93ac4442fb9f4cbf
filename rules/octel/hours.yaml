facts:
  source.other_hours: {unit: "", min: 0, max: 8760, help: Hours a year that other sources make the same spot flammable}

rules:
  - id: voluntary-release
    defines: source.is_voluntary
    type: boolean
    clause: Determination in practice
    basis: reconstructed
    check: The paper sets vents and sampling apart from failures, and has no grades. We take a primary release for such, unless it is from a seal or joint.
    says: A release that is made on purpose is not a leak.
    formula: >
      known(grade) and grade == primary
      and (not known(equipment) or equipment in [drain, sample-point, vent, tank-vent, battery])

  - id: detection-time
    defines: source.detection_time
    clause: Flammable atmosphere duration
    basis: primary
    says: On average a leak is found half-way between two visits.
    when: is_voluntary or known(location.inspection_interval)
    table:
      - {if: is_voluntary, then: 0 s, assumed: true, basis: reconstructed, check: The paper lets the time to detect be ignored where it is short.,
         says: Nobody has to find a release that is made on purpose.}
      - {otherwise: location.inspection_interval / 2}

  - id: flammable-time
    defines: source.flammable_time
    unit: h
    clause: Flammable atmosphere duration
    basis: primary
    says: Each leak lasts until it is found, isolated and removed. In the open, as in the paper's example, the gas clears at once unless a time to disperse is stated.
    table:
      - {if: location.type == indoor or known(persistence_time), then: detection_time + release_duration + persistence_time}
      - {otherwise: detection_time + release_duration, assumed: true}

  - id: own-hours
    defines: source.own_hours
    unit: ""
    clause: Flammable atmosphere duration
    basis: primary
    says: The hours are the leaks in a year, of all units whose clouds overlap, times the length of each. A continuous release with no frequency never stops.
    when: counts
    table:
      - {if: known(grade) and grade == continuous and not given(leak_frequency), then: 8760, assumed: true,
         basis: reconstructed, check: The paper has no grades. A whole year is the most that there can be.}
      - {otherwise: count * leak_frequency * 1 year * flammable_time / 1 h}

  - id: hours-per-year
    defines: source.hours_per_year
    clause: Flammable atmosphere duration
    basis: primary
    says: Stated hours from other sources add to the source's own, up to the whole year.
    when: counts
    table:
      - {if: known(other_hours), then: "min(8760, own_hours + other_hours)"}
      - {otherwise: "min(8760, own_hours)"}

  - id: rounded-hours
    defines: source.rounded_hours
    unit: ""
    clause: Hazard area classification
    basis: reconstructed
    check: The paper does not round. This only keeps binary arithmetic from deciding a zone.
    says: Hours are compared to nine decimals, so that arithmetic cannot push a total that lies on a limit over it.
    when: counts
    formula: floor(hours_per_year * 1e9 + 0.5) / 1e9

  - id: zone-by-own-hours
    defines: source.zone_by_own_hours
    choices: zone
    clause: Hazard area classification
    basis: primary
    says: Each zone has its band of hours of flammable atmosphere in a year.
    when: counts
    table:
      - {if: rounded_hours > 1000, then: 0}
      - {if: rounded_hours > 10, then: 1}
      - {if: rounded_hours > 0.01, then: 2}
      - {otherwise: non-hazardous}

  - id: zone-by-hours
    defines: source.zone
    clause: Hazard area classification
    basis: primary
    says: The hours of flammable atmosphere in a year give the zone.
    when: counts
    formula: zone_by_own_hours

  - id: $grade-keeps-zone
    for_each: [{grade: continuous, zone: 0}, {grade: primary, zone: 2}]
    defines: source.zone
    clause: Hazard area classification
    basis: reconstructed
    check: The paper has no grades. Hours that contradict the study's own grade earn no credit.
    says: A release of $grade grade is at least zone $zone, however few its hours.
    when: counts and known(grade) and grade == $grade and known(zone_by_own_hours)
    at_least: $zone

  - id: room-data-not-safe
    defines: source.zone
    clause: Flammable atmosphere duration
    basis: reconstructed
    check: The paper warns that the time to disperse matters where a place keeps the gas in, and gives no equation.
    says: An outdoor place that was given the air flow of a room may keep gas in, so no release there is rare enough to neglect.
    when: counts and location.has_room_data
    at_least: 2

  - id: safe-by-rarity
    finding: note
    about: source
    clause: Discussion
    basis: primary
    says: Non-hazardous only because the leak is rare ({hours_per_year} hours a year), not because it is small. Work nearby still needs precautions.
    when: counts and zone == non-hazardous and not given(zone)

  - id: hours-belie-grade
    finding: warning
    about: source
    clause: Hazard area classification
    basis: primary
    says: Only {hours_per_year} hours a year is little for a release of {grade} grade, so it is kept as zone {zone}. If leak_frequency counts every release, and not only failures, lower the grade.
    when: not given(zone) and ((grade == continuous and zone_by_own_hours < 0) or (grade == primary and zone_by_own_hours == non-hazardous))

  - id: no-negligible-extent
    finding: note
    about: source
    clause: Hazard area classification
    basis: primary
    says: A release that never stops is zone 0 however small it is, as the method knows no zone of negligible extent.
    when: assumed(own_hours)
