uses: [common/contained-zones]

rules:
  - id: mixing-factor
    defines: location.mixing_factor
    clause: B.5.2
    basis: secondary
    says: f runs from 1 for ideal flow to 5 for impeded flow. Unless stated, the open air is taken as ideal and a room as impeded.
    assumed: true
    table:
      - {if: type == outdoor, then: 1}
      - {otherwise: 5}

  - id: outdoor-exchange-rate
    defines: location.exchange_rate
    clause: (B.5)
    basis: secondary
    says: The open air is treated as a cube of 15 m that a wind of 0.5 m/s blows through.
    when: type == outdoor
    value: 0.03 /s

  - id: cloud-volume
    defines: release.cloud_volume
    clause: (B.4), (B.5)
    basis: secondary
    says: Vz is the volume that the least flow of fresh air would fill at the actual rate of air change, times f.
    when: counts and availability != none
    formula: location.mixing_factor * summed_release_characteristic / location.exchange_rate

  - id: negligible-volume
    defines: release.negligible_volume
    unit: m3
    clause: B.5.3
    basis: secondary
    says: A cloud is negligible below 0.1 m3, and in a small room only below 1 % of the room.
    when: counts
    table:
      - {if: location.type == outdoor, then: 0.1 m3}
      - {otherwise: "min(0.1 m3, 1 % * location.volume)"}

  - id: open-air-volume
    defines: location.open_air_volume
    unit: m3
    clause: B.5.3
    basis: secondary
    says: This notional volume stands for the open air.
    when: type == outdoor
    value: 3400 m3

  - id: dilution-outdoors
    defines: release.dilution
    clause: B.5.3
    basis: secondary
    says: In the open, ventilation is high if Vz is negligible, and medium up to the volume that stands for the open air.
    when: counts and location.type == outdoor
    table:
      - {if: availability == none, then: low}
      - {if: cloud_volume < negligible_volume, then: high}
      - {if: cloud_volume <= location.open_air_volume, then: medium}
      - {if: location.restricted, then: low, basis: unconfirmed, says: A larger cloud in restricted air has low ventilation.}
      - {otherwise: medium, basis: unconfirmed, says: "However large the cloud, ventilation is not low where nothing restricts the air."}

  - id: dilution-indoors
    defines: release.dilution
    clause: B.5.3
    basis: secondary
    says: In a room, ventilation is high if Vz is negligible, low if Vz is larger than the room, and otherwise medium.
    when: counts and location.type == indoor
    table:
      - {if: availability == none, then: low}
      - {if: cloud_volume < negligible_volume, then: high}
      - {if: cloud_volume > location.volume, then: low}
      - {otherwise: medium}

  - id: persistence-time
    defines: release.persistence_time
    clause: B.5.2, persistence
    basis: secondary
    says: Once the release stops, pure gas decays to k times its flammable limit in this time.
    when: counts and availability != none
    call: persistence_time
    with:
      initial: 100 %
      final: safety_factor * combined_lfl
      air_changes: location.exchange_rate
      mixing_factor: location.mixing_factor

  - id: whole-location
    defines: release.whole_location
    clause: B.5.3
    basis: secondary
    says: A zone fills its room where Vz does, or where the room is classified as one.
    table:
      - {if: zone < 2 or location.type == outdoor or stays_inside, then: false}
      - {if: location.uniform, then: true}
      - {otherwise: dilution == low}

  - id: no-extent
    finding: note
    about: release
    clause: B.5.2
    basis: secondary
    says: This edition has no method for the extent of a zone, and Vz is not its size. State an extent from a code or a dispersion model.
    when: zone >= 2 and not whole_location and not stays_inside and not known(extent)

  - id: large-release-outdoors
    finding: warning
    about: release
    clause: B.5.3
    basis: unconfirmed
    says: Vz ({cloud_volume}) passes the 3400 m3 that stands for the open air, but medium was taken as the place is open. Confirm that nothing restricts the air.
    when: dilution == medium and cloud_volume > location.open_air_volume

  - id: negligible-if-unimpeded
    finding: warning
    about: release
    clause: B.5.2
    basis: secondary
    says: Vz ({cloud_volume}) is negligible at the default f of 1, but not at the 5 of impeded flow. If obstacles hinder the air, state mixing_factor.
    when:
      - location.type == outdoor and dilution == high and assumed(location.mixing_factor)
      - not known(location.obstructed) or location.obstructed or location.restricted or (known(location.congested) and location.congested)
      - 5 * cloud_volume >= negligible_volume and not given(cloud_volume)

  - id: negligible-at-high-pressure
    finding: warning
    about: source
    document: Santon et al. (2012)
    clause: Limitations and recommendations
    basis: primary
    says: Called non-hazardous by negligible extent at {pressure}. UK advice limits that to 10 barg, or 20 barg after a risk assessment, as small holes can grow.
    when: zone == non-hazardous and known(negligible_zone) and pressure > 10 barg
