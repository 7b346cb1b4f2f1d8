"""Cross-sections and their properties, in the problem's length unit. y is up; bending is about the level axis."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from areamethod.model.errors import Fault, InputError
from areamethod.model.irrationals import PI
from areamethod.model.polynomial import ZERO

Corner = tuple[Fraction, Fraction]


def _require(condition: bool, message: str) -> None:
    if not condition:
        raise InputError(Fault(message, ("section",)))


class Bending(NamedTuple):
    """The second moment of area about the neutral axis, and that axis's distance to the two faces."""

    inertia: Fraction
    top: Fraction
    bottom: Fraction


@dataclass(frozen=True)
class Tabulated:
    """A section known by I and c, the same for both faces."""

    inertia: Fraction
    reach: Fraction

    def __post_init__(self) -> None:
        _require(self.inertia > 0 and self.reach > 0, "a section's `I` and `c` must be more than zero")

    @property
    def bending(self) -> Bending:
        return Bending(self.inertia, self.reach, self.reach)


@dataclass(frozen=True)
class Modulus:
    """A section known only by its elastic modulus S = I / c. It gives stress but no stiffness."""

    modulus: Fraction

    def __post_init__(self) -> None:
        _require(self.modulus > 0, "a section's `S` must be more than zero")


@dataclass(frozen=True)
class Round:
    """A circle, or with an inner diameter a tube."""

    outer: Fraction
    inner: Fraction = ZERO

    def __post_init__(self) -> None:
        _require(self.outer > 0 and self.inner >= 0, "a diameter must be more than zero")
        _require(self.inner < self.outer, "a tube is [outer diameter, inner diameter], the outer being the larger")

    @property
    def bending(self) -> Bending:
        return Bending(PI * (self.outer**4 - self.inner**4) / 64, self.outer / 2, self.outer / 2)


@dataclass(frozen=True)
class Rectangle:
    width: Fraction
    height: Fraction

    def __post_init__(self) -> None:
        _require(self.width > 0 and self.height > 0, "a rectangle's width and height must be more than zero")

    @property
    def bending(self) -> Bending:
        return Bending(self.width * self.height**3 / 12, self.height / 2, self.height / 2)

    @property
    def corners(self) -> tuple[Corner, ...]:
        return _mirrored((self.width / 2, ZERO), (self.width / 2, self.height))


@dataclass(frozen=True)
class Flanged:
    """An I, or a tee with its one flange on top. `flange` and `web` are thicknesses."""

    width: Fraction
    height: Fraction
    flange: Fraction
    web: Fraction
    tee: bool

    def __post_init__(self) -> None:
        order = "the order is [width, height, flange thickness, web thickness]"
        _require(min(self.width, self.height, self.flange, self.web) > 0, "a section's sizes must be more than zero")
        _require(self.web <= self.width, f"the web is wider than the flange; {order}")
        _require(self.web_height > 0, f"the flanges leave no height for the web; {order}")

    @property
    def web_height(self) -> Fraction:
        return self.height - self.flange * (1 if self.tee else 2)

    @property
    def corners(self) -> tuple[Corner, ...]:
        edge, web, under = self.width / 2, self.web / 2, self.height - self.flange
        foot = [(web, ZERO)] if self.tee else [(edge, ZERO), (edge, self.flange), (web, self.flange)]
        return _mirrored(*foot, (web, under), (edge, under), (edge, self.height))

    @property
    def bending(self) -> Bending:
        return _outline_bending(self.corners)


@dataclass(frozen=True)
class Polygon:
    """Any outline that does not cross itself, in either sense of rotation."""

    corners: tuple[Corner, ...]

    def __post_init__(self) -> None:
        import shapely  # slow to load, and few problems need it here

        _require(len(set(self.corners)) >= 3, "a polygon needs at least three different corners")
        outline = shapely.Polygon([(float(x), float(y)) for x, y in self.corners])
        _require(
            outline.is_valid and outline_moments(self.corners)[0] > 0,
            "the polygon's sides cross or enclose nothing; list its corners in order round the outline",
        )

    @cached_property
    def bending(self) -> Bending:
        return _outline_bending(self.corners)

    @property
    def product_of_inertia(self) -> Fraction:
        """About the centroid. Unless it is zero, an upright load also bends the beam sideways."""
        # Shearing the outline by y -> x + y adds the other second moment and twice the product to its own.
        sheared, turned = (tuple((x, x + y) for x, y in self.corners), tuple((y, x) for x, y in self.corners))
        return (_outline_bending(sheared).inertia - _outline_bending(turned).inertia - self.bending.inertia) / 2


Section = Tabulated | Modulus | Round | Rectangle | Flanged | Polygon


def side_moments(corners: tuple[Corner, ...]) -> Iterator[tuple[Fraction, Fraction, Fraction]]:
    """What each side adds to the area and to its first and second moments about y = 0, by Green's theorem."""
    for (x0, y0), (x1, y1) in pairwise((*corners, corners[0])):
        cross = x0 * y1 - x1 * y0
        yield cross / 2, cross * (y0 + y1) / 6, cross * (y0 * y0 + y0 * y1 + y1 * y1) / 12


def outline_moments(corners: tuple[Corner, ...]) -> tuple[Fraction, Fraction, Fraction]:
    """The sums of `side_moments`, whichever way round the corners run."""
    area, first, second = (sum(column, ZERO) for column in zip(*side_moments(corners), strict=True))
    return (area, first, second) if area > 0 else (-area, -first, -second)


def _outline_bending(corners: tuple[Corner, ...]) -> Bending:
    area, first, second = outline_moments(corners)
    axis = first / area
    heights = [y for _, y in corners]
    return Bending(second - area * axis**2, max(heights) - axis, axis - min(heights))


def _mirrored(*right_side: Corner) -> tuple[Corner, ...]:
    return (*right_side, *((-x, y) for x, y in reversed(right_side)))
