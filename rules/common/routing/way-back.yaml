# What an opening lets back, from its `to` into its `from`. A pack that uses this file has its openings judged both ways.
document: IEC 60079-10-1:2015
rules:
  - id: opening-one-way
    defines: opening.one_way
    clause: B.8.2
    basis: reconstructed
    check: The clause lets a difference in pressure be credited, and gives no figure for it.
    says: Gas can pass an opening in both directions, unless a fan or a kept overpressure is said to prevent it.
    assume: false

  - id: opening-as-listed
    defines: listed_opening.way_back
    type: boolean
    clause: B.8.2
    basis: reconstructed
    check: The way back has facts of its own.
    says: The facts of an opening are those of the way from its 'from' to its 'to'.
    value: false

  - id: reverse-zone
    defines: listed_opening.reverse_zone
    clause: B.8.2
    basis: reconstructed
    check: The clause grades an opening by the zone upstream, which may lie on either side.
    says: The way back has the most severe zone that any gas makes by it.
    max: zone
    over: ways_back
    if_none: n/a

  - id: reverse-$x
    for_each: {x: [grade, extent]}
    defines: listed_opening.reverse_$x
    clause: B.8.2
    basis: reconstructed
    check: The clause grades an opening by the zone upstream, which may lie on either side.
    says: The $x of the way back is that of the gas which makes its zone.
    max: $x
    over: ways_back
    where: applies($x) and (not known(this.reverse_zone) or zone == this.reverse_zone)
    if_none: n/a
