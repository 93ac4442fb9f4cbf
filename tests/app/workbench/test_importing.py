import openpyxl
import pytest

import zonetrace
from zonetrace import StudyError
from zonetrace.kb.reading.registers.columns import ColumnMatcher
from zonetrace.kb.reading.registers.headings import Lexicon
from zonetrace.kb.reading.registers.layout import Layout, SheetColumn
from zonetrace.kb.reading.sheets.sheet import Sheet
from zonetrace.kb.vocabulary import vocabulary
from zonetrace.workbench.importing import fields_offered
from zonetrace.workbench.reading import all_declarations

from support.registers import with_columns
from support.sessions import labels, row_of

FIELDS = ["id", "location", "substance", "grade", "pressure", "hole_area", "location type", "extra"]
WORDS = {"Czynnik": {"gaz A": "methane"}, "Stopień": {"wtórny": "secondary"}, "Rodzaj": {"otwarte": "outdoor"}}


def map_headings(register, units=True):
    for heading, name in zip(register.sheets[0].headings, FIELDS, strict=True):
        heading.field, heading.unit = name, {"pressure": "barg", "hole_area": "mm2"}.get(name, "") * units


def test_a_mapping_is_saved_as_a_study_and_offered_for_the_next_register(new_workspace, foreign, tmp_path):
    foreign.write_bytes(foreign.read_text("utf-8").replace("10-15", "15").encode("cp1250"))
    (workspace := new_workspace()).start_import(foreign, "cp1250")
    map_headings(workspace.importing)
    assert [word for _, _, word in workspace.importing.unknown_words()] == ["gaz A", "wtórny", "otwarte"]
    workspace.importing.words = WORDS
    workspace.finish_import()
    assert row_of(workspace.session, "K-2")["extra:Rysunek"] == "PID-2"
    assert zonetrace.classify(zonetrace.load_study(tmp_path / "lista-mapping.yaml")).zones() == {"K-1": "2", "K-2": "2"}
    assert not workspace.session.may_replace_file

    book = openpyxl.Workbook()
    for line in foreign.read_text("cp1250").splitlines():
        book.active.append(line.replace("K-", "L-").split(";"))
    book.create_sheet("Uwagi").append(["Nic"])
    book.save(tmp_path / "druga.xlsx")
    (later := new_workspace()).open(tmp_path / "druga.xlsx")
    assert len(list(later.importing.unknown_words())) == 3
    later.finish_import()
    assert labels(later.session) == {"L-1": "Zone 2", "L-2": "Zone 2"}


@pytest.mark.parametrize(
    ("choice", "column", "text"),
    [
        (None, "temperature", "90 degC"),
        ("extra", "extra:Temprature (degC)", "90"),
        ("ignore", "private:Temprature (degC)", "90"),
    ],
)
def test_a_near_miss_opens_on_the_import_screen_with_its_field_offered(new_workspace, tmp_path, choice, column, text):
    (workspace := new_workspace()).open(with_columns(tmp_path, "Temprature (degC)", "90"))
    heading = workspace.importing.sheets[0].headings[-1]
    assert (heading.field, heading.unit) == ("temperature", "degC")
    heading.field = choice or heading.field
    workspace.finish_import()
    assert row_of(workspace.session, "S1")[column] == text


def test_a_mapping_that_would_drop_a_column_is_refused(new_workspace, foreign, tmp_path):
    (workspace := new_workspace()).open(foreign)
    map_headings(workspace.importing, units=False)
    with pytest.raises(StudyError, match="has no unit"):
        workspace.finish_import()
    assert not list(tmp_path.glob("*.yaml"))


@pytest.mark.parametrize("kind", vocabulary().sections)
def test_the_reader_takes_each_offered_field_for_that_field(kind):
    names = list(fields_offered(kind))
    plain = [name.removeprefix(f"{kind} ") for name in names]
    assert set(vocabulary().sections[kind].columns) - {"zone"} <= set(plain)
    columns = [SheetColumn(at, [f"Own {at}x"], []) for at in range(len(names))]
    lexicon = Lexicon(
        kind, all_declarations(), {column.label: name for column, name in zip(columns, names, strict=True)}
    )
    uses = ColumnMatcher(Layout(Sheet("", ""), 1, columns, [], [], []), lexicon, columns, set()).match(True)
    assert [" ".join(use.target).removeprefix(f"{kind} ") for use in uses] == plain
