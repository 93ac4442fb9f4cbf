"""Tells why methods disagree on one subject, with those that share a cause named together."""

from collections.abc import Iterator, Sequence

from ..as_json import Data
from ..phrases import listed
from ..result import zone_words
from .changes import verdict_words
from .layout import wrapped

GAP_NOTE = (
    "Causes are found by trial: one method is given the other's value, throughout the study, and an equation is "
    "tried on the other's inputs. A share of the gap between two extents is a share of the logarithm of their ratio."
)


def formula_words(side: Data) -> str:
    return f"{side['formula']} = {side['filled']}" if "filled" in side else str(side["formula"])


def _outcome(fact: str, shown: str) -> str:
    if fact == "whole_location":
        return "the whole room" if shown == "true" else "less than the room"
    return zone_words(shown)


def _share(share: float) -> str:
    if share > 1.005:
        return "more than the gap"
    return "all the gap" if share >= 0.995 else f"{share * 100:.0f} % of the gap"


def trial_words(item: Data, causes: Sequence[Data]) -> str:
    """What the trial of a cause showed. `causes` is the same cause, for one method or several."""
    cause, names = causes[0], list(dict.fromkeys(alike["trial"]["standard"] for alike in causes))
    trial, nature, share = cause["trial"], cause["nature"], _share(cause["share"])
    is_severe = trial["standard"] == item["standards"][0]
    own, other = cause["sides"][:: 1 if is_severe else -1]
    gives = f"{listed(names)} {'gives' if len(names) == 1 else 'give'}"
    outcome = f"{gives} {_outcome(item['fact'], trial['gives'])}" if "gives" in trial else ""
    together = " with the other values" if trial["together"] else ""
    if item["fact"] == "extent":
        closes = f" ({share}, together with others)" if together else f" ({share})"
    else:
        closes = "" if cause["share"] >= 1 else f" ({share})"
    if nature == "assumption":
        return f"Only {trial['standard']} assumes this; with {trial['value']}, {outcome}{closes}."
    if nature == "value":
        return f"Given {other['shown']}{together}, {outcome}{closes}."
    if nature == "untraced":
        return f"No value that they share accounts for {share}: it lies in steps that only one of them takes."
    words = "The equations differ" if isinstance(other["value"], float) else "The criteria differ"
    if trial.get("value", own["shown"]) != own["shown"]:
        words += f": on the same inputs, {gives} {trial['value']}"
    if outcome and item["fact"] != "extent":
        words += f"; given {other['shown']}{together}, {outcome}"
    return f"{words}{closes}."


def _origin(side: Data, pack: Data) -> str:
    if "clause" not in side:
        return str(side["status"])
    clause = side["clause"] if side["document"] == pack["document"] else f"{side['document']} {side['clause']}"
    return f"{clause}, unconfirmed" if side["basis"] == "unconfirmed" else str(clause)


def _cause_words(packs: Data, alike: Sequence[tuple[Data, Data]], with_names: bool) -> str:
    item, cause = alike[0]
    name = cause["fact"] if cause["subject"] == item["subject"] else f"{cause['fact']} of {cause['subject']}"
    severe, mild = ("no value" if side["value"] is None else side["shown"] for side in cause["sides"])
    origins: dict[str, list[str]] = {}
    for other, other_cause in alike:
        milder = other["standards"][1]
        origins.setdefault(_origin(other_cause["sides"][1], packs[milder]), []).append(milder)
    cited = "; ".join(f"{', '.join(names)}: {origin}" if with_names else origin for origin, names in origins.items())
    words = f"{name}: {severe} [{_origin(cause['sides'][0], packs[item['standards'][0]])}]"
    if cause["nature"] != "assumption" or with_names:
        words += f" against {mild} [{cited}]"
    return f"{words}. {trial_words(item, [cause for _, cause in alike])}"


def _signature(item: Data, cause: Data) -> tuple[object, ...]:
    """Causes with the same signature are printed as one."""
    trial = cause["trial"]
    return (
        *(cause[name] for name in ("nature", "subject", "fact")),
        *(side["shown"] for side in cause["sides"]),
        *(trial.get(name) for name in ("together", "gives", "value")),
        trial["standard"] == item["standards"][0],
        _share(cause["share"]),
    )


def disagreement_lines(packs: Data, row: Data, items: Sequence[Data], is_brief: bool, also: str = "") -> Iterator[str]:
    """`items` set one method against others, on one fact of one subject. `is_brief` keeps only the first tests."""
    yield from wrapped(_headline(row, items) + also, "  ", "      ")
    yield from _cause_lines(packs, items, with_formulas=not is_brief)
    yield from _test_lines(items, is_brief)


def _headline(row: Data, items: Sequence[Data]) -> str:
    severe, subject, of_zone = items[0]["standards"][0], items[0]["subject"], items[0]["fact"] == "zone"

    def answer(name: str) -> str:
        if of_zone and row[name].get("short_label"):
            return str(row[name]["label"]).partition(" + ")[0]
        return zone_words(row[name]["zone"]) if of_zone else verdict_words(row[name])

    peers = [name for name in row if name != severe and answer(name) == answer(severe)]
    milder: dict[str, list[str]] = {}
    for item in items:
        milder.setdefault(answer(item["standards"][1]), []).append(item["standards"][1])
    against = "; ".join(f"{words} by {', '.join(names)}" for words, names in milder.items())
    agreed = f" (as by {', '.join(peers)})" if peers else ""
    return f"{subject}: {answer(severe)} by {severe}{agreed} against {against}"


def _cause_lines(packs: Data, items: Sequence[Data], with_formulas: bool) -> Iterator[str]:
    causes: dict[tuple[object, ...], list[tuple[Data, Data]]] = {}
    for item in items:
        for cause in item["causes"]:
            causes.setdefault(_signature(item, cause), []).append((item, cause))
    for alike in causes.values():
        yield from wrapped(_cause_words(packs, alike, len(items) > 1), "    ", "      ")
        if with_formulas:
            sides = (pair for item, cause in alike for pair in zip(item["standards"], cause["sides"], strict=True))
            for words in dict.fromkeys(f"{name}: {formula_words(side)}" for name, side in sides if "formula" in side):
                yield from wrapped(words, "      ", "        ")


def _test_lines(items: Sequence[Data], is_brief: bool) -> Iterator[str]:
    testers: dict[str, dict[str, None]] = {}
    for item in items:
        for name, tests in zip(item["standards"], item["tests"], strict=True):
            for test in tests[:1] if is_brief else tests:
                testers.setdefault(test, {})[name] = None
    if not is_brief:
        for test, names in testers.items():
            yield from wrapped(f"{listed([*names])} {'tests' if len(names) == 1 else 'test'} {test}", "    ", "      ")
    elif testers:
        joined = "; ".join(f"{', '.join(names)}: {_without_names(test)}" for test, names in testers.items())
        yield from wrapped(f"Tests. {joined}", "    ", "      ")


def _without_names(test: str) -> str:
    """Shortens 'a < b: 1 < 2 is true' to 'a 1 < 2 is true', if a is a single name."""
    names, _, filled = test.partition(": ")
    first, _, rest = names.partition(" ")
    return f"{first} {filled}" if filled and rest[:1] in "<>=" else test


def summary_words(packs: Data, row: Data, item: Data) -> str:
    """A disagreement on an extent in one sentence: each cause with its two clauses and its share."""
    names, causes = item["standards"], []
    for cause in item["causes"]:
        clauses = " against ".join(_origin(side, packs[name]) for side, name in zip(cause["sides"], names, strict=True))
        what = {"equation": f"the equations for {cause['fact']}", "untraced": "steps that only one takes"}
        causes.append(f"{what.get(cause['nature'], cause['fact'])} [{clauses}], {_share(cause['share'])}")
    answers = " against ".join(f"{row[name]['extent_label']} by {name}" for name in names)
    return f"{item['subject']}: {answers}: {'; '.join(causes)}"
