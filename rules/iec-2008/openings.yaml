rules:
  - id: sealed-opening
    defines: opening.grade
    clause: Annex A, openings
    basis: secondary
    says: An opening of type D releases nothing, even from zone 0.
    when: type == D
    overrides: opening-grade
    value: none
