rules:
  - id: grade
    defines: source.grade
    clause: B.2
    basis: primary
    says: >
      An open or vented liquid surface releases continuously. Other equipment is primary if it is expected to release
      in normal operation and secondary if not; joints are not expected to.
    when: known(equipment) or known(releases_in_normal_operation)
    table:
      - {if: "known(equipment) and equipment in [tank-surface, open-surface]", then: continuous, clause: B.2.2}
      - {if: known(releases_in_normal_operation) and releases_in_normal_operation, then: primary, clause: B.2.3}
      - if: known(equipment) and equipment in [flange, spiral-wound-flange, ring-joint, small-bore-connection]
        then: secondary
        clause: B.2.4 b)
        assumed: true
      - {if: not releases_in_normal_operation, then: secondary, clause: B.2.4}
