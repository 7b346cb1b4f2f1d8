"""A diagram's pieces as points on the page."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

from areamethod.drawing.panel import Scale
from areamethod.drawing.primitives import Point
from areamethod.method.diagram import Piece

_STEP = 5.0  # points between the corners of a curve: too close for an eye to see them


class Trace:
    """One piece, drawn `rise` points high for each unit of its value. t runs from 0 to 1 along it."""

    def __init__(self, piece: Piece, scale: Scale, rise: float) -> None:
        self.piece, self.rise = piece, rise
        self.left, self.right = scale(piece.start), scale(piece.end)
        width = float(piece.width)
        self._terms = [float(c) * width**k * rise for k, c in enumerate(piece.curve.coefficients)][::-1]

    def x(self, t: float) -> float:
        return self.left + t * (self.right - self.left)

    def y(self, t: float) -> float:
        height = 0.0
        for term in self._terms:
            height = height * t + term
        return height

    def at(self, t: float) -> Point:
        return self.x(t), self.y(t)

    @cached_property
    def points(self) -> list[Point]:
        steps = 1 if self.piece.curve.degree < 2 else max(10, int(abs(self.right - self.left) / _STEP))
        return [self.at(step / steps) for step in range(steps + 1)]

    @property
    def outline(self) -> list[Point]:
        return [(self.left, 0.0), *self.points, (self.right, 0.0)]


def reach(pieces: Iterable[Piece], scale: Scale) -> tuple[float, float]:
    """The lowest and highest value drawn, counting the axis."""
    values = [y for piece in pieces for _, y in Trace(piece, scale, 1.0).points]
    return min([0.0, *values]), max([0.0, *values])
