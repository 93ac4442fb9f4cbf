rules:
  - id: safety-factor-by-grade
    replaces: safety-factor
    defines: release.safety_factor
    clause: B.5.2
    basis: secondary
    says: The more frequent grades are held to a quarter of the flammable limit, and a secondary release to half of it.
    when: counts
    columns: [grade]
    table:
      - [[continuous, primary], 0.25]
      - [secondary, 0.5]
