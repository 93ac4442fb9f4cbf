"""The edits of the plot plan: loading it, and scaling it by two points."""

import math
from pathlib import Path

from zonetrace.kb.problems import refusal
from zonetrace.kb.reading.plot_plan import PlotPlan, plot_plan_of
from zonetrace.kb.reading.plot_plan_content import Raster
from zonetrace.kb.study.plot_plan import PLOT_PLAN_FIELDS, Point
from zonetrace.reports.drawings.underlay import content_of

from .checking import Checked
from .content import STUDY, Changes, Content, header_of
from .edits import set_cells
from .placing import metres

# Nobody would write a size with these zeros, so the placeholder can be recognised.
_UNSCALED = "100.00000 m"


def load_plan(content: Content, path: Path | None) -> Changes:
    """A PDF or a picture gets a placeholder size, so that it can be shown and then scaled."""
    cells = dict.fromkeys(PLOT_PLAN_FIELDS, "") | {"plot_plan": str(path or "")}
    if path and path.suffix.lower() != ".dxf":
        cells["plot_plan_length"] = _UNSCALED
    return set_cells(content, STUDY, {STUDY: cells})


def is_unscaled(content: Content) -> bool:
    return header_of(content).get("plot_plan_length") == _UNSCALED


def plan_of(checked: Checked) -> PlotPlan | None:
    if checked.classification is None or "plot_plan" in checked.header_faults:
        return None
    return plot_plan_of(checked.classification.study)


def scale_plan(checked: Checked, first: Point, second: Point, distance: float, at: Point) -> Changes:
    """Scales and moves the plan so that `first` and `second` are `distance` apart, and `first` lies at `at`."""
    if (plan := plan_of(checked)) is None:
        raise refusal("", "there is no plot plan to scale", "Load one first.")
    if not (distance > 0 and math.dist(first, second) > 0):
        raise refusal("", "the two points need a distance above zero", "Choose two that are far apart.")
    factor, drawn = distance / math.dist(first, second), content_of(plan)
    origin = plan.placing.x, plan.placing.y
    x, y = (to + (start - point) * factor for to, start, point in zip(at, origin, first, strict=True))
    cells = {"plot_plan_x": metres(x, 4), "plot_plan_y": metres(y, 4)}
    if isinstance(drawn, Raster):
        cells |= dict.fromkeys(("plot_plan_width", "plot_plan_scale", "plot_plan_pixel_size"), "")
        cells["plot_plan_length"] = f"{math.dist(*drawn.corners[:2]) * factor:.3f} m"
    elif abs(factor - 1) < 0.02:
        x, y = (start + to - point for to, start, point in zip(at, origin, first, strict=True))
        cells = {"plot_plan_x": metres(x, 4), "plot_plan_y": metres(y, 4)}
    else:
        what = f"a DXF is drawn in its own unit, by which these points are {math.dist(first, second):.4g} m apart"
        raise refusal("", what, "If that is wrong, choose its unit under Study details.")
    return set_cells(checked.content, STUDY, {STUDY: cells})
