# What only the drawings read.
facts:
  location.floor_level: {unit: m, help: Height of the floor above the ground; negative for a pit}
