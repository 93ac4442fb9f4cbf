"""Reads registers: finds the headings, units and subjects in an engineer's sheets."""
