"""Sizes past which an input is refused, so that no file can exhaust time or memory."""

MOST_SUBJECTS = 1_000_000
MOST_PROBLEMS = 10_000
# Finding a similar name is slow, and this many wrong names in one register have a single cause.
MOST_SUGGESTIONS = 50
MOST_FILE_BYTES = 256 * 2**20
MOST_RECORD_BYTES = 1024 * 2**20
MOST_UNPACKED_BYTES = 1024 * 2**20
# Workbooks unpack to about ten times their size. They may grow this many times, over a fixed allowance.
MOST_UNPACKED_GROWTH = 100
UNPACKED_ALLOWANCE = 16 * 2**20
MOST_CELLS = 40_000_000
MOST_COLUMNS = 16_384
MOST_CELL_CHARACTERS = 32_767
MOST_ROWS_ABOVE_HEADINGS = 100
MOST_YAML_DEPTH = 32
# YAML is slow to parse, so these keep a refusal to seconds. Larger studies go in CSV files.
MOST_YAML_BYTES = 64 * 2**20
MOST_YAML_VALUES = 2_500_000
MOST_EXPANDED_VALUES = 5_000_000
# Aliases may multiply a small file this many times, over a fixed allowance.
MOST_ALIAS_GROWTH = 50
ALIAS_ALLOWANCE = 100_000
# Pairs of a zone and what it may cover, and of an origin and an opening that it may reach. Each needs some gigabytes.
MOST_PAIRS, MOST_ROUTES = 50_000_000, 10_000_000
