"""Explains an evaluation: steps, provenance, the graph, and where two evaluations differ."""
