# Outdoor places that the wind may not reach.
document: IEC 60079-10-1:2015

uses: [common/room-data]

rules:
  - id: shut-in-not-negligible
    defines: release.dilution
    clause: C.3.5
    basis: reconstructed
    check: The clause asks that such a place be judged as a room. Until it is, no background is known, and high dilution presumes none.
    says: An outdoor place that is shut in, below ground, unventilated or given the air flow of a room has no better than medium dilution.
    when:
      - location.type == outdoor
      - >
        location.has_room_data or location.restricted
        or (given(location.ventilation) and location.ventilation == none) or (known(elevation) and elevation < 0 m)
    at_least: medium
