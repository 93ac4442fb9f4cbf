# A sample of format 1 that leans on the shared rules. Never edit it.
format: 1
id: site-code
title: A site code that amends the shared rules
document: Example site code
extends: iec-2015
drop: [flows-join-upstream]
cites:
  opening-grade: {clause: "2.4", basis: secondary}
