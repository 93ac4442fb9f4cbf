"""Ranks zones by severity, with undetermined and not-applicable among them."""

import numpy as np

from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Evaluation, Mask, Status, Values
from zonetrace.reports.result import NOT_APPLICABLE, UNDETERMINED


def scale(evaluation: Evaluation) -> tuple[str, ...]:
    return evaluation.pack.facts[Key("source", "zone")].type.choices


def zone_ranks(evaluation: Evaluation, kind: str) -> Values:
    """Each zone's rank on the scale. Undetermined ranks just above not-applicable, as neither means safe."""
    column, no_zone = evaluation.column(Key(kind, "zone")), scale(evaluation).index(NOT_APPLICABLE)
    return np.where(np.isnan(column.values), no_zone + 0.5 * (column.status == Status.UNKNOWN), column.values)


def is_verdict(evaluation: Evaluation, ranks: Values) -> Mask:
    answer: Mask = np.floor(ranks) != scale(evaluation).index(NOT_APPLICABLE)
    return answer


def zone_name(evaluation: Evaluation, rank: float) -> str:
    return scale(evaluation)[int(rank)] if float(rank).is_integer() else UNDETERMINED
