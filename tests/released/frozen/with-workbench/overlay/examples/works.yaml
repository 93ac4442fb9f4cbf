examples:
  - name: Pig traps, a pinhole and a large release
    source: Clauses 3.1 to 3.4. Twice 1.5 m is 3 m.
    study:
      substances:
        methane: {molar_mass: 16.04 kg/kmol, lfl: 4.4 %, gamma: 1.31}
      locations:
        yard: {type: outdoor}
        shed: {type: indoor, volume: 100 m3, air_changes: 12 /h}
      sources:
        outside: {location: yard, substance: methane, equipment: pig-launcher}
        inside: {location: shed, substance: methane, equipment: pig-trap}
        pinhole: {location: yard, substance: methane, grade: secondary, pressure: 10 barg, hole_diameter: 0.1 mm}
        large: {location: yard, substance: methane, grade: secondary, release_rate: 20 g/s}
    expect:
      sources:
        outside: {band: amber, zone: 1, extent: 1.5 m, outer_extent: 3 m, setback: 3 m}
        inside: {band: amber, whole_location: true}
        pinhole: {hole_area: 0.1 mm2}
    findings: {large: [works-large-release]}
