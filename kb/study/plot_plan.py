"""The plot plan that a study names, and its placing on the site."""

from collections.abc import Mapping
from typing import Any

PLOT_PLAN_FIELDS = {
    "plot_plan": "A DXF, PDF or picture of the site, over which the zones are drawn",
}


def with_plan_flattened(fields: Mapping[str, Any]) -> Mapping[str, Any]:
    """`plot_plan: {file: F, x: X}` is the same as `plot_plan: F` and `plot_plan_x: X`, which a sheet can hold."""
    if not isinstance(plan := fields.get("plot_plan"), dict):
        return fields
    placing = {"plot_plan" if name == "file" else f"plot_plan_{name}": value for name, value in plan.items()}
    return {**fields, "plot_plan": None, **placing}
