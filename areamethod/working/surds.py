"""Recognising the short forms that a textbook prints: fractions and square roots."""

from __future__ import annotations

from fractions import Fraction
from math import gcd, isqrt
from typing import NamedTuple

_LONGEST = 20_000  # no number in a short form is larger
_CLOSE = Fraction(1, 10**28)  # far nearer than any short form comes to another number by chance


class Surd(NamedTuple):
    """(whole + roots x sqrt(radicand)) / denominator. A plain fraction has no roots."""

    whole: int
    roots: int
    radicand: int
    denominator: int


def short_form(value: Fraction) -> Surd | None:
    """The short form of a positive value that is exact or carried to about 40 digits, if it has one."""
    if (plain := _rational(value, _LONGEST)) is not None:
        found = Surd(plain.numerator, 0, 1, plain.denominator)
    elif value.denominator < 10**20:
        return None
    elif (square := _rational(value * value, _LONGEST**2)) is not None:
        found = _reduced(0, 1, square.numerator * square.denominator, square.denominator)
    elif (
        (mixed := _quadratic(value)) is not None and max(abs(mixed.whole), abs(mixed.roots)) <= 20 and max(mixed) <= 200
    ):
        found = mixed
    else:
        return None
    return found if max(map(abs, found)) <= _LONGEST and found.radicand < 1000 else None


def _rational(value: Fraction, longest: int) -> Fraction | None:
    near = value.limit_denominator(longest)
    return near if abs(near - value) <= _CLOSE * value else None


def _reduced(whole: int, roots: int, radicand: int, denominator: int) -> Surd:
    for factor in range(2, min(isqrt(radicand), 200) + 1):
        while radicand % (factor * factor) == 0:
            radicand //= factor * factor
            roots *= factor
    common = gcd(whole, roots, denominator)
    return Surd(whole // common, roots // common, radicand, denominator // common)


def _quadratic(value: Fraction) -> Surd | None:
    """A quadratic surd's continued fraction repeats, and a repeat gives the quadratic that it solves."""
    seen: list[tuple[float, int, int, int, int]] = []
    rest, p, q, p_before, q_before = value, 1, 0, 0, 1
    while q < 10**14 and rest.denominator > 1:
        for earlier, r, s, r_before, s_before in seen:
            if abs(earlier - rest) < 1e-8:
                a = s_before * q - q_before * s
                b = q_before * r + p_before * s - s_before * p - r_before * q
                c = r_before * p - p_before * r
                common = gcd(a, b, c) * (1 if a > 0 else -1)
                if a and abs((a * value + b) * value + c) < _CLOSE * abs(common):
                    a, b, c = a // common, b // common, c // common
                    return _reduced(-b, 1 if 2 * a * value + b > 0 else -1, b * b - 4 * a * c, 2 * a)
        seen.append((float(rest), p, q, p_before, q_before))
        term = int(rest)
        rest, p, q, p_before, q_before = 1 / (rest - term), term * p + p_before, term * q + q_before, p, q
    return None
