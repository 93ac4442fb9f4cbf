"""Zone drawings to scale, as SVG and DXF."""
