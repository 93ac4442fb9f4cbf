"""One subject's calculation sheet, as a fragment of HTML with its formulas in MathML."""

from html import escape
from pathlib import Path

from ..result import Result
from .blocks import TONES, tones_on
from .calculation_sheets import Line, Sheet, sheets_of
from .equations import Box, symbol_box
from .wording import printable, rule_words, sentence, typeset

SHEET_CSS = (Path(__file__).parent / "templates" / "sheet.css").read_text(encoding="utf-8") + "".join(
    # A report sets these variables for each tone, in the colours of its pack's scale.
    f".sheet .{name} {{ background: var(--fill, {fill}); color: var(--ink, {ink}); }}\n"
    for name, (fill, ink) in TONES.items()
)
_ENCLOSING = {"row": "mrow", "fraction": "mfrac", "power": "msup", "root": "msqrt"}


def sheet_html(result: Result, kind: str, row: int) -> str:
    """All text in it is escaped, and it needs nothing but `SHEET_CSS`."""
    sheets = sheets_of(result)
    sheet = sheets.sheet(kind, row)
    it = sheet.heading
    figures = (
        f"<figure>{sheets.charts.drawn[chart].svg([(left, top)], radius=5.5)}<figcaption>"
        f"{_text(sheets.charts.drawn[chart].title)}: {_text(caption)}</figcaption></figure>"
        for chart, left, top, caption in it["points"]
    )
    fields = "".join(f"<span><span>{_text(name)}:</span> {_text(text)}</span> " for name, text in it["fields"])
    colours = tones_on(result.scale).get(it["tone"])
    own = f' style="--fill: {colours[0]}; --ink: {colours[1]}"' if colours and colours != TONES[it["tone"]] else ""
    return (
        f'<article class="sheet"><header><div><h2>{_text(it["title"])}</h2><p>{_text(it["description"])}</p></div>'
        f'<b class="verdict {it["tone"]}"{own}>{_text(it["zone"])}</b></header><p class="facts">{fields}</p>'
        + "".join(f'<p class="notice {tone}">{_text(text)}</p>' for text, tone in it["findings"])
        + (f'<h3>Inputs</h3><div class="inputs">{"".join(input_rows(sheet))}</div>' if sheet.inputs else "")
        + f'<h3>Steps</h3><table class="working"><tbody>{"".join(step_rows(sheet))}</tbody></table>'
        + f"<div>{''.join(figures)}</div></article>"
    )


def _text(text: str) -> str:
    return escape(printable(text))


def input_rows(sheet: Sheet) -> list[str]:
    return [_input(it) for it in sheet.inputs]


def step_rows(sheet: Sheet) -> list[str]:
    return [_step(it) for it in sheet.steps]


def _input(line: Line) -> str:
    it = line.reason
    symbol = f" <math>{mathml(symbol_box(it.symbol, ''))}</math>" if it.symbol not in ("", it.name) else ""
    hint = f"{line.citation.says.strip()} [{it.clause}]" if line.citation else sentence(it.because)
    return (
        f'<div title="{_text(hint)}"><span>{_text(line.name)}{symbol}</span><b>{_text(typeset(it.value))}</b>'
        f'<small class="{line.tone}">{_text(line.origin)}</small></div>'
    )


def _step(line: Line) -> str:
    it = line.reason
    *working, last = [mathml(box) for box in line.equation] or [""]
    sums = "".join(
        f'<math displaystyle="true">{"<mo>=</mo>" * bool(at)}{box}</math> ' for at, box in enumerate(working)
    )
    value = f"<math>{'<mo>=</mo>' * bool(working)}{last}</math>" if last else _text(it.value)
    because = f"<p>{_text(sentence(it.because))}</p>" if it.because else ""
    cited = _text(it.clause)
    if it.basis not in ("", "primary"):
        cited += f' <small class="warning">{_text(it.basis)}</small>'
    if line.citation:
        says = rule_words(line.citation.says, line.citation.check)
        cited = f"<details><summary>{cited}</summary>{_text(says)}</details>"
    return (
        f'<tr class="{"key" if line.is_key else "aside"}"><th scope="row">{_text(it.name)}</th>'
        f'<td><div>{sums}<b class="{line.tone}">{value}</b></div>{because}</td><td>{cited}</td></tr>'
    )


def mathml(box: Box) -> str:
    kind, *parts = box
    if kind in _ENCLOSING:
        return f"<{_ENCLOSING[kind]}>{''.join(map(mathml, parts))}</{_ENCLOSING[kind]}>"
    if kind in ("brackets", "bars"):
        opening, closing = "()" if kind == "brackets" else "||"
        return f"<mrow><mo>{opening}</mo>{mathml(parts[0])}<mo>{closing}</mo></mrow>"
    texts = [_text(it) for it in parts]
    if kind == "symbol":
        return f"<msub><mi>{texts[0]}</mi><mtext>{texts[1]}</mtext></msub>" if texts[1] else f"<mi>{texts[0]}</mi>"
    if kind == "number":
        figures, power, unit = texts
        scale = f"<mo>×</mo><msup><mn>10</mn><mn>{power}</mn></msup>" if power else ""
        return f"<mrow><mn>{figures}</mn>{scale}{f'<mtext>&#160;{unit}</mtext>' if unit else ''}</mrow>"
    tag = {"sign": "mo", "function": "mi", "words": "mtext"}[kind]
    return f"<{tag}>{texts[0]}</{tag}>"
