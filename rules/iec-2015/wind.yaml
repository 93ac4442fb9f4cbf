rules:
  - id: brisk-wind
    defines: release.availability
    clause: C.3.4
    basis: reconstructed
    check: The clause calls a measured velocity fair, and C.3.7.2 calls the wind good. Table C.1 is where we draw the line.
    says: A stated wind above that of Table C.1 is not there all the time, so it is fairly available unless the study says otherwise.
    when:
      - counts and location.type == outdoor and not known(location.stated_availability) and not given(location.availability)
      - air_velocity > indicative_velocity and dispersion != jet
    assumed: true
    at_most: fair
