import random
from fractions import Fraction as F

import pytest

from areamethod.model.polynomial import Polynomial


def test_trailing_zeros_do_not_count():
    assert Polynomial([1, 2, 0, 0]) == Polynomial([1, 2])
    assert len({Polynomial([1, 0]), Polynomial([F(1)])}) == 1
    assert (Polynomial([0]).degree, bool(Polynomial([0])), Polynomial()(F(3))) == (-1, False, 0)


def test_calculus():
    assert Polynomial([1, 2, 3]).integral(F(7)) == Polynomial([7, 1, 1, 1])
    assert Polynomial([7, 1, 1, 1]).derivative() == Polynomial([1, 2, 3])


@pytest.mark.parametrize("seed", range(12))
def test_algebra_agrees_with_the_values(seed):
    chance = random.Random(seed)
    a, b = ([F(chance.randint(-9, 9), chance.randint(1, 4)) for _ in range(count)] for count in (seed, 4))
    p, q, origin, s = Polynomial(a), Polynomial(b), F(chance.randint(-5, 5), 2), F(7, 3)
    assert p(s) == sum(c * s**power for power, c in enumerate(a))
    assert ((p + q)(s), (p - q)(s), (p * 3)(s)) == (p(s) + q(s), p(s) - q(s), 3 * p(s))
    assert (p.shifted(origin)(s), p.reversed_from(origin)(s)) == (p(origin + s), p(origin - s))
