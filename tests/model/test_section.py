import math
from fractions import Fraction as F

import pytest

from areamethod.model.errors import InputError
from areamethod.model.section import Flanged, Modulus, Polygon, Rectangle, Round, Tabulated


def polygon(*corners):
    return Polygon(tuple((F(x), F(y)) for x, y in corners))


@pytest.mark.parametrize(
    ("section", "inertia", "top", "bottom"),
    [
        (Rectangle(F(3), F(4)), 3 * 4**3 / 12, 2, 2),
        (Round(F(4)), math.pi * 2**4 / 4, 2, 2),
        (Round(F(4), F(2)), math.pi * (2**4 - 1) / 4, 2, 2),
        (Flanged(F(6), F(10), F(1), F(2), tee=False), (6 * 10**3 - 4 * 8**3) / 12, 5, 5),
        # Flange and web are each 6 by 2, so the axis is midway between their centroids, 2 from each.
        (Flanged(F(6), F(8), F(2), F(2), tee=True), 6 * 2**3 / 12 + 2 * 6**3 / 12 + 2 * 12 * 2**2, 3, 5),
        (polygon((0, 0), (4, 0), (1, 6)), 4 * 6**3 / 36, 4, 2),
        (polygon((1, 106), (4, 100), (0, 100), (1, 106)), 4 * 6**3 / 36, 4, 2),
    ],
)
def test_bending_properties_by_the_handbook_formulas(section, inertia, top, bottom):
    assert tuple(map(float, section.bending)) == pytest.approx((inertia, top, bottom))


@pytest.mark.parametrize(
    "build",
    [
        lambda: Rectangle(F(0), F(1)),
        lambda: Round(F(1), F(1)),
        lambda: Modulus(F(0)),
        lambda: Tabulated(F(1), F(-1)),
        lambda: Flanged(F(6), F(4), F(2), F(1), tee=False),
        lambda: Flanged(F(1), F(9), F(1), F(2), tee=True),
        lambda: polygon((0, 0), (2, 2), (2, 0), (0, 3)),
        lambda: polygon((0, 0), (1, 1), (2, 2)),
        lambda: polygon((0, 0), (1, 1)),
    ],
)
def test_impossible_sections_are_refused(build):
    with pytest.raises(InputError):
        build()
