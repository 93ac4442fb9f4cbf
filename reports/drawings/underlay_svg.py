"""Writes a plot plan as SVG: under a sheet's plan view, or as one image of its own."""

import io
import math
from base64 import b64encode
from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple
from xml.etree.ElementTree import Element

import numpy as np
import shapely

from zonetrace.kb.reading.plot_plan import PlotPlan
from zonetrace.kb.reading.plot_plan_content import CAPITAL_HEIGHT, Box, Corners, Linework, Raster

from .markup import element, svg_root, svg_text
from .primitives import PENS, Point, legible
from .underlay import content_of

if TYPE_CHECKING:
    from PIL.Image import Image

_PIXELS_TO_A_MILLIMETRE = 10
_PICTURE_OPACITY = 0.7
"""A picture is faded, so that the zones and tags over it stay legible."""
_MOST_PNG_BYTES = 2**20
_FINEST, _SMALLEST_LETTER, _LARGEST_LETTER = 0.02, 0.2, 1000
_LINES_TO_A_PATH = 500
_IMAGE_MILLIMETRES = 400
_PEN = PENS["PLOT_PLAN"]
_TEXT_STYLE = {"xml:space": "preserve", "fill": _PEN.colour, "stroke": "none"}


class PlanImage(NamedTuple):
    content: bytes
    media_type: str
    corners: Corners
    """In site metres."""


def plan_image(plan: PlotPlan) -> PlanImage:
    """The whole plan as one SVG, PNG or JPEG image. Raises `StudyError` if the file cannot be used."""
    content = content_of(plan)
    if isinstance(content, Raster):
        image = content.image.copy()
        image.thumbnail((_IMAGE_MILLIMETRES * _PIXELS_TO_A_MILLIMETRE,) * 2)
        return PlanImage(*_encoded(image), content.corners)
    left, bottom, right, top = content.bounds
    margin = max(right - left, top - bottom, 1) / 100
    left, bottom, right, top = window = left - margin, bottom - margin, right + margin, top + margin
    zoom = _IMAGE_MILLIMETRES / max(right - left, top - bottom)
    width, height = size = f"{(right - left) * zoom:.3f}", f"{(top - bottom) * zoom:.3f}"
    style = {"font_family": "monospace", "fill": "none", "stroke": _PEN.colour, "stroke_width": _PEN.weight}
    svg = svg_text(svg_root(size, *_linework(content, window, zoom), width=f"{width}mm", height=f"{height}mm", **style))
    return PlanImage(svg.encode(), "image/svg+xml", ((left, bottom), (right, bottom), (right, top), (left, top)))


def plan_element(content: Linework | Raster, window: Box, zoom: float, corner: Point) -> Element:
    """A nested svg element, which clips the plan to the window. `corner` is the window's upper left on the paper."""
    width, height = (window[2] - window[0]) * zoom, (window[3] - window[1]) * zoom
    parts = _linework(content, window, zoom) if isinstance(content, Linework) else _picture(content, window, zoom)
    x, y = corner
    return element("svg", *parts, x=f"{x:.2f}", y=f"{y:.2f}", width=f"{width:.2f}", height=f"{height:.2f}")


def _linework(content: Linework, window: Box, zoom: float) -> Iterator[Element]:
    corner, flip = (window[0], window[3]), (zoom, -zoom)
    lines = shapely.simplify(content.lines_in(window)[0], _FINEST / zoom, preserve_topology=False)
    for start in range(0, len(lines), _LINES_TO_A_PATH):
        batch = lines[start : start + _LINES_TO_A_PATH]
        form = "".join("M" + "%.2f,%.2f " * count for count in shapely.get_num_coordinates(batch).tolist() if count)
        yield element("path", d=form % tuple(((shapely.get_coordinates(batch) - corner) * flip).ravel().tolist()))
    for label in content.labels_in(window):
        if _SMALLEST_LETTER <= (height := math.hypot(*label.up)) * zoom <= _LARGEST_LETTER:
            (a, b), (c, d) = np.divide((label.along, label.up), height)
            x, y = np.subtract(label.at, corner) * flip
            matrix = f"matrix({a:.4f} {-b:.4f} {-c:.4f} {d:.4f} {x:.2f} {y:.2f})"
            size = f"{height * zoom / CAPITAL_HEIGHT:.2f}"
            yield element("text", legible(label.text), transform=matrix, font_size=size, **_TEXT_STYLE)


def _picture(content: Raster, window: Box, zoom: float) -> Iterator[Element]:
    """The part of the picture that the window shows, at no more than the resolution of print."""
    lower_left, _, upper_right, upper_left = (np.array(content.corners) - (window[0], window[3])) * (zoom, -zoom)
    steps = np.array([upper_right - upper_left, lower_left - upper_left]) / np.array(content.image.size)[:, None]
    width, height = (window[2] - window[0]) * zoom, (window[3] - window[1]) * zoom
    if not content.shows_in(window) or math.dist(lower_left, upper_right) < _FINEST:
        return
    pixels = (np.array([(0, 0), (width, 0), (width, height), (0, height)]) - upper_left) @ np.linalg.inv(steps)
    low, high = np.clip([np.floor(pixels.min(0)), np.ceil(pixels.max(0))], 0, content.image.size)
    if (size := high - low).min() < 1:
        return
    part = content.image.crop((*low.tolist(), *high.tolist()))
    longest = max(size.max() * content.pixel_size * zoom * _PIXELS_TO_A_MILLIMETRE, 1)
    part.thumbnail((longest, longest))
    data, media_type = _encoded(part)
    matrix = " ".join(f"{number:.7g}" for number in (*steps.ravel(), *(upper_left + low @ steps)))
    placing = {"transform": f"matrix({matrix})", "width": int(size[0]), "height": int(size[1])}
    address = f"data:{media_type};base64,{b64encode(data).decode()}"
    yield element("image", **placing, opacity=_PICTURE_OPACITY, preserveAspectRatio="none", href=address)


def _encoded(image: "Image") -> tuple[bytes, str]:
    """PNG keeps a drawing sharp, but is far too large for a photograph or a scan."""
    image.save(png := io.BytesIO(), "PNG", compress_level=3)
    if png.tell() <= _MOST_PNG_BYTES:
        return png.getvalue(), "image/png"
    image.save(jpeg := io.BytesIO(), "JPEG", quality=80)
    return (jpeg.getvalue(), "image/jpeg") if jpeg.tell() < png.tell() else (png.getvalue(), "image/png")
