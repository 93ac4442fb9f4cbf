# The jet, the background that it mixes into, and how far it reaches.
facts:
  location.ventilation_safety_factor: {unit: "", min: 1, max: 10, help: "Divides the air flow, to allow for error in the jet model; 2 is suggested"}

rules:
  - id: entrainment
    defines: source.entrainment
    unit: ""
    clause: (3)
    basis: primary
    says: The recommended entrainment coefficient of a jet.
    when: counts
    value: 0.05

  - id: jet-radius
    defines: source.jet_radius
    unit: mm
    clause: (1), (2)
    basis: primary
    says: A choked jet expands to a pseudo-source that is wider than its hole. An unchoked one is as wide as the hole.
    when: counts
    table:
      - if: pressure / location.ambient_pressure > 1.9
        then: sqrt(leak_area / pi) * sqrt(1 + 0.5 * (pressure / location.ambient_pressure - 1.9))
        clause: (2)
      - {if: pressure > location.ambient_pressure, then: sqrt(leak_area / pi), clause: (1)}
      - {otherwise: unknown}

  - id: mixing-factor
    defines: location.mixing_factor
    clause: Limitations and recommendations
    basis: reconstructed
    check: The paper gives 1, a half and a third, and no default. A third is its value for a significant obstruction.
    says: The efficiency of mixing is one over this factor. Unless stated, it is 1 in a clear room and a third in any other.
    assumed: true
    when: type == indoor
    table:
      - {if: obstructed or congested, then: 3}
      - {otherwise: 1}

  - id: ventilation-safety-factor
    defines: location.ventilation_safety_factor
    clause: Limitations and recommendations
    basis: reconstructed
    check: The paper suggests a factor of two, and works its own example with none.
    says: Unless a factor is stated, the background and the cloud are those of the whole air flow.
    when: type == indoor
    assume: 1

  - id: background-concentration
    defines: release.background_concentration
    clause: (4)
    basis: primary
    says: The background is the flow of gas over the share of the air flow that mixes with it.
    when: counts and location.type == indoor
    table:
      - {if: location.air_flow == 0, then: 100 %}
      - otherwise: min(100 %, location.mixing_factor * location.ventilation_safety_factor * summed_gas_flow / location.air_flow)

  - id: jet-background
    defines: source.jet_background
    unit: "%"
    clause: (3), (5)
    basis: primary
    says: >
      Outdoors a jet draws in clean air, and indoors the background. A background of other gases counts as
      the same share of this gas's flammable limit as it is of its own.
    when: counts
    table:
      - {if: location.type == outdoor, then: 0, clause: (5)}
      - {if: location.air_flow == 0, then: 100 %}
      - otherwise: background_concentration * substance.lfl / combined_lfl
        basis: reconstructed
        check: For one gas this is the paper's own background. It has no room with several.

  - id: jet-distance
    defines: source.jet_distance
    unit: m
    clause: (6), (7)
    basis: primary
    says: The jet falls to the lower flammable limit at this distance along its axis, if the background is below that limit.
    when: counts and jet_background < substance.lfl
    call: jet_axial_distance
    with: {radius: jet_radius, entrainment: entrainment, relative_density: relative_density, background: jet_background,
           concentration: substance.lfl}

  - id: extent
    defines: source.extent
    clause: (6)
    basis: primary
    says: The zone reaches as far as the jet is flammable. In a flammable background it has no edge.
    when: zone >= 2 and counts and jet_background < substance.lfl and leaves_as_jet
    formula: jet_distance

  - id: source-whole-location
    defines: source.whole_location
    clause: (3), (6)
    basis: reconstructed
    check: The paper limits Vz to the room. The other two tests are ours.
    says: A zone fills its room in low dilution, where the room is classified as one, or where it reaches every corner.
    table:
      - {if: zone < 2 or location.type == outdoor, then: false}
      - {if: location.uniform, then: true}
      - {if: not counts, then: false}
      - {if: dilution == low or jet_background >= substance.lfl, then: true}
      - {if: known(extent) and known(location.diagonal) and extent >= location.diagonal, then: true}
      - {otherwise: false}

  - id: opening-whole-location
    defines: opening.whole_location
    clause: (3)
    basis: reconstructed
    check: The paper has no openings.
    says: The zone at an opening fills the room beyond it in low dilution, or where that room is classified as one.
    formula: zone >= 2 and location.type == indoor and (location.uniform or (counts and dilution == low))

  - id: not-a-free-jet
    finding: warning
    about: source
    clause: Validation
    basis: primary
    says: >
      The release is stated to be {dispersion}, and may reach further than a jet. It has no extent here, so its zone may cover any
      point of its location. State an extent from another method.
    when: counts and not leaves_as_jet and zone >= 2 and not whole_location and not known(extent)

  - id: no-extent-at-opening
    finding: note
    about: opening
    clause: Zone extent from a jet release
    basis: reconstructed
    check: The paper gives a distance for jets alone, and does not speak of openings.
    says: Gas leaves an opening slowly and not as a jet, so its zone follows from its grade and has no extent here. Set one by another method.
    when: zone >= 2 and not whole_location and not given(extent)
