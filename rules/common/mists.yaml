# Liquids that give no flammable vapour, but may spray.
document: IEC 60079-10-1:2015

rules:
  - id: may-spray
    defines: source.may_spray
    type: boolean
    clause: "1"
    basis: reconstructed
    check: The clause excludes mists of such liquids "under pressure" and names no pressure. 1 barg is our choice.
    says: A liquid below its flash point can still burn as a mist if it leaks from above 1 barg.
    table:
      - {if: not below_flash_point or state != liquid, then: false}
      - {if: known(liquid_head), then: pressure + liquid_density * 9.81 m/s2 * liquid_head > 1 barg}
      - {otherwise: pressure > 1 barg}
