"""Puts the review of a classification together."""

from collections.abc import Iterator

from ..classification import Classification, classify
from ..kb.study.model import Study
from ..packs import PackName
from ..reports.result import HAZARDOUS, Result
from ..reports.review import Review
from ..reports.text.layout import some_of
from ..what_if.sensitivity import ERROR, fragile_zones
from .declared import zone_checks
from .judgement import assumptions, overrides, weak_rules

_MOST_NOTICES = 10


def review(study: Study | Classification, standard: PackName | None = None, engine: str = "numpy") -> Review:
    """Checks the declared zones and installed equipment of a study, or of a classification already made."""
    if isinstance(study, Classification):
        classification = classify(study.study, standard, engine) if standard else study
    else:
        classification = classify(study, standard, engine)
    result = classification.result
    return Review(
        title=result.study.title,
        standard=classification.standard,
        zones=zone_checks(result),
        equipment=result.equipment,
        overrides=overrides(result.evaluation),
        assumptions=assumptions(result),
        weak_rules=weak_rules(result),
        input_error=ERROR,
        fragile_zones=fragile_zones(result.evaluation),
        warnings=list(_warnings(result)),
        doubt=classification.doubt,
    )


def _warnings(result: Result) -> Iterator[str]:
    """What the verdicts do not cover."""
    openings = zip(
        result.ids("opening"), result.zones("opening"), result.values("opening", "declared_zone"), strict=True
    )
    if silent := [name for name, zone, declared in openings if zone in HAZARDOUS and not declared]:
        yield f"These openings have a zone, and declare none: {some_of(silent)}."
    if ringed := [
        name for name, outer in zip(result.ids("source"), result.values("source", "outer_zone"), strict=True) if outer
    ]:
        yield f"A milder zone surrounds the zone of these sources; check that the drawing shows it: {some_of(ringed)}."
    # A misread column or a wrong property would pass for agreement.
    for notice in [it for it in result.study.notices if it.severity != "note" and it.kind != "source"][:_MOST_NOTICES]:
        yield f"{notice.subject}: {notice.message}" if notice.subject else notice.message
    if count := sum(finding.severity != "note" for finding in result.findings):
        yield f"Warnings and errors of the classification itself: {count:,}. 'zonetrace classify' lists them."
