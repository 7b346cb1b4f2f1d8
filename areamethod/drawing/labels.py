"""Label placement: candidates, collisions and leader lines.

Each label offers spots next to what it names, best first. All spots are tested against the figure's lines in one
query, and labels then take their best spot that no earlier label covers. One with no spot left searches outward
in rings and is joined to its anchor by a leader, preferring short leaders that cross little. A figure can always
grow upward, so every label that is not optional gets a place.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from areamethod.drawing.primitives import Circle, Group, Item, Path, Point, Text
from areamethod.drawing.typeset import measure

CLEARANCE = 1.3
_ROW_GAP = 4.0
_DIRECTIONS = {
    vertical + horizontal: (dx, dy)
    for vertical, dy in (("N", 1), ("", 0), ("S", -1))
    for horizontal, dx in (("E", 1), ("", 0), ("W", -1))
}
_RINGS = ((8, 14, 21, 29), (38, 48, 60, 74, 90), (108, 128, 150, 175, 205, 240))
_ANGLES = np.radians(np.arange(0, 360, 15))
_CROSSING_A_LINE, _CROSSING_A_LEADER, _CROSSING_A_LABEL, _INSIDE_A_FILL, _GROWING = 9.0, 25.0, 70.0, 22.0, 0.45

Floats = NDArray[np.float64]


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float


class Content(NamedTuple):
    """What a label shows, drawn from its lower left corner."""

    items: Sequence[Item]
    width: float
    height: float


class Spot(NamedTuple):
    """A place for the lower left corner of one form of a label, which is `led` if it needs a leader from there."""

    x: float
    y: float
    content: Content
    led: bool = False

    @property
    def box(self) -> Box:
        return Box(self.x, self.y, self.x + self.content.width, self.y + self.content.height)


@dataclass(slots=True)
class Label:
    """`anchor` is where a leader would end, with a dot if the label names an area. Lower ranks choose first."""

    content: Content
    anchor: Point
    spots: list[Spot]
    colour: str
    rank: int = 1
    optional: bool = False
    dotted: bool = False
    tags: tuple[str, ...] = ()


def words(text: str, size: float, colour: str, bold: bool = False) -> Content:
    width, ascent, descent = measure(text, size, bold)
    return Content([Text(0.0, descent, text, size, colour, bold=bold)], width, ascent + descent)


def around(anchor: Point, content: Content, directions: str, gaps: Sequence[float] = (3.0, 5.5)) -> list[Spot]:
    """Spots beside a point, towards compass `directions` such as "N NE W" in order of choice."""
    spots, ways = [], directions.split()
    for gap, direction in [*product(gaps, ways[:1]), *product(gaps, ways[1:])]:
        dx, dy = _DIRECTIONS[direction]
        reach = gap * (0.8 if dx and dy else 1.0)
        x = anchor[0] + dx * (reach + 1.0) + (dx - 1) * content.width / 2
        spots.append(Spot(x, anchor[1] + dy * reach + (dy - 1) * content.height / 2, content))
    return spots


def in_a_row(centres: Sequence[float], widths: Sequence[float], low: float, high: float) -> list[float]:
    """Left edges for labels that must keep their order, each as near its centre as the others allow."""
    clusters: list[tuple[float, list[float]]] = []  # total width, and where each member would have the cluster start
    for centre, width in zip(centres, widths, strict=True):
        span, wishes = width + _ROW_GAP, [centre - width / 2]
        while clusters and _start(clusters[-1], low, high) + clusters[-1][0] > _start((span, wishes), low, high):
            before, earlier = clusters.pop()
            span, wishes = before + span, [*earlier, *(wish - before for wish in wishes)]
        clusters.append((span, wishes))
    edges: list[float] = []
    for cluster in clusters:
        x = _start(cluster, low, high)
        for width in widths[len(edges) : len(edges) + len(cluster[1])]:
            edges.append(x)
            x += width + _ROW_GAP
    return edges


def _start(cluster: tuple[float, list[float]], low: float, high: float) -> float:
    span, wishes = cluster
    return max(low, min(sum(wishes) / len(wishes), high - span))


class Placement:
    """Places labels among `lines`, within `bounds` sideways and by preference within them vertically."""

    def __init__(self, lines: Sequence[shapely.Geometry], fills: Sequence[shapely.Geometry], bounds: Box) -> None:
        self.lines, self.fills, self.bounds = shapely.STRtree(lines), shapely.STRtree(fills), bounds
        self.boxes: list[Box] = []
        self._placed: list[tuple[Label, Spot]] = []
        self._leaders: list[tuple[Label, shapely.LineString]] = []

    def place(self, labels: Sequence[Label]) -> list[Item]:
        ordered = sorted(labels, key=lambda label: label.rank)
        boxes = np.array([spot.box for label in ordered for spot in label.spots]).reshape(-1, 4)
        clear = iter(self._clear_of_lines(boxes).tolist())
        options = [(label, [spot for spot in label.spots if next(clear)]) for label in ordered]
        homeless = [label for label, spots in options if not label.optional and not self._take_first(label, spots)]
        for label in homeless:
            self._lead_out(label)
        for label, spots in options:
            if label.optional:
                self._take_first(label, spots)
        leaders = [item for label, line in self._leaders for item in self._leader_items(label, line)]
        return [*leaders, *(Group(spot.content.items, spot.x, spot.y, label.tags) for label, spot in self._placed)]

    def _clear_of_lines(self, boxes: Floats) -> NDArray[np.bool_]:
        clear = (boxes[:, 0] >= self.bounds.left) & (boxes[:, 2] <= self.bounds.right)
        clear[self.lines.query(_padded(boxes), predicate="intersects")[0]] = False
        return clear

    def _take_first(self, label: Label, spots: Iterable[Spot]) -> bool:
        for spot in spots:
            left, bottom, right, top = spot.box
            if any(b[0] < right + 3 and left - 3 < b[2] and b[1] < top + 1 and bottom - 1 < b[3] for b in self.boxes):
                continue
            if self._leaders and shapely.intersects(_padded(np.array([spot.box])), self._leader_lines()).any():
                continue
            self._take(label, spot)
            return True
        return False

    def _take(self, label: Label, spot: Spot) -> None:
        self._placed.append((label, spot))
        self.boxes.append(spot.box)
        if spot.led:
            self._leaders.append((label, _leaders_to(np.array([spot.box]), label.anchor)[0]))

    def _leader_lines(self) -> list[shapely.LineString]:
        return [line for _, line in self._leaders]

    def _lead_out(self, label: Label) -> None:
        best: tuple[float, Floats] | None = None
        for radii in _RINGS:
            if best and best[0] <= radii[0] + _CROSSING_A_LEADER:
                break
            found = self._cheapest(label, self._ring_boxes(label, radii))
            best = min(filter(None, (best, found)), key=lambda option: option[0], default=None)
        box = best[1] if best else self._above_everything(label)
        self._take(label, Spot(float(box[0]), float(box[1]), label.content, led=True))

    def _ring_boxes(self, label: Label, radii: Sequence[float]) -> Floats:
        _, width, height = label.content
        cos, sin, reach = np.cos(_ANGLES), np.sin(_ANGLES), np.array(radii)[:, None]
        left = (label.anchor[0] + reach * cos + (np.clip(1.5 * cos, -1, 1) - 1) * width / 2).ravel()
        bottom = (label.anchor[1] + reach * sin + (np.clip(3 * sin, -1, 1) - 1) * height / 2).ravel()
        return np.column_stack([left, bottom, left + width, bottom + height])

    def _cheapest(self, label: Label, boxes: Floats) -> tuple[float, Floats] | None:
        taken = np.array(self.boxes).reshape(-1, 4)
        apart = (boxes[:, None, :2] > taken[:, 2:] + (4, 1.5)) | (boxes[:, None, 2:] < taken[:, :2] - (4, 1.5))
        boxes = boxes[apart.any(axis=2).all(axis=1)]
        boxes = boxes[self._clear_of_lines(boxes)]
        earlier = shapely.STRtree(self._leader_lines())
        boxes = np.delete(boxes, earlier.query(_padded(boxes), predicate="intersects")[0], axis=0)
        if not len(boxes):
            return None
        leaders = _leaders_to(boxes, label.anchor)
        middles = shapely.points((boxes[:, :2] + boxes[:, 2:]) / 2)
        # Leaders that lie level or upright could be taken for lines of the figure.
        run, rise = np.abs(np.diff(shapely.get_coordinates(leaders).reshape(-1, 2, 2), axis=1))[:, 0].T
        cost = np.hypot(run, rise) + 7.0 * (rise < 2) + 3.0 * (run < 1)
        cost += _GROWING * np.maximum(0, np.maximum(boxes[:, 3] - self.bounds.top, self.bounds.bottom - boxes[:, 1]))
        for tree, geometries, price in (
            (self.lines, leaders, _CROSSING_A_LINE),
            (earlier, leaders, _CROSSING_A_LEADER),
            (shapely.STRtree(_padded(taken)), leaders, _CROSSING_A_LABEL),
            (self.fills, middles, _INSIDE_A_FILL),
        ):
            cost += price * np.bincount(tree.query(geometries, predicate="intersects")[0], minlength=len(boxes))
        return float(cost.min()), boxes[cost.argmin()]

    def _above_everything(self, label: Label) -> Floats:
        _, width, height = label.content
        left = max(self.bounds.left, min(label.anchor[0] - width / 2, self.bounds.right - width))
        bottom = max([self.bounds.top, *(box.top for box in self.boxes)]) + 4
        return np.array([left, bottom, left + width, bottom + height])

    def _leader_items(self, label: Label, line: shapely.LineString) -> list[Item]:
        """A leader that has to pass another label is broken there."""
        covers = shapely.box(*(np.array(self.boxes) + np.array([-0.8, -0.8, 0.8, 0.8])).T)
        crossed = covers[shapely.intersects(covers, line)]
        visible = shapely.get_parts(line.difference(shapely.union_all(crossed))) if len(crossed) else [line]
        items: list[Item] = [
            Path(shapely.get_coordinates(part).tolist(), label.colour, 0.35) for part in visible if not part.is_empty
        ]
        x, y = label.anchor
        if label.dotted and not shapely.dwithin(covers, shapely.Point(x, y), 0.8).any():
            items.append(Circle(x, y, 0.9, None, fill=label.colour))
        return items


def _padded(boxes: Floats) -> NDArray[np.object_]:
    left, bottom, right, top = boxes.T
    return np.asarray(shapely.box(left - CLEARANCE, bottom - CLEARANCE, right + CLEARANCE, top + CLEARANCE))


def _leaders_to(boxes: Floats, anchor: Point) -> NDArray[np.object_]:
    """From just outside each box, at a point near the anchor but away from the box's corners, to the anchor."""
    low, high = boxes[:, :2], boxes[:, 2:]
    inner = np.clip(anchor, np.minimum(low + 4, (low + high) / 2), np.maximum(high - 4, (low + high) / 2))
    towards = anchor - inner
    with np.errstate(divide="ignore", invalid="ignore"):
        exits = np.where(towards > 0, high + 1 - inner, low - 1 - inner) / towards
    share = np.clip(np.where(towards == 0, np.inf, exits).min(axis=1), 0, 0.99)
    starts = inner + towards * share[:, None]
    return np.asarray(shapely.linestrings(np.stack([starts, np.broadcast_to(anchor, starts.shape)], axis=1)))


def upright(x: float, low: float, high: float, boxes: Iterable[Box]) -> list[list[Point]]:
    """The stretches of a vertical line, such as a guide or a hatch, that pass no label."""
    stretches = []
    for bottom, top in sorted(
        (box.bottom - 1.2, box.top + 1.2) for box in boxes if box.left - 1.2 < x < box.right + 1.2
    ):
        if low < min(bottom, high):
            stretches.append([(x, low), (x, min(bottom, high))])
        low = max(low, top)
    return [*stretches, [(x, low), (x, high)]] if low < high else stretches
