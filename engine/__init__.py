"""Loads, checks and runs rule packs, and explains what they decide. Knows no gas, zone or standard."""
