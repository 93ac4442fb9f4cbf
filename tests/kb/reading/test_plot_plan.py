"""Plot plans are read to scale and placed, or refused with the reason."""

import subprocess
import sys

import numpy as np
import pytest
import shapely
from ezdxf.enums import TextEntityAlignment
from ezdxf.xclip import XClip
from PIL import ExifTags, Image

import zonetrace
from zonetrace import StudyError
from zonetrace.kb.reading import plot_plan, plot_plan_picture

from support import write
from support.plot_plans import content_over, save_dxf, save_pdf, save_picture, study_over


def near(points):
    return pytest.approx(np.array(points, float), abs=2e-3)


def ends(content):
    return shapely.get_coordinates(content.lines)


@pytest.mark.parametrize(
    ("code", "placing", "metres"),
    [
        (4, {}, 20),
        (6, {}, 20_000),
        (1, {}, 508),
        (21, {}, 6096.012),
        (0, {"units": "cm"}, 200),
        (1, {"units": "mm"}, 20),
    ],
)
def test_a_dxf_is_scaled_by_its_units(tmp_path, code, placing, metres):
    assert ends(content_over(tmp_path, save_dxf(tmp_path, units=code), **placing)) == near(
        [(0, 0), (metres, metres / 2)]
    )


def test_a_dxf_is_turned_about_its_origin_and_moved(tmp_path):
    content = content_over(tmp_path, save_dxf(tmp_path), x="500 km", y="-10 ft", rotation="90 deg")
    assert ends(content) == near([(500_000, -3.048), (499_990, 16.952)])


@pytest.mark.parametrize(("mark", "ending"), [(b"\xef\xbb\xbf", b"\r\n"), (b"", b"  \n")])
def test_a_dxf_that_an_editor_has_saved(tmp_path, mark, ending):
    path = tmp_path / save_dxf(tmp_path)
    path.write_bytes(mark + b"".join(line + ending for line in path.read_bytes().splitlines()))
    assert ends(content_over(tmp_path, path.name)) == near([(0, 0), (20, 10)])


def test_units_are_never_guessed(tmp_path):
    with pytest.raises(StudyError, match="plot_plan_units"):
        content_over(tmp_path, save_dxf(tmp_path, units=0))
    write(tmp_path / "bare.dxf", "0\nSECTION\n2\nENTITIES\n0\nLINE\n10\n0\n20\n0\n11\n5\n21\n5\n0\nENDSEC\n0\nEOF\n")
    with pytest.raises(StudyError, match="plot_plan_units"):
        content_over(tmp_path, "bare.dxf")


def test_blocks_are_nested_turned_mirrored_repeated_and_clipped(tmp_path):
    def draw(document, space):
        document.blocks.new("inner", base_point=(1, 0)).add_line((1, 0), (2, 0))
        document.blocks.new("outer").add_blockref("inner", (0, 1), {"xscale": -2})
        space.add_blockref("outer", (10, 10), {"rotation": 90}).grid((1, 2), (0, 5))
        XClip(space.add_blockref("inner", (0, 0))).set_wcs_clipping_path([(-1, -1), (0.5, 1)])

    expected = [(9, 10), (9, 8), (9, 15), (9, 13), (0, 0), (0.5, 0)]
    assert ends(content_over(tmp_path, save_dxf(tmp_path, draw, 6))) == near(expected)


def test_layers_that_are_off_or_frozen_hide_what_they_do_in_cad(tmp_path):
    def draw(document, space):
        document.layers.add("Off").off()
        document.layers.add("Frozen").freeze()
        block = document.blocks.new("pump")
        block.add_line((0, 0), (1, 0))
        block.add_line((0, 0), (0, 1), {"layer": "Own"})
        for layer in ("OFF", "Frozen", "On"):
            space.add_line((0, 0), (1, 1), {"layer": layer})
            space.add_blockref("pump", (0, 0), {"layer": layer})
        space.add_line((0, 0), (1, 1), {"invisible": 1})

    assert list(content_over(tmp_path, save_dxf(tmp_path, draw, 6)).layers) == ["Own", "On", "On", "Own"]


def test_curves_and_lettering(tmp_path):
    def draw(document, space):
        space.add_circle((5, 5), 2)
        space.add_text(r"S\U+00FCd 20%%d", height=2, rotation=90).set_placement((3, 4), align=TextEntityAlignment.LEFT)
        space.add_mtext(r"{\C1;Tank}\Pfarm")
        document.blocks.new("tag").add_attdef("TAG", text="default")
        space.add_blockref("tag", (0, 0)).add_attrib("TAG", "P-101")

    content = content_over(tmp_path, save_dxf(tmp_path, draw, 6))
    assert content.lines[0].length == pytest.approx(4 * np.pi, rel=1e-3)
    assert [label.text for label in content.labels] == ["Süd 20°", "Tank", "farm", "P-101"]
    assert np.array(content.labels[0][2:]) == near([(3, 4), (0, 2), (-2, 0)])


def test_files_that_a_dxf_names_are_left_out_and_told(tmp_path):
    def draw(document, space):
        space.add_line((0, 0), (1, 1))
        space.add_line((0, 0), (1e300, 1))
        document.add_xref_def(save_dxf(tmp_path), "other")
        space.add_blockref("other", (0, 0))
        space.add_blockref("undefined", (0, 0))
        space.add_image(document.add_image_def(save_picture(tmp_path), (200, 100)), (0, 0), (2, 1))

    content = content_over(tmp_path, save_dxf(tmp_path, draw, 6))
    assert len(content.lines) == 1
    assert content.left_out == ["damaged objects", "external references", "objects far off the site", "pictures"]


def _endless(document, space):
    document.blocks.new("a").add_blockref("a", (0, 0))
    space.add_blockref("a", (0, 0))


def _countless(document, space):
    document.blocks.new("a").add_line((0, 0), (1, 1))
    space.add_blockref("a", (0, 0)).grid((30_000, 30_000), (1, 1))


@pytest.mark.parametrize(
    ("draw", "why"), [(_endless, "contains itself"), (_countless, "500,000 objects"), (lambda *_: None, "no lines")]
)
def test_a_dxf_that_cannot_be_drawn_is_refused(tmp_path, draw, why):
    with pytest.raises(StudyError, match=why):
        content_over(tmp_path, save_dxf(tmp_path, draw))


@pytest.mark.parametrize(
    "size", [{"length": "40 m"}, {"width": "20 m"}, {"pixel_size": "20 cm"}, {"length": "40 m", "width": "20 m"}]
)
def test_a_picture_is_placed_by_its_lower_left_corner(tmp_path, size):
    content = content_over(tmp_path, save_picture(tmp_path), x="1 m", y="2 m", rotation="90", **size)
    assert np.array(content.corners) == near([(1, 2), (1, 42), (-19, 42), (-19, 2)])


@pytest.mark.parametrize("orientation", range(1, 9))
def test_a_photograph_is_turned_as_its_camera_noted(tmp_path, orientation):
    exif = Image.Exif()
    exif[ExifTags.Base.Orientation] = orientation
    image = Image.new("L", (60, 30))
    for shade, box in enumerate([(0, 15, 30, 30), (30, 15, 60, 30), (30, 0, 60, 15), (0, 0, 30, 15)]):
        image.paste(shade, box)
    image.save(tmp_path / "site.png", exif=exif)
    content = content_over(tmp_path, "site.png", pixel_size="1 m")
    shades = [content.image.getpixel((-(x > 0), -(y == 0))) for x, y in content.stored_corners]
    assert shades == [0, 1, 2, 3]


@pytest.mark.parametrize(("mode", "colour", "shade"), [("RGBA", (0, 0, 0, 0), 255), ("I;16", 257 * 100, 100)])
def test_clear_and_deep_pictures_keep_their_look(tmp_path, mode, colour, shade):
    Image.new(mode, (4, 4), colour).save(tmp_path / "site.png")
    assert content_over(tmp_path, "site.png", length="4 m").image.convert("L").getpixel((0, 0)) == shade


def test_a_pdf_page_is_chosen_and_scaled(tmp_path):
    content = content_over(tmp_path, save_pdf(tmp_path, blank_pages=1), scale="1 in = 40 ft", page=2)
    assert content.bounds == pytest.approx((0, 0, 96, 48), abs=0.01)
    assert [content.image.getpixel(at)[0] for at in ((9, 9), (-9, 9), (9, -9))] == [0, 255, 255]
    for page in ({}, {"page": 3}):
        with pytest.raises(StudyError, match="has 2 pages"):
            content_over(tmp_path, "site.pdf", scale="1:500", **page)


@pytest.mark.parametrize(
    ("file", "placing", "why"),
    [
        ("gone.dxf", {}, r"study\.yaml: plot_plan: 'gone\.dxf' cannot be read"),
        ("nul\0.dxf", {}, "cannot be read"),
        ("site.dwg", {}, "as DXF"),
        ("folder.dxf", {}, "not a file"),
        ("text.dxf", {}, "is not a DXF"),
        (None, {"x": "1 m"}, "no file is named"),
        ("site.png", {}, "size of a picture"),
        ("site.png", {"scale": "1:500"}, "plot_plan_scale: does not apply"),
        ("site.png", {"length": "40"}, "no unit"),
        ("site.png", {"length": "-4 m"}, "no size"),
        ("site.png", {"length": "4 kg"}, "not a unit of length"),
        ("site.png", {"length": "40 m", "width": "30 m"}, "40 m by 20 m"),
        ("site.png", {"length": "40 m", "x": "1e30 m"}, "larger than any site"),
        ("site.png", {"length": "40 m", "rotation": "5 m"}, "not an angle"),
        ("site.pdf", {"scale": "0.389", "page": "0"}, r"(?s)not a scale.*not a page"),
        ("site.dxf", {"length": "40 m"}, "does not apply to a DXF"),
    ],
)
def test_a_bad_file_or_placing_is_refused(tmp_path, file, placing, why):
    save_picture(tmp_path)
    write(tmp_path / "text.dxf", "Hello")
    (tmp_path / "folder.dxf").mkdir()
    with pytest.raises(StudyError, match=why):
        content_over(tmp_path, file, **placing)


def test_a_network_path_is_refused(tmp_path):
    file = tmp_path / save_dxf(tmp_path)
    for name in (f"/{file.as_posix()}", file.as_uri()):
        with pytest.raises(StudyError, match="network address"):
            study_over(tmp_path, name)


@pytest.mark.parametrize("save", [save_dxf, save_picture, save_pdf])
def test_a_file_that_is_cut_short_is_refused(tmp_path, save):
    path = tmp_path / save(tmp_path)
    path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])
    with pytest.raises(StudyError, match="damaged"):
        content_over(tmp_path, path.name, **({} if save is save_dxf else {"length": "9 m"}))


@pytest.mark.parametrize(
    ("module", "limit", "save", "why"),
    [
        (plot_plan, "MOST_PLAN_BYTES", save_picture, "larger than"),
        (plot_plan_picture, "MOST_PIXELS", save_picture, "million pixels"),
        (plot_plan_picture, "MOST_SECONDS", save_pdf, "seconds to draw"),
    ],
)
def test_an_oversized_plan_is_refused(tmp_path, monkeypatch, module, limit, save, why):
    monkeypatch.setattr(module, limit, 0)
    with pytest.raises(StudyError, match=why):
        content_over(tmp_path, save(tmp_path), length="9 m")


def test_a_sheet_can_place_a_plan(tmp_path):
    write(tmp_path / "study.csv", f"Plot plan,{save_picture(tmp_path)}\nPlot plan length,40 m\nPlot plan x,3 m\n")
    write(tmp_path / "locations.csv", "id,type\nyard,outdoor\n")
    write(tmp_path / "sources.csv", "id,location,substance,grade\nleak,yard,methane,secondary\n")
    plan = plot_plan.plot_plan_of(zonetrace.load_study(tmp_path))
    assert (plan.path, plan.placing.length, plan.placing.x) == (tmp_path / "site.png", 40, 3)


def test_the_check_loads_no_heavy_library():
    code = f"import sys, {plot_plan.__name__}; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True, timeout=120).split()
    assert {"PIL", "ezdxf", "pypdfium2", "shapely"}.isdisjoint(loaded)
