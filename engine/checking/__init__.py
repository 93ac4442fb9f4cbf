"""Checks a pack without a study: gaps, overlaps, trends and differences from another pack."""
