# Fans at openings. The gas weighs 0.66517 kg/m3 at 20 degC, so 1 g/s is 0.037585 m3/s at its LFL.
examples:
  - name: A one-way opening is as good as the fan behind it
    source: >
      Computed independently from Tables B.2 and D.1, clause 8 b) and 7.4. The plant is zone 1 throughout, so an open door is
      primary. A good fan stops that, a fair one makes it secondary, and no other earns anything.
    study:
      substances:
        gas: &gas {molar_mass: 16 kg/kmol, lfl: 4 %, gas_group: IIA, autoignition: 540 degC}
      locations:
        plant: &stuffy {type: indoor, length: 4 m, width: 4 m, height: 3 m, air_flow: 0.05 m3/s, availability: fair}
        own-good: *stuffy
        own-fair: *stuffy
        own-poor: &backed-up {type: indoor, length: 4 m, width: 4 m, height: 3 m, ventilation: artificial, air_flow: 1 m3/s, standby_fan: true}
        standby: *backed-up
        unstated: &fanned {<<: *backed-up, standby_fan: null}
        stated-fair: {<<: *fanned, availability: fair}
        judged: {<<: *fanned, availability: {value: good, reason: Two supplies}}
        interlocked: {<<: *fanned, interlock: true}
        natural: {<<: *stuffy, ventilation: natural}
        unventilated: {type: indoor, volume: 40 m3, ventilation: none}
        two-way: *backed-up
      sources:
        vent: &vent {location: plant, substance: gas, grade: primary, release_rate: 2 g/s}
      openings:
        good-flap: &flap {from: own-good, to: plant, type: A, one_way: true, fan_availability: good}
        fair-flap: {<<: *flap, from: own-fair, fan_availability: fair}
        poor-flap: {<<: *flap, from: own-poor, fan_availability: poor}
        standby-flap: &plain {from: standby, to: plant, type: A, one_way: true}
        unstated-flap: {<<: *plain, from: unstated}
        stated-flap: {<<: *plain, from: stated-fair}
        judged-flap: {<<: *plain, from: judged}
        interlocked-flap: {<<: *plain, from: interlocked}
        natural-flap: {<<: *plain, from: natural}
        unventilated-flap: {<<: *plain, from: unventilated}
        door: {from: two-way, to: plant, type: A}
    expect:
      locations:
        own-good: {zone: non-hazardous}
        standby: {fan_availability: good, zone: non-hazardous}
        unstated: {fan_availability: poor}
        interlocked: {fan_availability: poor}
        natural: {fan_availability: none, zone: 1}
        unventilated: {zone: 0}
      openings:
        good-flap: {reverse_grade: none}
        fair-flap: {reverse_grade: secondary}
        poor-flap: {reverse_grade: primary}
        unstated-flap: {reverse_grade: primary}
        stated-flap: {reverse_grade: secondary}
        judged-flap: {reverse_grade: none}
        interlocked-flap: {reverse_grade: primary}
        natural-flap: {reverse_grade: primary}
        door: {reverse_grade: primary}
      passages:
        door into two-way, from zone 1: {fan_against_gas: none}
    findings: {poor-flap: [one-way-not-credited], natural-flap: [one-way-not-credited], unventilated-flap: [one-way-not-credited]}
    no_findings: {good-flap: [one-way-not-credited], fair-flap: [one-way-not-credited], door: [one-way-not-credited]}

  - name: A fair fan makes each grade one milder
    source: Computed independently from Table B.2, by which an open door is continuous in zone 0 and secondary in zone 2
    study:
      substances: {gas: *gas}
      locations: {tank-room: *stuffy, lobby: *stuffy, yard: &yard {type: outdoor}, cabin: *stuffy}
      sources:
        weep: {<<: *vent, location: tank-room, grade: continuous}
        leak: {<<: *vent, location: yard, grade: secondary}
      openings:
        lobby-flap: {<<: *flap, from: lobby, to: tank-room, fan_availability: fair}
        cabin-flap: {<<: *flap, from: cabin, to: yard, fan_availability: fair}
    expect:
      locations: {lobby: {zone: 1}, cabin: {zone: non-hazardous}}
      openings: {lobby-flap: {reverse_grade: primary}, cabin-flap: {reverse_grade: none}}

  - name: A lean exhaust is at most zone 2, or zone 1 if its fan is poor
    source: >
      Computed independently. In 1 m3/s of air, 6.5 g/s is 24.43 % of the LFL and 6.8 g/s is 25.56 %. In 0.5 m3/s, 6.5 g/s is
      48.86 %. Outside, each has medium dilution, for which Table D.1 gives zone 0 to a continuous release.
    study:
      substances: {gas: *gas}
      locations:
        lean: &oven {<<: *backed-up, mixing_factor: 1}
        rich: *oven
        ducted: *oven
        poor-fan: *oven
        fair-fan: &unreliable {<<: *oven, standby_fan: null, availability: poor}
        poor-room: *unreliable
        fair-room: {<<: *unreliable, availability: fair}
        batch: *unreliable
        draughty: {<<: *unreliable, ventilation: natural}
        # A roof for each, so that no exhaust enters another.
        roof-1: *yard
        roof-2: *yard
        roof-3: *yard
        roof-4: *yard
        roof-5: *yard
        roof-6: *yard
        roof-7: *yard
        roof-8: *yard
        roof-9: *yard
      sources:
        in-lean: &web {location: lean, substance: gas, grade: continuous, release_rate: 6.5 g/s}
        in-rich: {<<: *web, location: rich, release_rate: 6.8 g/s}
        in-ducted: {<<: *web, location: ducted}
        in-poor-fan: {<<: *web, location: poor-fan}
        in-fair-fan: {<<: *web, location: fair-fan}
        in-poor-room: {<<: *web, location: poor-room}
        in-fair-room: {<<: *web, location: fair-room}
        in-batch: {<<: *web, location: batch, grade: primary}
        in-draughty: {<<: *web, location: draughty}
      openings:
        lean-stack: &stack {from: lean, to: roof-1, type: A, ventilation_outlet: true, elevation: 10 m}
        rich-stack: {<<: *stack, from: rich, to: roof-2}
        narrow-stack: {<<: *stack, from: ducted, to: roof-3, air_flow: 0.5 m3/s}
        poor-fan-stack: {<<: *stack, from: poor-fan, to: roof-4, fan_availability: poor}
        fair-fan-stack: {<<: *stack, from: fair-fan, to: roof-5, fan_availability: fair}
        poor-room-stack: {<<: *stack, from: poor-room, to: roof-6}
        fair-room-stack: {<<: *stack, from: fair-room, to: roof-7}
        batch-stack: {<<: *stack, from: batch, to: roof-8}
        cowl: {<<: *stack, from: draughty, to: roof-9}
    expect:
      openings:
        lean-stack: {grade: continuous, exhaust_fraction_of_lfl: 24.43 % +- 0.1 %, zone: 2, outer_zone: n/a}
        rich-stack: {exhaust_fraction_of_lfl: 25.56 % +- 0.1 %, zone: 0}
        narrow-stack: {exhaust_fraction_of_lfl: 48.86 % +- 0.1 %, zone: 0}
        poor-fan-stack: {zone: 1}
        fair-fan-stack: {zone: 2}
        poor-room-stack: {zone: 1}
        fair-room-stack: {zone: 2}
        batch-stack: {grade: primary, zone: 2}
        cowl: {exhaust_fraction_of_lfl: n/a, zone: 0}

  - name: An extract fan stands in the zone of its outlet
    source: >
      Computed independently. Each box has 1.44 m3/s over 21.6 m2, or 0.067 m/s. That is under 14 Qc for the seal (2.1 m/s), which
      makes zone 2, and over it for a sample point (0.021 m/s), which makes none. The sample still adds its 0.02 g/s to the outlet.
    study:
      substances: {gas: *gas}
      locations:
        yard: *yard
        box: &box {type: indoor, x: 0 m, y: 0 m, length: 8 m, width: 2.4 m, height: 2.7 m, ventilation: artificial,
                   air_changes: 100 /h, standby_fan: true, mixing_factor: 2}
        clean-box: {<<: *box, y: 50 m}
      sources:
        seal: &seal {location: box, substance: gas, grade: secondary, release_rate: 2 g/s, x: 2 m, y: 1.2 m, elevation: 1 m}
        sample: &sample {<<: *seal, grade: primary, release_rate: 0.02 g/s}
        lone-sample: {<<: *sample, location: clean-box, y: 51.2 m}
      openings:
        extract: &extract {from: box, to: yard, type: A, one_way: true, x: 8 m, y: 1.2 m, elevation: 2.3 m}
        clean-extract: {<<: *extract, from: clean-box, y: 51.2 m}
      devices:
        fan: {location: box, x: 7.05 m, y: 1.2 m, elevation: 2.3 m}
        lamp: {location: box, x: 6.95 m, y: 1.2 m, elevation: 2.3 m}
        clean-fan: {location: clean-box, x: 7.9 m, y: 51.2 m, elevation: 2.3 m}
    expect:
      sources: {seal: {zone: 2}, sample: {zone: non-hazardous}}
      openings:
        extract: {grade: secondary, release_rate: 2.02 g/s, zone: 2}
        clean-extract: {grade: none}
      devices: {fan: {zone: 2, gas_group: IIA}, lamp: {zone: non-hazardous}, clean-fan: {zone: non-hazardous}}

  - name: Gas that is drawn through a building comes out at the other end
    source: >
      Computed independently. At 1 m from a zone of 10 m the gas is undiluted, so all 20 g/s enter. That is 251 % of the LFL in
      0.3 m3/s, so the duct is zone 1. At the exhaust, Qc = 1.503 m3/s gives 5.187 m.
    study:
      substances: {gas: *gas}
      locations:
        yard: *yard
        duct: {type: indoor, x: 1 m, y: -1 m, length: 30 m, width: 2 m, height: 2 m, ventilation: artificial, air_flow: 0.3 m3/s, standby_fan: true}
      sources:
        vent: {<<: *vent, location: yard, release_rate: 20 g/s, extent: 10 m, x: 0 m, y: 0 m, elevation: 1 m}
      openings:
        intake: {from: yard, to: duct, type: A, x: 1 m, y: 0 m, elevation: 1 m}
        exhaust: {from: duct, to: yard, type: A, ventilation_outlet: true, x: 31 m, y: 0 m, elevation: 1 m}
      devices:
        lamp: {location: yard, x: 36 m, y: 0 m, elevation: 1 m}
        far-lamp: {location: yard, x: 36.3 m, y: 0 m, elevation: 1 m}
    expect:
      locations: {duct: {zone: 1}}
      openings:
        exhaust: {release_rate: 20 g/s, exhaust_fraction_of_lfl: 250.6 % +- 0.1 %, zone: 1, extent: 5.187 m +- 0.1 %}
      devices: {lamp: {zone: 1}, far-lamp: {zone: non-hazardous}}

  - name: A fan earns nothing where the study gives its room no air to move
    source: >
      Computed independently. 5 g/s is 0.18792 m3/s at its LFL. That is 3.758 % of a stack's 5 m3/s, but the oven gets only
      0.01 m3/s. A room with no ventilation keeps no overpressure.
    study:
      substances: {gas: *gas}
      locations:
        yard: {type: outdoor}
        roof: {type: outdoor}
        house: {type: indoor, volume: 30 m3, ventilation: none}
        oven: {type: indoor, volume: 30 m3, ventilation: artificial, air_flow: 0.01 m3/s, standby_fan: true}
        booth: {type: indoor, volume: 30 m3, ventilation: artificial, standby_fan: true, zone: {value: 0, reason: Inside the booth}}
      sources:
        vent: {location: yard, substance: gas, grade: primary, release_rate: 10 g/s}
        web: &web-in-oven {location: oven, substance: gas, grade: continuous, release_rate: 5 g/s}
        spray: {<<: *web-in-oven, location: booth}
      openings:
        louvre: {from: house, to: yard, type: A, one_way: true, fan_availability: good}
        stack: &tall-stack {from: oven, to: roof, type: A, one_way: true, air_flow: 5 m3/s, fan_availability: good}
        booth-stack: {<<: *tall-stack, from: booth}
    expect:
      openings:
        louvre: {reverse_grade: primary}
        stack: {zone: 0}
        booth-stack: {exhaust_fraction_of_lfl: 3.758 % +- 0.1 %, zone: 2}
