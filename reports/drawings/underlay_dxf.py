"""Writes a plot plan into a DXF's model space, in site metres, on layers that start with PLOT_PLAN."""

import math
import re
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np
from ezdxf.document import Drawing
from ezdxf.lldxf import const
from ezdxf.math import Vec3

from zonetrace.kb.reading.plot_plan_content import Linework, Raster

from .primitives import PENS, Backdrop, legible

_PDF_UNDERLAY_FLAGS = 2 | 8
"""The DXF flags 'underlay is on' and 'adjust for background'."""


def add_plan(document: Drawing, backdrop: Backdrop, style: str, escaped: Callable[[str], str]) -> None:
    """`style` and `escaped` are the text style and the escaping that the rest of the drawing uses."""

    @cache
    def on_layer(source_layer: str = "") -> dict[str, Any]:
        name = "-".join(filter(None, (backdrop.layer, re.sub(r"[^\w .$-]", "_", source_layer)[:200].strip())))
        if name not in document.layers:
            pen = PENS[backdrop.layer]
            document.layers.add(name, color=pen.cad_colour, lineweight=round(pen.weight * 100))
        return {"layer": name}

    space, content = document.modelspace(), backdrop.content
    if not isinstance(content, Linework):
        _link(document, backdrop, content, on_layer())
        return
    for line, layer in zip(*content.lines_in(backdrop.window), strict=True):
        points = list(line.coords)
        is_closed = len(points) > 3 and points[0] == points[-1]
        space.add_lwpolyline(points[:-1] if is_closed else points, close=is_closed, dxfattribs=on_layer(layer))
    for label in content.labels_in(backdrop.window):
        if (height := math.hypot(*label.up)) > 0 and any(label.along):
            lettering = {
                "style": style,
                "char_height": height,
                "insert": label.at,
                "text_direction": Vec3(label.along).normalize(),
                "attachment_point": const.MTEXT_BOTTOM_LEFT,
            }
            space.add_mtext(escaped(label.text), on_layer(label.layer) | lettering)


def _link(document: Drawing, backdrop: Backdrop, content: Raster, attributes: dict[str, Any]) -> None:
    """A DXF cannot hold pixels, so this links to the owner's own file, which CAD looks for in the drawing's folder."""
    space, name = document.modelspace(), legible(backdrop.plan.path.name)
    corner, lower_right, _, upper_left = np.array(content.stored_corners)
    across, up = (lower_right - corner) / content.stored_size[0], (upper_left - corner) / content.stored_size[1]
    if backdrop.plan.kind == "pdf":
        page = document.add_underlay_def(name, "pdf", str(backdrop.plan.placing.page or 1))
        scale = math.hypot(*across), math.hypot(*up), 1
        underlay = space.add_underlay(page, tuple(corner), scale, backdrop.plan.placing.rotation, attributes)
        underlay.dxf.flags, underlay.dxf.fade = _PDF_UNDERLAY_FLAGS, 40
    else:
        width, height = map(int, content.stored_size)
        picture = document.add_image_def(name, (width, height), "PLOT_PLAN")
        image = space.add_image(picture, tuple(corner), (1, 1), dxfattribs=attributes)
        image.dxf.u_pixel, image.dxf.v_pixel, image.dxf.fade = Vec3(*across), Vec3(*up), 40
    space.add_lwpolyline(content.corners, close=True, dxfattribs=attributes)
