facts:
  source.pipe_diameter: {unit: mm, above: 0 m, help: Nominal diameter of the pipe}
  source.heavy_duty: {type: boolean, help: The valve works in hard conditions}
  source.rigorous_maintenance: {type: boolean, help: The joint is under a strict maintenance programme or is attended promptly}

rules:
  - id: structural-leak
    defines: source.is_structural_leak
    type: boolean
    clause: Release rate Qg
    basis: secondary
    says: A flange or valve on gas that releases continuously, with no stated hole or severe failure, is weeping from a sound seal.
    formula: >
      known(equipment) and equipment in [flange, spiral-wound-flange, ring-joint, valve]
      and state == gas and not known(hole_area) and grade == continuous and leak_condition != severe and not applies(direct_rate)

  - id: structural-leak-rate
    defines: source.release_rate
    clause: Release rate Qg
    basis: secondary
    says: Structural leaks have a statistical rate for each part.
    assumed: true
    when: is_structural_leak
    overrides: gas-release-rate
    table:
      - {if: equipment == valve, then: 5.6e-7 kg/s}
      - {otherwise: 1.9e-8 kg/s}

  - id: guide-hole-size
    defines: source.hole_area
    clause: Release rate Qg
    basis: secondary
    says: >
      The hole of a failed gasket, valve stem or compressor seal. A valve has the small hole only if it is stated to be
      on a pipe under 150 mm, and is not in heavy duty.
    assumed: true
    when:
      - not known(hole_diameter) and known(equipment) and grade != continuous
      - equipment in [flange, spiral-wound-flange, ring-joint, valve, compressor]
      - leak_condition != severe
    overrides: hole-size
    table:
      - {if: equipment == spiral-wound-flange, then: 0.25 mm2}
      - {if: equipment == ring-joint and known(rigorous_maintenance) and rigorous_maintenance, then: 0.1 mm2}
      - {if: equipment == ring-joint, then: 0.5 mm2}
      - if: equipment == valve and known(pipe_diameter) and pipe_diameter < 150 mm and not (known(heavy_duty) and heavy_duty)
        then: 0.25 mm2
      - {otherwise: 2.5 mm2}

  - id: discharge-coefficient
    defines: source.discharge_coefficient
    clause: Release rate Qg
    basis: secondary
    says: Without the maker's figure, a safety valve has 0.97 and any other part 0.8.
    assumed: true
    table:
      - {if: known(equipment) and equipment == relief-valve, then: 0.97}
      - {otherwise: 0.8}

  - id: borrowed-release-rate
    finding: note
    about: source
    clause: Release rate Qg
    basis: secondary
    says: The account of the guide covers gases only. This vapour rate follows IEC 60079-10-1:2015, and its distance is that of a slow release of gas.
    when: counts and state != gas and not rate_is_direct
