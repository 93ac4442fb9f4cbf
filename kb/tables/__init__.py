"""Reads workbooks and CSV files as people keep them."""
