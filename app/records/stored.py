"""Takes from a record of the earlier routing the values that only that routing could derive."""

from collections.abc import Mapping
from dataclasses import replace

from zonetrace.engine.language.pack import Pack, Rule
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Stated, Subjects

from .conclusions import checked_columns
from .digests import Data

_RETIRED_INPUTS = (Key("passage", "on_ring"),)
_BY_LAYOUT = ("air_space", "space_above")


def stored_keys(record: Data, pack: Pack) -> list[Key]:
    """The facts that are taken as stored. A record that has arrivals has none."""
    if "arrival" in record["vocabulary"]["subjects"]:
        return []
    keys = [key for key in _RETIRED_INPUTS if key in pack.facts]
    keys += [key for key, rules in pack.rules.items() if any(map(_is_retired, rules))]
    return sorted(key for key in keys if key.kind in record["conclusions"])


def _is_retired(rule: Rule) -> bool:
    """A loop then kept its highest value, and the layout gave other members."""
    gatherings = rule.aggregate.gatherings if rule.aggregate else ()
    return bool(rule.starts_at or rule.relations) or any(
        gathering.members.reference in _BY_LAYOUT for gathering in gatherings
    )


def with_stored_values(record: Data, pack: Pack, subjects: Mapping[str, Subjects]) -> dict[str, Subjects]:
    """A table that lists other subjects gives nothing. It is reported when the conclusions are compared."""
    amended, keys = dict(subjects), stored_keys(record, pack)
    for kind in {key.kind for key in keys}:
        table, own = record["conclusions"][kind], subjects[kind]
        if [line[0] for line in table["subjects"]] == list(own.ids):
            columns = checked_columns(table, kind, pack, keys)
            inputs = {key.name: Stated(column.values) for key, column in columns.items() if key not in pack.rules}
            stored = {key.name: column for key, column in columns.items() if key in pack.rules}
            amended[kind] = replace(own, stated={**own.stated, **inputs}, stored=stored)
    return amended
