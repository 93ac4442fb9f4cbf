# Whether installed equipment suits its place. `zonetrace review` runs these rules after any pack; no pack uses them.
# It states `zone`, `epl`, `gas_group` and `temperature_class` as the pack found them where the equipment stands, and puts
# each piece of equipment to these rules as a location.
format: 1
id: installed-equipment
title: Selection of equipment for a zone
document: IEC 60079-14

facts:
  location.iic_is_hydrogen: {type: boolean, help: Hydrogen is the only group IIC gas that can reach it}
  location.marked_temperature: {unit: degC, help: "Highest surface temperature, where that is marked in place of a class"}
  location.approved_zone: {choices: zone, help: The nearest zone to the most severe Division that it is approved for}
  location.lists_its_group: {type: boolean, help: Its marking lists the most demanding group that can reach it}
  location.lists_other_groups: {type: boolean, help: Its marking lists every milder group that is found on the site}
  location.protection_type:
    choices: [n, nA, nC, nL, nR, nZ, ic, dc, ec, mc, oc, pz, pzc, d, db, e, eb, ib, mb, o, ob, p, px, pxb, py, pyb, q, qb]
    help: One of its types of protection, if that cannot give level Ga

rules:
  - id: category-level
    defines: location.category_level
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

  - id: category-suits
    defines: location.category_suits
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

  - id: epl-suits
    defines: location.epl_suits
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

  - id: group-suits
    defines: location.group_suits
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

  - id: temperature-class-suits
    defines: location.temperature_class_suits
    type: boolean
    clause: temperature classes
    basis: unconfirmed
    says: Equipment needs the temperature class of the gas, or a cooler one.
    table:
      - {if: zone == non-hazardous, then: true}
      - {if: zone == not-applicable, then: unknown}
      - {otherwise: installed_temperature_class >= temperature_class}

  - id: class-of-marked-temperature
    defines: location.installed_temperature_class
    document: IEC 60079-0
    clause: temperature classes
    basis: unconfirmed
    says: A marked surface temperature counts as the coolest class that allows it.
    when: known(marked_temperature)
    table:
      - {if: marked_temperature <= 85 degC, then: T6}
      - {if: marked_temperature <= 100 degC, then: T5}
      - {if: marked_temperature <= 135 degC, then: T4}
      - {if: marked_temperature <= 200 degC, then: T3}
      - {if: marked_temperature <= 300 degC, then: T2}
      - {if: marked_temperature <= 450 degC, then: T1}
      - {otherwise: unknown}

  - id: protection-suits
    defines: location.protection_suits
    type: boolean
    clause: types of protection and protection levels
    basis: unconfirmed
    says: >
      Type n and the types of level c give no more than Gc, and the other listed types no more than Gb. That can rule a marking out,
      but it does not stand in for a level that is not marked.
    table:
      - {if: zone < 2 or not known(protection_type), then: unknown}
      - {if: "protection_type in [n, nA, nC, nL, nR, nZ, ic, dc, ec, mc, oc, pz, pzc]", then: epl == Gc}
      - {if: known(installed_epl) or known(installed_category), then: unknown}
      - {otherwise: epl <= Gb}

  # Equipment that is marked by Class and Division.
  - id: approval-suits
    defines: location.approval_suits
    type: boolean
    document: 29 CFR
    clause: 1910.307(c)(2) and (e)
    basis: primary
    says: Equipment must be approved for its location. What is approved for Division 1 may also stand in Division 2.
    table:
      - {if: zone == not-applicable, then: unknown}
      - {otherwise: approved_zone >= zone}

  - id: approved-group-suits
    defines: location.approved_group_suits
    type: boolean
    document: 29 CFR
    clause: 1910.307(c)(2)(i)
    basis: primary
    says: Equipment must be approved for the group of each gas that can reach it, and no group takes in another.
    table:
      - {if: not lists_its_group, then: false}
      - {if: lists_other_groups, then: true}
      - {otherwise: unknown}
