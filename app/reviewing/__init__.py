"""The review: declared zones and installed equipment, checked against the rules."""
