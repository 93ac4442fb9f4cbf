"""The blocks of a document in any format: sections, tables, figures and plain text."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import groupby
from typing import Literal

from zonetrace.engine.language.printing import figure
from zonetrace.kb.vocabulary import vocabulary
from zonetrace.kb.vocabulary.outcomes import ZONES, Scale

Value = str | float | None
Style = Literal["text", "number", "scientific", "tenths"]

TONES = {
    "zone-0": ("#9c1c1c", "#ffffff"),
    "zone-1": ("#f6b97c", "#1b2430"),
    "zone-2": ("#bcd6f2", "#1b2430"),
    "good": ("#dfeedd", "#1b2430"),
    "neutral": ("#e8ebef", "#1b2430"),
    "error": ("#5b2a86", "#ffffff"),
    "warning": ("#fde8d2", "#1b2430"),
    "assumed": ("#fdf6cf", "#1b2430"),
}
"""The fill and text colour of each tone. Zones match the drawings. Colour only repeats what the words say."""

_ZONE_TONES = {
    "0": "zone-0",
    "1": "zone-1",
    "2": "zone-2",
    "non-hazardous": "good",
    "not-applicable": "neutral",
    "undetermined": "error",
}


def tone_of(zone: str | None) -> str:
    return _ZONE_TONES.get(zone or "", "")


@lru_cache(maxsize=256)
def zone_tone(label: str, scale: Scale = ZONES) -> str:
    """The tone for a text that starts with the label of an outcome."""
    named = [zone for zone in _ZONE_TONES if label.startswith(scale.label(zone))]
    return tone_of(max(named, key=lambda zone: len(scale.label(zone)))) if named else "neutral" * bool(label)


def tones_on(scale: Scale) -> dict[str, tuple[str, str]]:
    """TONES, with a tint of each colour that the scale gives."""
    own = (outcome for outcome in scale.hazardous if outcome.has_own_colour)
    return TONES | {tone_of(outcome.zone): (outcome.tint(0.35), TONES["good"][1]) for outcome in own}


@dataclass(frozen=True)
class ReportColumn:
    heading: str
    cells: Sequence[Value]
    unit: str = ""
    style: Style = "text"
    group: str = ""
    short: str = ""
    """A shorter heading for HTML and PDF, where it stands under the group's heading."""
    tones: Sequence[str] = ()
    only_in_spreadsheets: bool = False
    is_filter: bool = False
    opens: bool = False
    """Whether a click on a cell opens the row's calculation."""

    @property
    def title(self) -> str:
        return f"{self.heading} ({self.unit})" if self.unit else self.heading

    def texts(self) -> list[str]:
        return [cell if isinstance(cell, str) else "" if cell is None else self._number(cell) for cell in self.cells]

    def _number(self, number: float) -> str:
        if self.style == "tenths":
            return f"{number:.1f}"
        if self.style == "scientific":
            return f"{number:.2E}"
        return str(number) if isinstance(number, int) else figure(number)


def zone_column(
    heading: str, labels: Sequence[str], group: str = "", opens: bool = False, scale: Scale = ZONES
) -> ReportColumn:
    tones = [zone_tone(label, scale) for label in labels]
    if scale.is_own:
        heading = re.sub(r"\b[Zz]one\b", lambda _: scale.title, heading)
    return ReportColumn(heading, labels, group=group, tones=tones, is_filter=True, opens=opens)


@dataclass(frozen=True)
class Table:
    name: str
    """Also the name of the table's worksheet."""
    columns: Sequence[ReportColumn]
    note: str = ""
    if_empty: str = "None."
    links: Sequence[str] = ()
    """For each row, the subject whose calculation the row opens, as `kind:row`."""
    medium: Literal["any", "pages", "spreadsheets"] = "any"
    """`pages` means HTML and PDF."""

    def __len__(self) -> int:
        return len(self.columns[0].cells)

    def page_columns(self) -> list[ReportColumn]:
        return [
            column
            for column in self.columns
            if not column.only_in_spreadsheets and any(cell is not None and cell != "" for cell in column.cells)
        ]


def group_spans(columns: Sequence[ReportColumn]) -> list[tuple[str, int]]:
    """The upper row of a heading, if there is one: each group, and how many columns it spans."""
    spans = [(group, len(list(run))) for group, run in groupby(column.group for column in columns)]
    return spans if any(group for group, _ in spans) else []


@dataclass(frozen=True)
class Text:
    text: str
    tone: str = ""


@dataclass(frozen=True)
class Fields:
    pairs: Sequence[tuple[str, str]]


@dataclass(frozen=True)
class Counts:
    tiles: Sequence[tuple[str, int, str]]
    """Label, number and tone."""


@dataclass(frozen=True)
class Figure:
    svg: str
    caption: str
    is_drawing: bool = False
    """A drawing is to scale, so it gets a page of its own size."""


@dataclass(frozen=True)
class Plot:
    """A value for each category in each series, on a logarithmic scale."""

    name: str
    caption: str
    axis: str
    categories: Sequence[str]
    series: Mapping[str, Sequence[float | None]]


Block = Table | Text | Fields | Counts | Figure | Plot


@dataclass(frozen=True)
class Section:
    title: str
    blocks: Sequence[Block]
    is_wide: bool = False


@dataclass(frozen=True)
class Document:
    kind: str
    header: Mapping[str, str]
    """The study's title, site, revision and so on."""
    about: Sequence[tuple[str, str]]
    """More lines for the title block."""
    sections: Sequence[Section]
    notices: Sequence[Text] = ()
    """What a reader must know before relying on the document."""
    digest: str = ""
    scale: Scale = ZONES

    @cached_property
    def tones(self) -> Mapping[str, tuple[str, str]]:
        return tones_on(self.scale)

    @property
    def title(self) -> str:
        return self.header.get("title") or self.kind

    @property
    def reference(self) -> str:
        revision = self.header.get("revision")
        return ", ".join(part for part in (self.header.get("document"), revision and f"revision {revision}") if part)

    def title_block(self) -> list[tuple[str, str]]:
        stated = [(name.capitalize(), self.header.get(name, "")) for name in vocabulary().header_shown("title-block")]
        return [(label, text) for label, text in (*stated, *self.about) if text]

    def sign_off(self) -> list[tuple[str, str]]:
        return [(role.capitalize(), self.header.get(role, "")) for role in vocabulary().header_shown("sign-off")]

    def tables(self) -> Iterator[Table]:
        return (block for section in self.sections for block in section.blocks if isinstance(block, Table))
