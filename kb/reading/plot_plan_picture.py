"""Reads a plot plan that is a picture or a page of a PDF, and places its corners on the site."""

import io
import re
import subprocess
import sys
import warnings
from pathlib import Path

from PIL import ExifTags, Image, ImageOps

from ..problems import BadValue
from ..study.plot_plan import Placing, Point
from .plot_plan import PlotPlan
from .plot_plan_content import Corners, Raster

MOST_PIXELS, MOST_SECONDS = 80_000_000, 60
_INCH = 0.0254
_EXPORT_AGAIN = "Export it again from the program that made it."
_STORED_CORNERS = {
    2: (1, 0, 3, 2),
    3: (2, 3, 0, 1),
    4: (3, 2, 1, 0),
    5: (2, 1, 0, 3),
    6: (3, 0, 1, 2),
    7: (0, 3, 2, 1),
    8: (1, 2, 3, 0),
}
"""By EXIF orientation: which corner of the upright picture each corner of the stored one becomes."""


def read_picture(plan: PlotPlan) -> Raster:
    """Raises `BadValue` if the picture cannot be used."""
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(plan.path, formats=("PNG", "JPEG")) as stored:
            if stored.width * stored.height > MOST_PIXELS:
                raise Image.DecompressionBombError
            order = _STORED_CORNERS.get(stored.getexif().get(ExifTags.Base.Orientation, 1), (0, 1, 2, 3))
            size, image = stored.size, _on_white(ImageOps.exif_transpose(stored) or stored)
    except Image.DecompressionBombError:
        what = f"the picture has more than {MOST_PIXELS // 10**6} million pixels"
        raise BadValue(what, "Crop it or reduce it.") from None
    except Exception:  # Pillow raises many unrelated types for a damaged file
        raise BadValue("the picture is damaged or cut short", _EXPORT_AGAIN) from None
    corners, reading = _placed(plan.placing, image.size)
    first, second, third, fourth = (corners[at] for at in order)
    return Raster(image, corners, reading, (first, second, third, fourth), size)


def _on_white(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I"):
        # Converting 16 bits to 8 would clip them, and leave a white sheet.
        image = image.convert("I").point(lambda value: value / 257).convert("L")
    if image.has_transparency_data:
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    image = image.convert("L" if image.mode in ("1", "L") else "RGB")
    # Metadata, such as where a photograph was taken, must stay out of the reports.
    image.info = {}
    return image


def read_page(plan: PlotPlan) -> Raster:
    """Raises `BadValue` if the page cannot be used. A subprocess renders it, so that a slow page can be stopped."""
    if plan.placing.scale and re.search(rb"/UserUnit\s+(?!1(\.0*)?[^.\d])", plan.path.read_bytes()):
        raise BadValue("the PDF has a paper size of its own making", "Give plot_plan_length in place of the scale.")
    script, page = Path(__file__).with_name("plot_plan_pdf.py"), plan.placing.page
    command = [sys.executable, "-P", str(script), str(plan.path.absolute()), str(page or 1)]
    try:
        done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, timeout=MOST_SECONDS)
    except subprocess.TimeoutExpired:
        what = f"the page takes more than {MOST_SECONDS} seconds to draw"
        raise BadValue(what, "Plot it with fewer layers, or save it as PNG.") from None
    heading, _, pixels = done.stdout.partition(b"\n")
    if done.returncode or not heading:
        raise BadValue("the PDF is damaged, or needs a password", _EXPORT_AGAIN)
    pages, *points = map(float, heading.split())
    if (page or 1) > pages or (page is None and pages > 1):
        what = f"the PDF has {pages:.0f} page{'s' * (pages != 1)}"
        raise BadValue(what, "Say which one is the plan with plot_plan_page, counting from 1.")
    inches = points[0] / 72, points[1] / 72
    corners, reading = _placed(plan.placing, (inches[0] * _INCH, inches[1] * _INCH))
    image = Image.open(io.BytesIO(pixels), formats=("PPM",))
    return Raster(image.copy(), corners, f"page {page or 1}, {reading}", corners, inches)


def _placed(placing: Placing, size: Point) -> tuple[Corners, str]:
    length, width = placing.ground_size(*size)
    (right_x, right_y), (up_x, up_y) = placing.axes(1)

    def at(across: float, up: float) -> Point:
        return placing.x + across * right_x + up * up_x, placing.y + across * right_y + up * up_y

    return (at(0, 0), at(length, 0), at(length, width), at(0, width)), f"covering {length:,.1f} m by {width:,.1f} m"
