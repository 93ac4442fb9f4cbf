# Findings where a study steps outside what the method was made for. None of them changes a zone.
rules:
  - id: enclosed-outdoors
    finding: warning
    doubt: true
    about: release
    clause: C.3.5
    basis: primary
    says: "The place is shut in, unventilated or below ground, yet it was judged as open air, where no gas builds up. If it can, make it 'type: indoor' and give its air flow."
    when:
      - counts and location.type == outdoor and dilution != low
      - location.restricted or location.ventilation == none or elevation < 0 m

  - id: negligible-on-assumed-wind
    finding: warning
    about: release
    clause: Table C.1
    basis: primary
    says: Non-hazardous only because the wind's availability is taken as good. The table rates its own velocities as fair, which would give zone 2. State the availability.
    when:
      - zone == non-hazardous and known(negligible_zone) and grade >= primary
      - location.type == outdoor and assumed(location.availability) and assumed(air_velocity) and dispersion != jet
      # C.3.4 grants a gas lighter than this 0.5 m/s with good availability.
      - relative_density >= 0.8 or behaviour != lighter or high_dilution_velocity >= 0.5 m/s

  - id: negligible-jet-indoors
    finding: note
    about: source
    clause: C.4.4
    basis: primary
    says: The chart gives high dilution, which the standard seldom expects of a leak under pressure in a small room with fans. Check the hole size and the air flow at the source.
    when:
      - known(negligible_zone) and location.type == indoor and location.ventilation == artificial
      - state == gas and pressure > choking_pressure

  - id: cold-gas
    finding: warning
    about: source
    clause: 6.3.3, 6.3.4
    basis: primary
    says: The release is stated to be {dispersion}, but it leaves cold enough to sink. Unless it warms at once, leave dispersion out.
    when:
      - counts and dispersion != heavy and relative_density <= 1
      - boils or relative_density * location.temperature > temperature

  - id: jet-not-free
    finding: warning
    doubt: true
    about: source
    clause: D.3
    basis: primary
    says: The jet line is for a fast release that strikes nothing, which is unlikely from a pool or in a congested place. The other lines give a larger zone.
    when: counts and dispersion == jet and (spreads or is_tank_vent or location.congested)

  - id: relief-valve-lifting
    finding: note
    about: source
    clause: Table B.1, note b
    basis: primary
    says: The hole stands for a valve that leaks, not for one that lifts. If it discharges to the air, list that as a source too.
    when: equipment == relief-valve and assumed(hole_area) and not rate_is_direct

  - id: blow-out-hole-too-small
    finding: warning
    doubt: true
    about: source
    clause: Table B.1
    basis: primary
    says: The hole ({hole_area}) is below the table's least for a severe failure, which is 2.5 mm2 for a valve stem and 5 mm2 for a pump or compressor.
    when:
      - grade == secondary and leak_condition == severe and not rate_is_direct
      - (equipment == valve and hole_area < 2.5 mm2) or (equipment in [pump, compressor] and hole_area < 5 mm2)

  - id: place-out-of-scope
    finding: warning
    doubt: true
    about: location
    clause: "1"
    basis: primary
    says: No zone was found here, but the standard excludes such a place ({use}), so that does not show it to be safe.
    when: zone == non-hazardous and use in [mine, explosives, medical, domestic]
