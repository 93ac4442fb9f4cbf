"""A company's logo, template and settings."""

import re
from base64 import b64encode
from dataclasses import dataclass, replace
from pathlib import Path

from zonetrace.kb.problems import quoted, refusal

MOST_BYTES = 5_000_000
PAPERS = ("a4", "letter")
_SETTINGS = ("company", "footer", "colour", "paper")
_SIGNATURES = {b"\x89PNG\r\n\x1a\n": "png", b"\xff\xd8\xff": "jpeg"}


@dataclass(frozen=True)
class Logo:
    content: bytes
    format: str
    png: bytes
    """A small copy, for a workbook."""

    @property
    def aspect(self) -> float:
        """Width over height, from the header of the PNG."""
        return int.from_bytes(self.png[16:20]) / int.from_bytes(self.png[20:24])

    @property
    def address(self) -> str:
        return data_address(self.content, self.format)


@dataclass(frozen=True)
class HouseStyle:
    logo: Logo | None = None
    template: Path | None = None
    source: str = ""
    """The template's text."""
    company: str = ""
    footer: str = ""
    colour: str = "#17405f"
    paper: str = PAPERS[0]


def data_address(content: bytes, format: str) -> str:
    return f"data:image/{'svg+xml' if format == 'svg' else format};base64,{b64encode(content).decode()}"


def house_style(template: Path | None, logo: Path | None) -> HouseStyle:
    style = HouseStyle(_read_logo(logo) if logo else None)
    if template is None:
        return style
    try:
        source = _read(template).decode("utf-8-sig")
    except UnicodeDecodeError:
        raise refusal(template, "is not UTF-8 text", "Save the template as UTF-8.") from None
    return replace(style, template=template, source=source, **_settings(template, source))  # type: ignore[arg-type]


def _read(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise refusal(path, f"cannot be read: {error.strerror}", "Check its name.") from None
    if len(content) > MOST_BYTES:
        raise refusal(path, f"is larger than {MOST_BYTES // 1_000_000} MB", "Use a smaller file.")
    return content


def _read_logo(path: Path) -> Logo:
    from .typesetting import png_of

    content = _read(path)
    format = next((name for signature, name in _SIGNATURES.items() if content.startswith(signature)), "svg")
    if format == "svg" and (path.suffix.lower() != ".svg" or b"<svg" not in content):
        raise refusal(path, "is not a PNG, JPEG or SVG picture", "Save the logo in one of those formats.")
    try:
        return Logo(content, format, png_of(content, format))
    except RuntimeError:
        raise refusal(path, "is a damaged picture", "Save the logo again.") from None


def _settings(path: Path, source: str) -> dict[str, str]:
    """The values of the template's `set` statements. It is parsed and not run, as PDF and workbooks use them too."""
    from jinja2 import TemplateSyntaxError, nodes
    from jinja2.sandbox import ImmutableSandboxedEnvironment

    try:
        tree = ImmutableSandboxedEnvironment().parse(source)
    except TemplateSyntaxError as error:
        raise refusal(f"{path}:{error.lineno}", str(error.message).rstrip("."), "Correct the template.") from None
    except RecursionError:
        raise refusal(path, "nests too deeply", "Simplify the template.") from None
    settings = {}
    for node in tree.body:
        if isinstance(node, nodes.Assign) and isinstance(node.target, nodes.Name) and node.target.name in _SETTINGS:
            name, where = node.target.name, f"{path}:{node.lineno}"
            if not isinstance(node.node, nodes.Const) or not isinstance(value := node.node.value, str):
                raise refusal(where, f"{name} is not plain text", "Write its value in quotes.")
            if name == "colour" and not re.fullmatch(r"#[0-9a-fA-F]{6}", value):
                raise refusal(where, f"{quoted(value)} is not a colour", "Write it like '#17405f'.")
            if name == "paper" and (value := value.lower()) not in PAPERS:
                raise refusal(where, f"{quoted(value)} is not a paper size", f"Use {' or '.join(PAPERS)}.")
            settings[name] = value
    return settings
