# The guide checks the zone against the hours of explosive atmosphere. The check can raise a zone, and never eases one.
rules:
  - id: leak-frequency
    defines: source.leak_frequency
    clause: Check of the zone, note 2
    basis: secondary
    says: Without reliable fault rates, one fault a year is taken among the units of a source.
    when: grade == secondary and known(release_time)
    assume: 1 /year / count

  - id: hours-per-year
    defines: source.hours_per_year
    clause: Check of the zone
    basis: secondary
    says: Each release gives an explosive atmosphere while it lasts and while it then persists.
    when: known(leak_frequency) and known(release_time) and known(persistence_time)
    formula: min(8760, count * leak_frequency * 1 year * (release_time + persistence_time) / 1 h)

  - id: checked-hours
    defines: source.checked_hours
    unit: ""
    clause: Check of the zone
    basis: secondary
    says: For the check, the hours that faults wait to be found count too.
    when: known(hours_per_year)
    table:
      - {if: given(hours_per_year) or not known(unnoticed_time), then: hours_per_year}
      - {otherwise: "min(8760, hours_per_year + count * leak_frequency * 1 year * unnoticed_time / 1 h)"}

  - id: zone-by-hours
    defines: source.zone_by_hours
    choices: zone
    clause: Check of the zone
    basis: secondary
    says: Each zone has its band of hours in a year.
    when: known(hours_per_year)
    table:
      - {if: checked_hours > 1000, then: 0}
      - {if: checked_hours > 10, then: 1}
      - {if: checked_hours > 0.1, then: 2}
      - {otherwise: non-hazardous}

  - id: hours-raise-zone
    defines: source.zone
    clause: Check of the zone
    basis: secondary
    says: A cloud that is not negligible has at least the zone of its hours.
    when: known(zone_by_hours) and dilution != high
    at_least: zone_by_hours

  - id: hours-exceed-zone
    finding: note
    about: source
    clause: Check of the zone
    basis: secondary
    says: >
      The atmosphere is explosive for {checked_hours} hours a year, any wait for a visit included, which makes it zone {zone} whatever its grade.
      A lower leak_frequency, or a shorter detection_time or release_duration, would ease it.
    when:
      - zone == zone_by_hours and not given(zone) and dilution != high and availability != none
      - (zone == 0 and grade != continuous) or (zone == 1 and grade == secondary and dilution == medium)

  - id: rarely-explosive
    finding: note
    about: source
    clause: Check of the zone, note 1
    basis: secondary
    says: At {checked_hours} hours a year the guide would generally call this non-hazardous, after a risk assessment. The zone is kept.
    when: zone >= 2 and zone_by_hours == non-hazardous and given(leak_frequency)
