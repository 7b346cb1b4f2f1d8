"""Solving for one zero, in the way that suits the curve's degree."""

from __future__ import annotations

from fractions import Fraction

from areamethod.method.diagram import Piece
from areamethod.model.polynomial import Polynomial
from areamethod.model.units import LENGTH, Dimension
from areamethod.working.markup import group, raised, root, variable
from areamethod.working.notation import Notation, Term, joined, times_length
from areamethod.working.phrases import S, say
from areamethod.working.steps import Line, Tone
from areamethod.working.voice import Voice


def root_lines(
    voice: Voice, piece: Piece, x: Fraction, dimension: Dimension, times: Fraction | int, slope: str, tone: Tone
) -> list[Line]:
    """From a piece's start to its zero at x. `slope` names the steepness of a straight piece."""
    notation, curve, s = voice.notation, piece.written * times, x - piece.start
    lead, result = voice.distance(piece.start, x), notation.quantity(s, LENGTH)
    how = solved(voice, curve, s, dimension, S, piece)
    if curve.degree == 1:
        return [Line(f"= {say('height_over', slope=slope)} {how}", lead, result, tone=tone)]
    equation = f"{notation.polynomial(curve, S, dimension)} {group('= 0')}"
    return [Line(equation, say("with_s", start=voice.name(piece.start))), Line(how, lead, result, tone=tone)]


def solved(voice: Voice, curve: Polynomial, value: Fraction, dimension: Dimension, unknown: str, piece: Piece) -> str:
    """ "= ..." for the root `value` of a curve that holds on `piece`."""
    notation = voice.notation
    height = notation.size(curve.coefficient(0), dimension)
    steepness = notation.divisor(abs(curve.coefficients[-1]), times_length(dimension, -curve.degree))
    if curve.degree == 1:
        return f"= {height} ÷ {steepness}"
    if curve.degree > 2:
        return f"= {unknown}, {say('by_trial', start=voice.name(piece.start), end=voice.name(piece.end))}"
    if not curve.coefficient(1):
        return f"= {root(f'{height} ÷ {steepness}')}"
    return f"= {unknown}, {say('by_formula')}" if notation.symbolic else f"= {_quadratic(notation, curve, value)}"


def _quadratic(notation: Notation, curve: Polynomial, s: Fraction) -> str:
    """The quadratic formula with the numbers in, and the sign of the root that is wanted."""
    c, b, a = (curve if curve.coefficients[-1] > 0 else -curve).coefficients
    square: list[Term] = [
        (1, f"{notation.operand(abs(b))}²"),
        (-c, f"4 × {notation.operand(a)} × {notation.operand(abs(c))}"),
    ]
    top = joined([notation.term(-b), (2 * a * s + b, root(joined(square if c else square[:1])))])
    return f"({top}) ÷ {notation.divisor(2 * a)}"


def position_line(voice: Voice, start: Fraction, x: Fraction) -> list[Line]:
    """A zero's x, unless that is the distance just found."""
    if not start:
        return []
    body = "= " + voice.notation.sum((start, x - start), LENGTH)
    return [Line(body, variable("x", voice.name(x)), voice.notation.quantity(x, LENGTH))]


def substituted(notation: Notation, curve: Polynomial, s: Fraction, dimension: Dimension) -> str:
    """The curve with a length put in for its unknown."""
    reach = notation.bracketed(s, LENGTH)
    return joined(
        notation.scaled(c, times_length(dimension, -k), (reach + raised(k) * (k > 1)) * bool(k))
        for k, c in enumerate(curve.coefficients)
        if c
    )
