# An outdoor place that a study describes as if it were a room.
document: IEC 60079-10-1:2015

rules:
  - id: has-room-data
    defines: location.has_room_data
    type: boolean
    clause: C.2
    basis: primary
    says: Air flows and vents belong to enclosed places; in the open the idea of ventilation does not apply.
    formula: type == outdoor and (given(air_flow) or given(air_changes) or given(inlet_area) or given(outlet_area))
