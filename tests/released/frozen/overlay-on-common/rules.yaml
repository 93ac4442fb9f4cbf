# These rules are made up. They are not advice.
facts:
  opening.room_share: {unit: "", result: true, help: Share of the room's release that the opening carries}
rules:
  - id: site-opening-rate
    replaces: opening-release-rate
    defines: opening.release_rate
    clause: "2.1"
    basis: primary
    says: An opening releases twice what is released behind it.
    when: counts
    formula: 2 * upstream_release_rate

  - id: simultaneous-secondary
    defines: location.simultaneous_secondary
    clause: "2.2"
    basis: primary
    says: Two secondary sources are taken to leak at a time.
    assume: 2

  - id: site-room-share
    defines: opening.room_share
    clause: "2.3"
    basis: primary
    says: The opening's release is held against all that is released in the room behind it.
    when: counts
    formula: >
      release_rate / (from.own_continuous_release_rate + from.own_primary_release_rate
      + from.own_secondary_release_rate + from.inflow_release_rate)

  - id: site-open-door
    finding: warning
    about: opening
    clause: "2.5"
    basis: primary
    says: A zone {reaching_zone} reaches this open door, which lets out {summed_gas_flow}.
    when: type == A and reaching_zone >= 2 and upstream_zone >= 2 and not placed
