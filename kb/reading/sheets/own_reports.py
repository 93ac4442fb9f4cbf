"""Recognises the workbooks and CSV files that zonetrace writes as reports."""

from contextlib import suppress
from pathlib import Path

from .sheet import Sheet

_LONGEST_HEADINGS = 2**16
_SIGN_OFF = ["Role", "Name", "Signature", "Date"]
COMPARISON, IMPACT = "Comparison of standards", "Impact of a change of rules"
_KINDS = ("Hazardous area classification", COMPARISON, IMPACT, "Review of an area classification")


def is_csv_report(path: Path) -> bool:
    with suppress(OSError), path.open("rb") as file:
        return b",Standard,Record digest" in file.readline(_LONGEST_HEADINGS)
    return False


def is_front_of_report(sheet: Sheet) -> bool:
    return sheet.name == "Summary" and _SIGN_OFF in sheet.rows and sheet.rows[0][0].endswith(_KINDS)
