# The vent of a tank that a study enters as a room, with an opening out of it.
document: IEC 60079-10-1:2015
uses: [common/tanks]

rules:
  - id: displaced-from-room
    defines: location.displaced_rate
    unit: kg/s
    clause: B.5
    basis: reconstructed
    check: As for a tank's vent that is listed as a source.
    says: Filling drives saturated vapour out of a tank that is entered as a room.
    sum: displaced_rate
    times: count
    over: sources
    where: is_tank and not contained and not rate_is_stated

  - id: tank-surface-rate
    defines: source.release_rate
    clause: B.5
    basis: reconstructed
    check: As for a tank's vent that is listed as a source.
    says: A tank that is entered as a room gives off at least what filling drives out, so that this is the gas that goes on through further openings.
    when: is_tank and not contained and not rate_is_stated and known(displaced_rate)
    at_least: displaced_rate

  - id: tank-opening-rate
    defines: opening.release_rate
    clause: B.5
    basis: reconstructed
    check: As for a tank's vent that is listed as a source.
    says: An opening out of a tank releases at least what filling drives out, which is far more than evaporates in still air.
    when: counts and not given(release_rate)
    at_least: from.displaced_rate
