# A sample of format 1 with added choices, bounds, a table of regions, a scale and key steps. Never edit it.
format: 1
id: works-code
title: A works code with its own names for zones
document: Example works code
extends: iec-2015
