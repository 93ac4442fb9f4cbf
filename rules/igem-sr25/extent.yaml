# An overlay supplies the standard's distances by replacing `tabulated-distance`.
facts:
  source.tabulated_distance: {unit: m, above: 0 m, result: true, help: Zoning distance read from the tables of IGEM/SR/25}

rules:
  - id: tabulated-distance
    defines: source.tabulated_distance
    clause: Table 1
    basis: secondary
    says: The standard tabulates distances by pressure. Its tables are not part of this pack.
    value: n/a

  - id: extent
    defines: source.extent
    clause: 5.3.1
    basis: secondary
    says: The zone has the distance from the standard's tables.
    when: zone >= 2 and counts
    table:
      - {if: known(tabulated_distance), then: tabulated_distance}
      - {if: not leaves_as_jet, then: n/a, basis: reconstructed, check: The substitute is a model of jets., says: What is no jet has no substitute distance.}
      - if: jet_background < substance.lfl
        then: jet_distance
        <<: &substitute {document: "Santon and others, New methods for hazardous area classification (2012)", clause: (6)}
        says: As a substitute for the tables of SR/25, the zone reaches as far as Quadvent's jet is flammable.
      - {otherwise: n/a, <<: *substitute, says: In a flammable background the zone has no edge.}

  - id: substitute-extent
    finding: warning
    doubt: true
    about: source
    clause: Table 1
    basis: secondary
    says: >
      The extent is a substitute, from the Quadvent jet model, and may be shorter than the distance in SR/25, so it clears nothing
      beyond it. State the tabulated_distance or an extent. A licence holder can add the standard's tables in an overlay.
    when: known(extent) and not given(extent) and not known(tabulated_distance) and not whole_location
