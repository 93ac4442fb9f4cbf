"""Which of two zones is the more severe, where one may be no zone at all."""

import numpy as np

from ..engine.record import Mask, Record, Status, Values
from ..engine.schema import Key
from ..reports.result import NOT_APPLICABLE, UNDETERMINED


def scale(record: Record) -> tuple[str, ...]:
    return record.pack.facts[Key("source", "zone")].type.choices


def zone_ranks(record: Record, kind: str) -> Values:
    """Places on the scale. Undetermined lies just above not-applicable: neither is a promise of safety."""
    column, no_zone = record.column(Key(kind, "zone")), scale(record).index(NOT_APPLICABLE)
    return np.where(np.isnan(column.values), no_zone + 0.5 * (column.status == Status.UNKNOWN), column.values)


def is_verdict(record: Record, ranks: Values) -> Mask:
    answer: Mask = np.floor(ranks) != scale(record).index(NOT_APPLICABLE)
    return answer


def zone_name(record: Record, rank: float) -> str:
    return scale(record)[int(rank)] if float(rank).is_integer() else UNDETERMINED
