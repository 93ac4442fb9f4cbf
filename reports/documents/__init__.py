"""Documents to sign. Each is built as blocks (`blocks.py`), which one module for each format then renders."""
