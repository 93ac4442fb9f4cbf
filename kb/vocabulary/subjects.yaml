# How the rules join subjects, besides the references in study.yaml. The layout of a site `implies` further references.
subjects:
  substance: {members: {sources: source.substance}}
  location:
    implies: {air_space: space, space_above: space, site: site}
    members: {sources: source.location, inlets: passage.to, outlets: passage.from, vents: vent.location}
    relations:
      # The zones of other places that overlap a bounded outdoor area, and the heavy ones that cover a pit.
      covering:
        among: [space_above.sources, space_above.passages]
        reads: &solids
          - zone
          - whole_location
          - extent
          - outer_zone
          - outer_extent
          - regions
          - contained
          - state
          - shape
          - shape_margin
          - shape_rise
          - shape_near_radius
          - shape_far_radius
          - x
          - y
          - elevation
          - location.type
          - location.x
          - location.y
          - location.length
          - location.width
          - location.height
          - location.rotation
          - location.floor_level
          - location.open_pit
          # How the gas moves, and where it has been.
          - gas_is_heavy
          - gas_sinks
          - gas_rises
          - counts
          - carries_own_gas
          - carries_pit_gas
          - on_ring
          # Of an opening.
          - this.x
          - this.y
          - this.elevation
          - this.placed
          - this.way_back
          - this.takes_all_gas
          - this.high_in_room
          - this.reaches_floor
          - this.from.pit_zone
          # Of a pit.
          - this.open_pit
        rests_on: &grounds [zone, whole_location, extent, outer_zone, outer_extent, regions, shape, filling_zone, this.placed, this.takes_all_gas, this.open_pit]
        measures: &measures
          zone: {choices: zone}
          how: {choices: [within, into-pit, no-extent, no-position, fills, rises, with-the-air, its-location, misplaced]}
          distance: {unit: m}
          reach: {unit: m}
      # The outdoor zones that lie against a room.
      touching: {among: [site.sources, site.passages], reads: *solids, rests_on: *grounds, measures: *measures}
  item: {section: items, members: {sources: source.item}}
  source:
    implies: {air_space: space, site: site}
  opening:
    implies: &sides {air_space: space, upstream_space: space, space_above_pit: space, whole_opening: opening, site: site}
    members: {passages: passage.whole_opening, ways_forward: passage.forward_of, ways_back: passage.back_of}
    relations: &reaching
      # The releases whose gas gets to it.
      reaching: {among: [upstream_space.sources, upstream_space.passages], reads: *solids, rests_on: *grounds, measures: *measures}
  vent: {}
  device:
    implies: {site: site}
    relations:
      # The releases, and the locations as a whole, whose zones it stands in.
      covering:
        among: [site.sources, site.passages, site.locations]
        reads: [*solids, filling_zone, gas_group, temperature_class, iic_besides_hydrogen]
        rests_on: *grounds
        measures: *measures

# No study lists these.
implied:
  # What passes through an opening in one direction from one zone. Every rule about openings also holds for it.
  passage:
    part_of: opening
    inherits: {inputs: whole_opening, results: forward_of, dispersion: forward_of, air_velocity: forward_of,
               outer_extent: forward_of, zone: mildest_of, grade: mildest_of}
    implies: {<<: *sides, from: location, to: location, location: location, forward_of: opening, back_of: opening, mildest_of: opening}
    relations: *reaching
  # A room, or all of the open air.
  space: {members: {sources: source.air_space, passages: passage.air_space, places_below: location.space_above}}
  site:
    implies: {open_air: space}
    members: {sources: source.site, passages: passage.site, locations: location.site}

groups:
  release: [source, opening, passage]
  opening: [opening, passage]
  listed_opening: [opening]
