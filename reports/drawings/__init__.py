"""Zone drawings: plans and elevations to scale, as SVG and DXF. shapely and ezdxf load only when one is made."""

from typing import NamedTuple

from ..result import Result


class DrawingSheet(NamedTuple):
    title: str
    svg: str


def svg_sheets(result: Result, digest: str = "") -> list[DrawingSheet]:
    """A3 landscape sheets, whose ids differ so that they can share one HTML page."""
    from .sheets import pages_of
    from .svg import svg_of

    pages = enumerate(pages_of(result, digest), 1)
    return [DrawingSheet(page.title, svg_of([page], f"zone-sheet-{number}", page.title)) for number, page in pages]


def omissions(result: Result) -> list[str]:
    """A sentence for each thing that the drawings leave out, wholly or in part."""
    from .layout import plot_plan_warnings
    from .survey import survey
    from .underlay import underlay_of

    site = survey(result)
    notes = sorted(site.notes, key=lambda note: not note.is_gap)
    left_out = [f"{note.about}: {note.text}." for note in notes if note.is_omission]
    return plot_plan_warnings(site, underlay_of(result.study)) + left_out


def svg_file(result: Result, digest: str) -> bytes:
    """One SVG with all the sheets, one below the other."""
    from .sheets import pages_of
    from .svg import svg_of

    return svg_of(pages_of(result, digest), "zones", result.study.title or "Hazardous area classification").encode()


def dxf_file(result: Result, digest: str) -> bytes:
    from .dxf import dxf_of
    from .sheets import pages_of

    return dxf_of(pages_of(result, digest, for_cad=True))
