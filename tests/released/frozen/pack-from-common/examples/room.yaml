examples:
  - name: A leak behind an open door
    source: Computed independently. 3 g/s of gas at 0.665 kg/m3 gives Qc = 0.205 m3/s, and 4.22 Qc^0.506 is 1.89 m.
    study:
      substances: {gas: {molar_mass: 16 kg/kmol, lfl: 4.4 %}}
      locations:
        hall: {type: indoor, length: 20 m, width: 20 m, height: 8 m, ventilation: artificial, air_changes: 20 /h, mixing_factor: 1, availability: fair}
        yard: {type: outdoor}
      sources:
        leak: {location: hall, substance: gas, grade: secondary, release_rate: 3 g/s}
      openings:
        door: {from: hall, to: yard, type: A}
    expect:
      sources: {leak: {zone: 2, extent: 1.89 m +- 1 %}}
      openings: {door: {grade: secondary, release_rate: 3 g/s, zone: 2, extent: 1.89 m +- 1 %}}
      locations: {yard: {zone: 2}}
