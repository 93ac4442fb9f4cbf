# Replace each `n/a` in the first table with a distance and its unit, such as `1.5 m`.
# The pressure bands are placeholders, not the standard's: make them match your copy, with no gap and no overlap.
# A cell left as `n/a` keeps the substitute distance and its warning.
rules:
  - id: fitting-distances
    defines: [source.distance_in_the_open, source.distance_if_adequate]
    unit: m
    clause: Table 1
    basis: primary
    says: The zoning distance of a fitting follows from its pressure, its conditions and the ventilation.
    when: counts
    columns: [fitting_conditions, pressure]
    table:
      # conditions, pressure, then the distance outdoors or with more than adequate ventilation, and with adequate ventilation
      - [normal, <= 0.1 barg, n/a, n/a]
      - [normal, "> 0.1 barg and <= 2 barg", n/a, n/a]
      - [normal, "> 2 barg and <= 10 barg", n/a, n/a]
      - [normal, "> 10 barg and <= 50 barg", n/a, n/a]
      - [normal, "> 50 barg", n/a, n/a]
      - [adverse, <= 0.1 barg, n/a, n/a]
      - [adverse, "> 0.1 barg and <= 2 barg", n/a, n/a]
      - [adverse, "> 2 barg and <= 10 barg", n/a, n/a]
      - [adverse, "> 10 barg and <= 50 barg", n/a, n/a]
      - [adverse, "> 50 barg", n/a, n/a]
      - [beyond-tables, any, n/a, n/a]

  - id: fitting-conditions
    defines: source.fitting_conditions
    choices: [normal, adverse, beyond-tables]
    clause: hole sizes, as told in RR630 2.5.1
    basis: secondary
    says: The tables are for holes of 0.25 mm2 and, in adverse conditions, 2.5 mm2. They do not hold for a larger leak.
    when: counts
    table:
      - {if: leak_area <= 0.25 mm2, then: normal}
      - {if: leak_area <= 2.5 mm2, then: adverse}
      - {otherwise: beyond-tables}

  - id: distance-for-ventilation
    replaces: tabulated-distance
    defines: source.tabulated_distance
    clause: 5.3.1
    basis: secondary
    says: The distance in the open also holds in more than adequate ventilation. Less than adequate ventilation has no distance.
    when: counts
    table:
      - {if: location.type == outdoor or ventilation_category == more-than-adequate, then: distance_in_the_open}
      - {if: ventilation_category == adequate, then: distance_if_adequate}
      - {otherwise: n/a}
