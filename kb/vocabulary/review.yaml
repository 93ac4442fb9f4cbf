# What an existing drawing declares and what is installed. No zone depends on these; `zonetrace review` checks them.
# Spellings under `also` are in lower case, with a hyphen for each run of spaces.

facts:
  release.declared_zone: &zone
    choices: zone
    not: [not-applicable]
    also: {
      zone-0: "0", zone0: "0", z0: "0", zone-1: "1", zone1: "1", z1: "1", zone-2: "2", zone2: "2", z2: "2",
      nh: non-hazardous, nha: non-hazardous, nonhazardous: non-hazardous, not-hazardous: non-hazardous,
      non-hazardous-area: non-hazardous, safe: non-hazardous, safe-area: non-hazardous, unclassified: non-hazardous,
      # A zone of negligible extent is treated as non-hazardous.
      ne: non-hazardous, 0-ne: non-hazardous, 1-ne: non-hazardous, 2-ne: non-hazardous,
      0ne: non-hazardous, 1ne: non-hazardous, 2ne: non-hazardous,
      zone-0-ne: non-hazardous, zone-1-ne: non-hazardous, zone-2-ne: non-hazardous,
      zone-0ne: non-hazardous, zone-1ne: non-hazardous, zone-2ne: non-hazardous,
      0-(ne): non-hazardous, 1-(ne): non-hazardous, 2-(ne): non-hazardous,
      zone-0-(ne): non-hazardous, zone-1-(ne): non-hazardous, zone-2-(ne): non-hazardous,
      non-hazardous-(zone-0-ne): non-hazardous, non-hazardous-(zone-1-ne): non-hazardous,
      non-hazardous-(zone-2-ne): non-hazardous,
      zone-1-(zone-0-ne): "1", zone-2-(zone-0-ne): "2", zone-2-(zone-1-ne): "2",
      # Of a zone and the one around it, the inner is checked.
      zone-0-+-zone-1: "0", zone-0-+-zone-2: "0", zone-1-+-zone-2: "1",
      0-+-1: "0", 0-+-2: "0", 1-+-2: "1", 0+1: "0", 0+2: "0", 1+2: "1"}
    help: Zone on the existing drawing; for a location, the most severe in it
  location.declared_zone: *zone
  device.declared_zone: *zone
  release.declared_extent: {unit: m, min: 0 m, help: Extent of the zone on the existing drawing}
  release.declared_whole_location: {type: boolean, help: The existing drawing shows the zone over the whole room}

  release.installed_category: &category
    choices: [none, "3", "2", "1"]
    also: {
      1g: "1", 1-g: "1", 1gd: "1", 1-gd: "1", ii1g: "1", ii-1g: "1", ii-1-g: "1", ii-1gd: "1", ii-1-gd: "1",
      ex-ii-1g: "1", ex-ii-1-g: "1",
      2g: "2", 2-g: "2", 2gd: "2", 2-gd: "2", ii2g: "2", ii-2g: "2", ii-2-g: "2", ii-2gd: "2", ii-2-gd: "2",
      ex-ii-2g: "2", ex-ii-2-g: "2",
      3g: "3", 3-g: "3", 3gd: "3", 3-gd: "3", ii3g: "3", ii-3g: "3", ii-3-g: "3", ii-3gd: "3", ii-3-gd: "3",
      ex-ii-3g: "3", ex-ii-3-g: "3",
      cat-1: "1", cat.-1: "1", cat-1g: "1", category-1: "1", category-1g: "1",
      cat-2: "2", cat.-2: "2", cat-2g: "2", category-2: "2", category-2g: "2",
      cat-3: "3", cat.-3: "3", cat-3g: "3", category-3: "3", category-3g: "3",
      # A marking for dust alone gives no protection in gas.
      1d: none, 2d: none, 3d: none, ii-1d: none, ii-2d: none, ii-3d: none, ii-1-d: none, ii-2-d: none, ii-3-d: none,
      non-ex: none, not-ex: none, uncertified: none, not-certified: none}
    help: ATEX category of the equipment installed here; none if it is not certified for gas
  location.installed_category: *category
  release.installed_epl: &epl
    choices: [none, Gc, Gb, Ga]
    also: {epl-ga: Ga, epl-gb: Gb, epl-gc: Gc, da: none, db: none, dc: none,
           non-ex: none, not-ex: none, uncertified: none, not-certified: none}
    help: Protection level of the equipment installed here; none if it is not certified for gas
  location.installed_epl: *epl
  release.installed_group: &group
    choices: [II, IIA, IIB, IIB+H2, IIC]
    also: {ii-a: IIA, ii-b: IIB, ii-c: IIC, group-ii: II, group-iia: IIA, group-iib: IIB, group-iic: IIC,
           iib-+-h2: IIB+H2, iib+-h2: IIB+H2, iib-+h2: IIB+H2, ii-b-+-h2: IIB+H2, iib+h₂: IIB+H2, iib-+-h₂: IIB+H2}
    help: Gas group marked on the equipment installed here
  location.installed_group: *group
  release.installed_temperature_class: &class
    choices: temperature_class
    also: {t-1: T1, t-2: T2, t-3: T3, t-4: T4, t-5: T5, t-6: T6}
    help: Temperature class marked on the equipment installed here
  location.installed_temperature_class: *class
