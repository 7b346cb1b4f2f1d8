"""Letters for points and Roman numerals for areas."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from fractions import Fraction
from itertools import count

_ALPHABET = "ABCDEFGHJKLOPQRSTUWXYZ"  # I is the first area's numeral; M, N and V are the diagrams'
_NUMERALS = (
    *((1000, "M"), (900, "CM"), (500, "D"), (400, "CD"), (100, "C"), (90, "XC"), (50, "L")),
    *((40, "XL"), (10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I")),
)


def lettered(
    named: Mapping[Fraction, str], points: Iterable[Fraction], reserved: Iterable[str] = ()
) -> dict[Fraction, str]:
    """`named`, with the next unused letter for each of `points` that it lacks. After Z come A1, B1 and so on."""
    names, taken = dict(named), {*named.values(), *reserved}
    letters = (f"{letter}{lap or ''}" for lap in count() for letter in _ALPHABET)
    unused = (letter for letter in letters if letter not in taken)
    for x in points:
        if x not in names:
            names[x] = next(unused)
    return names


def roman(number: int) -> str:
    numeral = ""
    for worth, letters in _NUMERALS:
        times, number = divmod(number, worth)
        numeral += letters * times
    return numeral
