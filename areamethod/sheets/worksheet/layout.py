"""Where everything lies on a worksheet of layout 1, in PDF points from the page's lower left corner.

Printed sheets outlive releases, so nothing here may change: another arrangement is another layout number.

The grids are stacked. Above, between and below them runs a rail: a marker at each end and a row of dots, from which
the bend of the paper is measured. A QR code sits in the upper right corner, and a copy in the lower left.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from areamethod.drawing.primitives import Point
from areamethod.model.style import PAPER_SIZES
from areamethod.sheets.worksheet.questions import Question

VERSION = 1
DIAGRAMS = "VMN"

EDGE = 42.0
BEAM_LEFT = 120.0
BEAM_RIGHT_MARGIN = 92.0
GRID_GAP = 26
RAIL_ABOVE_GRID = 17.0
AXIS_STUB = 11.0
"""How far the axis runs past each end of the beam."""

MARKER_SIDE = 28.0
MARKER_BITS = (0xB532, 0x0F9A, 0x332D, 0x9946, 0x549E, 0x79CD, 0x9E2E, 0xC4F2)
"""The white cells of ArUco's first 4 by 4 markers, row by row. Rail k, counted from the top, has 2k and 2k + 1."""
RAIL_DOTS = 13
DOT_SIDE = 2.6
CODE_SIDE = 68.0
CODE_BELOW_TOP = 34.0

BOXES_BOTTOM = 55.0
BOXES_IN_ROW = 6
BOX_HEIGHT = 31.0
BOX_GAP = 6.0


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def corners(self) -> list[Point]:
        """Clockwise from the upper left."""
        return [(self.left, self.top), (self.right, self.top), (self.right, self.bottom), (self.left, self.bottom)]


@dataclass(frozen=True)
class Grid:
    """`left` and `right` are the beam's ends. `up` is 1 where positive data lies above the axis, else -1.

    `rows` counts the squares on each side of the axis, and `step` is the worth of one where a scale is printed.
    """

    diagram: str
    left: float
    right: float
    bottom: float
    top: float
    up: int
    rows: int
    step: Decimal | None

    @property
    def axis(self) -> float:
        return (self.bottom + self.top) / 2

    @property
    def row_height(self) -> float:
        return (self.top - self.axis) / self.rows

    @property
    def scale(self) -> float | None:
        """The value of a height of one beam length."""
        return None if self.step is None else float(self.step) * (self.right - self.left) / self.row_height

    def on_page(self, point: Point) -> Point:
        """Where a point of a sketch lies."""
        length = self.right - self.left
        return self.left + point[0] * length, self.axis + point[1] * length


@dataclass(frozen=True)
class Layout:
    """`bottom` is that of the lowest grid. `ups` has an entry for each grid, and so has `steps` unless it is empty."""

    paper: str
    bottom: int
    grid_height: int
    ups: tuple[int, ...]
    steps: tuple[Decimal, ...] = ()

    @property
    def width(self) -> float:
        return PAPER_SIZES[self.paper][0]

    @property
    def height(self) -> float:
        return PAPER_SIZES[self.paper][1]

    @cached_property
    def grids(self) -> tuple[Grid, ...]:
        """From the top down."""
        count, right = len(self.ups), beam_right(self.width)
        bottoms = [self.bottom + below * (self.grid_height + GRID_GAP) for below in reversed(range(count))]
        return tuple(
            Grid(diagram, BEAM_LEFT, right, bottom, bottom + self.grid_height, up, rows_of(count), step)
            for diagram, bottom, up, step in zip(
                DIAGRAMS, bottoms, self.ups, self.steps or [None] * count, strict=False
            )
        )

    @property
    def rails(self) -> list[float]:
        """Their heights, from the top down."""
        return [*(grid.top + RAIL_ABOVE_GRID for grid in self.grids), self.bottom - GRID_GAP + RAIL_ABOVE_GRID]

    @property
    def markers(self) -> list[Box]:
        """In the order of `MARKER_BITS`."""
        half = MARKER_SIDE / 2
        middles = EDGE + half, self.width - EDGE - half
        return [Box(x - half, y - half, x + half, y + half) for y in self.rails for x in middles]

    @property
    def dots(self) -> list[Point]:
        pitch = (beam_right(self.width) - BEAM_LEFT) / (RAIL_DOTS - 1)
        return [(BEAM_LEFT + dot * pitch, y) for y in self.rails for dot in range(RAIL_DOTS)]

    @property
    def codes(self) -> tuple[Box, Box]:
        lower = Box(EDGE, BOXES_BOTTOM, EDGE + CODE_SIDE, BOXES_BOTTOM + CODE_SIDE)
        return corner_code(self.width, self.height), lower

    def boxes(self, questions: Sequence[Question]) -> list[Box]:
        """Where each question is answered: reactions first, and key values on a row of their own."""
        rows = box_rows(questions)
        pitch = (self.width - EDGE - BEAM_LEFT + BOX_GAP) / max(map(len, rows))
        found = []
        for below, row in zip(reversed(range(len(rows))), rows, strict=True):
            bottom = BOXES_BOTTOM + below * (BOX_HEIGHT + BOX_GAP)
            lefts = (BEAM_LEFT + place * pitch for place in range(len(row)))
            found += [Box(left, bottom, left + pitch - BOX_GAP, bottom + BOX_HEIGHT) for left in lefts]
        return found


def beam_right(page_width: float) -> float:
    return float(round(page_width - BEAM_RIGHT_MARGIN))


def rows_of(grids: int) -> int:
    return 6 if grids == 2 else 4


def corner_code(page_width: float, page_height: float) -> Box:
    right, top = page_width - EDGE, page_height - CODE_BELOW_TOP
    return Box(right - CODE_SIDE, top - CODE_SIDE, right, top)


def box_rows(questions: Sequence[Question]) -> list[Sequence[Question]]:
    reactions = [question for question in questions if question.reaction]
    rows: list[Sequence[Question]] = [
        reactions[first : first + BOXES_IN_ROW] for first in range(0, len(reactions), BOXES_IN_ROW)
    ]
    return [*rows, questions[len(reactions) :]]
