# How much of a release passes an opening. The gas weighs 0.66517 kg/m3 at 20 degC, so 1 g/s is 1.5034e-3 m3/s.
# With k = 0.5, it is at 2 % at the edge of an extent.
examples:
  - name: What enters from the open air falls with distance
    source: >
      Computed independently from (C.1) and the note to Figure D.1. At d from the leak, c = 2 % (10 m / d)^2: 3.125 % at 8 m,
      8 % at 5 m, and all gas at 1 m. A room with 0.5 m3/s and f = 2 takes 0.5 c / (2 - c): 7.937e-3 m3/s (5.279 g/s) at 8 m
      and 0.02083 m3/s (13.86 g/s) at 5 m. Both have low dilution, but 3.125 % is under the LFL. With c = 1, a room with
      0.01 m3/s takes 0.01 m3/s (6.652 g/s) if f = 2, and has no bound if f = 1.
    study:
      substances:
        gas: &gas {molar_mass: 16 kg/kmol, lfl: 4 %, gas_group: IIA, autoignition: 540 degC}
      locations:
        yard: &yard {type: outdoor}
        at-the-rim: &room {type: indoor, length: 4 m, width: 4 m, height: 3 m, ventilation: artificial, air_flow: 0.5 m3/s,
                           availability: fair, mixing_factor: 2}
        halfway: *room
        beside: *room
        anywhere: {<<: *room, air_flow: 0.01 m3/s}
        well-mixed: {<<: *room, air_flow: 0.01 m3/s, mixing_factor: 1}
        unventilated: &shut {type: indoor, volume: 20 m3, ventilation: none}
        unventilated-halfway: *shut
        unmeasured: {type: indoor}
      sources:
        leak: &leak {location: yard, substance: gas, grade: secondary, release_rate: 20 g/s, extent: 10 m, x: 0 m, y: 0 m, elevation: 1 m}
      openings:
        rim-door: &door {from: yard, to: at-the-rim, type: A, x: 8 m, y: 0 m, elevation: 1 m}
        halfway-door: {<<: *door, to: halfway, x: 5 m}
        near-door: {<<: *door, to: beside, x: 1 m}
        unplaced-door: {from: yard, to: anywhere, type: A}
        mixed-door: {from: yard, to: well-mixed, type: A}
        shut-door: {<<: *door, to: unventilated, x: -8 m}
        shut-halfway-door: {<<: *door, to: unventilated-halfway, x: -5 m}
        unmeasured-door: {<<: *door, to: unmeasured, x: 0 m, y: 8 m}
    expect:
      arrivals:
        leak at rim-door into at-the-rim, from zone 2: {concentration: 3.125 %}
        leak at near-door into beside, from zone 2: {concentration: 100 %}
      openings:
        rim-door: {release_rate: 5.279 g/s +- 0.1 %, background_concentration: 3.125 % +- 0.1 %, dilution: low, zone: 2}
        halfway-door: {release_rate: 13.86 g/s +- 0.1 %, background_concentration: 8 % +- 0.1 %, dilution: low, zone: 1}
        near-door: {release_rate: 20 g/s, zone: 1}
        unplaced-door: {release_rate: 6.652 g/s +- 0.1 %, zone: 1}
        mixed-door: {release_rate: 20 g/s}
        shut-door: {release_rate: 20 g/s, zone: 2}
        shut-halfway-door: {release_rate: 20 g/s, zone: 1}
        unmeasured-door: {release_rate: 20 g/s}

  - name: An intake draws no more gas than its air holds, and that never has high dilution
    source: >
      Computed independently. At 5 m, 8 % of 0.1 m3/s is 5.321 g/s. At 8 m, 3.125 % of 1 l/s is 0.02079 g/s, so Qc is
      1.563e-3 m3/s. The room's 0.042 m/s is over 14 Qc, which gives high dilution only to a rate that is stated. A room
      with 50 m3/s takes the whole of a leak of 1 g/s, and its 4.2 m/s is over 14 x 0.075.
    study:
      substances: {gas: *gas}
      locations: {yard: *yard, workshop: *room, office: *room, measured: *room, blown: {<<: *room, air_flow: 50 m3/s}}
      sources:
        leak: *leak
        small-leak: {<<: *leak, release_rate: 1 g/s, y: 100 m}
      openings:
        intake: {<<: *door, to: workshop, x: 5 m, air_flow: 0.1 m3/s}
        crack: {<<: *door, to: office, air_flow: 1 l/s}
        measured-crack: {<<: *door, to: measured, x: -8 m, release_rate: 0.02079 g/s}
        louvre: {<<: *door, to: blown, y: 100 m}
    expect:
      openings:
        intake: {release_rate: 5.321 g/s +- 0.1 %}
        crack: {release_rate: 0.02079 g/s +- 0.1 %, dilution: medium, zone: 2}
        measured-crack: {dilution: high, zone: non-hazardous}
        louvre: {release_rate: 1 g/s, dilution: high, zone: non-hazardous}

  - name: A surrounding zone brings leaner gas, at a milder grade
    source: >
      Computed independently. Zone 1 reaches 4 m, so zone 2 is assumed to reach 8 m. At 6 m, c = 2 % (4 / 6)^2 = 0.8889 %,
      and the room takes 0.5 c / (2 - c) = 2.232e-3 m3/s, or 1.485 g/s.
    study:
      substances: {gas: *gas}
      locations: {yard: {type: outdoor, availability: fair}, inner: *room, outer: *room, clear: *room}
      sources:
        vent: {<<: *leak, grade: primary, extent: 4 m}
      openings:
        inner-door: {<<: *door, to: inner, x: 3.9 m}
        outer-door: {<<: *door, to: outer, x: 6 m}
        clear-door: {<<: *door, to: clear, x: 8.1 m}
    expect:
      sources: {vent: {zone: 1, outer_zone: 2, outer_extent: 8 m}}
      openings:
        inner-door: {grade: primary}
        outer-door: {grade: secondary, release_rate: 1.485 g/s +- 0.1 %, zone: 2}
        clear-door: {grade: none}

  - name: Between rooms, the whole release passes only within its extent
    source: >
      Computed independently from (C.1). The zone 2 that surrounds the vent fills the hall. Beyond 5 m, a room with a tenth
      of the hall's air, and twice its mixing factor, takes a twentieth of 4 g/s. The cupboard has no air, so it has no bound and
      would be zone 0, but the background is lean.
    study:
      substances: {gas: *gas}
      locations:
        hall: &hall {type: indoor, length: 60 m, width: 20 m, height: 8 m, ventilation: artificial, air_flow: 10 m3/s,
                     availability: fair, mixing_factor: 1}
        within: &side {<<: *room, air_flow: 1 m3/s}
        just-beyond: *side
        far: *side
        cupboard: {type: indoor, volume: 2 m3, ventilation: none}
      sources:
        vent: {<<: *leak, location: hall, grade: primary, release_rate: 4 g/s, extent: 5 m}
      openings:
        near-door: &inner {from: hall, to: within, type: A, x: 4.9 m, y: 0 m, elevation: 1 m}
        next-door: {<<: *inner, to: just-beyond, x: 5.1 m}
        far-door: {<<: *inner, to: far, x: 57 m}
        cupboard-door: {<<: *inner, to: cupboard, x: 50 m}
    expect:
      sources: {vent: {zone: 1, outer_zone: 2, zone_2_fills_room: true}}
      locations: {hall: {zone_throughout: 2}}
      openings:
        near-door: {grade: primary, release_rate: 4 g/s}
        next-door: {grade: secondary, release_rate: 0.2 g/s}
        far-door: {grade: secondary, release_rate: 0.2 g/s, zone: 2}
        cupboard-door: {release_rate: 4 g/s, dilution: low, zone: 2}

  - name: A rate that is stated for an opening is handed on
    source: Computed independently from the conservation of mass. Each suite has a leak of 2 g/s.
    study:
      substances: {gas: *gas}
      locations:
        a: &stuffy {type: indoor, length: 4 m, width: 4 m, height: 3 m, air_flow: 0.05 m3/s, availability: fair}
        after-a: *stuffy
        b: *stuffy
        after-b: *stuffy
        north: *yard
        south: *yard
      sources:
        in-a: &steady {location: a, substance: gas, grade: primary, release_rate: 2 g/s}
        in-b: {<<: *steady, location: b}
      openings:
        less: {from: a, to: after-a, type: A, release_rate: 0.5 g/s}
        more: {from: b, to: after-b, type: A, release_rate: 6 g/s}
        north-louvre: {from: after-a, to: north, type: A}
        south-louvre: {from: after-b, to: south, type: A}
    expect:
      locations: {after-a: {primary_release_rate: 0.5 g/s}, after-b: {primary_release_rate: 6 g/s}}
      openings: {north-louvre: {release_rate: 0.5 g/s}, south-louvre: {release_rate: 6 g/s}}

  - name: One release by three doors is one release
    source: >
      Computed independently from B.4 and (C.1). Each door may carry all 10 g/s, and the room holds 10 g/s: 0.015034 m3/s
      in 3 m3/s of air is 0.4986 %.
    study:
      substances: {gas: *gas}
      locations: {yard: *yard, store: {<<: *room, air_flow: 3 m3/s, mixing_factor: 1}}
      sources:
        vent: {<<: *leak, grade: primary, release_rate: 10 g/s, extent: 4 m}
      openings:
        left: &one {<<: *door, to: store, x: 2 m, y: -0.5 m}
        middle: {<<: *one, y: 0 m}
        right: {<<: *one, y: 0.5 m}
    expect:
      locations: {store: {primary_release_rate: 10 g/s, secondary_release_rate: 0 g/s}}
      openings:
        left: {release_rate: 10 g/s}
        middle: {release_rate: 10 g/s, background_concentration: 0.4986 % +- 0.1 %}
        right: {release_rate: 10 g/s}

  - name: A release that parts and meets again is not doubled
    source: Computed independently from the conservation of mass
    study:
      substances: {gas: *gas}
      locations: {a: *stuffy, left: *stuffy, right: *stuffy, last: *stuffy, yard: *yard}
      sources: {vent: *steady}
      openings:
        to-left: {from: a, to: left, type: A}
        to-right: {from: a, to: right, type: A}
        from-left: {from: left, to: last, type: A}
        from-right: {from: last, to: right, type: A}
        louvre: {from: last, to: yard, type: A}
    expect:
      locations: {a: {primary_release_rate: 2 g/s}, left: {primary_release_rate: 2 g/s}, last: {primary_release_rate: 2 g/s}}
      openings: {louvre: {release_rate: 2 g/s}}

  - name: One release at two grades counts once
    source: >
      Computed independently from B.4 and Table B.2. The far arch is primary, and passes a twentieth of 4 g/s. The near door is
      secondary and passes it all, which adds the other 3.8 g/s.
    study:
      substances: {gas: *gas}
      locations: {hall: {<<: *hall, uniform: true}, store: *side}
      sources:
        vent: {<<: *leak, location: hall, grade: primary, release_rate: 4 g/s, extent: 5 m}
      openings:
        arch: {<<: *inner, to: store, x: 8 m}
        door: {<<: *inner, to: store, type: B}
    expect:
      locations: {store: {primary_release_rate: 0.2 g/s, secondary_release_rate: 3.8 g/s}}
      openings:
        arch: {grade: primary, summed_release_rate: 0.2 g/s}
        door: {grade: secondary, summed_release_rate: 4 g/s}

  - name: Releases from different rooms add by their own grades
    source: >
      Computed independently from B.4. Both continuous releases count (0.8 g/s). Two of the three samples flow at once, and the
      vent with them (4 + 2 + 8 g/s). Of the leaks only the largest counts (5 g/s), though each makes its room zone 1, unless
      its room lets two leak together (5 + 3 g/s).
    study:
      substances: {gas: *gas}
      locations:
        {a: *stuffy, b: *stuffy, ab: *stuffy, north: *yard,
         c: {<<: *stuffy, simultaneous_primary: 2}, d: *stuffy, cd: *stuffy, east: *yard,
         e: *stuffy, f: *stuffy, ef: *stuffy, south: *yard,
         g: {<<: *stuffy, simultaneous_secondary: 2}, after-g: *stuffy}
      sources:
        weep: &weep {location: a, substance: gas, grade: continuous, release_rate: 0.4 g/s}
        other-weep: {<<: *weep, location: b}
        small-sample: {<<: *steady, location: c, release_rate: 1 g/s}
        sample: {<<: *steady, location: c}
        large-sample: {<<: *steady, location: c, release_rate: 4 g/s}
        vent: {<<: *steady, location: d, release_rate: 8 g/s}
        seal: &seal {location: e, substance: gas, grade: secondary, release_rate: 5 g/s}
        gasket: &gasket {<<: *seal, location: f, release_rate: 3 g/s}
        paired-seal: {<<: *seal, location: g}
        paired-gasket: {<<: *gasket, location: g}
      openings:
        from-a: &fan {from: a, to: ab, type: A, one_way: true, fan_availability: good}
        from-b: {<<: *fan, from: b}
        north-louvre: {from: ab, to: north, type: A}
        from-c: {<<: *fan, from: c, to: cd}
        from-d: {<<: *fan, from: d, to: cd}
        east-louvre: {from: cd, to: east, type: A}
        from-e: {<<: *fan, from: e, to: ef}
        from-f: {<<: *fan, from: f, to: ef}
        south-louvre: {from: ef, to: south, type: A}
        from-g: {<<: *fan, from: g, to: after-g}
    expect:
      locations:
        ab: {continuous_release_rate: 0.8 g/s}
        cd: {primary_release_rate: 14 g/s}
        ef: {primary_release_rate: 5 g/s}
        after-g: {primary_release_rate: 8 g/s}
      openings:
        north-louvre: {release_rate: 0.8 g/s, zone: 0}
        from-c: {release_rate: 6 g/s}
        east-louvre: {release_rate: 14 g/s}
        south-louvre: {release_rate: 5 g/s}

  - name: A liquid that gives no vapour counts for nothing at an outlet
    source: Computed independently from Figure D.1. 10 g/s has Qc = 0.7517 m3/s, which is 3.652 m on the diffusive line.
    study:
      substances: {gas: *gas, oil: {flash_point: 210 degC, liquid_density: 870 kg/m3}}
      locations: {yard: *yard, enclosure: {<<: *room, air_flow: 15 m3/s}}
      sources:
        valve: {<<: *seal, location: enclosure, release_rate: 10 g/s}
        lube: {location: enclosure, substance: oil, equipment: flange, state: liquid, pressure: 4 barg, temperature: 70 degC}
      openings:
        outlet: {from: enclosure, to: yard, type: A, ventilation_outlet: true, elevation: 6 m}
    expect:
      openings: {outlet: {release_rate: 10 g/s, dispersion: diffusive, extent: 3.652 m +- 0.1 %}}

  - name: A release that is diluted to a milder zone still counts with its own grade
    source: >
      Computed independently from B.4 and Table D.1. A fan gives two small releases high dilution, and so zone 2. An outlet
      still adds the continuous one to the zone 0 gas (2 + 0.1 g/s), and both to the zone 1 gas (2 + 0.2 g/s).
    study:
      substances: {gas: *gas}
      locations: {oven: &aired {<<: *room, air_flow: 1 m3/s, mixing_factor: 1}, lab: *aired, north: *yard, south: *yard}
      sources:
        web: {<<: *weep, location: oven, release_rate: 2 g/s}
        blown-weep: &blown {<<: *weep, location: oven, release_rate: 0.1 g/s, dilution: {value: high, reason: Under a fan}}
        vent: {<<: *steady, location: lab}
        lab-weep: {<<: *blown, location: lab}
        blown-sample: {<<: *blown, location: lab, grade: primary}
        seal: {<<: *seal, location: lab, release_rate: 1 g/s}
      openings:
        oven-cowl: {from: oven, to: north, type: A, air_flow: 0.1 m3/s, ventilation_outlet: true}
        lab-cowl: {from: lab, to: south, type: A, air_flow: 0.1 m3/s, ventilation_outlet: true}
    expect:
      sources: {blown-weep: {zone: 2}, blown-sample: {zone: 2}, seal: {zone: 2, sums_with: 2}}
      openings:
        oven-cowl: {grade: continuous, release_rate: 2.1 g/s, sums_with: 0}
        lab-cowl: {grade: primary, release_rate: 2.2 g/s, sums_with: 1}
      passages:
        lab-cowl into south, from zone 2: {grade: secondary, release_rate: 3.2 g/s, sums_with: 2}

  - name: Gas from a zone that no source explains is not taken to be lean
    source: Computed independently from Table D.1. With no ventilation the room would be zone 0, and one step from zone 2 is zone 1.
    study:
      locations: {yard: {type: outdoor, zone: {value: 2, reason: The neighbour's drawing}}, store: *shut}
      openings: {door: {from: yard, to: store, type: A}}
    expect:
      openings: {door: {grade: secondary, zone: 1}}

  - name: A background above the flammable limit is not lean
    source: >
      Computed independently from (C.1). With f = 5, 5 g/s is 95.9 % of the LFL in 0.98 m3/s of air, and 104.4 % in 0.9 m3/s. Both
      rooms are zone 1. Only the second can make a sealed cupboard one step worse.
    study:
      substances: {gas: *gas}
      locations:
        lean: &hall-with-cupboard {type: indoor, length: 10 m, width: 5 m, height: 3 m, air_flow: 0.98 m3/s, availability: fair}
        rich: {<<: *hall-with-cupboard, air_flow: 0.9 m3/s}
        lean-cupboard: &cupboard {type: indoor, volume: 2 m3, ventilation: none}
        rich-cupboard: *cupboard
      sources:
        a: &far-leak {location: lean, substance: gas, grade: secondary, release_rate: 5 g/s, x: 1 m, y: 1 m, elevation: 1 m}
        b: {<<: *far-leak, location: rich}
      openings:
        lean-door: &cupboard-door {from: lean, to: lean-cupboard, type: A, x: 10 m, y: 1 m, elevation: 1 m}
        rich-door: {<<: *cupboard-door, from: rich, to: rich-cupboard}
    expect:
      openings: {lean-door: {background_fraction_of_lfl: 95.88 % +- 0.1 %}}
      locations: {lean-cupboard: {zone: 1}, rich-cupboard: {zone: 0}}

  - name: A room's own number of primary sources leaves out what comes in
    source: Computed independently from B.4. One of the room's two vents releases at a time, and 1 g/s comes from next door.
    study:
      substances: {gas: *gas}
      locations:
        next-door: {<<: *hall-with-cupboard, uniform: true}
        room: {<<: *hall-with-cupboard, simultaneous_primary: 1}
      sources:
        theirs: &primary-vent {location: next-door, substance: gas, grade: primary, release_rate: 1 g/s}
        ours: {<<: *primary-vent, location: room, count: 2}
      openings:
        arch: {from: next-door, to: room, type: A}
    expect:
      sources: {ours: {summed_release_rate: 2 g/s}}
