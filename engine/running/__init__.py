"""Runs a compiled pack: expressions, aggregates, loops and the two matchers."""
