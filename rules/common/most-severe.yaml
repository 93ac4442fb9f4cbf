# The zone of an item and of a location.
document: IEC 60079-10-1:2015

uses: [common/site, common/devices]
rules:
  - id: item-zone
    defines: item.zone
    clause: "7.1"
    basis: primary
    says: Where the zones of an item's releases overlap, the most severe holds.
    max: zone
    over: sources
    if_none: n/a

  - id: location-zone
    defines: location.zone
    clause: "7.1"
    basis: primary
    says: A location is listed with the most severe zone in it, from its own sources or through its openings.
    max: zone
    over: [sources, inlets]
    where: not (known(contained) and contained) and (known(this.site.zone_beyond_releases) or zone != non-hazardous)
    if_none: site.zone_beyond_releases
