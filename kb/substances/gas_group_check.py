"""Ignores a register's gas group that is milder than the substance's own: it may be the equipment's marking."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ..problems import quoted
from ..study.draft import Notice
from ..study.model import Study
from .matching import Matches
from .model import shown


def drop_milder_groups(study: Study, headings: Mapping[str, str]) -> None:
    """`headings` maps each substance to the heading of the source list's column that gave its gas group."""
    table = study.tables["substance"]
    rows = [row for row, name in enumerate(table.ids) if name in headings]
    if not rows or "gas_group" not in table.columns:
        return
    column = table.columns["gas_group"]
    stated, column.values[rows] = column.values.copy(), np.nan
    known = Matches(table).substances
    for row in rows:
        if not stated[row] < (own := known[row].number("gas_group")):
            column.values[row] = stated[row]
            continue
        entry = table.entries[row]
        fields = {key: value for key, value in entry.fields.items() if key != "gas_group"}
        table.entries[row] = replace(entry, fields=fields)
        message = (
            f"It is {shown('gas_group', own)}, so the {shown('gas_group', stated[row])} under "
            f"{quoted(headings[entry.id])} was not used. If that is marked on the equipment, head the column "
            "'Equipment gas group', and 'zonetrace review' checks it."
        )
        study.notices.append(Notice("group-not-lowered", "warning", "substance", entry.id, message))
