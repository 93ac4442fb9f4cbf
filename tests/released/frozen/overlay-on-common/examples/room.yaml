examples:
  - name: Two leaks behind an open door
    source: Computed independently. The two largest leaks are 3 + 2 g/s, and the door gives twice that.
    study:
      substances: {gas: {molar_mass: 16 kg/kmol, lfl: 4.4 %}}
      locations:
        hall: {type: indoor, length: 20 m, width: 20 m, height: 8 m, ventilation: artificial, air_changes: 20 /h, mixing_factor: 1, availability: fair}
        yard: {type: outdoor}
      sources:
        large: {location: hall, substance: gas, grade: secondary, release_rate: 3 g/s}
        middling: {location: hall, substance: gas, grade: secondary, release_rate: 2 g/s}
        small: {location: hall, substance: gas, grade: secondary, release_rate: 1 g/s}
      openings:
        door: {from: hall, to: yard, type: A}
    expect:
      sources: {large: {zone: 2, summed_release_rate: 5 g/s}}
      openings: {door: {grade: secondary, release_rate: 10 g/s, room_share: 2, zone: 2}}
    findings: {door: [site-open-door]}
