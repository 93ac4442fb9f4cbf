facts:
  source.other_hours: {unit: "", min: 0, max: 8760, help: Hours a year that other sources make the same spot flammable}

rules:
  - id: detection-time
    defines: source.detection_time
    clause: Flammable atmosphere duration
    basis: primary
    says: On average a leak is found half-way between two visits.
    when: known(location.inspection_interval)
    formula: location.inspection_interval / 2

  - id: flammable-time
    defines: source.flammable_time
    unit: h
    clause: Flammable atmosphere duration
    basis: primary
    says: Each leak lasts until it is found, isolated and removed. Unless a time to disperse is stated, the gas is taken to clear at once.
    table:
      - {if: known(persistence_time), then: detection_time + release_duration + persistence_time}
      - {otherwise: detection_time + release_duration, assumed: true}

  - id: own-hours
    defines: source.own_hours
    unit: ""
    clause: Flammable atmosphere duration
    basis: primary
    says: The hours are the leaks in a year, of all units whose clouds overlap, times the length of each. A continuous release with no frequency never stops.
    when: counts
    table:
      - {if: known(grade) and grade == continuous and not given(leak_frequency), then: 8760, assumed: true}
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
    basis: primary
    says: Hours are compared to nine decimals, so that arithmetic cannot push a total that lies on a limit over it.
    when: counts
    formula: floor(hours_per_year * 1e9 + 0.5) / 1e9

  - id: unventilated-room
    defines: source.in_unventilated_room
    type: boolean
    clause: Flammable atmosphere duration
    basis: primary
    says: The time to disperse cannot be ignored where the place keeps the gas in.
    formula: >
      location.type == indoor and ((known(location.air_flow) and location.air_flow == 0)
      or (known(location.stated_availability) and location.stated_availability == none))

  - id: trapped-gas
    defines: source.persistence_time
    clause: Flammable atmosphere duration
    basis: primary
    says: The paper has no equation for the time to disperse, so for an unventilated room the study must give it.
    when: in_unventilated_room
    value: unknown

  - id: zone-by-hours
    defines: source.zone
    clause: Hazard area classification
    basis: primary
    says: The hours of flammable atmosphere in a year give the zone, whatever the grade or the ventilation.
    when: counts
    table:
      - {if: rounded_hours > 1000, then: 0}
      - {if: rounded_hours > 10, then: 1}
      - {if: rounded_hours > 0.01, then: 2}
      - if: in_unventilated_room and not given(hours_per_year) and persistence_time >= 0
        then: non-hazardous
        says: Gas does not clear from an unventilated room by itself, so a leak there is rare enough only with a stated time to disperse.
      - {otherwise: non-hazardous}

  - id: summed-hours
    defines: location.summed_hours
    unit: ""
    clause: Flammable atmosphere duration
    basis: primary
    says: If all the clouds in a place overlapped, their hours would add up to this.
    sum: own_hours
    over: sources
    where: known(own_hours)

  - id: overlapping-hours
    finding: warning
    about: location
    clause: Flammable atmosphere duration
    basis: primary
    says: Together its sources are flammable for {summed_hours} hours a year, enough for a more severe zone. Where their clouds overlap, state other_hours.
    when: (zone < 2 and summed_hours > 0.01) or (zone == 2 and summed_hours > 10) or (zone == 1 and summed_hours > 1000)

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
    says: Only {hours_per_year} hours a year is little for a release of {grade} grade. Check that leak_frequency counts every release, and not only failures.
    when: (grade == continuous and zone < 0) or (grade == primary and zone == non-hazardous)

  - id: slow-to-disperse
    finding: warning
    about: source
    clause: Flammable atmosphere duration
    basis: primary
    says: The hours allow no time for the gas to disperse, which can be long indoors. State persistence_time.
    when: counts and location.type == indoor and not known(persistence_time) and hours_per_year <= 1000

  - id: no-negligible-extent
    finding: note
    about: source
    clause: Hazard area classification
    basis: primary
    says: A release that never stops is zone 0 however small it is, as the method knows no zone of negligible extent.
    when: assumed(own_hours)
