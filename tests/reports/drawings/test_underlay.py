"""The plot plan under the zones, in each drawing and report."""

import io
import re
from base64 import b64decode
from xml.etree import ElementTree

import numpy as np
import pypdfium2
import pytest
import typst
from PIL import Image

import zonetrace
from zonetrace.kb.reading.plot_plan import plot_plan_of, protect_plot_plan
from zonetrace.reports.drawings import omissions, svg_sheets
from zonetrace.reports.drawings.underlay_svg import plan_image

from generated import depot_plan
from support import ROOT
from support.drawings import SVG, dxf_of, points_of, source, svg_layer, svg_texts
from support.plot_plans import content_over, save_dxf, save_pdf, save_picture, study_over

AWKWARD = ["<script>&", "=1+1", "{x}", "#panic()"]


def classified(folder, file, sources=None, **placing):
    return zonetrace.classify(study_over(folder, file, sources, **placing))


def on_paper(svg, x, y):
    """Millimetres from the sheet's upper left, by its scale and the source at (10, 5) m."""
    dot = svg_layer(svg, "SOURCES")[0]
    zoom = 1000 / int(re.search(r">1:(\d+) at A3", svg)[1])
    return float(dot.get("cx")) + (x - 10) * zoom, float(dot.get("cy")) - (y - 5) * zoom


def shade_at(image, at):
    x, y = (round(millimetres * image.width / 420) for millimetres in at)
    return np.median(np.array(image.convert("L").crop((x - 8, y - 8, x + 8, y + 8))))


def printed(svg):
    page = b"#set page(width: 420mm, height: 297mm, margin: 0mm)\n#image(bytes(sys.inputs.svg), width: 100%)"
    return Image.open(io.BytesIO(typst.compile(page, format="png", ppi=100, sys_inputs={"svg": svg})))


def test_a_dxf_lies_to_scale_under_the_plan_alone(tmp_path):
    plan, *elevations = svg_sheets(classified(tmp_path, save_dxf(tmp_path)).result)
    (window,) = svg_layer(plan.svg, "PLOT_PLAN")
    line = np.add(points_of(window[0]), (float(window.get("x")), float(window.get("y"))))
    assert line == pytest.approx(np.array([on_paper(plan.svg, 0, 0), on_paper(plan.svg, 20, 10)]), abs=0.02)
    assert plan.svg.index("PLOT_PLAN") < plan.svg.index('"ZONE_2"')
    assert [svg_layer(elevation.svg, "PLOT_PLAN") for elevation in elevations] == [[], []]


def test_a_turned_picture_shows_through_the_zone(tmp_path):
    result = classified(tmp_path, save_picture(tmp_path), length="16 m", x="14 m", y="-3 m", rotation="90 deg").result
    svg = svg_sheets(result)[0].svg
    image = printed(svg)
    dark, *light = (shade_at(image, on_paper(svg, *at)) for at in ((8.5, 3.5), (11.5, 3.5), (8.5, 6.5), (11.5, 6.5)))
    assert dark < 140 < 220 < min(light)


def test_each_sheet_of_details_has_its_part_of_the_plan(tmp_path):
    def draw(document, space):
        space.add_line((0, 0), (900, 0))
        space.add_text("WEST", height=1).set_placement((0, 1))
        space.add_text("EAST", height=1).set_placement((899, 1))

    sources = {"a": source(0, 0, extent=1), "b": source(900, 0, extent=1)}
    sheets = svg_sheets(classified(tmp_path, save_dxf(tmp_path, draw, 6), sources).result)
    named = {
        sheet.title: {"WEST", "EAST"} & set(svg_texts(sheet.svg)) for sheet in sheets if sheet.title.startswith("Plan")
    }
    assert named == {"Plan": {"WEST", "EAST"}, "Plan of area A": {"WEST"}, "Plan of area B": {"EAST"}}


def test_html_and_pdf_reports_show_a_pdf_plan(tmp_path):
    classification = classified(tmp_path, save_pdf(tmp_path), scale="1:100")
    for name in ("report.html", "report.pdf"):
        zonetrace.report(classification, tmp_path / name, calculations=False)
    address = re.search(r'class="drawing"><img src="[^,]*,([^"]*)"', (tmp_path / "report.html").read_text("utf-8"))
    svg = b64decode(address[1]).decode()
    assert svg_layer(svg, "PLOT_PLAN")[0][0].tag == f"{SVG}image"
    pages = pypdfium2.PdfDocument(tmp_path / "report.pdf")
    image = next(page for page in pages if "Plot plan:" in page.get_textpage().get_text_bounded()).render(1.5).to_pil()
    assert shade_at(image, on_paper(svg, 3, 8)) < 140 < 220 < shade_at(image, on_paper(svg, 17, 8))


def test_in_cad_a_dxf_is_in_metres_on_its_own_layers(tmp_path):
    (line,) = dxf_of(classified(tmp_path, save_dxf(tmp_path)).result).query("*[layer=='PLOT_PLAN-Fence']")
    assert [tuple(vertex) for vertex in line.vertices()] == [(0, 0), (20, 10)]


def test_in_cad_a_picture_or_page_is_linked(tmp_path):
    document = dxf_of(classified(tmp_path, save_picture(tmp_path), length="20 m", x="20 m", rotation="90").result)
    (image,) = document.modelspace().query("IMAGE")
    assert image.image_def.dxf.filename == "site.png"
    assert (image.dxf.insert, image.dxf.u_pixel, image.dxf.v_pixel) == ((20, 0, 0), (0, 0.1, 0), (-0.1, 0, 0))
    assert not document.audit().has_errors
    document = dxf_of(classified(tmp_path, save_pdf(tmp_path), scale="100").result)
    (page,) = document.modelspace().query("PDFUNDERLAY")
    assert (page.get_underlay_def().dxf.filename, page.dxf.scale_x) == ("site.pdf", pytest.approx(2.54))


def test_the_owners_text_stays_text(tmp_path):
    def draw(document, space):
        space.add_line((0, 0), (20, 10))
        for text in AWKWARD:
            space.add_text(text, height=0.5).set_placement((5, 5))

    classification = classified(tmp_path, save_dxf(tmp_path, draw, 6))
    assert set(AWKWARD) <= set(svg_texts(svg_sheets(classification.result)[0].svg))
    assert [text.plain_text() for text in dxf_of(classification.result).query("MTEXT[layer=='PLOT_PLAN-0']")] == AWKWARD


@pytest.mark.parametrize(
    ("units", "placing", "warning"),
    [
        (4, {"x": "5 km"}, "does not overlap"),
        (6, {"x": "-9 km"}, "shows nothing near"),
        (4, {"x": "10 m", "y": "5 m", "units": "um"}, "only 0.02 m across"),
    ],
)
def test_a_plan_that_misses_the_site_is_warned_of(tmp_path, units, placing, warning):
    assert omissions(classified(tmp_path, save_dxf(tmp_path)).result) == []
    result = classified(tmp_path, save_dxf(tmp_path, units=units), **placing).result
    assert warning in omissions(result)[0]
    assert warning in " ".join(node.text for node in svg_layer(svg_sheets(result)[0].svg, "WARNING"))


def test_a_record_is_drawn_with_the_plan_beside_it_or_says_that_there_is_none(tmp_path):
    (folder := tmp_path / "issued").mkdir()
    classification = classified(tmp_path, str(tmp_path / save_dxf(tmp_path)))
    classification.save_record(folder / "record.json")
    (note,) = zonetrace.report(zonetrace.load_record(folder / "record.json"), folder / "zones.svg")
    assert "not beside the record" in note
    assert "PLOT_PLAN" not in (folder / "zones.svg").read_text("utf-8")
    (folder / "site.dxf").write_bytes((tmp_path / "site.dxf").read_bytes())
    opened = zonetrace.load_record(folder / "record.json")
    protect_plot_plan(opened.study)
    assert zonetrace.report(opened, folder / "zones.svg", force=True) == []
    assert "PLOT_PLAN" in (folder / "zones.svg").read_text("utf-8")
    for owner, plan in ((classification, tmp_path / "site.dxf"), (opened, folder / "site.dxf")):
        with pytest.raises(zonetrace.StudyError, match="never overwritten"):
            zonetrace.report(owner, plan)


def test_a_plan_as_one_image_with_its_corners(tmp_path):
    drawing = plan_image(plot_plan_of(study_over(tmp_path, save_dxf(tmp_path))))
    svg = ElementTree.fromstring(drawing.content)
    (left, _), _, (right, top), _ = drawing.corners
    metres = (right - left) / float(svg.get("viewBox").split()[2])
    line = np.array(points_of(svg[0])) * (metres, -metres) + (left, top)
    assert line == pytest.approx(np.array([(0, 0), (20, 10)]), abs=0.01)
    picture = plan_image(plot_plan_of(study_over(tmp_path, save_picture(tmp_path, "site.jpg"), width="5 m")))
    assert (Image.open(io.BytesIO(picture.content)).size, picture.corners[2]) == ((200, 100), (10, 5))


def test_the_depots_plan_is_current_and_to_scale(tmp_path):
    path = ROOT / "examples" / "lpg-depot-plan.dxf"
    assert depot_plan.files() == {path: path.read_text("utf-8")}
    outlines = [pytest.approx(drawn.bounds, abs=0.01) for drawn in content_over(tmp_path, str(path)).lines]
    for bounds in ((0, 0, 70, 45), (10, 32.5, 24, 35.5), (10, 25.5, 24, 28.5), (33, 24, 35, 26), (52, 30, 62, 36)):
        assert bounds in outlines
