import math
from types import SimpleNamespace

import pytest

from zonetrace.kb.problems import BadValue, StudyError
from zonetrace.kb.study.build import build_study
from zonetrace.kb.study.draft import Draft, Entry
from zonetrace.kb.study.fields import Field
from zonetrace.kb.units import to_si
from zonetrace.records.inputs import _Reader

FACTS = {
    "purge": {"unit": "kg/s", "or_as": ["purge_volume", "purge_amount"]},
    "purge_volume": {"unit": "m3/s", "max": "10 m3/s"},
    "purge_amount": {"unit": "mol/s"},
}
WRITTEN = ["2 kg/s", "7200 m3/h", "7200 m3/h", {"value": "3.6 kmol/h", "reason": "metered"}]


def built(*rooms):
    draft = Draft(Entry("", {}, "s.yaml", 1), {})
    draft.entries["location"] = [Entry(f"R{n}", fields, "s.yaml", n) for n, fields in enumerate(rooms)]
    return build_study(draft, lambda: [{"location": FACTS}]).tables["location"]


def read_back(*rooms):
    reader = _Reader(pack := SimpleNamespace(declarations={"location": FACTS}), pack, None, "record", None)
    return reader.table("location", [{"id": f"R{n}", "given": fields} for n, fields in enumerate(rooms)])


@pytest.mark.parametrize("read", [built, read_back])
def test_a_value_goes_to_the_field_that_has_its_kind_of_unit(read):
    columns = read(*({"purge": text} for text in WRITTEN)).columns
    held = {name: {n: v for n, v in enumerate(column.values) if not math.isnan(v)} for name, column in columns.items()}
    assert held == {"purge": {0: 2}, "purge_volume": {1: 2, 2: 2}, "purge_amount": {3: 1}}
    assert columns["purge_amount"].reasons == {3: "metered"}


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"purge": "11 m3/s"}, "at most 10 m3/s"),
        ({"purge": "1 m3/s", "purge_volume": "2 m3/s"}, "given as well"),
        ({"purge": "5 A"}, "kg/s, m3/s, mol/s"),
        ({"purge": "5"}, "has no unit"),
    ],
)
def test_a_value_is_checked_as_the_field_that_holds_it(fields, message):
    with pytest.raises(StudyError, match=message):
        built(fields)


# A kilomole of ideal gas fills 22.414 m3 at 0 degC and 23.645 m3 at 15 degC; a pound-mole fills 379.48 ft3 at 60 degF.
@pytest.mark.parametrize(
    ("text", "same"),
    [
        ("22.414 Nm³/h", "1 kmol/h"),
        ("22.414 nm^3/h", "1 kmol/h"),
        ("22.414 NL/min", "1 mol/min"),
        ("23.645 Sm3/d", "1 kmol/d"),
        ("379.48 scf", "1 lbmol"),
        ("379.48 SCFM", "1 lbmol/min"),
        ("379.48 scfh", "1 lbmol/h"),
        ("379.48 Mscfd", "1000 lbmol/d"),
        ("379.48 MMscfd", "1e6 lbmol/d"),
        ("26.8015 Ah", "1 mol"),
        ("26801.5 mAh", "1 mol"),
        ("96.485 A", "0.001 mol/s"),
        ("5 mA/Ah", "0.005 /h"),
        ("180°", "3.14159"),
    ],
)
def test_amounts_of_gas_charges_and_angles(text, same):
    assert to_si(text) == pytest.approx(to_si(same), rel=2e-5)


@pytest.mark.parametrize(("unit", "text"), [("deg", "30"), ("deg", "30 %"), ("%", "1 deg"), ("Ah", "3 Nm3")])
def test_an_angle_or_a_charge_is_nothing_else(unit, text):
    with pytest.raises(BadValue):
        Field("it", {"unit": unit}).parse(text)


def test_an_angle_is_held_in_radians():
    assert Field("turn", {"unit": "deg"}).parse("-90 deg") == pytest.approx(-math.pi / 2)
