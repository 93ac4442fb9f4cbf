"""The workbench: an editing session in plain Python, and in `page` and `server` its screens in the browser."""
