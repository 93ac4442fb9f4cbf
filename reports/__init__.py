"""Renders results as text, documents and drawings. Decides nothing."""
