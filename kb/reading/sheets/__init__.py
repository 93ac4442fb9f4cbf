"""Reads CSV files and workbooks into sheets: grids of text."""
