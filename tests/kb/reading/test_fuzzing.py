"""Whatever a file holds, it is read or refused: `StudyError` and `BadValue` are the only exceptions."""

import csv
import io
import math
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from zonetrace import StudyError
from zonetrace.kb.problems import BadValue
from zonetrace.kb.reading.any_study import read_draft
from zonetrace.kb.study.build import build_study
from zonetrace.kb.study.reference import written_fields

from support import ROOT
from support.registers import CLEAN, saved

FROZEN = ROOT / "tests" / "kb" / "study" / "frozen"
PIECES = [
    *"0123456789.,-+eE/^()[]%°²³ '\"#:;\n\t",
    "1,250",
    "barg",
    "bar",
    "mm",
    "m",
    "kg",
    "s",
    "degC",
    "nan",
    "1e308",
]
QUANTITIES = st.lists(st.sampled_from(PIECES), max_size=8).map("".join) | st.text(max_size=8)
WORDS = "Tag,Area,Fluid,Zone,Zone reason,Unit,Pressure,Design,LEL,Type,Extent,Hole size (mm),methane,S,-,,Total,Cd,ACH"
CELLS = st.sampled_from(WORDS.split(",")) | QUANTITIES
SPLICES = st.lists(
    st.tuples(st.floats(0, 1), st.integers(0, 12), st.sampled_from([*PIECES, *"{}&*!<>|?\0", ""])), max_size=4
)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("fuzzed")


def is_read_or_refused(path):
    try:
        study = build_study(read_draft(path))
    except StudyError as error:
        return all(problem.where and problem.what for problem in error.problems) and bool(str(error))
    columns = [column for table in study.tables.values() for column in table.columns.values()]
    return not any(math.isinf(value) for column in columns for value in column.values)


def spliced(data, splices):
    for share, length, piece in splices:
        at = int(share * len(data))
        data = data[:at] + piece.encode() + data[at + length :]
    return data


@settings(max_examples=300)
@given(st.sampled_from(written_fields("source")), QUANTITIES)
def test_values(field, text):
    try:
        assert math.isfinite(field.parse(text))
    except BadValue as error:
        assert error.what
        assert error.fix


@given(SPLICES)
def test_damaged_yaml(folder, splices):
    assert is_read_or_refused(saved(folder, spliced((FROZEN / "format-1.yaml").read_bytes(), splices), "s.yaml"))


@given(
    st.sampled_from(["%s", "sources: %s", "columns: %s", "locations: {a: %s}", "locations: {a: {vents: %s}}"]),
    st.recursive(
        st.sampled_from(["~", "a", "1", "''"]),
        lambda inner: st.tuples(
            st.sampled_from(["[%s]", *(f"{{{key}: %s}}" for key in ("a", "value", "extra", "area", "location", "<<"))]),
            inner,
        ).map(lambda pair: pair[0] % pair[1]),
    ),
)
def test_yaml_of_any_shape(folder, frame, value):
    assert is_read_or_refused(saved(folder, frame % value, "s.yaml"))


@given(SPLICES)
def test_damaged_csv(folder, splices):
    assert is_read_or_refused(saved(folder, spliced(CLEAN.encode(), splices)))


@given(st.lists(st.lists(CELLS, max_size=4), min_size=1, max_size=4), st.integers(0, 2))
def test_tables_of_any_shape(folder, rows, heading_row):
    text = io.StringIO()
    for number, row in enumerate(rows):
        keys = ["Tag", "Area", "Fluid"] if number == heading_row else [f"S{number}", "yard", "methane"]
        csv.writer(text).writerow([*(keys if number >= heading_row else [""] * 3), *row, *[""] * (4 - len(row))])
    assert is_read_or_refused(saved(folder, text.getvalue()))


@given(st.integers(0, 100), SPLICES, st.booleans())
def test_damaged_workbooks(folder, choice, splices, inside):
    data = io.BytesIO()
    with zipfile.ZipFile(FROZEN / "format-1.xlsx") as whole, zipfile.ZipFile(data, "w") as archive:
        for number, name in enumerate(whole.namelist()):
            is_hit = inside and number == choice % len(whole.namelist())
            archive.writestr(name, spliced(whole.read(name), splices if is_hit else []))
    assert is_read_or_refused(saved(folder, spliced(data.getvalue(), [] if inside else splices), "s.xlsx"))
