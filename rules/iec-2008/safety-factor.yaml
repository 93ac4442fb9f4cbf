rules:
  - id: prescribed-safety-factor
    defines: release.prescribed_safety_factor
    unit: ""
    clause: B.5.2
    basis: secondary
    says: The more frequent grades are held to a quarter of the flammable limit, and a secondary release to half of it.
    when: counts
    columns: [grade]
    table:
      - [[continuous, primary], 0.25]
      - [secondary, 0.5]

  - id: safety-factor-by-grade
    replaces: safety-factor
    defines: release.safety_factor
    clause: B.5.2
    basis: secondary
    says: The safety factor is the one that the method prescribes for the grade.
    when: counts
    formula: prescribed_safety_factor

  - id: highest-safety-factor
    defines: release.safety_factor
    clause: B.5.2
    basis: secondary
    says: This method fixes k by the grade of release. A study may be more cautious, but not less.
    when: counts
    at_most: prescribed_safety_factor
