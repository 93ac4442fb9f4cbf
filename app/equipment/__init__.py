"""Checks installed Ex equipment against the zones in which it stands."""
