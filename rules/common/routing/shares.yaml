# How much of each release passes an opening. Each keeps its identity, so no route can count it twice. Part of common/opening-flows.
document: IEC 60079-10-1:2015
rules:
  - id: edge-concentration
    defines: release.edge_concentration
    unit: ""
    clause: 3.3.7
    basis: reconstructed
    check: The clause has a zone end where the gas falls below the flammable limit, so it is no richer there.
    says: At the edge of its extent, a release is taken to be at its lower flammable limit.
    value: 1

  - id: within-extent
    defines: arrival.is_within_extent
    type: boolean
    clause: B.8.2
    basis: reconstructed
    check: Beyond its extent a release has mixed with the air of the room.
    says: An opening lies within the extent of a release, or may for want of coordinates.
    formula: known(relative_distance) and relative_distance <= 1

  - id: concentration-at-intake
    defines: arrival.concentration
    unit: "%"
    clause: Figure D.1, note
    basis: reconstructed
    check: The chart's distances grow as the root of the release, so concentration falls as the square of distance. The text has no such equation.
    says: In the open air, concentration falls with the square of the distance, and has its edge value at the extent.
    when: counts and passage.from.type == outdoor and passage.to.type == indoor
    table:
      - if: known(relative_distance) and relative_distance > 0 and known(edge_concentration)
        then: min(100 %, edge_concentration * origin.gas_flow / origin.flow_at_lfl / relative_distance ^ 2)
      - {otherwise: 100 %, assumed: true, says: "With no distance to go by, the gas at an opening is taken to be undiluted."}

  - id: mixing-beyond-opening
    defines: location.mixing_of_inflow
    unit: ""
    clause: C.3.6.2
    basis: reconstructed
    check: Ideal mixing lets the most gas in before the background is reached.
    says: Where a method has no mixing factor, the air of a room is taken to mix ideally.
    when: type == indoor
    table:
      - {if: known(mixing_factor), then: mixing_factor}
      - {otherwise: 1}

  - id: most-that-room-takes
    defines: arrival.share_room_takes
    unit: "%"
    clause: (C.1)
    basis: reconstructed
    check: Equation (C.1), solved for the flow of gas. The text says nothing of gas that enters from the open air.
    says: No more enters a room than brings its background up to the concentration outside. A room with no known air flow has no such bound.
    when: applies(concentration)
    table:
      - {if: not known(passage.to.air_flow) or passage.to.air_flow == 0, then: share}
      - {if: concentration >= passage.to.mixing_of_inflow, then: share}
      - otherwise: min(share, concentration * passage.to.air_flow / (passage.to.mixing_of_inflow - concentration) / origin.gas_flow)

  - id: share-as-background
    defines: opening.share_as_background
    unit: ""
    clause: C.3.6.2
    basis: reconstructed
    check: With this share, equation (C.1) gives the room beyond the background of the room before it.
    says: Where only the background of a room passes, the room beyond takes in no more gas than makes it as rich.
    when: from.type == indoor and to.type == indoor
    table:
      - {if: not (known(from.air_flow) and known(to.air_flow) and from.air_flow > 0 and to.air_flow > 0), then: 1}
      - {otherwise: "min(1, to.air_flow / from.air_flow * from.mixing_of_inflow / to.mixing_of_inflow)"}

  - id: share-that-passes
    defines: arrival.passed_share
    unit: "%"
    clause: Table E.1, item 23
    basis: reconstructed
    check: The item takes a whole release out by one roof outlet. Doing so at every opening is ours, and so is this use of (C.1) for what enters a room.
    says: An opening carries all that gets to it, unless it leads into a room that cannot be made any richer.
    when: applies(passage.type)
    table:
      - {if: not counts or passage.to.type == outdoor, then: share, says: "Mass is conserved, so all that gets to an opening passes to the open air."}
      - {if: passage.from.type == indoor and is_within_extent, then: share, says: "Within the extent of a release, all of it may pass into the next room."}
      - {if: passage.from.type == indoor, then: share * passage.share_as_background, says: "Beyond the extent, only the room's background passes."}
      - if: known(passage.air_flow)
        then: min(share_room_takes, concentration * passage.air_flow / origin.gas_flow)
        says: An intake draws in no more gas than its own flow of air holds.
      - {otherwise: share_room_takes}

  - id: share-at-stated-rate
    overrides: share-enters
    internal: true
    says: Where the rate of an opening is not the sum of what passes, all its origins are scaled alike.
    defines: arrival.entered_share
    unit: "%"
    when: counts and known(passage.release_rate) and known(passage.upstream_release_rate)
    formula: passed_share * (passage.release_rate / passage.upstream_release_rate)

  - id: passed-share-goes-on
    overrides: share-goes-on
    internal: true
    says: Only a rate that the engineer states can hand on more of a release than came.
    defines: arrival.onward_share
    unit: "%"
    table:
      - {if: not applies(passed_share), then: share}
      - {if: not (counts and known(passage.release_rate) and known(passage.upstream_release_rate)), then: passed_share}
      - {if: given(passage.release_rate), then: entered_share}
      - {otherwise: "min(entered_share, max(share, 100 %))"}

  - id: passing-$x
    overrides: arriving-$x
    for_each: [{x: release_rate, unit: kg/s}, {x: gas_flow, unit: m3/s}, {x: flow_at_lfl, unit: m3/s}]
    internal: true
    says: What passes of one unit of the origin.
    defines: arrival.$x
    unit: $unit
    when: counts and applies(passed_share)
    formula: origin.$x * passed_share
