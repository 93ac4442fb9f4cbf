"""Small plot plans, and a study to lay over them."""

import ezdxf
import typst
import yaml
from PIL import Image

import zonetrace
from zonetrace.kb.reading.plot_plan import check_plot_plan, plot_plan_of
from zonetrace.reports.drawings.underlay import content_of

from .drawings import SUBSTANCES, source
from .plants import YARD


def save_dxf(folder, draw=None, units=4):
    """By default one line, from (0, 0) to (20, 10) m."""
    document = ezdxf.new(units=units)
    if draw:
        draw(document, document.modelspace())
    else:
        document.modelspace().add_line((0, 0), (20_000, 10_000), {"layer": "Fence"})
    document.saveas(folder / "site.dxf")
    return "site.dxf"


def save_picture(folder, name="site.png", **options):
    """200 by 100 pixels, of which the upper left quarter is black."""
    image = Image.new("RGB", (200, 100), "white")
    image.paste("black", (0, 0, 100, 50))
    image.save(folder / name, **options)
    return name


def save_pdf(folder, blank_pages=0):
    """Its last page is 200 by 100 mm, with the upper left quarter black."""
    text = "#set page(width: 200mm, height: 100mm, margin: 0mm)\n" + "#pagebreak()\n" * blank_pages
    (folder / "site.pdf").write_bytes(typst.compile(f"{text}#rect(width: 50%, height: 50%, fill: black)".encode()))
    return "site.pdf"


def study_over(folder, file, sources=None, **placing):
    data = {
        "standard": "iec-2015",
        "plot_plan": {"file": file, **placing},
        "substances": SUBSTANCES,
        "locations": {"yard": YARD},
        "sources": sources or {"leak": source(10, 5, 1, extent=4)},
    }
    (folder / "study.yaml").write_text(yaml.safe_dump(data), "utf-8")
    study = zonetrace.load_study(folder / "study.yaml")
    check_plot_plan(study)
    return study


def content_over(folder, file, **placing):
    return content_of(plot_plan_of(study_over(folder, file, **placing)))
