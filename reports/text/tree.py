"""An explanation as a tree of text, from the conclusion down to the inputs."""

import re
from collections.abc import Iterator
from itertools import groupby

from zonetrace.engine.explaining.explanation import Explanation
from zonetrace.engine.explaining.steps import Step, TriedRow
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Cell, Status
from zonetrace.kb.vocabulary.outcomes import ZONES, Scale

from ..missing_inputs import ON_POOLS, POOL_SIZERS, in_place_of, lacks_a_pool
from .layout import one_line, wrapped

# A deeper branch goes on below, so that the text keeps its width.
_DEEPEST = 9
_ZONE = Key("source", "zone")
_CARRIED = re.compile(r"(?<=, from )zone ([012])\b")


def _with_passages_on(scale: Scale, text: str) -> str:
    """A passage is named after the zone whose gas it carries, even one that the scale lacks."""
    labels = {it.zone: it.label for it in scale.outcomes}
    return _CARRIED.sub(lambda it: labels.get(it[1], f"no {scale.noun}"), text) if scale.is_own else text


def step_name(step: Step, root: Step) -> str:
    """A fact's name, with its subject unless that is the one being explained."""
    is_root = (step.cell.key.kind, step.subject) == (root.cell.key.kind, root.subject)
    return step.cell.key.name if is_root else f"{step.cell.key.name} of {step.subject}"


def step_origin(step: Step) -> str:
    """How a value came to be, in a few words."""
    cited = f"{step.citation.document} {step.citation.clause}; {step.citation.basis}" if step.citation else ""
    if step.status == Status.DERIVED:
        return cited
    if step.status in (Status.ASSUMED, Status.UNKNOWN, Status.NOT_APPLICABLE) and cited:
        return f"{step.status}; {cited}"
    return "not given" if step.status == Status.UNKNOWN and not step.parents else str(step.status)


def trial_lines(trials: list[TriedRow]) -> Iterator[str]:
    """The row that matched, then the others; neighbours that failed for one reason share a line."""
    for trial in trials:
        if trial.outcome == "matched":
            yield f"row {trial.number} matched: {trial.condition} -> {trial.result}"
    for (outcome, because), alike in groupby(trials, lambda trial: (trial.outcome, trial.because)):
        if outcome not in ("failed", "unknown"):
            continue
        first, *rest = alike
        rows = (
            f"rows {first.number}-{rest[-1].number}"
            if rest
            else f"row {first.number} ({first.condition} -> {first.result})"
        )
        yield f"{'not' if outcome == 'failed' else 'cannot tell'} {rows}: {because}"


def step_details(step: Step, scale: Scale) -> Iterator[str]:
    if step.status >= Status.LOOKED_UP:
        if step.note:
            yield f"{'reason' if step.status == Status.OVERRIDDEN else 'from'}: {step.note}"
        if step.by_rules and step.citation:
            yield f"the rules give {step.by_rules} ({step.citation.document} {step.citation.clause})"
        return
    if step.citation:
        yield scale.reworded(step.citation.says)
        if step.citation.check:
            yield f"check: {step.citation.check}"
    yield from trial_lines(step.trials)
    if step.formula:
        yield f"= {step.formula}"
    if step.filled and step.filled != step.shown:
        yield f"= {step.filled}"
    if step.note:
        yield step.note


def tree_lines(explanation: Explanation, depth: int | None = None, scale: Scale = ZONES) -> Iterator[str]:
    steps, facts = explanation.steps, explanation.evaluation.pack.facts
    root = steps[explanation.roots[0]]
    told: set[Cell] = set()
    trunks = [(cell, 0) for cell in explanation.roots]

    def branch(cell: Cell, lead: str, indent: str, level: int, base: int) -> Iterator[str]:
        step = steps[cell]
        is_outcome = scale.is_own and step.value is not None and facts[cell.key].type == facts[_ZONE].type
        label = f" ({scale.label(step.shown)})" if is_outcome and scale.outcome(step.shown) in scale.outcomes else ""
        head = one_line(f"{lead}{_with_passages_on(scale, step_name(step, root))} = {step.shown}{label}")
        if cell in told and (step.parents or step.citation):
            yield f"{head}  [{'assumed; ' * (step.status == Status.ASSUMED)}see above]"
            return
        if step.parents and level - base >= _DEEPEST:
            trunks.append((cell, level))
            yield f"{head}  [see below]"
            return
        told.add(cell)
        yield one_line(f"{head}  [{step_origin(step)}]")
        parents = step.parents if depth is None or level < depth else []
        for detail in step_details(step, scale):
            margin = indent + ("| " if parents else "  ")
            yield from wrapped(_with_passages_on(scale, detail), margin, margin + "  ")
        for parent in parents:
            yield from branch(
                parent, f"{indent}+- ", indent + ("   " if parent == parents[-1] else "|  "), level + 1, base
            )

    yield one_line(f"{root.cell.key.kind.capitalize()} {root.subject}")
    for cell, level in trunks:
        if cell not in told:
            yield ""
            yield from branch(cell, "", "", level, level)
    yield ""
    yield f"Weakest basis: {explanation.basis}"
    if missing := explanation.missing:
        yield "To settle it, give:"
        for step in missing:
            key, help = step.cell.key, facts[step.cell.key].help
            need = f"{key.name} of {key.kind} {step.subject}" + (f" ({help})" if help else "")
            yield from wrapped(in_place_of(key) or need, "  ")
        if lacks_a_pool([step.cell.key.name for step in missing]):
            yield from wrapped(f"Of {', '.join(POOL_SIZERS)}, any one sizes the pool. {ON_POOLS}")
