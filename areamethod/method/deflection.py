"""Slope and deflection by the moment-area theorems. Slope is counter-clockwise, deflection up.

First theorem: between two points the slope changes by the area of M/EI.
Second theorem: a point lies above the tangent at another by the moment of that area about the first point.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from areamethod.method.accumulation import Accumulation, Jump, accumulate
from areamethod.method.curvature import curvature
from areamethod.method.diagram import Diagram, Piece
from areamethod.method.shapes import Shape, shapes_of
from areamethod.method.stability import Part, holds, parts_of
from areamethod.model.beam import Beam
from areamethod.model.errors import InternalError
from areamethod.model.polynomial import ZERO


class Tangent(NamedTuple):
    """The reference tangent of one part, at `origin`: level at a fixed support, else found by way of `far`."""

    part: Part
    origin: Fraction
    far: Fraction | None
    deflection: Fraction
    slope: Fraction


@dataclass(frozen=True, eq=False)
class Elastic:
    """`walk` sums M/EI into the slope. `tangents` are in the order in which they were found."""

    tangents: tuple[Tangent, ...]
    walk: Accumulation
    deflection: Diagram

    @property
    def slope(self) -> Diagram:
        return self.walk.result


def between(shapes: Iterable[Shape], one: Fraction, other: Fraction) -> list[Shape]:
    low, high = sorted((one, other))
    return [shape for shape in shapes if low <= shape.start and shape.end <= high]


def deviation(shapes: Iterable[Shape], origin: Fraction, x: Fraction) -> Fraction:
    """How far the beam at x lies above the tangent at `origin`."""
    inside = between(shapes, origin, x)
    return sum((shape.area * (x - shape.centroid) for shape in inside), ZERO) * (1 if x > origin else -1)


def elastic(beam: Beam, moment: Diagram) -> Elastic:
    bending = curvature(moment, beam.stiffness)
    shapes = [shape for piece in bending.cut_at_zeros.pieces for shape in shapes_of(piece)]
    levels = {support.at: ZERO for support in beam.supports}
    tangents, end_slopes = [], {}
    for part, points in holds(parts_of(beam), beam.supports):
        own, origin = between(shapes, *part), points[0]
        far = points[1] if len(points) > 1 else None
        slope = ZERO if far is None else (levels[far] - levels[origin] - deviation(own, origin, far)) / (far - origin)
        tangents.append(Tangent(part, origin, far, levels[origin], slope))
        for x in part:
            levels.setdefault(x, levels[origin] + slope * (x - origin) + deviation(own, origin, x))
        before, after = (sum(shape.area for shape in between(own, origin, x)) for x in part)
        end_slopes[part] = (slope - before, slope + after)

    jumps, arriving = [], ZERO
    for part, (leaving, next_arriving) in sorted(end_slopes.items()):
        jumps.append(Jump(part.start, leaving - arriving, "hinge"))
        arriving = next_arriving
    walk = accumulate(bending, jumps)
    deflection = _deflected_shape(walk, levels[ZERO])
    if any(any(deflection.sides(support.at)) for support in beam.supports):
        raise InternalError("the deflected shape misses a support")
    return Elastic(tuple(tangents), walk, deflection)


def _deflected_shape(walk: Accumulation, level: Fraction) -> Diagram:
    """Step along each tangent in turn and add the second theorem's deviation; cut where the slope is zero."""
    pieces: list[Piece] = []
    for piece, shapes, slope in walk.stretches:
        whole = Piece(piece.start, piece.end, slope.curve.integral(level))
        pieces += whole.cut(part.start - piece.start for part in Diagram((slope,)).cut_at_zeros.pieces[1:])
        level += slope.curve(ZERO) * piece.width + deviation(shapes, piece.start, piece.end)
    return Diagram(tuple(pieces))
