# Fans that the study itself says have no standby.
document: IEC 60079-10-1:2015

rules:
  - id: lacks-standby
    defines: location.lacks_standby
    type: boolean
    clause: C.3.7.3
    basis: primary
    says: Good availability normally needs a standby fan. Where the study says that there is none, only an override with a reason makes up for it.
    formula: >
      type == indoor and known(ventilation) and ventilation == artificial
      and known(standby_fan) and not standby_fan and not given(availability)
