# The type and grade of an opening, and the zone that reaches it.
document: IEC 60079-10-1:2015

rules:
  - id: opening-$x
    for_each: {x: [sealed, normally_closed, close_fitting, gasketed, special_access, in_series]}
    defines: opening.$x
    clause: B.8.3
    basis: primary
    says: An opening gets no credit for a feature that is not stated.
    assume: false

  - id: opening-frequency
    defines: opening.frequently_opened
    clause: B.8.3
    basis: primary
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

  - id: opening-placed
    defines: opening.placed
    type: boolean
    clause: B.8.2
    basis: primary
    says: An opening with no coordinates is taken to lie inside every zone of the place that it leads from.
    table:
      - {if: known(x) and known(y), then: true}
      - {otherwise: false, assumed: true}

  - id: source-reach
    defines: source.reach
    unit: m
    clause: B.8.2
    basis: reconstructed
    check: Never less than the extent, and the same distance as the zone is drawn to.
    says: A zone reaches as far as its extent, which for a pool is counted from the edge of a round one.
    when: known(extent)
    table:
      - {if: known(pool_area), then: extent + sqrt(pool_area / pi)}
      - {otherwise: extent}

  - id: opening-reach
    defines: opening.reach
    unit: m
    clause: B.8.2
    basis: primary
    says: The zone from an opening reaches as far as its extent.
    when: known(extent)
    formula: extent

  - id: zone-reaching-opening
    defines: opening.reaching_zone
    choices: zone
    clause: B.8.2
    basis: reconstructed
    check: The clause gives no test of reach. This one gives the grade of the roof outlet in Table E.1.
    says: >
      A zone reaches an opening if it fills the room or extends that far, and heavy gas sinks to any opening below it.
      Without coordinates or an extent, it is taken to.
    max: zone
    over: [from.sources, from.inlets]
    where:
      - zone > non-hazardous
      - >
        not this.placed or not known(x) or not known(y) or not known(extent) or whole_location
        or ((x - this.x) ^ 2 + (y - this.y) ^ 2 <= reach ^ 2
            and (not given(elevation) or not given(this.elevation)
                 or (known(dispersion) and dispersion == heavy and this.elevation <= elevation)
                 or (x - this.x) ^ 2 + (y - this.y) ^ 2 + (elevation - this.elevation) ^ 2 <= reach ^ 2))
    if_none: non-hazardous

  - id: surrounding-zone-in-location
    defines: location.surrounding_zone
    choices: zone
    clause: Table D.1
    basis: reconstructed
    check: The table gives such a zone no size. No size would grade an opening more severely than this does.
    says: A surrounding zone has no computed extent, so it is taken to reach every opening.
    max: outer_zone
    over: [sources, inlets]
    where: applies(outer_zone)
    if_none: non-hazardous

  - id: upstream-zone
    defines: opening.upstream_zone
    choices: zone
    clause: B.8.2
    basis: primary
    says: An opening is graded by the most severe zone that touches it, which may itself have come through an opening.
    starts_at: non-hazardous
    table:
      - {if: given(from.zone), then: from.zone}
      - {otherwise: "max(reaching_zone, from.surrounding_zone)"}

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

  - id: opening-both-ways
    finding: warning
    about: opening
    clause: B.8.2
    basis: primary
    says: Gas is carried only from 'from' to 'to', yet the far side has the more severe zone ({to.zone}). If gas can pass the other way, list the opening that way too.
    when: to.zone >= 2 and to.zone > from.zone and type != D and (to.type == indoor or from.zone == non-hazardous)

  - id: out-of-scope-upstream
    finding: warning
    about: opening
    clause: B.8.2
    basis: primary
    says: The method does not classify the release behind this opening, so it cannot classify the opening.
    when: upstream_zone == not-applicable
