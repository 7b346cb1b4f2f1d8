from fractions import Fraction as F

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from areamethod.method.diagram import Diagram, Piece
from areamethod.method.lettering import lettered, roman
from areamethod.method.roots import crossings
from areamethod.method.shapes import shapes_of
from areamethod.model.polynomial import Polynomial


def with_roots(*roots):
    curve = Polynomial([1])
    for root in roots:
        curve = Polynomial([0, *curve.coefficients]) - curve * root
    return curve


@pytest.mark.parametrize(
    ("coefficients", "shapes"),
    [  # on a base of 6: kind, factor, height, centroid, flat end
        ([4], [("rectangle", 1, 4, 3, None)]),
        ([5, F(-1, 2)], [("rectangle", 1, 2, 3, None), ("triangle", F(1, 2), 3, 2, None)]),
        ([36, 0, -1], [("segment", F(2, 3), 36, F(9, 4), 0)]),
        ([36, -12, 1], [("spandrel", F(1, 3), 36, F(3, 2), 6)]),
        ([1, 0, 0, 1], [("rectangle", 1, 1, 3, None), ("spandrel", F(1, 4), 216, F(24, 5), 0)]),
        ([0, 6, -1], [("segment", F(2, 3), 9, 3, None)]),
        ([0, 1, 1], [("triangle", F(1, 2), 42, 4, None), ("segment", F(2, 3), -9, 3, None)]),
        ([0, 1, 0, 0, 1], [("triangle", F(1, 2), 6, 4, None), ("spandrel", F(1, 5), 1296, 5, 0)]),
    ],
)
def test_the_table_of_shapes(coefficients, shapes):
    found = shapes_of(Piece(F(0), F(6), Polynomial(coefficients)))
    assert [(s.kind, s.factor, s.height, s.centroid, s.flat_end) for s in found] == shapes


@settings(derandomize=True, max_examples=150)
@given(st.lists(st.integers(-9, 9), min_size=1, max_size=7))
def test_shapes_sum_exactly_to_the_integral_even_across_irrational_roots(coefficients):
    curve = Polynomial(coefficients)
    shapes = [shape for piece in Diagram((Piece(F(0), F(3), curve),)).cut_at_zeros.pieces for shape in shapes_of(piece)]
    assert sum(shape.area for shape in shapes) == sum(F(c * 3 ** (k + 1), k + 1) for k, c in enumerate(coefficients))
    assert all(abs(shape.height) > 1e-20 for shape in shapes)


@settings(derandomize=True, max_examples=150)
@given(st.lists(st.fractions(-1, 5, max_denominator=7), min_size=1, max_size=7))
def test_rational_roots_are_exact_and_touching_is_no_crossing(roots):
    odd = sorted({root for root in roots if roots.count(root) % 2 and 0 < root < 4})
    assert crossings(with_roots(*roots), F(4)) == odd


def test_irrational_roots_are_carried_far_past_print():
    (square,), (cube,) = crossings(Polynomial([-2, 0, 1]), F(3)), crossings(Polynomial([-2, 0, 0, 1]), F(3))
    assert max(abs(square**2 - 2), abs(cube**3 - 2)) < F(1, 10**38)


def test_roots_a_hair_apart_are_told_apart():
    assert crossings(with_roots(F(1), 1 + F(1, 10**12), F(2)), F(3)) == [1, 1 + F(1, 10**12), 2]


def test_a_level_stretch_at_zero_gives_both_its_ends():
    pieces = [Piece(F(x), F(x + 1), Polynomial([value])) for x, value in enumerate([3, 0, 0, -3, 0, -1, 2])]
    assert Diagram(tuple(pieces)).sign_changes() == (1, 3, 6)


def test_letters_skip_the_users_own_and_run_on_past_z():
    names = lettered({F(1): "A"}, map(F, range(27)))
    assert [names[F(x)] for x in (0, 1, 2, 8, 21, 22)] == ["B", "A", "C", "J", "Z", "A1"]
    assert [roman(number) for number in (4, 9, 14, 49, 1994)] == ["IV", "IX", "XIV", "XLIX", "MCMXCIV"]
