"""Labels as they are asked for: what each shows, what it points at, and the spots that would suit it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

from areamethod.drawing.primitives import Group, Item, Point, Text
from areamethod.drawing.typeset import measure

MINOR = 5
"""From this rank on, a label gives way in a busy panel."""
_DIRECTIONS = {
    vertical + horizontal: (dx, dy)
    for vertical, dy in (("N", 1), ("", 0), ("S", -1))
    for horizontal, dx in (("E", 1), ("", 0), ("W", -1))
}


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
    """`anchor` is where a leader would end, with a dot if the label names an area. Lower ranks choose first.
    An `ordinate` never stands nearer to another ordinate's point than to its own.

    `rail` is the side, 1 above or -1 below, to which the label moves in a busy panel; with 0 it stays.
    Its leader then ends at `foot`, if the anchor would not tell it from its neighbour. Areas of one
    `piece`, known by its left edge, share a place on a rail that is short of room.
    """

    content: Content
    anchor: Point
    spots: list[Spot]
    colour: str
    rank: int = 1
    optional: bool = False
    dotted: bool = False
    tags: tuple[str, ...] = ()
    ordinate: bool = False
    rail: int = 0
    foot: Point | None = None
    piece: float | None = None


def words(text: str, size: float, colour: str, bold: bool = False) -> Content:
    width, ascent, descent = measure(text, size, bold)
    return Content([Text(0.0, descent, text, size, colour, bold=bold)], width, ascent + descent)


def beside(first: Content, second: Content) -> Content:
    height = max(first.height, second.height)
    left = Group(first.items, 0.0, (height - first.height) / 2)
    right = Group(second.items, first.width + 2.5, (height - second.height) / 2)
    return Content([left, right], first.width + 2.5 + second.width, height)


def above(first: Content, second: Content) -> Content:
    width = max(first.width, second.width)
    upper = Group(first.items, (width - first.width) / 2, second.height + 1.0)
    lower = Group(second.items, (width - second.width) / 2, 0.0)
    return Content([upper, lower], width, first.height + 1.0 + second.height)


def around(anchor: Point, content: Content, directions: str, gaps: Sequence[float] = (3.0, 5.5)) -> list[Spot]:
    """Spots beside a point, towards compass `directions` such as "N NE W" in order of choice."""
    spots, ways = [], directions.split()
    for gap, direction in [*product(gaps, ways[:1]), *product(gaps, ways[1:])]:
        dx, dy = _DIRECTIONS[direction]
        reach = gap * (0.8 if dx and dy else 1.0)
        x = anchor[0] + dx * (reach + 1.0) + (dx - 1) * content.width / 2
        spots.append(Spot(x, anchor[1] + dy * reach + (dy - 1) * content.height / 2, content))
    return spots


def in_a_row(
    centres: Sequence[float], widths: Sequence[float], low: float, high: float, gap: float = 4.0
) -> list[float]:
    """Left edges for labels that must keep their order, each as near its centre as the others allow."""
    clusters: list[tuple[float, list[float]]] = []  # total width, and where each member would have the cluster start
    for centre, width in zip(centres, widths, strict=True):
        span, wishes = width + gap, [centre - width / 2]
        while clusters and _start(clusters[-1], low, high) + clusters[-1][0] > _start((span, wishes), low, high):
            before, earlier = clusters.pop()
            span, wishes = before + span, [*earlier, *(wish - before for wish in wishes)]
        clusters.append((span, wishes))
    edges: list[float] = []
    for cluster in clusters:
        x = _start(cluster, low, high)
        for width in widths[len(edges) : len(edges) + len(cluster[1])]:
            edges.append(x)
            x += width + gap
    return edges


def _start(cluster: tuple[float, list[float]], low: float, high: float) -> float:
    span, wishes = cluster
    return max(low, min(sum(wishes) / len(wishes), high - span))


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
