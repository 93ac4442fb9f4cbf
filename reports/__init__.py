"""Renders records for people. Decides nothing."""
