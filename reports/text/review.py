"""A review as text, with what is wrong first."""

from collections.abc import Iterator

from zonetrace.engine.language.printing import figure
from zonetrace.kb.vocabulary.outcomes import Scale

from ..equipment import NOT_CHECKABLE, UNSUITABLE
from ..result import WHOLE_ROOM, rounded_up
from ..review import AGREED, OVER, UNDER, FragileZone, Review
from .layout import some_of, table, wrapped

_ORDER = (UNDER, NOT_CHECKABLE, OVER, AGREED)
_MOST_ERRORS_TOLD = 3


def review_lines(review: Review) -> Iterator[str]:
    zones = sorted(review.zones, key=lambda it: _ORDER.index(it.verdict))
    columns = {
        "Subject": [_name(it.kind, it.subject) for it in zones],
        "Declared": [
            _drawn(review.scale, it.declared_zone, it.declared_extent, it.declared_whole_location) for it in zones
        ],
        "By the rules": [_drawn(review.scale, it.zone, it.extent, it.whole_location, True) for it in zones],
        "Verdict": [_words(it.verdict) for it in zones],
        "Clause": [it.clause for it in zones],
    }
    yield ""
    yield from table(list(columns), list(columns.values()))
    for verdict in _ORDER[:-1]:
        told = [(_name(it.kind, it.subject), it.reason + _cited(it.clause)) for it in zones if it.verdict == verdict]
        yield from _section(_words(verdict).capitalize(), told)
    yield from _equipment(review)
    yield from _section("Overrides", list(_overrides(review)))
    heading = f"More severe after a {review.input_error * 100:g} % error in one input"
    yield from _section(
        heading, [(_name(it.kind, it.subject), _fragility(it, review.scale)) for it in review.fragile_zones]
    )
    assumed = [
        f"{it.fact.replace('.', ' ')} = {it.value}{_cited(it.clause)}, for {some_of(it.subjects, 4)}"
        for it in review.assumptions
    ]
    yield from _section("Assumed, where the study is silent", [("", text) for text in assumed])
    weak = [
        f"{it.basis}: {it.rule} [{it.document} {it.clause}], for {some_of(it.subjects, 4)}" for it in review.weak_rules
    ]
    yield from _section("Resting on reconstructed or unconfirmed rules", [("", text) for text in weak])
    yield from _section("Also look at", [("", text) for text in (review.doubt, *review.warnings) if text])
    yield ""
    for name, counts in review.counts().items():
        counted = ", ".join(f"{count:,} {_words(verdict)}" for verdict, count in counts.items() if count)
        title = f"{review.scale.title}s" if name == "zones" else name.capitalize()
        yield f"{title}: {counted or 'nothing to check'}."
    yield f"The review {'passed' if review.passed else 'failed'}."


def _words(verdict: str) -> str:
    return "not checkable" if verdict == NOT_CHECKABLE else verdict


def _name(kind: str, subject: str) -> str:
    return subject if kind == "source" else f"{kind} {subject}"


def _cited(clause: str) -> str:
    return f" [{clause}]" if clause else ""


def _drawn(scale: Scale, zone: str | None, extent: float | None, whole: bool | None, is_derived: bool = False) -> str:
    shown = rounded_up(extent) if extent and is_derived else extent
    reach = WHOLE_ROOM if whole else "" if shown is None else f"{figure(shown)} m{scale.beside(extent or 0)}"
    return ", ".join(filter(None, (scale.words(zone or ""), reach)))


def _section(heading: str, told: list[tuple[str, str]]) -> Iterator[str]:
    """Subjects of which the same is said share a line."""
    grouped: dict[str, list[str]] = {}
    for subject, text in told:
        grouped.setdefault(text, []).append(subject)
    if grouped:
        yield from ("", heading)
    for text, subjects in grouped.items():
        yield from wrapped(f"{some_of(subjects)}: {text}" if any(subjects) else text, "  ", "    ")


def _equipment(review: Review) -> Iterator[str]:
    for verdict, heading in ((UNSUITABLE, "Unsuitable equipment"), (NOT_CHECKABLE, "Equipment that is not checkable")):
        told = [
            (_name(it.kind, it.subject), f"{mark.reason} [{mark.document} {mark.clause}; {mark.basis}]")
            for it in review.equipment
            for mark in it.markings
            if mark.verdict == verdict
        ]
        yield from _section(heading, told)


def _overrides(review: Review) -> Iterator[tuple[str, str]]:
    for it in review.overrides:
        instead = f" where the rules give {it.by_rules}{_cited(it.clause)}" if it.by_rules else ""
        effect = (
            ", which LOWERS A ZONE" * it.lowers_zone if it.was_tried else ", which MAY LOWER A ZONE (too many to try)"
        )
        reason = f"Reason: {it.reason}" if it.reason else "No reason is given."
        yield _name(it.kind, it.subject), f"{it.fact} set to {it.value}{instead}{effect}. {reason}"


def _fragility(zone: FragileZone, scale: Scale) -> str:
    if not zone.errors:
        return "like errors in several subjects together worsen it; they are too many to try one by one"
    by_zone: dict[str, list[str]] = {}
    for it in zone.errors:
        owner = "" if (it.kind, it.subject) == (zone.kind, zone.subject) else f" of {it.subject}"
        by_zone.setdefault(it.zone, []).append(f"{it.fact}{owner} {it.shown} (now {it.now})")
    return (
        "; ".join(
            f"{scale.words(zone.zone)} becomes {scale.words(worse)} with {', or '.join(errors[:_MOST_ERRORS_TOLD])}"
            + (", or others" if len(errors) > _MOST_ERRORS_TOLD else "")
            for worse, errors in by_zone.items()
        )
        + "; further errors were too many to try one by one" * zone.has_untried_errors
    )
