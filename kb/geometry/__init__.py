"""Site geometry: rooms, the solids that zones fill, and what lies inside what."""
