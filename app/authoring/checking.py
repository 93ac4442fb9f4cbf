"""Checks a pack without running it."""

import re
from collections.abc import Iterator

from zonetrace.engine.checking.context import CheckContext
from zonetrace.engine.checking.contradictions import conflicts, contradictions
from zonetrace.engine.checking.conventions import Conventions
from zonetrace.engine.checking.dead_rules import dead_rules, unused_rules
from zonetrace.engine.checking.gaps import gaps_and_overlaps
from zonetrace.engine.checking.pressures import bare_pressures
from zonetrace.engine.checking.remarks import Remark, remark
from zonetrace.engine.checking.trends import broken_trends
from zonetrace.engine.checking.written import rules_and_findings
from zonetrace.engine.explaining.key_steps import key_step_defects
from zonetrace.engine.language.defects import Defect, PackError
from zonetrace.engine.language.pack import SEVERITIES, Pack
from zonetrace.engine.language.pack_folders import MANIFEST, find_pack
from zonetrace.engine.language.schema import Key
from zonetrace.reports.text.layout import some_of

from ..packs import PackName, domain
from .conventions import conventions_of
from .declarations import declaration_remarks
from .examples import read_examples
from .layers import Layer, open_layer


def check_pack(name: PackName) -> list[Remark]:
    """Everything that is wrong with a pack, the gravest first. Only a pack that cannot be found raises PackError."""
    find_pack(domain(), str(name))
    try:
        layer = open_layer(name)
    except PackError as error:
        return [_from_defect(defect) for defect in error.problems]
    conventions = conventions_of(layer.pack)
    context = CheckContext(layer.pack, conventions, layer.wrote)
    remarks = [
        *declaration_remarks(layer.pack),
        *map(_from_defect, key_step_defects(layer.pack)),
        *_displaced(layer),
        *dead_rules(context),
        *gaps_and_overlaps(context),
        *conflicts(context),
        *(found for trend in conventions.trends for found in broken_trends(context, trend)),
        *(found for ranking in conventions.rankings for found in contradictions(context, ranking)),
        *bare_pressures(context),
        *_unused(layer, conventions),
        *_unreadable_examples(layer),
    ]
    return sorted(dict.fromkeys(remarks), key=lambda found: (SEVERITIES.index(found.severity), found.file, found.line))


def passes(remarks: list[Remark]) -> bool:
    return all(found.severity == "note" for found in remarks)


def _from_defect(defect: Defect) -> Remark:
    # For a file that is not valid YAML, the line number is part of the file name.
    located = None if defect.line else re.fullmatch(r"(.+):(\d+)", defect.file)
    file, line = (located[1], int(located[2])) if located else (defect.file, defect.line)
    return Remark(defect.code, "error", file, line, defect.rule, defect.message)


def _unreadable_examples(layer: Layer) -> list[Remark]:
    try:
        read_examples(layer.folder)
    except PackError as error:
        return [_from_defect(defect) for defect in error.problems]
    return []


def _unused(layer: Layer, conventions: Conventions) -> Iterator[Remark]:
    idle = []
    for copies in unused_rules(layer.pack, conventions.published):
        if layer.wrote(copies[0].entry):
            message = f"no result rests on {copies[0].key}. Use it, publish it under 'facts:', or remove the rule."
            yield remark("unused-rule", "warning", copies[0], message)
        elif not copies[0].is_internal:
            idle.append(copies[0].id)
    if idle and (base := layer.beneath()):
        already = {copies[0].id for copies in unused_rules(base.pack, conventions_of(base.pack).published)}
        if idle := [name for name in idle if name not in already]:
            message = f"no result rests on these inherited rules any more: {some_of(idle, 12)}. You may 'drop' them."
            yield Remark("unused-rule", "note", str(layer.folder / MANIFEST), 1, "", message)


def _displaced(layer: Layer) -> Iterator[Remark]:
    """A rule that takes the id of an inherited one replaces it, perhaps by accident."""
    if (base := layer.beneath()) is None:
        return
    own = [rule for rule in rules_and_findings(layer.pack) if layer.wrote(rule.entry)]
    for rule in {rule.id: rule for rule in own if "replaces" not in rule.entry.data}.values():
        was, now = (_facts_defined_by(pack, rule.id) for pack in (base.pack, layer.pack))
        lost = [str(key) for key in was if key not in now]
        if "finding" not in rule.entry.data and any(finding.id == rule.id for finding in base.pack.findings):
            lost.append("a finding")
        if lost:
            message = (
                f"it has the id of a rule of {base.pack.id}, so it removes that rule, which gave {', '.join(lost)}. "
                f"Choose another id, or say 'replaces: {rule.id}' if that is meant."
            )
            yield remark("id-collision", "warning", rule, message)


def _facts_defined_by(pack: Pack, rule_id: str) -> list[Key]:
    return [key for key, rivals in pack.rules.items() if any(rule.id == rule_id for rule in rivals)]
