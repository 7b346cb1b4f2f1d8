"""How values are written: digits and units, or a textbook's symbols. All results are marked-up text."""

from __future__ import annotations

import re
from collections.abc import Iterable
from fractions import Fraction
from math import floor, log10

from areamethod.model.beam import Beam
from areamethod.model.polynomial import Polynomial
from areamethod.model.style import Style
from areamethod.model.units import LENGTH, NUMBER, Dimension, Symbols, Units
from areamethod.working.markup import fraction, group, italic, literal, plain, power, root, variable
from areamethod.working.surds import Surd, short_form

MINUS = "−"
_GIVEN_DIGITS = 8
_VULGAR = {"1/2": "½", "1/3": "⅓", "2/3": "⅔", "1/4": "¼", "3/4": "¾", "1/5": "⅕", "4/5": "⅘", "1/6": "⅙", "5/6": "⅚"}
_VULGAR |= {"3/8": "⅜", "5/8": "⅝"}

Term = tuple[Fraction | int, str]
"""One term of a sum: anything with the term's sign, and the text of its size."""


def times_length(dimension: Dimension, exponent: int = 1) -> Dimension:
    return Dimension(dimension.force, dimension.length + exponent)


def symbol(name: str) -> str:
    """A user's name for a value as a formula sets it: w0 and q_max get subscripts."""
    parts = re.fullmatch(r"([^\W\d_]+)_?(\w*)", literal(name))
    return variable(parts[1], parts[2]) if parts else italic(literal(name))


def joined(terms: Iterable[Term]) -> str:
    """a − b + c, never "+ −". An empty sum is 0."""
    text = " ".join(f"{MINUS if sign < 0 else '+'} {size}" for sign, size in terms)
    return "0" if not text else text[2:] if text[0] == "+" else MINUS + text[2:]


def ratio(value: Fraction) -> str:
    """A shape's factor, such as ⅔; nothing for 1."""
    return "" if value == 1 else _VULGAR.get(str(value), f"({value})")


class Notation:
    """With a `beam`, the problem's own loads and lengths are written in full, whatever the significant figures."""

    def __init__(self, units: Units | Symbols, style: Style, beam: Beam | None = None) -> None:
        self.units, self.style = units, style
        self.symbolic = isinstance(units, Symbols)
        self._written: dict[tuple[int, int, Dimension, str], str] = {}
        self._given: set[Fraction] = set()
        self._length_places = 0
        if beam:
            self._given = {abs(value) for force in beam.forces for value in (force.size, force.arm)}
            self._given.update(abs(couple.moment) for couple in beam.couples)
            for load in beam.distributed:
                self._given.update(abs(load.intensity((load.end - load.start) * k / 2)) for k in range(3))
            self._length_places = max(_places(x) or 0 for x in beam.stations)

    def size(self, value: Fraction, dimension: Dimension = NUMBER, over: str = "") -> str:
        """The value without its sign or unit. `over` is a symbol to divide by, such as EI."""
        key = (abs(value.numerator), value.denominator, dimension, over)
        if key not in self._written:
            self._written[key] = self._write(abs(value), dimension, over) if value else "0"
        return self._written[key]

    def number(self, value: Fraction, dimension: Dimension = NUMBER, over: str = "") -> str:
        return (MINUS if value < 0 else "") + self.size(value, dimension, over)

    def signed(self, value: Fraction, dimension: Dimension = NUMBER, over: str = "") -> str:
        return ("+" if value > 0 else "") + self.number(value, dimension, over)

    def quantity(self, value: Fraction, dimension: Dimension, signed: bool = False) -> str:
        """The value with its unit, which a plain zero goes without."""
        text = self.signed(value, dimension) if signed else self.number(value, dimension)
        unit = self.unit(dimension)
        return group(f"{text} {unit}") if unit and value else text

    def unit(self, dimension: Dimension) -> str:
        """Empty for a problem in symbols."""
        if isinstance(self.units, Symbols):
            return ""
        force, length = power(self.units.force, dimension.force), power(self.units.length, abs(dimension.length))
        return f"{force}/{length}" if dimension.length < 0 else "·".join(filter(None, (force, length)))

    def bracketed(self, value: Fraction, dimension: Dimension = NUMBER) -> str:
        return f"({self.number(value, dimension)})"

    def operand(self, value: Fraction, dimension: Dimension = NUMBER) -> str:
        """The value as it may follow ×: in brackets where it could otherwise be misread."""
        text = self.number(value, dimension)
        return f"({text})" if value < 0 or "×" in text else text

    def divisor(self, value: Fraction, dimension: Dimension = NUMBER) -> str:
        """As `operand`; but after ÷ a product of symbols needs brackets too."""
        product = self.symbolic and not re.fullmatch(r"[^\W\d]\d?", plain(self.number(value, dimension)))
        return self.bracketed(value, dimension) if product else self.operand(value, dimension)

    def term(self, value: Fraction, dimension: Dimension = NUMBER) -> Term:
        return value, self.size(value, dimension)

    def sum(self, values: Iterable[Fraction], dimension: Dimension) -> str:
        return joined(self.term(value, dimension) for value in values)

    def scaled(self, value: Fraction, dimension: Dimension, what: str) -> Term:
        """A coefficient before a variable or a bracket, such as 1.5s²; a coefficient of 1 is left out."""
        size = self.size(value, dimension)
        gap = " " if self.symbolic or "×" in size else ""
        return value, group(size if not what else what if plain(size) == "1" else f"{size}{gap}{what}")

    def polynomial(self, curve: Polynomial, unknown: str, dimension: Dimension) -> str:
        """By rising powers of a length `unknown`; `dimension` is that of the whole."""
        return joined(
            self.scaled(coefficient, times_length(dimension, -exponent), power(unknown, exponent))
            for exponent, coefficient in enumerate(curve.coefficients)
            if coefficient
        )

    def decimal(self, value: Fraction, in_full: bool = False) -> str:
        """A positive value to the style's significant figures, half rounding up. Whole digits are kept up to a million.

        Trailing zeros are dropped only from a value that is exact, so that 6.000 still says "rounded".
        """
        exponent = floor(log10(value.numerator) - log10(value.denominator) + 1e-12)
        if not -5 < exponent < 6:
            exponent -= exponent % 3
            return f"{self.decimal(value / Fraction(10) ** exponent, in_full)}×{power('10', exponent)}"
        places = max(0, self.style.significant_figures - 1 - exponent)
        exact = _places(value)
        if exact is not None and (exact <= places or (in_full and exact + exponent < _GIVEN_DIGITS)):
            places = exact
        digits = str((2 * value.numerator * 10**places + value.denominator) // (2 * value.denominator))
        if places and places != exact and len(digits) > self.style.significant_figures:
            digits, places = digits[:-1], places - 1  # 9.9999 became 10.000
        digits = digits.rjust(places + 1, "0")
        return f"{digits[:-places]}{',' if self.style.decimal_comma else '.'}{digits[-places:]}" if places else digits

    def _write(self, value: Fraction, dimension: Dimension, over: str) -> str:
        if isinstance(self.units, Symbols):
            return self._in_symbols(value, dimension, self.units, over)
        own_length = dimension == LENGTH and 10**self._length_places % value.denominator == 0
        return self.decimal(value, own_length or value in self._given) + (f"/{over}" if over else "")

    def _in_symbols(self, value: Fraction, dimension: Dimension, symbols: Symbols, over: str) -> str:
        exponent = dimension.length - dimension.force * symbols.load_dimension.length
        length = symbol(symbols.length)
        above = power(symbol(symbols.load), dimension.force) + power(length, max(exponent, 0))
        below = power(length, max(-exponent, 0)) + over
        form = short_form(value)
        if form is None:
            return group(f"{self.decimal(value)} {fraction(above or '1', below) if below else above}".strip())
        numerator, denominator = _surd_parts(form)
        gap = " " if form.roots and not form.whole else ""  # so that a symbol is not read as under the root
        above = f"{numerator}{gap * bool(numerator and above)}{above}" or "1"
        below = f"{denominator}{gap * bool(denominator and below)}{below}"
        return fraction(above, below) if below else group(above)


def _surd_parts(form: Surd) -> tuple[str, str]:
    """The numbers above and below the bar, with 1 left out. A lone root goes below where that is shorter."""

    def count(number: int) -> str:
        return "" if number == 1 else str(number)

    whole, roots, radicand, denominator = form
    surd = root(str(radicand))
    if not roots:
        return count(whole), count(denominator)
    if whole:
        terms = sorted([(whole, str(abs(whole))), (roots, count(abs(roots)) + surd)], key=lambda term: term[0] < 0)
        return f"({joined(terms)})", count(denominator)
    if denominator % radicand == 0:
        return count(roots), count(denominator // radicand) + surd
    return count(roots) + surd, count(denominator)


def _places(value: Fraction) -> int | None:
    """How many decimal places write the value exactly, if a dozen do."""
    if 10**12 % value.denominator:
        return None
    return next(places for places in range(13) if 10**places % value.denominator == 0)
