"""Reads a study's files, whether YAML, CSV or workbooks, down to a draft."""
