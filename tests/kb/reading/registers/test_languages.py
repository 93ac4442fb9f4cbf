import pytest

from zonetrace import load_study
from zonetrace.kb.reading.registers import languages
from zonetrace.kb.reading.registers.headings import plain_lexicon
from zonetrace.kb.vocabulary import vocabulary

from support.registers import facts, notices, refusal, saved, with_columns, workbook

REGISTERS = [
    "Sigla;Ambiente;Tipo di ambiente;Sostanza;Grado di emissione;Stato;Pressione relativa (bar);Area del foro (mm²)\n"
    "A;Cortile;all'aperto;Metano;secondo;gassoso;4;2,5",
    "Kennzeichen;Bereich;Innen/Außen;Stoff;Freisetzungsgrad;Zustand;Betriebsdruck [barü];Leckfläche [mm²]\n"
    "A;Hof;im Freien;Methan;sekundär;gasförmig;4;2,5",
    "Repère;Emplacement;Intérieur/extérieur;Fluide;Degré de dégagement;État;Pression (bar eff);Section de fuite (mm²)\n"
    "A;Cour;Extérieur;Méthane;deuxième;gaz;4;2,5",
    "FUENTE;UBICACION;TIPO;SUSTANCIA;GRADO DE ESCAPE;ESTADO;PRESION (barg);AREA DEL ORIFICIO (mm2)\n"
    "A;Patio;exterior;metano;SECUNDARIO;gaseoso;4;2,5",
    "Fonte;Local;Tipo de local;Substância;Grau de risco;Estado;Pressão absoluta (bar);Área do furo (mm²)\n"
    "A;Pátio;aberto;metano;secundário;gás;5,01325;2,5",
]
SOURCE = {"A": {"grade": 1, "state": 0, "pressure": 501_325, "hole_area": 2.5e-6}}


@pytest.mark.parametrize("text", REGISTERS, ids=["it", "de", "fr", "es", "pt"])
def test_usual_headings_and_words_need_no_map(tmp_path, text):
    study = load_study(saved(tmp_path, text))
    assert (facts(study), list(facts(study, "location").values()), study.notices) == (SOURCE, [{"type": 0}], [])
    assert study.tables["substance"].columns["molar_mass"].values[0] == pytest.approx(0.01604, rel=1e-3)


def test_every_translation_leads_to_one_known_heading_or_word():
    for heading, others in languages._translations()["headings"].items():
        assert any(plain_lexicon(kind).knows(heading) for kind in vocabulary().sections), heading
        assert {languages.english_heading(other) for other in others} == {heading}
    for word, others in languages._translations()["words"].items():
        assert {languages.english_word(other) for other in others} == {word}


def test_an_english_column_comes_before_its_translation(tmp_path):
    study = load_study(with_columns(tmp_path, "Druck,Pressure (bara)", "hoch,2"))
    assert facts(study) == {"S1": {"pressure": 2e5}}


COLUMNS = (
    "sources: list.csv\ncolumns: {Kaynak: id, Yeri: location, Madde: substance, Derece: grade, Ortam: location type}"
)
TURKISH = "Kaynak;Yeri;Madde;Derece;Ortam\nK;Teras;Doğalgaz;S;Açık"


def test_a_letter_under_a_foreign_heading_needs_a_map(tmp_path):
    saved(tmp_path, TURKISH)
    problem = refusal(saved(tmp_path, COLUMNS, "s.yaml")).problems[0]
    assert (problem.where[-2:], "'S'" in problem.what, "'values'" in problem.fix) == ("D2", True, True)
    assert "language" in str(refusal(with_columns(tmp_path, "Grado", "S")))
    assert "language" in str(refusal(saved(tmp_path, "Sigla;Ambiente;Sostanza;Grade\nA;x;metano;S")))


def test_a_letter_under_an_odd_english_heading_does_not(tmp_path):
    with_columns(tmp_path, "GoR", "S")
    assert facts(load_study(saved(tmp_path, "sources: list.csv\ncolumns: {GoR: grade}", "s.yaml")))["S1"] == {
        "grade": 1
    }


def test_values_maps_words_by_field(tmp_path):
    saved(tmp_path, TURKISH)
    values = (
        "\nvalues: {grade: {s: continuous}, location type: {açık: outdoor}, substance: {Doğalgaz: NG}, grde: {a: b}}"
    )
    study = load_study(saved(tmp_path, COLUMNS + values, "s.yaml"))
    assert (facts(study), facts(study, "location")) == ({"K": {"grade": 3}}, {"Teras": {"type": 0}})
    assert study.tables["substance"].ids == ["NG"]
    assert "'grde'" in notices(study, "unused-mapping")[0].message
    assert "s.yaml:3: values: must map" in str(refusal(saved(tmp_path, COLUMNS + "\nvalues: {grade: S}", "s.yaml")))


@pytest.mark.parametrize(
    "rows",
    [
        [["Field", "Word", "Value"], ["grade", "2차", "secondary"], ["Equipment", "플랜지", "flange"]],
        [["2차", "secondary", "grade"], ["플랜지", "flange", "equipment"]],
    ],
)
def test_values_as_a_sheet(tmp_path, rows):
    sources = [["Tag", "Area", "Fluid", "Grade", "Equipment"], ["A", "yard", "methane", "2차", "플랜지"]]
    study = load_study(workbook(tmp_path, {"Sources": sources, "Values": rows}))
    assert facts(study) == {"A": {"grade": 1, "equipment": 0}}


def test_a_sheet_of_drop_down_lists_is_no_map(tmp_path):
    lists = [["Grade", "State", "Equipment"], ["primary", "gas", "flange"]]
    study = load_study(workbook(tmp_path, {"Sources": [["Tag", "Area", "Fluid"], ["A", "x", "H2"]], "Values": lists}))
    assert [notice.severity for notice in notices(study, "unread-table")] == ["note"]
