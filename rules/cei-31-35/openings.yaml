rules:
  - id: sealed-opening
    defines: opening.grade
    clause: Openings
    basis: secondary
    says: An opening of type D releases nothing, even from zone 0.
    when: type == D
    overrides: opening-grade
    value: none
