"""Examines a pack's rules without running them on a study."""
