"""Makes the whole set of sheets: views and notes, each with its frame, key and title block."""

from zonetrace.engine.language.schema import Key

from ..result import Result
from . import furniture
from .layout import drawn_pages
from .notes import gaps_on, with_notes
from .primitives import Figure, Page, legible
from .survey import survey
from .underlay import underlay_of


def pages_of(result: Result, digest: str, for_cad: bool = False) -> list[Page]:
    site = survey(result)
    views = drawn_pages(site, underlay_of(result.study), for_cad)
    if Key("source", "regions") in result.pack.rules:
        for page in views:
            page.remarks.append("Regions from a table of distances are drawn to its own lengths, unrounded.")
    header = {**result.study.header, "standard": result.standard, "digest": digest}
    header = {name: legible(value) for name, value in header.items()}
    noted = with_notes(site, views)
    for number, (page, notes) in enumerate(noted, 1):
        primitives = [
            *furniture.frame(),
            *furniture.key(is_complete=not gaps_on(site, page), has_devices=bool(site.devices), outcomes=result.scale),
            *notes,
            *furniture.title_block(header, page, f"{number} of {len(noted)}"),
        ]
        page.figures.append(Figure(primitives))
        page.outcomes = result.scale
    return [page for page, _ in noted]
