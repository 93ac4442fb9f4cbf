"""Recognises what a spreadsheet leaves in a cell when a formula fails, in any language."""

import re

from ..problems import BadValue, quoted

_LETTERS = r"[^\W\d_]"
# Most end in ! or ?, or are the two initials of "not available". The rest are listed.
_ERROR = re.compile(
    rf"#[¡¿]?{_LETTERS}[\w/. ]{{1,24}}[!?]|#{_LETTERS}/{_LETTERS}|#{_LETTERS}{{2,8}}/0|#{{2,}}"
    "|#(?:NV|NB|YOK|SAKNAS|PUUTTUU|HIÁNYZIK|NENÍ_K_DISPOZICI|NEDOSTUPNÝ|GETTING_DATA|UNCALCULATED)"
    r"|(?:Err|Fehler|Errore|Erro|Erreur|Error|Fout|Fel|Hata|Błąd|Chyba|Ошибка): ?5\d\d"
)
_ZERO = re.compile(r"0(?:[.,]0+)?")


def is_error(text: str) -> bool:
    return _ERROR.fullmatch(text) is not None


def refuse_error(text: str) -> None:
    if is_error(text):
        raise BadValue(f"holds the spreadsheet error {text}", "Mend the formula, or write what belongs here.")


def refuse_error_or_zero(text: str) -> None:
    """For a reason, name or title. A 0 there comes from a formula that refers to an empty cell."""
    refuse_error(text)
    if _ZERO.fullmatch(text):
        what = f"is {quoted(text)}, which is what a formula gives for an empty cell"
        raise BadValue(what, "Mend the formula, or write what belongs here.")
