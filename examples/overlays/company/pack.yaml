format: 1
id: company
title: An example of a company standard, on top of IEC 60079-10-1
document: Example company standard
edition: "1"
extends: iec-2015

covers:
  "4.1": A stricter limit on the background concentration
  "4.2": A larger hole for valve stems that are not on a leak survey
  "4.3": Distance from a zone to the site fence
  "4.4": A smallest hole
  "4.5": Distances for pig traps

omits:
  Everything else: As in the pack that it extends
