from fractions import Fraction
from math import isqrt

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from areamethod.model.style import Style
from areamethod.model.units import FORCE, LENGTH, MOMENT, Symbols, Units
from areamethod.working.markup import fraction, italic, literal, parse, plain, words
from areamethod.working.notation import Notation, joined
from areamethod.working.surds import Surd, short_form
from tests.working.calculator import calculate


def square_root(number):
    return Fraction(isqrt(number * 10**80), 10**40)


@pytest.mark.parametrize(
    ("value", "text"),
    [
        ("0", "0"),
        ("100", "100"),
        ("-6.5", "−6.5"),
        ("169/24", "7.042"),
        ("30.775", "30.78"),
        ("9.99999", "10.00"),
        ("0.99999", "1.000"),
        ("12345.6", "12346"),
        ("61200000", "61.2×10⁶"),
        ("-0.0000225", "−22.5×10⁻⁶"),
        ("0.00123456", "0.001235"),
    ],
)
def test_digits(value, text):
    assert plain(Notation(Units(), Style()).number(Fraction(value))) == text


@settings(derandomize=True, max_examples=200)
@given(st.fractions(Fraction(1, 10**9), 10**9), st.integers(2, 8))
def test_a_printed_number_rounds_to_its_value(value, figures):
    interval = calculate(Notation(Units(), Style(significant_figures=figures)).number(value), figures)
    assert interval.low * (1 - 1e-12) <= value <= interval.high * (1 + 1e-12)


def test_a_decimal_comma():
    assert (
        plain(Notation(Units("kip", "ft"), Style(decimal_comma=True)).quantity(Fraction(5, 2), MOMENT)) == "2,5 kip·ft"
    )


def test_a_sum_never_has_two_signs_together():
    assert joined([(-1, "2"), (-1, "3"), (1, "4")]) == "−2 − 3 + 4"
    assert joined([]) == "0"


@pytest.mark.parametrize(
    ("value", "form"),
    [
        (Fraction(5, 384), Surd(5, 0, 1, 384)),
        (1 / square_root(3), Surd(0, 1, 3, 3)),
        ((3 - square_root(3)) / 6, Surd(3, -1, 3, 6)),
        ((15 - square_root(33)) / 16, Surd(15, -1, 33, 16)),
        (square_root(2) - 1, Surd(-1, 1, 2, 1)),
        (square_root(2) + square_root(3), None),
        (Fraction(1234567, 7654321), None),
    ],
)
def test_short_forms(value, form):
    assert short_form(value) == form


def test_a_force_symbol():
    notation = Notation(Symbols("a", "P", FORCE), Style())
    assert plain(notation.number(Fraction(-3, 2), MOMENT)) == "−3Pa/2"
    assert plain(notation.number(square_root(2) / 2, FORCE)) == "P/√2"
    assert plain(notation.number(Fraction(2), LENGTH)) == "2a"


def test_outside_text_cannot_carry_marks():
    typed = f"<b>x_1</b> {italic('y')}\n{fraction('1', '2')}"
    assert parse(literal(typed)) == ("<b>x_1</b> y 12",)


def test_a_line_never_breaks_inside_a_fraction():
    assert list(map(plain, words(f"a + {fraction('b + c', 'd')}"))) == ["a", "+", "(b + c)/d"]
