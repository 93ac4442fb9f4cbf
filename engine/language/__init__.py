"""The rule language: syntax, names and dimensions, pack files, compiling and order."""
