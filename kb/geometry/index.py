"""A spatial index of boxes on the plan. A box only matches boxes of its own group."""

import numpy as np

from .facts import Rows, Values


class BoxIndex:
    """Boxes are rows of west, south, east and north. Each group is shifted to its own range of x."""

    def __init__(self, boxes: Values, groups: Rows) -> None:
        import shapely

        self._west, self._east = float(boxes[:, 0].min(initial=0)) - 1, float(boxes[:, 2].max(initial=0)) + 1
        self._groups = groups
        self._tree = shapely.STRtree(self._moved(boxes, groups))

    def _moved(self, boxes: Values, groups: Rows) -> np.ndarray:
        import shapely

        # The margin covers the rounding error of a large shift.
        shift, margin = groups * (self._east - self._west + 2), 1e-3
        west, east = (np.clip(boxes[:, side], self._west, self._east) + shift for side in (0, 2))
        return np.asarray(shapely.box(west - margin, boxes[:, 1], east + margin, boxes[:, 3]))

    def query(self, boxes: Values, groups: Rows) -> tuple[Rows, Rows]:
        """Pairs of a given box and an indexed box of the same group that it may intersect."""
        asked, found = self._tree.query(self._moved(boxes, groups))
        same = groups[asked] == self._groups[found]
        return asked[same], found[same]
