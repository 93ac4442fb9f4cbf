examples:
  - name: Example 1, benzene pump outdoors
    source: IEC 60079-10-1:2015, Annex E
    published: calculation
    fitted:
      hole_area: &column Table B.1 names no default column. Ours is the one that these examples use.
    study:
      substances:
        benzene: {molar_mass: 78.11 kg/kmol, lfl: 1.2 %, autoignition: 498 degC, gas_group: IIA, liquid_density: 876.5 kg/m3}
      locations:
        yard: {type: outdoor, obstructed: false}
      sources:
        seal: {location: yard, substance: benzene, equipment: pump, releases_in_normal_operation: false, state: liquid,
               pressure: 15 barg, vaporised_fraction: 2 %, safety_factor: 1}
    expect:
      sources:
        seal:
          grade: secondary
          hole_area: 5 mm2
          gas_density: 3.25 kg/m3 +- 0.5 %
          liquid_release_rate: 0.19 kg/s +- 2 %
          release_rate: 3.85e-3 kg/s +- 0.5 %
          release_characteristic: 0.1 m3/s +- 2 %
          air_velocity: 0.3 m/s
          availability: good
          dilution: medium
          zone: 2
          temperature_class: T1
    findings: {seal: [mist]}

  - name: Example 2, benzene pump indoors
    source: IEC 60079-10-1:2015, Annex E
    published: calculation
    fitted:
      persistence_time: &decay Our copy ends before Annex J. We took the equation of decay that gives these times.
    study:
      substances:
        benzene: {molar_mass: 78.11 kg/kmol, lfl: 1.2 %}
      locations:
        room: {type: indoor, length: 6 m, width: 5 m, height: 5 m, ventilation: natural, air_flow: 306 m3/h,
               mixing_factor: 5, availability: good}
      sources:
        seal: {location: room, substance: benzene, grade: secondary, release_rate: 3.85e-3 kg/s, safety_factor: 0.5}
    expect:
      locations:
        room:
          air_velocity: 0.003 m/s +- 6 %
          availability: {is: fair, printed: good, note: Table D.1 never allows good for natural ventilation indoors.}
      sources:
        seal:
          gas_flow: 1.19e-3 m3/s +- 0.5 %
          release_characteristic: 0.2 m3/s +- 2 %
          critical_concentration: 0.3 %
          background_concentration: 7 % +- 2 %
          persistence_time: 7.67 h +- 1 %
          dilution: low
          zone: 1
          extent: 4.0 m +- 2 %
          whole_location: true
    findings: {room: [availability-capped]}

  - name: Example 3, breather valve
    source: IEC 60079-10-1:2015, Annex E
    published: calculation
    not_printed: [valve/zone]
    fitted:
      extent: Our copy lacks the figure that shows which line is read. We state the diffusive one, which agrees. Our default for this vapour is the heavy one, which gives over twice the distance.
    study:
      substances:
        benzene: {molar_mass: 78.11 kg/kmol, lfl: 1.2 %}
      locations:
        roof: {type: outdoor, air_velocity: 1 m/s, availability: good}
      sources:
        filling: &valve {item: valve, location: roof, substance: benzene, grade: primary, release_rate: 4.5e-3 kg/s,
                         safety_factor: 1, dispersion: diffusive}
        rupture: {<<: *valve, grade: secondary, release_rate: 4.95e-2 kg/s}
    expect:
      sources:
        filling: {release_characteristic: 0.12 m3/s +- 4 %, dilution: medium, zone: 1, extent: 1.5 m +- 6 %}
        rupture: {release_characteristic: 1.27 m3/s +- 0.5 %, dilution: medium, zone: 2, extent: 5.0 m +- 6 %}
      items:
        valve: {zone: 1}

  - name: Example 4, propane control valve
    source: IEC 60079-10-1:2015, Annex E
    published: calculation
    not_printed: [impeded/zone]
    fitted:
      hole_area: *column
      release_rate: We read the printed 10 bar as a gauge pressure, because only that gives this rate.
    study:
      substances:
        propane: {molar_mass: 44.1 kg/kmol, lfl: 1.7 %, gamma: 1.1, autoignition: 450 degC}
      locations:
        yard: {type: outdoor, obstructed: false}
      sources:
        free: &packing {location: yard, substance: propane, equipment: valve, grade: secondary, pressure: 10 barg,
                        temperature: 15 degC, safety_factor: 0.8, dispersion: jet}
        impeded: {<<: *packing, dispersion: diffusive}
    expect:
      sources:
        free:
          hole_area: 2.5 mm2
          release_rate: 5.57e-3 kg/s +- 0.5 %
          release_characteristic: 0.22 m3/s +- 2 %
          air_velocity: 0.3 m/s
          dilution: medium
          zone: 2
          extent: 1.0 m +- 2 %
          temperature_class: {is: T2, printed: T1, note: "T1 allows surfaces of 450 degC, which is this gas's ignition temperature."}
        impeded: {zone: 2, extent: 2.0 m +- 2 %}

  - name: Example 5, three grades in one room
    source: IEC 60079-10-1:2015, Annex E
    published: calculation
    not_printed: [fittings/zone, packings/zone]
    fitted:
      persistence_time: *decay
    study:
      substances:
        gas: {molar_mass: 20 kg/kmol, lfl: 4 %, gamma: 1.1}
      locations:
        room: {type: indoor, length: 2.5 m, width: 2.5 m, height: 3.5 m, ventilation: natural, air_flow: 266.4 m3/h,
               mixing_factor: 3, availability: {value: good, reason: the air flow was taken at meteorological calm}}
        elsewhere: {type: outdoor}
      sources:
        fittings: {location: room, substance: gas, grade: continuous, release_rate: 1e-9 kg/s, count: 10}
        packings: {location: room, substance: gas, grade: primary, release_rate: 1.5e-6 kg/s, count: 3}
        flanges: {location: room, substance: gas, grade: secondary, release_rate: 2.18e-3 kg/s, count: 4}
        computed-flange: {location: elsewhere, substance: gas, equipment: flange, pressure: 5 barg, temperature: 15 degC}
    expect:
      locations:
        room: {air_velocity: 0.008 m/s +- 6 %, zone: 1}
      sources:
        fittings:
          summed_gas_flow: 1.2e-8 m3/s +- 1 %
          background_concentration: 4.88e-7 +- 1 %
          summed_release_characteristic: {is: 6.01e-7 m3/s +- 1 %, printed: 6.01e-8 m3/s, note: The print is one fitting's; there are ten.}
          dilution: high
          zone: non-hazardous
          negligible_zone: 0
        packings:
          summed_gas_flow: 5.42e-6 m3/s +- 1 %
          background_concentration: 2.2e-4 +- 1 %
          summed_release_characteristic: {is: 2.71e-4 m3/s +- 1 %, printed: 9.02e-5 m3/s, note: The print is one valve's; there are three.}
          dilution: high
          zone: non-hazardous
          negligible_zone: 1
        flanges:
          summed_gas_flow: 2.63e-3 m3/s +- 1 %
          background_concentration: 10.3 % +- 1 %
          summed_release_characteristic: 0.13 m3/s +- 2 %
          persistence_time: 0.57 h +- 1 %
          dilution: low
          zone: 1
          extent: 1.5 m +- 2 %
          whole_location: true
        computed-flange:
          release_rate:
            is: 2.05e-3 kg/s +- 1 %
            printed: 1.95e-3 kg/s
            note: Neither the printed rate nor the 2.18e-3 kg/s used later follows from the printed inputs by (B.4).

  - name: Case study, compressor shelter
    source: IEC 60079-10-1:2015, Table E.1
    published: calculation
    not_printed: [gasket/zone, gasket/whole_location]
    study:
      substances:
        gas: {molar_mass: 21.6 kg/kmol, lfl: 4 %, gamma: 1.2}
      locations:
        shelter: {type: indoor, volume: 800 m3, flow_area: 144 m2, ventilation: natural, inlet_area: 30 m2, outlet_area: 24 m2,
                  stack_height: 6.2 m, temperature: 316 K, outdoor_temperature: 313 K, vent_discharge_coefficient: 0.75,
                  mixing_factor: 1, availability: fair, uniform: true}
        above: {type: outdoor, temperature: 313 K}
      sources:
        gasket: {location: shelter, substance: gas, equipment: flange, pressure: 51 bara, temperature: 422 K, safety_factor: 1}
      openings:
        roof: {from: shelter, to: above, elevation: 8 m, dispersion: jet, safety_factor: 1}
    expect:
      locations:
        shelter: {vent_area: 26.5 m2 +- 0.5 %, air_flow: 10.7 m3/s +- 0.5 %, exchange_rate: 48 /h +- 1 %, air_velocity: 0.075 m/s +- 1 %, zone: 2}
      sources:
        gasket:
          release_rate: 1.54e-2 kg/s +- 0.5 %
          gas_flow: 1.85e-2 m3/s +- 0.5 %
          background_concentration: 0.18 % +- 5 %
          release_characteristic: 0.5 m3/s +- 8 %
          dilution: medium
          zone: 2
          whole_location: true
      openings:
        roof:
          type: A
          release_rate: 1.54e-2 kg/s +- 0.5 %
          air_velocity: 1 m/s
          dilution: medium
          zone: 2
          extent: {is: 1.5 m +- 2 %, note: "The standard reads a little over 1 m from its chart and rounds it up, so our jet line is higher than its own here."}
