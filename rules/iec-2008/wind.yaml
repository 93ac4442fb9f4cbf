rules:
  - id: outdoor-wind
    defines: location.air_velocity
    clause: B.5.2, open air
    basis: secondary
    says: Unless stated, the wind in the open is the light air that is there virtually always.
    when: type == outdoor
    assume: 0.5 m/s
