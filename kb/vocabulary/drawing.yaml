# What only the drawings read.
facts:
  location.floor_level: {unit: m, help: Height of the floor above the ground; negative for a pit}
  opening.direction: {type: text, help: "Where a jet from it points: up, down, a compass point or a bearing such as 45 deg"}
  release.outer_extent: {unit: m, above: 0 m, help: "Radius of a surrounding zone, as judged by the engineer"}
