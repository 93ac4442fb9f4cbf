"""Helps an engineer read, write, check and test packs."""
