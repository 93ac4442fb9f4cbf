# A template for holders of a licence to IGEM/SR/25. Copy this folder, then:
#   1. Type the standard's pressure bands and distances into distances.yaml and vents.yaml.
#   2. Add them again to examples/distances.yaml, and run: zonetrace rules test FOLDER
#   3. Have the typing checked, then set `status: current` below and remove the note.
#   4. Classify with: zonetrace classify STUDY --standard FOLDER
# The distances are IGEM's copyright, so keep your copy within the terms of your licence.
format: 1
id: igem-sr25-distances
title: IGEM/SR/25 with its distance tables
document: IGEM/SR/25 (2010)
extends: igem-sr25
status: provisional
status_note: Its distance tables have yet to be filled in and checked. Where a cell is empty, a jet model stands in.

covers:
  Table 1: Distances for fittings outdoors, and indoors with more than adequate ventilation
  indoor distances: Distances for fittings with adequate ventilation
  vents: Regions round relief and regulator vents

omits:
  gasholders: Distances for gasholders
