# Each device stands just inside or outside a boundary, and is named for its distance from the source and its height, in feet.
examples:
  - name: Each row of Table H-18
    source: 29 CFR 1910.106, Table H-18
    study:
      substances:
        fuel: {molar_mass: 86 kg/kmol, lfl: 1.1 %, flash_point: -22 degC, boiling_point: 69 degC, autoignition: 225 degC, gas_group: IIA}
      locations:
        yard: {type: outdoor, use: bulk-plant}
        drums-indoors place: {type: indoor, x: -10 ft, y: 590 ft, length: 50 ft, width: 20 ft, height: 20 ft, ventilation: artificial, air_flow: 1000 cfm, use: bulk-plant}
        dike place: {type: outdoor, x: -10 ft, y: 790 ft, length: 20 ft, width: 20 ft, use: bulk-plant}
        pump-pit place: {type: pit, x: -3 ft, y: 1097 ft, length: 6 ft, width: 6 ft, height: 4 ft, floor_level: -4 ft, use: bulk-plant}
        ventilated-pump-pit place: {type: pit, x: -3 ft, y: 1197 ft, length: 6 ft, width: 6 ft, height: 4 ft, floor_level: -4 ft, ventilation: artificial, use: bulk-plant}
        valve-pit place: {type: pit, x: -3 ft, y: 1297 ft, length: 6 ft, width: 6 ft, height: 4 ft, floor_level: -4 ft, use: bulk-plant}
        pump-indoors place: {type: indoor, x: -10 ft, y: 1390 ft, length: 50 ft, width: 20 ft, height: 20 ft, ventilation: artificial, air_flow: 1000 cfm, use: bulk-plant}
        garage place: {type: indoor, x: -10 ft, y: 1590 ft, length: 50 ft, width: 20 ft, height: 20 ft, ventilation: none, use: bulk-plant}
        sunken-separator place: {type: pit, x: -3 ft, y: 1797 ft, length: 6 ft, width: 6 ft, height: 4 ft, floor_level: -4 ft, use: bulk-plant}
        warehouse place: {type: indoor, x: -10 ft, y: 1990 ft, length: 50 ft, width: 20 ft, height: 20 ft, ventilation: none, use: bulk-plant}
      sources:
        open-dome: {location: yard, substance: fuel, equipment: open-dome-loading, diameter: 2 ft, x: 0 ft, y: 0 ft, elevation: 12 ft}
        vented-bottom: {location: yard, substance: fuel, equipment: vented-bottom-loading, x: 0 ft, y: 100 ft, elevation: 6 ft}
        vented-dome: {location: yard, substance: fuel, equipment: vented-dome-loading, x: 0 ft, y: 200 ft, elevation: 12 ft}
        recovered-dome: {location: yard, substance: fuel, equipment: recovered-dome-loading, x: 0 ft, y: 300 ft, elevation: 12 ft}
        bottom-unloading: {location: yard, substance: fuel, equipment: bottom-unloading, x: 0 ft, y: 400 ft, elevation: 4 ft}
        drums-outdoors: {location: yard, substance: fuel, equipment: drum-filling, x: 0 ft, y: 500 ft, elevation: 6 ft}
        drums-indoors: {location: drums-indoors place, substance: fuel, equipment: drum-filling, x: 0 ft, y: 600 ft, elevation: 6 ft}
        shell: {location: yard, substance: fuel, equipment: storage-tank, diameter: 40 ft, x: 0 ft, y: 700 ft, elevation: 30 ft}
        dike: {location: dike place, substance: fuel, equipment: dike, x: 0 ft, y: 800 ft, elevation: 0 ft}
        vent: {location: yard, substance: fuel, equipment: tank-vent, x: 0 ft, y: 900 ft, elevation: 30 ft}
        floating-roof: {location: yard, substance: fuel, equipment: floating-roof, diameter: 40 ft, x: 0 ft, y: 1000 ft, elevation: 30 ft}
        pump-pit: {location: pump-pit place, substance: fuel, equipment: pump, x: 0 ft, y: 1100 ft, elevation: -3 ft}
        ventilated-pump-pit: {location: ventilated-pump-pit place, substance: fuel, equipment: pump, x: 0 ft, y: 1200 ft, elevation: -3 ft}
        valve-pit: {location: valve-pit place, substance: fuel, equipment: valve, x: 0 ft, y: 1300 ft, elevation: -3 ft}
        pump-indoors: {location: pump-indoors place, substance: fuel, equipment: pump, x: 0 ft, y: 1400 ft, elevation: 6 ft}
        meter-outdoors: {location: yard, substance: fuel, equipment: meter, x: 0 ft, y: 1500 ft, elevation: 4 ft}
        garage: {location: garage place, substance: fuel, equipment: tank-vehicle-garage, x: 0 ft, y: 1600 ft, elevation: 0 ft}
        separator: {location: yard, substance: fuel, equipment: separator, diameter: 10 ft, x: 0 ft, y: 1700 ft, elevation: 0 ft}
        sunken-separator: {location: sunken-separator place, substance: fuel, equipment: separator, diameter: 6 ft, x: 0 ft, y: 1800 ft, elevation: -3 ft}
        drum-store: {location: yard, substance: fuel, equipment: drum-storage, x: 0 ft, y: 1900 ft, elevation: 1 ft}
        warehouse: {location: warehouse place, substance: fuel, equipment: drum-storage, x: 0 ft, y: 2000 ft, elevation: 1 ft}
      devices:
        open-dome at 3.9 by 12: {x: 3.9 ft, y: 0 ft, elevation: 12 ft}
        open-dome at 4.1 by 12: {x: 4.1 ft, y: 0 ft, elevation: 12 ft}
        open-dome at 5.9 by 12: {x: 5.9 ft, y: 0 ft, elevation: 12 ft}
        open-dome at 6.1 by 12: {x: 6.1 ft, y: 0 ft, elevation: 12 ft}
        open-dome at 2 by 1: {x: 2 ft, y: 0 ft, elevation: 1 ft}
        vented-bottom at 2.9 by 6: {x: 2.9 ft, y: 100 ft, elevation: 6 ft}
        vented-bottom at 3.1 by 6: {x: 3.1 ft, y: 100 ft, elevation: 6 ft}
        vented-bottom at 4.9 by 6: {x: 4.9 ft, y: 100 ft, elevation: 6 ft}
        vented-bottom at 5.1 by 6: {x: 5.1 ft, y: 100 ft, elevation: 6 ft}
        vented-bottom at 9.9 by 1.4: {x: 9.9 ft, y: 100 ft, elevation: 1.4 ft}
        vented-bottom at 9.9 by 1.6: {x: 9.9 ft, y: 100 ft, elevation: 1.6 ft}
        vented-bottom at 10.1 by 1.4: {x: 10.1 ft, y: 100 ft, elevation: 1.4 ft}
        vented-dome at 2.9 by 12: {x: 2.9 ft, y: 200 ft, elevation: 12 ft}
        vented-dome at 3.1 by 12: {x: 3.1 ft, y: 200 ft, elevation: 12 ft}
        vented-dome at 4.9 by 12: {x: 4.9 ft, y: 200 ft, elevation: 12 ft}
        vented-dome at 5.1 by 12: {x: 5.1 ft, y: 200 ft, elevation: 12 ft}
        recovered-dome at 2.9 by 12: {x: 2.9 ft, y: 300 ft, elevation: 12 ft}
        recovered-dome at 3.1 by 12: {x: 3.1 ft, y: 300 ft, elevation: 12 ft}
        recovered-dome at 2 by 1: {x: 2 ft, y: 300 ft, elevation: 1 ft}
        bottom-unloading at 2.9 by 4: {x: 2.9 ft, y: 400 ft, elevation: 4 ft}
        bottom-unloading at 3.1 by 4: {x: 3.1 ft, y: 400 ft, elevation: 4 ft}
        bottom-unloading at 9.9 by 1.4: {x: 9.9 ft, y: 400 ft, elevation: 1.4 ft}
        bottom-unloading at 9.9 by 1.6: {x: 9.9 ft, y: 400 ft, elevation: 1.6 ft}
        bottom-unloading at 10.1 by 1.4: {x: 10.1 ft, y: 400 ft, elevation: 1.4 ft}
        drums-outdoors at 2.9 by 6: {x: 2.9 ft, y: 500 ft, elevation: 6 ft}
        drums-outdoors at 3.1 by 6: {x: 3.1 ft, y: 500 ft, elevation: 6 ft}
        drums-outdoors at 4.9 by 6: {x: 4.9 ft, y: 500 ft, elevation: 6 ft}
        drums-outdoors at 5.1 by 6: {x: 5.1 ft, y: 500 ft, elevation: 6 ft}
        drums-outdoors at 9.9 by 1.4: {x: 9.9 ft, y: 500 ft, elevation: 1.4 ft}
        drums-outdoors at 9.9 by 1.6: {x: 9.9 ft, y: 500 ft, elevation: 1.6 ft}
        drums-outdoors at 10.1 by 1.4: {x: 10.1 ft, y: 500 ft, elevation: 1.4 ft}
        drums-indoors at 2.9 by 6: {x: 2.9 ft, y: 600 ft, elevation: 6 ft}
        drums-indoors at 3.1 by 6: {x: 3.1 ft, y: 600 ft, elevation: 6 ft}
        drums-indoors at 4.9 by 6: {x: 4.9 ft, y: 600 ft, elevation: 6 ft}
        drums-indoors at 5.1 by 6: {x: 5.1 ft, y: 600 ft, elevation: 6 ft}
        drums-indoors at 9.9 by 1.4: {x: 9.9 ft, y: 600 ft, elevation: 1.4 ft}
        drums-indoors at 9.9 by 1.6: {x: 9.9 ft, y: 600 ft, elevation: 1.6 ft}
        drums-indoors at 10.1 by 1.4: {x: 10.1 ft, y: 600 ft, elevation: 1.4 ft}
        shell at 29.9 by 5: {x: 29.9 ft, y: 700 ft, elevation: 5 ft}
        shell at 30.1 by 5: {x: 30.1 ft, y: 700 ft, elevation: 5 ft}
        shell at 0 by 39.9: {x: 0 ft, y: 700 ft, elevation: 39.9 ft}
        shell at 0 by 40.1: {x: 0 ft, y: 700 ft, elevation: 40.1 ft}
        dike at 9.9 by 1: {x: 9.9 ft, y: 800 ft, elevation: 1 ft}
        dike at 10.1 by 1: {x: 10.1 ft, y: 800 ft, elevation: 1 ft}
        vent at 4.9 by 30: {x: 4.9 ft, y: 900 ft, elevation: 30 ft}
        vent at 5.1 by 30: {x: 5.1 ft, y: 900 ft, elevation: 30 ft}
        vent at 9.9 by 30: {x: 9.9 ft, y: 900 ft, elevation: 30 ft}
        vent at 10.1 by 30: {x: 10.1 ft, y: 900 ft, elevation: 30 ft}
        vent at 0 by 1: {x: 0 ft, y: 900 ft, elevation: 1 ft}
        floating-roof at 19.9 by 29: {x: 19.9 ft, y: 1000 ft, elevation: 29 ft}
        floating-roof at 20.1 by 29: {x: 20.1 ft, y: 1000 ft, elevation: 29 ft}
        floating-roof at 29.9 by 29: {x: 29.9 ft, y: 1000 ft, elevation: 29 ft}
        floating-roof at 30.1 by 29: {x: 30.1 ft, y: 1000 ft, elevation: 29 ft}
        floating-roof at 0 by 30.1: {x: 0 ft, y: 1000 ft, elevation: 30.1 ft}
        pump-pit at 2 by -1: {x: 2 ft, y: 1100 ft, elevation: -1 ft}
        ventilated-pump-pit at 2 by -1: {x: 2 ft, y: 1200 ft, elevation: -1 ft}
        valve-pit at 2 by -1: {x: 2 ft, y: 1300 ft, elevation: -1 ft}
        valve-pit at 4 by 1: {x: 4 ft, y: 1300 ft, elevation: 1 ft}
        pump-indoors at 4.9 by 6: {x: 4.9 ft, y: 1400 ft, elevation: 6 ft}
        pump-indoors at 5.1 by 6: {x: 5.1 ft, y: 1400 ft, elevation: 6 ft}
        pump-indoors at 24.9 by 2.9: {x: 24.9 ft, y: 1400 ft, elevation: 2.9 ft}
        pump-indoors at 24.9 by 3.1: {x: 24.9 ft, y: 1400 ft, elevation: 3.1 ft}
        pump-indoors at 25.1 by 2.9: {x: 25.1 ft, y: 1400 ft, elevation: 2.9 ft}
        meter-outdoors at 2.9 by 4: {x: 2.9 ft, y: 1500 ft, elevation: 4 ft}
        meter-outdoors at 3.1 by 4: {x: 3.1 ft, y: 1500 ft, elevation: 4 ft}
        meter-outdoors at 9.9 by 1.4: {x: 9.9 ft, y: 1500 ft, elevation: 1.4 ft}
        meter-outdoors at 9.9 by 1.6: {x: 9.9 ft, y: 1500 ft, elevation: 1.6 ft}
        meter-outdoors at 10.1 by 1.4: {x: 10.1 ft, y: 1500 ft, elevation: 1.4 ft}
        garage at 39 by 1.4: {x: 39 ft, y: 1600 ft, elevation: 1.4 ft}
        garage at 39 by 1.6: {x: 39 ft, y: 1600 ft, elevation: 1.6 ft}
        garage at 41 by 1: {x: 41 ft, y: 1600 ft, elevation: 1 ft}
        separator at 19.9 by 1.4: {x: 19.9 ft, y: 1700 ft, elevation: 1.4 ft}
        separator at 19.9 by 1.6: {x: 19.9 ft, y: 1700 ft, elevation: 1.6 ft}
        separator at 20.1 by 1.4: {x: 20.1 ft, y: 1700 ft, elevation: 1.4 ft}
        sunken-separator at 17.9 by 1: {x: 17.9 ft, y: 1800 ft, elevation: 1 ft}
        sunken-separator at 18.3 by 1: {x: 18.3 ft, y: 1800 ft, elevation: 1 ft}
        drum-store at 1 by 1: {x: 1 ft, y: 1900 ft, elevation: 1 ft}
        warehouse at 1 by 1: {x: 1 ft, y: 2000 ft, elevation: 1 ft}
    expect:
      sources:
        open-dome: {division: 1, whole_location: false, extent: 3 ft, outer_zone: 2, outer_extent: 5 ft, regions: Division 1 within 3 ft; Division 2 within 5 ft}
        vented-bottom: {division: 1, whole_location: false, extent: 3 ft, outer_zone: 2, outer_extent: 10 ft}
        vented-dome: {division: 1, whole_location: false, extent: 3 ft, outer_zone: 2, outer_extent: 5 ft, regions: Division 1 within 3 ft; Division 2 within 5 ft}
        recovered-dome: {division: 2, whole_location: false, extent: 3 ft, outer_zone: n/a, outer_extent: n/a}
        bottom-unloading: {division: 2, whole_location: false, extent: 10 ft, outer_zone: n/a, outer_extent: n/a}
        drums-outdoors: {division: 1, whole_location: false, extent: 3 ft, outer_zone: 2, outer_extent: 10 ft}
        drums-indoors: {division: 1, whole_location: false, extent: 3 ft, outer_zone: 2, outer_extent: 10 ft}
        shell: {division: 2, whole_location: false, extent: 10 ft, outer_zone: n/a, outer_extent: n/a}
        dike: {division: 2, whole_location: true, extent: n/a, outer_zone: n/a, outer_extent: n/a, regions: Division 2 throughout}
        vent: {division: 1, whole_location: false, extent: 5 ft, outer_zone: 2, outer_extent: 10 ft}
        floating-roof: {division: 1, whole_location: false, extent: n/a, outer_zone: 2, outer_extent: 10 ft}
        pump-pit: {division: 1, whole_location: true, extent: n/a, outer_zone: n/a, outer_extent: n/a, regions: Division 1 throughout; Division 2 within 10 ft of its pit}
        ventilated-pump-pit: {division: 2, whole_location: true, extent: n/a, outer_zone: n/a, outer_extent: n/a, regions: Division 2 throughout; Division 2 within 10 ft of its pit}
        valve-pit: {division: 2, whole_location: true, extent: n/a, outer_zone: n/a, outer_extent: n/a, regions: Division 2 throughout}
        pump-indoors: {division: 2, whole_location: false, extent: 25 ft, outer_zone: n/a, outer_extent: n/a}
        meter-outdoors: {division: 2, whole_location: false, extent: 10 ft, outer_zone: n/a, outer_extent: n/a}
        garage: {division: 2, whole_location: false, extent: n/a, outer_zone: n/a, outer_extent: n/a}
        separator: {division: 2, whole_location: false, extent: 15 ft, outer_zone: n/a, outer_extent: n/a}
        sunken-separator: {division: 2, whole_location: true, extent: n/a, outer_zone: n/a, outer_extent: n/a, regions: Division 2 throughout; Division 2 within 15 ft of its pit}
        drum-store: {division: unclassified, whole_location: false, extent: n/a, outer_zone: n/a, outer_extent: n/a, regions: Unclassified}
        warehouse: {division: unclassified, whole_location: false, extent: n/a, outer_zone: n/a, outer_extent: n/a, regions: Unclassified}
      devices:
        open-dome at 3.9 by 12: {division: 1}
        open-dome at 4.1 by 12: {division: 2}
        open-dome at 5.9 by 12: {division: 2}
        open-dome at 6.1 by 12: {division: unclassified}
        open-dome at 2 by 1: {division: unclassified}
        vented-bottom at 2.9 by 6: {division: 1}
        vented-bottom at 3.1 by 6: {division: 2}
        vented-bottom at 4.9 by 6: {division: 2}
        vented-bottom at 5.1 by 6: {division: unclassified}
        vented-bottom at 9.9 by 1.4: {division: 2}
        vented-bottom at 9.9 by 1.6: {division: unclassified}
        vented-bottom at 10.1 by 1.4: {division: unclassified}
        vented-dome at 2.9 by 12: {division: 1}
        vented-dome at 3.1 by 12: {division: 2}
        vented-dome at 4.9 by 12: {division: 2}
        vented-dome at 5.1 by 12: {division: unclassified}
        recovered-dome at 2.9 by 12: {division: 2}
        recovered-dome at 3.1 by 12: {division: unclassified}
        recovered-dome at 2 by 1: {division: unclassified}
        bottom-unloading at 2.9 by 4: {division: 2}
        bottom-unloading at 3.1 by 4: {division: unclassified}
        bottom-unloading at 9.9 by 1.4: {division: 2}
        bottom-unloading at 9.9 by 1.6: {division: unclassified}
        bottom-unloading at 10.1 by 1.4: {division: unclassified}
        drums-outdoors at 2.9 by 6: {division: 1}
        drums-outdoors at 3.1 by 6: {division: 2}
        drums-outdoors at 4.9 by 6: {division: 2}
        drums-outdoors at 5.1 by 6: {division: unclassified}
        drums-outdoors at 9.9 by 1.4: {division: 2}
        drums-outdoors at 9.9 by 1.6: {division: unclassified}
        drums-outdoors at 10.1 by 1.4: {division: unclassified}
        drums-indoors at 2.9 by 6: {division: 1}
        drums-indoors at 3.1 by 6: {division: 2}
        drums-indoors at 4.9 by 6: {division: 2}
        drums-indoors at 5.1 by 6: {division: unclassified}
        drums-indoors at 9.9 by 1.4: {division: 2}
        drums-indoors at 9.9 by 1.6: {division: unclassified}
        drums-indoors at 10.1 by 1.4: {division: unclassified}
        shell at 29.9 by 5: {division: 2}
        shell at 30.1 by 5: {division: unclassified}
        shell at 0 by 39.9: {division: 2}
        shell at 0 by 40.1: {division: unclassified}
        dike at 9.9 by 1: {division: 2}
        dike at 10.1 by 1: {division: unclassified}
        vent at 4.9 by 30: {division: 1}
        vent at 5.1 by 30: {division: 2}
        vent at 9.9 by 30: {division: 2}
        vent at 10.1 by 30: {division: unclassified}
        vent at 0 by 1: {division: unclassified}
        floating-roof at 19.9 by 29: {division: 1}
        floating-roof at 20.1 by 29: {division: 2}
        floating-roof at 29.9 by 29: {division: 2}
        floating-roof at 30.1 by 29: {division: unclassified}
        floating-roof at 0 by 30.1: {division: 2}
        pump-pit at 2 by -1: {division: 1}
        ventilated-pump-pit at 2 by -1: {division: 2}
        valve-pit at 2 by -1: {division: 2}
        valve-pit at 4 by 1: {division: unclassified}
        pump-indoors at 4.9 by 6: {division: 2}
        pump-indoors at 5.1 by 6: {division: unclassified}
        pump-indoors at 24.9 by 2.9: {division: 2}
        pump-indoors at 24.9 by 3.1: {division: unclassified}
        pump-indoors at 25.1 by 2.9: {division: unclassified}
        meter-outdoors at 2.9 by 4: {division: 2}
        meter-outdoors at 3.1 by 4: {division: unclassified}
        meter-outdoors at 9.9 by 1.4: {division: 2}
        meter-outdoors at 9.9 by 1.6: {division: unclassified}
        meter-outdoors at 10.1 by 1.4: {division: unclassified}
        garage at 39 by 1.4: {division: 2}
        garage at 39 by 1.6: {division: unclassified}
        garage at 41 by 1: {division: unclassified}
        separator at 19.9 by 1.4: {division: 2}
        separator at 19.9 by 1.6: {division: unclassified}
        separator at 20.1 by 1.4: {division: unclassified}
        sunken-separator at 17.9 by 1: {division: 2}
        sunken-separator at 18.3 by 1: {division: unclassified}
        drum-store at 1 by 1: {division: unclassified}
        warehouse at 1 by 1: {division: unclassified}
    no_findings: {vented-dome: [second-point], vented-bottom: [second-point]}

  - name: Industrial and processing plants
    source: 29 CFR 1910.106(e)(7) and (h)(7)(iii), and 1910.399
    study:
      substances:
        fuel: {molar_mass: 86 kg/kmol, lfl: 1.1 %, flash_point: -22 degC, boiling_point: 69 degC, autoignition: 225 degC, gas_group: IIA}
      locations:
        yard: {type: outdoor}
        open-vat place: {type: indoor, x: -10 ft, y: -10 ft, length: 50 ft, width: 20 ft, height: 20 ft, ventilation: artificial, air_flow: 1000 cfm}
        pump-indoors place: {type: indoor, x: -10 ft, y: 90 ft, length: 50 ft, width: 20 ft, height: 20 ft, ventilation: artificial, air_flow: 1000 cfm}
        still-room place: {type: indoor, x: -10 ft, y: 290 ft, length: 50 ft, width: 20 ft, height: 20 ft, ventilation: none}
        sump place: {type: pit, x: -3 ft, y: 397 ft, length: 6 ft, width: 6 ft, height: 4 ft, floor_level: -4 ft, ventilation: artificial}
      sources:
        open-vat: {location: open-vat place, substance: fuel, equipment: open-surface, diameter: 2 ft, x: -1 ft, y: 0 ft, elevation: 9 ft}
        pump-indoors: {location: pump-indoors place, substance: fuel, equipment: pump, x: 0 ft, y: 100 ft, elevation: 6 ft}
        pump-outdoors: {location: yard, substance: fuel, equipment: pump, x: 0 ft, y: 200 ft, elevation: 6 ft}
        still-room: {location: still-room place, substance: fuel, equipment: pump, x: 0 ft, y: 300 ft, elevation: 3 ft}
        sump: {location: sump place, substance: fuel, grade: primary, x: 0 ft, y: 400 ft, elevation: -4 ft}
        inside-tank: {location: yard, substance: fuel, equipment: tank-surface, x: 0 ft, y: 500 ft, elevation: -3 ft}
        its-vent: {location: yard, substance: fuel, equipment: tank-vent, x: 0 ft, y: 600 ft, elevation: 12 ft}
      devices:
        open-vat at 4.9 by 9: {x: 4.9 ft, y: 0 ft, elevation: 9 ft}
        open-vat at 5.1 by 9: {x: 5.1 ft, y: 0 ft, elevation: 9 ft}
        open-vat at 24.9 by 9: {x: 24.9 ft, y: 0 ft, elevation: 9 ft}
        open-vat at 25.1 by 9: {x: 25.1 ft, y: 0 ft, elevation: 9 ft}
        open-vat at 24 by 16.9: {x: 24 ft, y: 0 ft, elevation: 16.9 ft}
        open-vat at 24 by 17.1: {x: 24 ft, y: 0 ft, elevation: 17.1 ft}
        open-vat at 24 by 1.1: {x: 24 ft, y: 0 ft, elevation: 1.1 ft}
        open-vat at 24 by 0.9: {x: 24 ft, y: 0 ft, elevation: 0.9 ft}
        pump-indoors at 4.9 by 6: {x: 4.9 ft, y: 100 ft, elevation: 6 ft}
        pump-indoors at 5.1 by 6: {x: 5.1 ft, y: 100 ft, elevation: 6 ft}
        pump-indoors at 24.9 by 2.9: {x: 24.9 ft, y: 100 ft, elevation: 2.9 ft}
        pump-indoors at 24.9 by 3.1: {x: 24.9 ft, y: 100 ft, elevation: 3.1 ft}
        pump-indoors at 25.1 by 2.9: {x: 25.1 ft, y: 100 ft, elevation: 2.9 ft}
        pump-outdoors at 2.9 by 6: {x: 2.9 ft, y: 200 ft, elevation: 6 ft}
        pump-outdoors at 3.1 by 6: {x: 3.1 ft, y: 200 ft, elevation: 6 ft}
        pump-outdoors at 9.9 by 2.9: {x: 9.9 ft, y: 200 ft, elevation: 2.9 ft}
        pump-outdoors at 9.9 by 3.1: {x: 9.9 ft, y: 200 ft, elevation: 3.1 ft}
        pump-outdoors at 10.1 by 2.9: {x: 10.1 ft, y: 200 ft, elevation: 2.9 ft}
        still-room at 39 by 19: {x: 39 ft, y: 300 ft, elevation: 19 ft}
        sump at 0 by -1: {x: 0 ft, y: 400 ft, elevation: -1 ft}
        sump at 2.9 by -0.05: {x: 2.9 ft, y: 400 ft, elevation: -0.05 ft}
        inside-tank at 1 by -3: {x: 1 ft, y: 500 ft, elevation: -3 ft}
    expect:
      sources:
        open-vat: {division: 1, whole_location: false, extent: 5 ft, outer_zone: 2, outer_extent: 25 ft, listed_as: normal-release,
                   regions: Division 1 within 5 ft; Division 2 within 25 ft and 8 ft above and below}
        pump-indoors: {division: 2, whole_location: false, extent: 25 ft, outer_zone: n/a, outer_extent: n/a}
        pump-outdoors: {division: 2, whole_location: false, extent: 10 ft, outer_zone: n/a, outer_extent: n/a}
        still-room: {division: 1, whole_location: true, extent: n/a, outer_zone: n/a, outer_extent: n/a, regions: Division 1 throughout}
        sump: {division: 1, whole_location: false, extent: 5 ft, outer_zone: 2, outer_extent: n/a}
        inside-tank: {division: 1, whole_location: false, extent: n/a, outer_zone: n/a, outer_extent: n/a, regions: Division 1}
      devices:
        open-vat at 4.9 by 9: {division: 1}
        open-vat at 5.1 by 9: {division: 2}
        open-vat at 24.9 by 9: {division: 2}
        open-vat at 25.1 by 9: {division: unclassified}
        open-vat at 24 by 16.9: {division: 2}
        open-vat at 24 by 17.1: {division: unclassified}
        open-vat at 24 by 1.1: {division: 2}
        open-vat at 24 by 0.9: {division: unclassified}
        pump-indoors at 4.9 by 6: {division: 2}
        pump-indoors at 5.1 by 6: {division: unclassified}
        pump-indoors at 24.9 by 2.9: {division: 2}
        pump-indoors at 24.9 by 3.1: {division: unclassified}
        pump-indoors at 25.1 by 2.9: {division: unclassified}
        pump-outdoors at 2.9 by 6: {division: 2}
        pump-outdoors at 3.1 by 6: {division: unclassified}
        pump-outdoors at 9.9 by 2.9: {division: 2}
        pump-outdoors at 9.9 by 3.1: {division: unclassified}
        pump-outdoors at 10.1 by 2.9: {division: unclassified}
        still-room at 39 by 19: {division: 1}
        sump at 0 by -1: {division: 1}
        sump at 2.9 by -0.05: {division: 1}
        inside-tank at 1 by -3: {division: unclassified}
    findings: {pump-indoors: [group-needed], still-room place: [walls-not-vaportight]}
