"""Where gas goes: through openings and into pits, from one air space to the next."""
