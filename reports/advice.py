"""Words the inputs that would settle an undetermined zone."""

from collections.abc import Callable, Sequence

from ..engine.language.schema import Key

NO_SOURCES = "the study's sources"
POOL_SIZERS = ("pool_area", "release_duration", "vaporised_fraction")
"""A leak of liquid needs only one of these."""
ON_POOLS = (
    "The pool_area is that of the bund or tray. With a release_duration, give the detection_time too. "
    "State a vaporised_fraction only where it is known."
)
_OTHER_WAYS = {
    "releases_in_normal_operation": "The grade will do in place of releases_in_normal_operation.",
    "pressure_coefficient": (
        "In place of the wind, a room's air_flow or air_changes will do, "
        "or its stack_height with a temperature above its outdoor_temperature."
    ),
}


def in_place_of(unknown: Key) -> str:
    """What to give, where the fact that is unknown is not one that a study should state."""
    if unknown.kind == "site":
        return NO_SOURCES
    return "its location, or its x and y" if unknown == Key("device", "zone") else ""


def lacks_a_pool(needs: Sequence[str]) -> bool:
    return {need.partition(" of ")[0] for need in needs} >= set(POOL_SIZERS)


def as_alternatives(needs: Sequence[str]) -> list[str]:
    """The same needs, with those that stand in for each other as one, at the end."""
    if not lacks_a_pool(needs):
        return list(needs)
    parts = [need.partition(" of ") for need in needs]
    owners = dict.fromkeys(of + subject for name, of, subject in parts if name == POOL_SIZERS[-1])
    choices = {name + owner for owner in owners for name in POOL_SIZERS}
    either = f"either {' or '.join(POOL_SIZERS)}"
    return [*(it for it in needs if it not in choices), *(either + owner for owner in owners)]


def to_give(needs: Sequence[str], spoken: Callable[[str], str] = str) -> str:
    """Needs as a phrase, with those of one subject together and the subject's own first."""
    by_subject: dict[str, list[str]] = {"": []}
    for need in as_alternatives(needs):
        name, of, subject = need.partition(" of ")
        by_subject.setdefault(of + subject, []).append(spoken(name))
    return "; ".join(", ".join(names) + subject for subject, names in by_subject.items() if names)


def hints(needs: Sequence[str]) -> list[str]:
    """Sentences on how to give these inputs, or what to give in their place."""
    names = {need.partition(" of ")[0] for need in needs}
    return [*[ON_POOLS] * lacks_a_pool(needs), *(text for name, text in _OTHER_WAYS.items() if name in names)]
