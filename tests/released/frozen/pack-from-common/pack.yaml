# A sample of format 1 that extends nothing, and takes in shipped files one by one. Never edit it.
format: 1
id: assembled
title: A pack put together from shipped files
document: Example assembled code
uses: [common/conditions, common/gas-release, common/liquid-release, common/flash-point, common/air-flow, common/vents,
       common/summation, common/openings, common/opening-flows, common/zone-table, common/most-severe, common/equipment,
       common/shapes, iec-2015/availability, iec-2015/dilution, iec-2015/extent, iec-2015/grade, iec-2015/release-rate,
       iec-2015/scope, iec-2015/velocity]
