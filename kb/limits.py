"""Sizes past which an input is refused, so that no file can exhaust time or memory."""

MOST_SUBJECTS = 1_000_000
MOST_FILE_BYTES = 256 * 2**20
MOST_UNPACKED_BYTES = 1024 * 2**20
MOST_YAML_DEPTH = 32
MOST_YAML_VALUES = 40_000_000
# Aliases may multiply a small file this many times, over a fixed allowance.
MOST_ALIAS_GROWTH = 50
ALIAS_ALLOWANCE = 100_000
