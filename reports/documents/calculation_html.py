"""One subject's calculation sheet, as a fragment of HTML with its formulas in MathML."""

from pathlib import Path
from xml.etree.ElementTree import Element

from ..drawings.markup import element, html_text
from ..result import Result
from .blocks import TONES, tones_on
from .calculation_sheets import Line, sheets_of
from .equations import Box, symbol_box
from .wording import rule_words, sentence, typeset

SHEET_CSS = (Path(__file__).parent / "templates" / "sheet.css").read_text(encoding="utf-8") + "".join(
    # A report sets these variables for each tone, in the colours of its pack's scale.
    f".sheet .{name} {{ background: var(--fill, {fill}); color: var(--ink, {ink}); }}\n"
    for name, (fill, ink) in TONES.items()
)
_CONTAINER_TAGS = {"row": "mrow", "fraction": "mfrac", "power": "msup", "root": "msqrt"}
_TEXT_TAGS = {"symbol": "mi", "sign": "mo", "function": "mi", "words": "mtext"}


def sheet_html(result: Result, kind: str, row: int) -> str:
    """All text in the fragment is escaped, and it needs nothing but `SHEET_CSS`."""
    sheets = sheets_of(result)
    sheet = sheets.sheet(kind, row)
    heading, tone = sheet.heading, sheet.heading["tone"]
    colours = tones_on(result.scale).get(tone)
    style = f"--fill: {colours[0]}; --ink: {colours[1]}" if colours and colours != TONES[tone] else None
    title = element("div", element("h2", heading["title"]), element("p", heading["description"]))
    fields = [element("span", element("span", f"{name}:"), f" {text}") for name, text in heading["fields"]]
    inputs = [element("h3", "Inputs"), element("div", *map(input_row, sheet.inputs), class_="inputs")]
    figures = element("div")
    for index, left, top, caption in heading["points"]:
        chart = sheets.charts.drawn[index]
        picture = chart.picture([(left, top)], radius=5.5)
        figures.append(element("figure", picture, element("figcaption", f"{chart.title}: {caption}")))
    parts = [
        element("header", title, element("b", heading["zone"], class_=f"verdict {tone}", style=style)),
        element("p", *(part for field in fields for part in (field, " ")), class_="facts"),
        *(element("p", text, class_=f"notice {severity}") for text, severity in heading["findings"]),
        *(inputs if sheet.inputs else ()),
        element("h3", "Steps"),
        element("table", element("tbody", *map(step_row, sheet.steps)), class_="working"),
    ]
    return html_text(element("article", *parts, figures, class_="sheet"))


def input_row(line: Line) -> Element:
    reason = line.reason
    has_symbol = reason.symbol not in ("", reason.name)
    name = element("span", line.name, *((" ", _math(symbol_box(reason.symbol, ""))) if has_symbol else ()))
    value, origin = element("b", typeset(reason.value)), element("small", line.origin, class_=line.tone)
    hint = f"{line.citation.says.strip()} [{reason.clause}]" if line.citation else sentence(reason.because)
    return element("div", name, value, origin, title=hint)


def step_row(line: Line) -> Element:
    reason, working = line.reason, list[Element | str]()
    for box in line.equation[:-1]:
        working += [_math(box, after_equals=bool(working), displaystyle="true"), " "]
    value = _math(line.equation[-1], after_equals=bool(working)) if line.equation else reason.value
    equation = element("div", *working, element("b", value, class_=line.tone))
    because = element("p", sentence(reason.because)) if reason.because else None
    clause: list[Element | str] = [reason.clause]
    if reason.basis not in ("", "primary"):
        clause += [" ", element("small", reason.basis, class_="warning")]
    if line.citation:
        clause = [element("details", element("summary", *clause), rule_words(line.citation.says, line.citation.check))]
    cells = element("th", reason.name, scope="row"), element("td", equation, because), element("td", *clause)
    return element("tr", *cells, class_="key" if line.is_key else "aside")


def _math(box: Box, after_equals: bool = False, **attributes: str) -> Element:
    return element("math", element("mo", "=") if after_equals else None, _mathml(box), **attributes)


def _mathml(box: Box) -> Element:
    kind, *parts = box
    if kind in _CONTAINER_TAGS:
        return element(_CONTAINER_TAGS[kind], *map(_mathml, parts))
    if kind in ("brackets", "bars"):
        opening, closing = "()" if kind == "brackets" else "||"
        return element("mrow", element("mo", opening), _mathml(parts[0]), element("mo", closing))
    if kind == "symbol" and parts[1]:
        return element("msub", element("mi", parts[0]), element("mtext", parts[1]))
    if kind == "number":
        figures, power, unit = parts
        scale = (element("mo", "×"), element("msup", element("mn", "10"), element("mn", power))) if power else ()
        return element("mrow", element("mn", figures), *scale, element("mtext", f"\xa0{unit}") if unit else None)
    return element(_TEXT_TAGS[kind], parts[0])
