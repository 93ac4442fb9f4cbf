"""The manual's pictures of the example plants."""

import io
import tempfile
from pathlib import Path

import pypdfium2
from PIL import Image, ImageOps

import zonetrace
from zonetrace.reports.drawings import svg_sheets

from . import ROOT

IMAGES = ROOT / "docs" / "images"
PLANS = {"depot": "lpg-depot.yaml", "station": "compressor-station.yaml", "skid": "skid"}


def files():
    plants = {name: zonetrace.classify(zonetrace.load_study(ROOT / "examples" / file)) for name, file in PLANS.items()}
    plans = {IMAGES / f"{name}-plan.svg": svg_sheets(plant.result)[0].svg for name, plant in plants.items()}
    return {**plans, IMAGES / "skid-report.png": cover_and_sheet(plants["skid"], "Working for PCV-1")}


def cover_and_sheet(classification, words):
    with tempfile.TemporaryDirectory() as folder:
        zonetrace.report(classification, report := Path(folder, "report.pdf"))
        pages = list(pypdfium2.PdfDocument(report.read_bytes()))
    sheet = next(page for page in pages if words in page.get_textpage().get_text_range())
    left, right = (ImageOps.expand(page.render(scale=1.3).to_pil(), 1, "grey") for page in (pages[0], sheet))
    both = Image.new("RGB", (left.width + 12 + right.width, left.height), "white")
    both.paste(left)
    both.paste(right, (left.width + 12, 0))
    both.quantize(128).save(picture := io.BytesIO(), "PNG", optimize=True)
    return picture.getvalue()
