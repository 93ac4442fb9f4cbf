# Whether installed equipment suits its place. `zonetrace review` runs these rules after any pack; no pack uses them.
# It states `zone`, `epl`, `gas_group` and `temperature_class` as the pack found them where the equipment stands.
format: 1
id: installed-equipment
title: Selection of equipment for a zone
document: IEC 60079-14

facts:
  release.iic_is_hydrogen: &hydrogen {type: boolean, help: Hydrogen is the only group IIC gas that can reach it}
  location.iic_is_hydrogen: *hydrogen

rules:
  - id: $kind-category-level
    for_each: &kinds {kind: [release, location]}
    defines: $kind.category_level
    choices: [none, Gc, Gb, Ga]
    document: Directive 2014/34/EU and IEC 60079-0
    clause: equipment categories
    basis: unconfirmed
    says: Categories 1G, 2G and 3G give the protection of levels Ga, Gb and Gc.
    columns: [installed_category]
    table:
      - [1, Ga]
      - [2, Gb]
      - [3, Gc]
      - [none, none]

  - id: $kind-category-suits
    for_each: *kinds
    defines: $kind.category_suits
    type: boolean
    document: Directive 1999/92/EC
    clause: Annex II B
    basis: unconfirmed
    says: Zone 0 needs category 1, zone 1 category 1 or 2, and zone 2 any of the three.
    table:
      - {if: zone == non-hazardous, then: true}
      - {if: zone >= 2 and category_level == none, then: false}
      - {if: epl == Ga, then: category_level >= Ga}
      - {if: epl == Gb, then: category_level >= Gb}
      - {if: epl == Gc, then: category_level >= Gc}
      - {otherwise: unknown}

  - id: $kind-epl-suits
    for_each: *kinds
    defines: $kind.epl_suits
    type: boolean
    clause: equipment protection levels
    basis: unconfirmed
    says: Equipment needs the protection level of its zone, or a higher one.
    table:
      - {if: zone == non-hazardous, then: true}
      - {if: zone >= 2 and installed_epl == none, then: false}
      - {if: epl == Ga, then: installed_epl >= Ga}
      - {if: epl == Gb, then: installed_epl >= Gb}
      - {if: epl == Gc, then: installed_epl >= Gc}
      - {otherwise: unknown}

  - id: $kind-group-suits
    for_each: *kinds
    defines: $kind.group_suits
    type: boolean
    clause: equipment groups
    basis: unconfirmed
    says: >
      Equipment suits its own gas group and the milder ones; IIB+H2 also suits hydrogen.
      A bare II may mean every gas or only "not for mines", so it settles no more than IIA.
    table:
      - {if: zone == non-hazardous, then: true}
      - {if: zone == not-applicable, then: unknown}
      - {if: installed_group == IIC or gas_group == IIA, then: true}
      - {if: installed_group == II, then: unknown}
      - {if: installed_group == IIA, then: false}
      - {if: gas_group == IIB, then: true}
      - {if: installed_group == IIB, then: false}
      - {otherwise: iic_is_hydrogen}

  - id: $kind-temperature-class-suits
    for_each: *kinds
    defines: $kind.temperature_class_suits
    type: boolean
    clause: temperature classes
    basis: unconfirmed
    says: Equipment needs the temperature class of the gas, or a cooler one.
    table:
      - {if: zone == non-hazardous, then: true}
      - {if: zone == not-applicable, then: unknown}
      - {otherwise: installed_temperature_class >= temperature_class}
