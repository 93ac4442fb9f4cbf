# These rules are made up, to show what an overlay can do. They are not advice.

facts:
  source.leak_survey: {type: boolean, help: The source is on the yearly leak survey}
  source.fence_distance: {unit: m, min: 0 m, help: Distance from the source to the site fence}
  source.equipment: {add_choices: [pig-trap]}
  source.fluid_class: {choices: [G(i), G(ii)], help: The company's class of fluid}

rules:
  - id: company-background
    replaces: critical-concentration
    defines: release.critical_concentration
    unit: "%"
    clause: "4.1"
    basis: primary
    says: The background in a room may reach only a tenth of the flammable limit.
    when: counts and location.type == indoor
    formula: 10 % * combined_lfl

  - id: company-valve-hole
    overrides: hole-size
    defines: source.hole_area
    clause: "4.2"
    basis: primary
    says: A valve stem is credited with a small hole only if it is on the leak survey and at no more than 20 barg.
    assumed: true
    when: known(equipment) and equipment == valve and grade == secondary and leak_condition == stable and not known(hole_diameter)
    columns: [leak_survey, pressure]
    table:
      - [true, <= 20 barg, 0.25 mm2]
      - [true, "> 20 barg", 1 mm2]
      - [false, any, 2.5 mm2]

  - id: company-leak-survey
    defines: source.leak_survey
    clause: "4.2"
    basis: primary
    says: A source is not on the leak survey unless the study says so.
    assume: false

  - id: company-smallest-hole
    defines: source.hole_area
    clause: "4.4"
    basis: primary
    says: No leak is smaller than 0.1 mm2.
    when: grade == secondary
    at_least: 0.1 mm2

  - id: company-pig-traps
    defines: source.regions
    clause: "4.5"
    basis: primary
    says: A pig trap outdoors has fixed distances.
    when: known(equipment) and equipment == pig-trap and location.type == outdoor
    columns: [fluid_class]
    table:
      - [G(i), Zone 1 within 1.5 m; Zone 2 within 3 m]
      - [G(ii), Zone 1 within 2 m; Zone 2 within 5 m and down to grade]

  - id: zone-crosses-fence
    finding: warning
    about: source
    clause: "4.3"
    basis: primary
    says: The zone reaches {extent}, past the fence at {fence_distance}. Move the source or the fence.
    when: zone >= 2 and extent > fence_distance
