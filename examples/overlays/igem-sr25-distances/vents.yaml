# Replace each `unknown` with the regions of your copy, in the form `Zone 1 within ... m; Zone 2 within ... m`.
# Split a row by pressure or size as its tables do. A row left as `unknown` leaves its vents undetermined.
facts:
  source.equipment: {add_choices: {relief-vent: relief-valve, regulator-vent: vent}}

rules:
  - id: vent-regions
    defines: source.regions
    clause: vents
    basis: unconfirmed
    says: The zones round the end of a vent are read from a table.
    when: known(equipment) and equipment in [relief-vent, regulator-vent] and location.type == outdoor
    columns: [equipment]
    table:
      - [relief-vent, unknown]
      - [regulator-vent, unknown]
