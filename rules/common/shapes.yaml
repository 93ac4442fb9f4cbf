# The shape in which a zone is drawn.
document: IEC 60079-10-1:2015

rules:
  - id: zone-shape
    defines: release.shape
    choices: [sphere, jet, low, room]
    clause: A.2
    basis: primary
    says: A zone is drawn as a sphere unless it fills its room or spreads along the ground.
    when: zone >= 2
    table:
      - {if: known(whole_location) and whole_location, then: room}
      - {if: known(dispersion) and dispersion == heavy, then: low}
      - {otherwise: sphere}
