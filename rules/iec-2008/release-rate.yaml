rules:
  - id: discharge-coefficient
    defines: source.discharge_coefficient
    clause: A.3.2
    basis: reconstructed
    check: Only a coefficient of 1 gives the 0.344 g/s of Santon's butane example and the 0.044 g/s of RR630 5.2.1.2.
    says: Unless stated, no loss at the hole is allowed for.
    assume: 1
