uses: [common/hot-days]

rules:
  - id: negligible-headroom
    internal: true
    says: The factor by which the release could grow and keep its high dilution.
    defines: source.negligible_headroom
    unit: ""
    when: follows_the_weather
    formula: air_velocity / high_dilution_velocity
