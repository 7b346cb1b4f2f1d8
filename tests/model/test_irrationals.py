import math
from fractions import Fraction as F

import pytest

from areamethod.model.irrationals import cosine, exact_square_root, sine


def test_rational_sines_are_exact():
    assert [sine(F(0)), sine(F(30)), sine(F(90)), cosine(F(60)), cosine(F(90))] == [0, F(1, 2), 1, F(1, 2), 0]


@pytest.mark.parametrize("degrees", [F(1, 100), F(20), F(45), F(533, 10), F(89)])
def test_other_sines_are_good_far_past_print(degrees):
    assert float(sine(degrees)) == pytest.approx(math.sin(math.radians(degrees)), rel=1e-14)
    assert abs(sine(degrees) ** 2 + cosine(degrees) ** 2 - 1) < F(1, 10**38)


def test_square_roots():
    assert [exact_square_root(v) for v in (F(9, 4), F(0), F(2), F(4, 3))] == [F(3, 2), 0, None, None]
