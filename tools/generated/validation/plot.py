"""Two log-log panels of the CFD cloud volume: against Quadvent's, and against the outlet concentration."""

from math import log10
from typing import NamedTuple

from zonetrace.reports.drawings.markup import element, svg_root, svg_text

from .hse_figures import cfd_rooms, contradicted, outlet_percent

SIDE, TOP = 360, 44
CLOUD_DECADES = (-4, 2)
RED = "#c1121f"
MARKERS = {
    "6.2": ("m-4,0 a4,4 0 1 0 8,0 a4,4 0 1 0 -8,0", "#0072b2", "Table 6.2: unconfined"),
    "6.3": ("m-3.5,-3.5 h7 v7 h-7 z", "#e69f00", "Table 6.3: near obstacles"),
    "6.4": ("m0,-5 l4.5,8 h-9 z", "#009e73", "Table 6.4: with heat transfer"),
}


class Panel(NamedTuple):
    left: int
    decades: tuple[int, int]
    title: str
    label: str
    limit: float

    def x(self, value):
        return self.left + SIDE * _share(value, self.decades)


def _share(value, decades):
    return (log10(value) - decades[0]) / (decades[1] - decades[0])


def _y(cloud):
    return TOP + SIDE * (1 - _share(cloud, CLOUD_DECADES))


def _text(x, y, words, anchor="middle", **attributes):
    return element("text", words, x=f"{x:.1f}", y=f"{y:.1f}", text_anchor=anchor, **attributes)


def _line(x1, y1, x2, y2, stroke="#e2e2e2", **attributes):
    return element("path", d=f"M{x1:.1f},{y1:.1f} L{x2:.1f},{y2:.1f}", stroke=stroke, **attributes)


def _marker(table, x, y):
    shape, colour, _ = MARKERS[table]
    path = f"M{x:.1f},{y:.1f} {shape}"
    return element("path", d=path, fill=colour, fill_opacity=0.8, stroke="white", stroke_width=0.5)


def _ring(x, y):
    return element("circle", cx=f"{x:.1f}", cy=f"{y:.1f}", r=8, fill="none", stroke=RED)


def _frame(panel):
    left, right, bottom, middle = panel.left, panel.left + SIDE, TOP + SIDE, panel.left + SIDE / 2
    limit_x, limit_y = panel.x(panel.limit), _y(0.1)
    yield element("path", d=f"M{left},{TOP} H{limit_x:.1f} V{limit_y:.1f} H{left} z", fill="#fdeeee")
    for value in (10.0**power for power in range(panel.decades[0], panel.decades[1] + 1)):
        yield _line(panel.x(value), TOP, panel.x(value), bottom)
        yield _text(panel.x(value), bottom + 16, f"{value:g}")
    for value in (10.0**power for power in range(CLOUD_DECADES[0], CLOUD_DECADES[1] + 1)):
        yield _line(left, _y(value), right, _y(value))
        yield _text(left - 6, _y(value) + 4, f"{value:g}", "end")
    yield _line(limit_x, TOP, limit_x, bottom, "#555", stroke_dasharray="5 3")
    yield _line(left, limit_y, right, limit_y, "#555", stroke_dasharray="5 3")
    yield element("path", d=f"M{left},{TOP} H{right} V{bottom} H{left} z", fill="none", stroke="#555")
    yield _text(left + 6, TOP + 16, "passes, yet large", "start", fill=RED)
    yield _text(middle, TOP - 14, panel.title, font_weight="bold", font_size=14)
    yield _text(middle, bottom + 36, panel.label)
    yield _text(-TOP - SIDE / 2, left - 52, "CFD cloud volume Vz, m³", transform="rotate(-90)")


def _points(panel, cases, value_of):
    wrong = contradicted(cases)
    for case in cases:
        x, y = panel.x(value_of(case)), _y(float(case.row["cloud_m3"]))
        yield _marker(case.row["table"], x, y)
        if case in wrong:
            yield _ring(x, y)


def _legend(y):
    for at, (table, (_, _, words)) in enumerate(MARKERS.items()):
        yield _marker(table, 60 + 195 * at, y)
        yield _text(72 + 195 * at, y + 4, words, "start")
    yield _ring(680, y)
    yield _text(694, y + 4, "we say negligible, CFD does not", "start")


def plot():
    jets = Panel(76, CLOUD_DECADES, "Quadvent, mixing efficiency 1", "Quadvent cloud volume Vz, m³", 0.1)
    outlets = Panel(530, (0, 3), "RR630 outlet criterion", "Outlet concentration, % of the LFL", 10)
    parts = [
        element("title", "Quadvent and the outlet criterion against the CFD cases of HSE RR630"),
        element("rect", width=920, height=490, fill="white"),
        *_frame(jets),
        _line(jets.left, TOP + SIDE, jets.left + SIDE, TOP, "#999"),
        *_points(jets, cfd_rooms("Quadvent, efficiency 1"), lambda case: case.source["cloud_volume"]),
        *_frame(outlets),
        *_points(outlets, cfd_rooms("RR630 criteria"), outlet_percent),
        *_legend(470),
    ]
    return svg_text(svg_root((920, 490), *parts, font_family="sans-serif", font_size=12))
