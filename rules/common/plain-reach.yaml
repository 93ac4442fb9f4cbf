# How far a zone reaches, whatever its shape. No shipped rule rests on these: they are here for overlays to read.
document: IEC 60079-10-1:2015
rules:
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
    basis: reconstructed
    check: The same distance as the zone is drawn to.
    says: The zone from an opening reaches as far as its extent.
    when: known(extent)
    formula: extent

  - id: surrounding-zone-in-location
    defines: location.surrounding_zone
    choices: zone
    clause: Table D.1
    basis: reconstructed
    check: The table gives such a zone no size.
    says: The most severe of the surrounding zones in a place.
    max: outer_zone
    over: [sources, inlets]
    where: applies(outer_zone)
    if_none: non-hazardous
