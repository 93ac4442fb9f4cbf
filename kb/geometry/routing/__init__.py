"""Where gas goes: which solid reaches which opening or pit, and the tables of arrivals and presences that follow."""
