"""Lays the study's plot plan under the plan views, and warns if it does not fit the site."""

from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import PureWindowsPath

from zonetrace.kb.problems import BadValue, quoted, refusal
from zonetrace.kb.reading.plot_plan import PlotPlan, plot_plan_of
from zonetrace.kb.reading.plot_plan_content import Box, Linework, Raster
from zonetrace.kb.study.model import Study

from .primitives import Backdrop, Page

WARNING = "WARNING: "
"""A remark that starts with this is printed in bold."""
# To take in the whole plot plan, a view may grow this many times. CAD can be zoomed, and paper cannot.
_MOST_GROWTH_ON_PAPER, _MOST_GROWTH_IN_CAD = 4, 50
_SMALLEST_SITE = 10.0
_LEAST_SHARE_OF_SITE = 0.02
_CHECK = "Check its units or size, and its x and y"


def content_of(plan: PlotPlan) -> Linework | Raster:
    """Raises `StudyError` if the file cannot be used."""
    try:
        status = plan.path.stat()
        return _read(plan, (status.st_ino, status.st_mtime_ns, status.st_size))
    except OSError as error:
        raise refusal(plan.path, f"cannot be read: {error.strerror}", "Close it in other programs.") from None
    except BadValue as error:
        raise refusal(plan.path, error.what, error.fix, "plot_plan") from None


@lru_cache(maxsize=1)
def _read(plan: PlotPlan, version: tuple[int, ...]) -> Linework | Raster:
    """`version` is only part of the cache key, so that a changed file is read again."""
    if plan.kind == "dxf":
        from zonetrace.kb.reading.plot_plan_dxf import read_linework

        return read_linework(plan)
    from zonetrace.kb.reading.plot_plan_picture import read_page, read_picture

    return read_page(plan) if plan.kind == "pdf" else read_picture(plan)


def _side(box: Box) -> float:
    return max(box[2] - box[0], box[3] - box[1])


def _overlap(one: Box, other: Box) -> bool:
    return all(one[axis] <= other[axis + 2] and other[axis] <= one[axis + 2] for axis in (0, 1))


@dataclass
class Underlay:
    """In the methods, `site` is the bounding box of everything that the study places."""

    name: str = ""
    plan: PlotPlan | None = None
    content: Linework | Raster | None = None

    def widened(self, site: Box, for_cad: bool) -> Box:
        """`site` widened to take in the whole plot plan, unless that would leave the site too small to read."""
        if not self.content or not _overlap(self.content.bounds, site):
            return site
        plan = self.content.bounds
        both = min(site[0], plan[0]), min(site[1], plan[1]), max(site[2], plan[2]), max(site[3], plan[3])
        growth = _MOST_GROWTH_IN_CAD if for_cad else _MOST_GROWTH_ON_PAPER
        return both if _side(both) <= growth * max(_side(site), _SMALLEST_SITE) else site

    def warnings(self, site: Box) -> list[str]:
        if not self.content:
            absent = f"The plot plan {quoted(self.name)} is not drawn, as it is not beside the record, or has changed."
            return [absent] if self.name else []
        left, bottom, right, top = plan = self.content.bounds
        lies = f"It lies from E {left:,.1f}, N {bottom:,.1f} to E {right:,.1f}, N {top:,.1f}"
        around = max(_side(site), _SMALLEST_SITE)
        found = []
        if not _overlap(plan, site):
            found.append(f"The plot plan does not overlap what the study places. {lies}. {_CHECK}.")
        elif not self.content.shows_in((site[0] - around, site[1] - around, site[2] + around, site[3] + around)):
            found.append(f"The plot plan shows nothing near what the study places. {lies}. {_CHECK}.")
        elif _side(plan) < _LEAST_SHARE_OF_SITE * around:
            found.append(f"The plot plan is only {_side(plan):.2g} m across. {_CHECK}.")
        if isinstance(self.content, Linework) and self.content.left_out:
            kinds = self.content.left_out
            found.append(f"The plot plan is drawn without its {', '.join(kinds[:4])}{' and more' * (len(kinds) > 4)}.")
        return found

    def add_to(self, page: Page, window: Box, site: Box, for_cad: bool) -> None:
        """Puts the plot plan under the page's first figure, which must be a plan view of `window`."""
        if self.plan and self.content:
            backdrop = Backdrop("PLOT_PLAN", self.plan, self.content, window)
            page.figures.insert(0, replace(page.figures[0], primitives=[backdrop]))
            is_linked = for_cad and isinstance(self.content, Raster)
            remark = f"Plot plan: {quoted(self.plan.path.name)}, {self.content.reading}."
            page.remarks.append(remark + " Keep that file beside this one, or CAD shows only its frame." * is_linked)
        page.remarks += [WARNING + text for text in self.warnings(site)]


def underlay_of(study: Study) -> Underlay:
    plan = plot_plan_of(study)
    return Underlay(PureWindowsPath(study.header.get("plot_plan", "")).name, plan, content_of(plan) if plan else None)
