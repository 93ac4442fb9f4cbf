# The type and grade of an opening, from the zone that reaches it.
document: IEC 60079-10-1:2015
uses: [common/site, common/way-back, common/opening-reach, common/opening-passages]

rules:
  - id: opening-$x
    for_each: {x: [sealed, normally_closed, close_fitting, gasketed, special_access, in_series]}
    defines: opening.$x
    clause: B.8.3
    basis: reconstructed
    check: The clause defines the types, and does not say what to take where a feature is not known.
    says: An opening gets no credit for a feature that is not stated.
    assume: false

  - id: opening-frequency
    defines: opening.frequently_opened
    clause: B.8.3
    basis: reconstructed
    check: Seldom being opened is part of the definitions of types B and C. The note to Table B.2 still asks how often, so it is shown as assumed.
    says: An opening that is kept shut is taken to be seldom opened, as its type requires.
    assume: false

  - id: opening-type
    defines: opening.type
    clause: B.8.3
    basis: primary
    says: The better an opening is closed and sealed, the later its letter. Anything open or often opened is type A.
    table:
      - {if: sealed, then: D}
      - {if: not normally_closed or frequently_opened, then: A}
      - {if: gasketed and (special_access or in_series), then: D}
      - {if: gasketed or (close_fitting and in_series), then: C}
      - {if: close_fitting, then: B}
      - {otherwise: A}

  - id: upstream-zone
    defines: opening.upstream_zone
    choices: zone
    clause: B.8.2
    basis: primary
    says: An opening is graded by the most severe zone that touches it, which may itself have come through an opening.
    starts_at: non-hazardous
    table:
      - {if: carries_nothing, then: non-hazardous}
      - {if: zone_behind_is_set, then: from.zone}
      - if: reaching_zone == non-hazardous and from.type == indoor and not from.is_filled
        then: non-hazardous
        says: No zone fills the room behind the opening, and none reaches it.
      - {if: carries_all_zones, then: reaching_zone}
      - {otherwise: "min(reaching_zone, carried_zone)"}

  - id: opening-grade
    defines: opening.grade
    clause: Table B.2
    basis: primary
    says: >
      The grade follows from the zone upstream and the type; a bracketed grade applies to an opening in frequent use.
      For type D behind zone 0 the table offers two grades without brackets, and the more severe is taken.
    columns: [upstream_zone, type, frequently_opened]
    table:
      - [0, A, any, continuous]
      - [0, B, true, continuous]
      - [0, B, false, primary]
      - [0, C, any, secondary]
      - [0, D, any, secondary]
      - [1, A, any, primary]
      - [1, B, true, primary]
      - [1, B, false, secondary]
      - [1, C, true, secondary]
      - [1, C, false, none]
      - [1, D, any, none]
      - [2, A, any, secondary]
      - [2, B, true, secondary]
      - [2, B, false, none]
      - [2, C, any, none]
      - [2, D, any, none]
      - [[non-hazardous, not-applicable], any, any, none]

  - id: opening-counts
    defines: opening.counts
    type: boolean
    clause: B.8.2
    basis: primary
    says: An opening with a grade is a source of release in the place that it leads to.
    formula: grade != none

  - id: opening-without-sources
    defines: listed_opening.zone
    clause: B.8.2
    basis: reconstructed
    check: The clause grades an opening by the zone upstream, which only a list of the releases can give.
    says: A study that lists no source does not show that no zone reaches an opening.
    when: not known(site.zone_beyond_releases) and upstream_zone == non-hazardous and not (given(from.zone) or given(grade))
    at_least: site.zone_beyond_releases

  - id: unplaced-zone-in-location
    defines: location.has_unplaced_zone
    type: boolean
    clause: B.8.2
    basis: reconstructed
    check: The clause gives no test of reach.
    says: Nothing can show which openings are reached by a zone that has no coordinates.
    max: not (known(x) and known(y))
    over: [sources, inlets]
    where: not known(zone) or zone >= 2
    if_none: false

  - id: opening-both-ways
    finding: warning
    about: listed_opening
    clause: B.8.2
    basis: reconstructed
    check: The clause grades an opening by the zone upstream, which may lie on either side.
    says: >
      The far side may have the more severe zone ({to.zone}), and nothing shows whether it reaches this opening, so no gas was let back.
      Give the opening and the sources there coordinates, or list the opening that way too.
    when:
      - known(site.zone_beyond_releases) or known(to.zone)
      - not one_way and type != D and reverse_grade == none and (not placed or to.has_unplaced_zone)
      - not known(to.zone) or (to.zone >= 2 and to.zone > from.zone and to.zone > zone)

  - id: seldom-opened
    finding: note
    about: passage
    clause: Table B.2
    basis: primary
    says: It lets no gas through only if it is seldom opened, which was assumed. If it is in frequent use, state frequently_opened.
    when:
      - assumed(frequently_opened) and grade == none and not given(grade) and releases_in_worse_passage == 0
      - (upstream_zone == 2 and type == B) or (upstream_zone == 1 and type == C)

  - id: out-of-scope-upstream
    finding: warning
    about: opening
    clause: B.8.2
    basis: reconstructed
    check: Table B.2 needs the zone upstream.
    says: The method does not classify the release behind this opening, so it cannot classify the opening.
    when: upstream_zone == not-applicable
