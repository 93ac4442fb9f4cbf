"""Opens workbooks, CSV files and folders of them as named sheets."""

import codecs
from collections.abc import Callable, Mapping
from functools import cache, partial
from pathlib import Path

from ...problems import quoted, refusal
from ...study.draft import HEADER_FIELDS, Draft, general_notice
from ...text_files import decode, read_bytes
from ...vocabulary import vocabulary
from ..sheets.csv_file import read_csv
from ..sheets.file_kinds import COMPOUND_START, OTHER_WORKBOOKS, TEXT_TABLES, WORKBOOKS, ZIP_START, is_folder
from ..sheets.own_reports import is_csv_report
from ..sheets.sheet import Sheet
from ..sheets.xlsx_file import Workbook
from .headings import Lexicon, ValueMap, key_of, plain_lexicon, table_named

Sheets = dict[str, Callable[[], Sheet]]
ColumnMap = Mapping[str, Mapping[str, str]]
"""Maps a kind of subject and one of the study's own headings to a field."""


class Books:
    """Reads each file once, and lists it among the draft's files."""

    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.code_page: str | None = None
        self.use_map({})
        self.found_by_headings: set[Sheet] = set()
        """Device registers that were recognised by their headings and not by their names."""
        self.has_hidden_map = False
        self._opened: dict[Path, Sheets] = {}

    def use_map(self, mapped: ColumnMap, values: ValueMap | None = None) -> None:
        self.lexicons = {
            kind: Lexicon(kind, vocabulary().facts, mapped.get(kind), values)
            if mapped.get(kind) or values
            else plain_lexicon(kind)
            for kind in vocabulary().sections
        }

    def use_code_page(self, name: object, where: str) -> None:
        try:
            b"a".decode(str(name))
        except (LookupError, ValueError):
            fix = "Write a Windows code page, such as cp1250, cp1251 or cp932."
            raise refusal(where, f"{quoted(name)} is not a code page", fix, field="encoding") from None
        self.code_page = codecs.lookup(str(name)).name

    def open(self, path: Path) -> Sheets:
        if path not in self._opened:
            self.draft.files.append(path)
            self._opened[path] = self._folder(path) if is_folder(path) else self._file(path)
        return self._opened[path]

    def _folder(self, folder: Path) -> Sheets:
        try:
            found = [file for file in folder.iterdir() if file.is_file() and not file.name.startswith((".", "~$"))]
        except OSError as error:
            raise refusal(folder, f"cannot be read: {error.strerror}", "Check its rights.") from None
        # Sorted by name, because Path objects sort differently on Windows.
        listed = sorted(found, key=lambda file: file.name)
        files = [file for file in listed if file.suffix.lower() in TEXT_TABLES]
        files = [file for file in files if file.suffix.lower() != ".txt" or table_named(file.stem).kind]
        own = [file for file in files if not is_csv_report(file)]
        # Our own CSV reports are skipped, unless no other file can be the list of sources.
        files = own if any(table_named(file.stem).kind in ("source", "help", None) for file in own) else files
        for other in (file.name for file in listed if file.suffix.lower() in (".yaml", ".yml")):
            message = f"{quoted(other)} was not read. If it is the study, name it instead of its folder."
            self.draft.notices.append(general_notice("unread-table", "warning", message))
        if not files:
            fix = "Name the study file itself, or a folder that holds sources.csv."
            raise refusal(folder, "is a folder with no CSV files", fix)
        self.draft.files += files
        return {file.name: cache(partial(self._text, file, None)) for file in files}

    def _file(self, path: Path) -> Sheets:
        data = read_bytes(path)
        if data.startswith(COMPOUND_START) or (data.startswith(ZIP_START) and path.suffix.lower() in OTHER_WORKBOOKS):
            what = "is a kind of workbook that cannot be read, or has a password"
            raise refusal(path, what, "Save it as .xlsx, without a password.")
        if data.startswith(ZIP_START) or path.suffix.lower() in WORKBOOKS:
            return {name: cache(read) for name, read in Workbook(data, path).sheets.items()}
        return {path.name: cache(partial(self._text, path, data))}

    def _text(self, path: Path, data: bytes | None) -> Sheet:
        text, code_page = decode(read_bytes(path) if data is None else data, str(path), self.code_page)
        self.draft.note_code_page(code_page)
        return read_csv(text, path, self._is_heading)

    def _is_heading(self, cell: str) -> bool:
        return key_of(cell) in HEADER_FIELDS or any(lexicon.knows(cell) for lexicon in self.lexicons.values())
