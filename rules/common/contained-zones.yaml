# Zones that have no extent outside the plant that holds them.
document: IEC 60079-10-1:2015

rules:
  - id: source-stays-inside
    defines: source.stays_inside
    type: boolean
    clause: "6.2"
    basis: primary
    says: A flammable atmosphere inside process equipment is told apart from one outside it.
    formula: applies(contained) and contained

  - id: opening-stays-inside
    defines: opening.stays_inside
    type: boolean
    clause: B.8.2
    basis: primary
    says: An opening releases into the place that it leads to.
    value: false
