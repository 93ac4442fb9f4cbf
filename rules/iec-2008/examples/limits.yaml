# The gas has a density of 0.6651 kg/m3, so 1 g/s needs 0.0601 m3/s of air at k = 0.5.
examples:
  - name: Both sides of 0.1 m3 and of 3400 m3 outdoors
    source: Computed from (B.1) and (B.5)
    study:
      substances: &gas
        gas: {molar_mass: 16 kg/kmol, lfl: 5 %}
      locations:
        yard: {type: outdoor, congested: false, obstructed: false}
        plain: {type: outdoor, congested: false, restricted: false}
        dyke: {type: outdoor, restricted: true, mixing_factor: 1}
        dead-corner: {type: outdoor, availability: none}
      sources:
        under: &leak {location: yard, substance: gas, grade: secondary, release_rate: 4.889e-5 kg/s, pressure: 10 barg}
        pressed: {<<: *leak, pressure: 10.1 barg}
        over: {<<: *leak, release_rate: 5.088e-5 kg/s, extent: 1 m}
        primary: {<<: *leak, grade: primary}
        continuous: {<<: *leak, grade: continuous}
        large: {<<: *leak, release_rate: 1.671 kg/s}
        vast: {<<: *leak, release_rate: 1.721 kg/s}
        vast-in-the-open: {<<: *leak, location: plain, release_rate: 1.721 kg/s}
        large-in-dyke: {<<: *leak, location: dyke, release_rate: 1.671 kg/s}
        vast-in-dyke: {<<: *leak, location: dyke, release_rate: 1.721 kg/s, dispersion: jet}
        stagnant: {<<: *leak, location: dead-corner}
    expect:
      sources:
        under:
          cloud_volume: 0.098 m3 +- 0.2 %
          persistence_time: 123 s +- 0.2 %
          air_velocity: 0.5 m/s
          dilution: high
          zone: non-hazardous
          negligible_zone: 2
        over: {dilution: medium, zone: 2, whole_location: false}
        primary: {cloud_volume: 0.196 m3 +- 0.2 %, persistence_time: 146.1 s +- 0.2 %, zone: 1}
        continuous: {cloud_volume: 0.196 m3 +- 0.2 %, zone: 0}
        large: {dilution: medium, zone: 2}
        vast: {dilution: low, zone: 1}
        vast-in-the-open: {dilution: medium, zone: 2}
        large-in-dyke: {dilution: medium, zone: 2}
        vast-in-dyke: {dilution: low, availability: fair, zone: 1, whole_location: false}
        stagnant: {dilution: low, zone: 0}
    findings: {pressed: [negligible-at-high-pressure], vast: [large-release-outdoors]}
    no_findings: {under: [negligible-at-high-pressure], large: [large-release-outdoors], vast-in-dyke: [large-release-outdoors], over: [no-extent]}

  - name: A cloud that is negligible only while the air flows freely
    source: Computed from (B.1) and (B.5); five times Vz is 0.098 and 0.102 m3
    study:
      substances: *gas
      locations:
        yard: {type: outdoor}
        field: {type: outdoor, obstructed: false, congested: false}
        rack: {type: outdoor, congested: false}
        dyke: {type: outdoor, obstructed: false, congested: false, restricted: true}
        skid: {type: outdoor, obstructed: false, congested: true}
        assessed: {type: outdoor, mixing_factor: 1}
      sources:
        under: {<<: *leak, release_rate: 9.778e-6 kg/s}
        over: &marginal {<<: *leak, release_rate: 1.0177e-5 kg/s}
        in-field: {<<: *marginal, location: field}
        on-skid: {<<: *marginal, location: skid}
        in-assessed: {<<: *marginal, location: assessed}
        in-dyke: {<<: *marginal, location: dyke}
        under-in-rack: {<<: *leak, location: rack, release_rate: 9.778e-6 kg/s}
        in-rack: {<<: *marginal, location: rack}
        nearly-too-large: *leak
        too-large: {<<: *leak, release_rate: 5.088e-5 kg/s}
    expect:
      sources:
        under: {cloud_volume: 0.098 m3 +- 0.2 %, zone: non-hazardous}
        over: &impeded {cloud_volume: 0.102 m3 +- 0.2 %, zone: 2}
        on-skid: *impeded
        in-dyke: *impeded
        in-field: &free {cloud_volume: 0.0204 m3 +- 0.2 %, zone: non-hazardous}
        in-assessed: *free
        under-in-rack: {zone: non-hazardous}
        in-rack: {cloud_volume: 0.0204 m3 +- 0.2 %, zone: 2}
    findings: {over: &unimpeded [negligible-if-unimpeded], on-skid: *unimpeded, in-rack: *unimpeded, nearly-too-large: *unimpeded}
    no_findings: {under: *unimpeded, in-field: *unimpeded, in-assessed: *unimpeded, in-dyke: *unimpeded, too-large: *unimpeded}

  - name: Natural ventilation is good only if it rests on a light wind
    source: Computed from the 0.5 m/s that the accounts count as always there
    study:
      locations:
        calm: &vented {type: indoor, volume: 50 m3, inlet_area: 1 m2, outlet_area: 1 m2, pressure_coefficient: 0.5, wind_speed: 0.5 m/s,
                       availability: good}
        brisk: {<<: *vented, wind_speed: 0.51 m/s}
    expect:
      locations: {calm: {availability: good}, brisk: {availability: fair}}

  - name: Both sides of each limit in a room
    source: Computed from (B.1) and (B.4), at 36 air changes an hour and the default f of 5
    study:
      substances: *gas
      locations:
        hall-1: &hall {type: indoor, volume: 100 m3, ventilation: artificial, air_changes: 36 /h, standby_fan: true}
        hall-2: {<<: *hall, uniform: true}
        hall-3: *hall
        hall-4: *hall
        box-1: &box {<<: *hall, volume: 2 m3}
        box-2: *box
      sources:
        under: &indoors {location: hall-1, substance: gas, grade: secondary, release_rate: 3.259e-6 kg/s}
        over: {<<: *indoors, location: hall-2, release_rate: 3.392e-6 kg/s}
        nearly-full: {<<: *indoors, location: hall-3, release_rate: 0.003259 kg/s}
        full: {<<: *indoors, location: hall-4, release_rate: 0.003392 kg/s}
        under-in-box: {<<: *indoors, location: box-1, release_rate: 6.518e-7 kg/s}
        over-in-box: {<<: *indoors, location: box-2, release_rate: 6.784e-7 kg/s}
    expect:
      sources:
        under: {cloud_volume: 0.098 m3 +- 0.2 %, negligible_volume: 0.1 m3, persistence_time: 1844 s +- 0.2 %, availability: good, zone: non-hazardous}
        over: {dilution: medium, zone: 2, whole_location: true}
        nearly-full: {dilution: medium, zone: 2, whole_location: false}
        full: {dilution: low, zone: 1, whole_location: true}
        under-in-box: {negligible_volume: 0.02 m3, dilution: high}
        over-in-box: {dilution: medium}
    no_findings: {full: [no-extent]}

  - name: Releases add up by grade, each with its own k
    source: Computed from (B.1) and (B.4)
    study:
      substances: *gas
      locations:
        room: {type: indoor, volume: 100 m3, air_changes: 36 /h, mixing_factor: 1, availability: good}
      sources:
        weeps: {location: room, substance: gas, grade: continuous, release_rate: 1 mg/s, count: 2}
        sample: {location: room, substance: gas, grade: primary, release_rate: 10 mg/s}
        flanges: {location: room, substance: gas, grade: secondary, release_rate: 100 mg/s, count: 9}
    expect:
      locations:
        room: {availability: good, zone: 1}
      sources:
        weeps: {cloud_volume: 0.02406 m3 +- 0.2 %, zone: non-hazardous, negligible_zone: 0}
        sample: {cloud_volume: 0.1443 m3 +- 0.2 %, zone: 1}
        flanges: {cloud_volume: 0.7457 m3 +- 0.2 %, zone: 2}
    findings: {room: [natural-ventilation-good]}

  - name: Rooms without ventilation or without data, and their openings
    source: Computed from the tables of zones and of openings
    study:
      substances: *gas
      locations:
        shut: {type: indoor, volume: 10 m3, ventilation: none}
        unrated: {type: indoor, volume: 100 m3, air_changes: 36 /h}
        unmeasured: {type: indoor, volume: 10 m3}
        yard: {type: outdoor}
        bakery: {type: outdoor, use: low-pressure-fuel-gas}
        mine: {type: indoor, use: mine}
      sources:
        trapped: &small {location: shut, substance: gas, grade: secondary, release_rate: 1 mg/s}
        unrated-leak: {<<: *small, location: unrated}
        unmeasured-leak: {<<: *small, location: unmeasured}
        burner: {<<: *small, location: bakery}
        firedamp: {<<: *small, location: mine}
      openings:
        door: {from: shut, to: yard, type: C}
        hatch: {from: shut, to: yard, type: D}
    expect:
      sources:
        trapped: {dilution: low, zone: 0, cloud_volume: n/a}
        unrated-leak: {dilution: high, availability: poor, zone: 2}
        unmeasured-leak: {zone: undetermined}
        burner: {zone: non-hazardous}
        firedamp: {zone: not-applicable}
      openings:
        door: {grade: secondary, cloud_volume: 0.010025 m3 +- 0.2 %, negligible_zone: 2}
        hatch: {grade: secondary, negligible_zone: 2}
    findings: {firedamp: [out-of-scope]}
    no_findings: {unrated: [natural-ventilation-good]}

  - name: A zone with no extent reaches every opening of its place
    source: Computed independently from Table B.2 of 2015. This edition gives no extent, so only a stated one can clear a door.
    study:
      substances: {methane: {molar_mass: 16 kg/kmol, lfl: 4 %}}
      locations:
        yard: &fenced {type: outdoor, x: -10 m, y: -10 m, length: 100 m, width: 20 m}
        measured-yard: {<<: *fenced, x: 490 m}
        office: &office {type: indoor, volume: 50 m3, air_changes: 2 /h}
        workshop: *office
      sources:
        unbounded: &placed {location: yard, substance: methane, grade: secondary, release_rate: 1 g/s, x: 0 m, y: 0 m, elevation: 1 m}
        bounded: {<<: *placed, location: measured-yard, x: 500 m, extent: 3 m}
      openings:
        door: &door {from: yard, to: office, type: A, x: 50 m, y: 0 m, elevation: 1 m}
        clear-door: {<<: *door, from: measured-yard, to: workshop, x: 550 m}
    expect:
      openings: {door: {grade: secondary}, clear-door: {grade: none}}
    findings: {door: [opening-in-unbounded-zone]}
    no_findings: {clear-door: [opening-in-unbounded-zone]}
