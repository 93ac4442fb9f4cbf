"""The parts of a sheet that are not views: key, scale bar, north arrow and title block. Lengths are millimetres."""

import textwrap
from collections.abc import Iterator, Mapping

import shapely

from zonetrace.kb.vocabulary import vocabulary
from zonetrace.kb.vocabulary.outcomes import Scale

from .primitives import DEVICE_MARKS, PAPER, Area, Line, Page, Point, Primitive, Symbol, Text, rectangle, width_of
from .views import round_step

BORDER = 10.0
PANEL_LEFT, PANEL_RIGHT, TOP = 322.0, PAPER[0] - BORDER, PAPER[1] - BORDER
TITLE_TOP, KEY_BOTTOM = 76.0, 194.0
TEXT_SIZE = 2.2


def wrapped_to(text: str, width: float, size: float) -> list[str]:
    letter = max((width_of(character, size) for character in set(text)), default=size)
    return textwrap.wrap(text, max(int(width / letter), 1), break_on_hyphens=False)


def frame() -> Iterator[Primitive]:
    yield rectangle("FRAME", BORDER, BORDER, PANEL_RIGHT, TOP)
    yield Line("FRAME", [(PANEL_LEFT, BORDER), (PANEL_LEFT, TOP)])


def scale_bar(at: Point, scale: float) -> Iterator[Primitive]:
    metres = round_step(10 * scale / 1000)
    step, (x, y) = metres * 1000 / scale, at
    for n in range(5):
        yield rectangle("SHEET", x + n * step, y, x + (n + 1) * step, y + 1.5, is_filled=n % 2 == 0)
    for n in range(6):
        yield Text("SHEET", (x + n * step, y + 2.7), f"{n * metres:.10g}", 2, "middle")
    yield Text("SHEET", (x + 5 * step + 2, y), "metres", TEXT_SIZE)


def north_arrow(at: Point) -> Iterator[Primitive]:
    x, y = at
    for side in (-1, 1):
        yield Line("SHEET", [(x, y + 11), (x + 2.8 * side, y), (x, y + 2.5), (x, y + 11)], is_filled=side < 0)
    yield Text("SHEET", (x - 4, y + 6.5), "N", 4, "end", is_bold=True)


def key(is_complete: bool, has_devices: bool, outcomes: Scale) -> Iterator[Primitive]:
    left, words = PANEL_LEFT + 3, PANEL_LEFT + 20
    yield Text("SHEET", (left, TOP - 6), "KEY", 3, is_bold=True)
    areas = {f"ZONE_{outcome.zone}": outcome.label for outcome in outcomes.hazardous}
    areas["UNRESOLVED"] = "May hold a zone that is not drawn"
    areas["SHEET"] = outcomes.outcomes[-1].label if is_complete else "No zone drawn; NOT shown to be safe"
    y = TOP - 12
    for layer, text in areas.items():
        yield Area(layer, shapely.box(left, y - 2.8, left + 14, y + 2.8))
        yield Text("SHEET", (words, y - 0.9), text, 2.5)
        y -= 7
    y += 1
    for outcome in outcomes.hazardous:
        yield Line(f"ZONE_{outcome.zone}_BEYOND", [(left, y), (left + 14, y)])
        yield Text("SHEET", (words, y - 0.8), f"{outcome.label} outdoors, over or in line with a room", TEXT_SIZE)
        y -= 4
    symbols = (
        ("SOURCES", "source", "Source of release"),
        ("SOURCES", "harmless", "Source with no zone, or a negligible one (NE)"),
        ("OPENINGS", "opening", "Opening"),
        ("UNRESOLVED", "unresolved", "Its zone is not drawn in full; see the notes"),
    )
    for layer, name, text in symbols:
        yield Symbol(layer, (left + 7, y - 0.7 * (name == "unresolved")), name)
        yield Text("SHEET", (words, y - 0.8), text, TEXT_SIZE)
        y -= 4.5
    if has_devices:
        for at, (verdict, (layer, name)) in zip((2, 32, 61), DEVICE_MARKS.items(), strict=True):
            yield Symbol(layer, (left + at, y), name)
            text = "Device: " * (at == 2) + verdict.replace("-", " ")
            yield Text("SHEET", (left + at + 3, y - 0.8), text, TEXT_SIZE)
        y -= 4.5
    for line, text in enumerate(_caption_key(outcomes)):
        yield Text("SHEET", (left, y - 2 - 3 * line), text, TEXT_SIZE)
    yield Line("FRAME", [(PANEL_LEFT, KEY_BOTTOM), (PANEL_RIGHT, KEY_BOTTOM)])


def _caption_key(outcomes: Scale) -> list[str]:
    if not outcomes.is_own:
        return [
            "Z2 R1.5 IIA T3 = zone 2, extent 1.5 m, equipment group IIA,",
            "temperature class T3. In place of R1.5: room = fills it,",
            "jet 1.5 = along the jet, pool+ or edge+ = from its edge",
        ]
    mildest = outcomes.hazardous[-1]
    return [
        f"{mildest.short} R3.0 = {mildest.label}, extent 3.0 m, then the rating of",
        "equipment. In place of R3.0: room = fills it,",
        "edge+3.0 = from the edge of the equipment",
    ]


def title_block(header: Mapping[str, str], page: Page, sheet: str) -> Iterator[Primitive]:
    """`header` holds the study's header fields, the standard and the record's digest."""
    scale = f"1:{page.scale:,.0f} at A3" if page.scale else "None"
    signed = [*vocabulary().header_shown("sign-off"), "date"]
    rows: list[tuple[float, float, list[tuple[str, str, float]]]] = [
        (13, 3.5, [("Study", header.get("title", ""), 1)]),
        (8, 2.5, [("Client", header.get("client", ""), 0.5), ("Site", header.get("site", ""), 0.5)]),
        (10, 2.8, [("Hazardous area classification", page.title, 1)]),
        (8, 2.5, [("Standard", header["standard"], 1)]),
        (8, 2.5, [(name.capitalize(), header.get(name, ""), 1 / len(signed)) for name in signed]),
        (10, 2.5, [("Document", header.get("document", ""), 0.36), ("Rev.", header.get("revision", ""), 0.12),
                   ("Scale", scale, 0.3), ("Sheet", sheet, 0.22)]),
        (9, 2.0, [("Record", header["digest"], 1) if header["digest"] else ("Drawn by", "zonetrace", 1)]),
    ]  # fmt: skip
    top = TITLE_TOP
    yield Line("FRAME", [(PANEL_LEFT, top), (PANEL_RIGHT, top)])
    for height, size, cells in rows:
        left = PANEL_LEFT
        for name, value, share in cells:
            width = share * (PANEL_RIGHT - PANEL_LEFT)
            yield rectangle("SHEET", left, top - height, left + width, top)
            yield Text("AXES", (left + 1.5, top - 2.4), name.upper(), 1.6)
            yield from _fitted(value, (left + 1.5, top - 3), width - 3, height - 3.5, size)
            left += width
        top -= height


def _fitted(text: str, corner: Point, width: float, height: float, size: float) -> Iterator[Primitive]:
    """Shrinks the text to fit the box. Text that does not fit at the smallest size is cut short."""
    is_bold = size > 2.5
    size = max(min([size, *(width / width_of(word, 1.01) for word in text.split())]), 1.4)
    while len(lines := wrapped_to(text, width, size)) > (most := int(height / (1.1 * size))) and size > 1.4:
        size -= 0.1
    if len(lines) > most:
        lines = [*lines[: most - 1], lines[most - 1][:-1] + "…"]
    spare = (height - 1.1 * size * len(lines)) / 2
    for n, line in enumerate(lines):
        yield Text("SHEET", (corner[0], corner[1] - spare - size * (0.9 + 1.1 * n)), line, size, is_bold=is_bold)
