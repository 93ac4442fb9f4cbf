"""Edits and reads a workbench session by the ids of its rows."""

from zonetrace.workbench.edits import set_cells
from zonetrace.workbench.outcomes import outcomes


def key_of(session, id, kind="source"):
    return next(key for key, row in session.content[kind].items() if row.get("id") == id)


def row_of(session, id, kind="source"):
    return session.content[kind][key_of(session, id, kind)]


def edit(session, id, kind="source", /, by="", seen=None, **cells):
    session.apply(set_cells(session.content, kind, {key_of(session, id, kind): cells}), by, seen)


def outcome(session, id, kind="source"):
    return outcomes(session.checked, kind)[key_of(session, id, kind)]


def labels(session, kind="source"):
    return {session.content[kind][key].get("id"): found.label for key, found in outcomes(session.checked, kind).items()}


def faults(session, id, kind="source"):
    return session.checked.faults[kind][key_of(session, id, kind)]
