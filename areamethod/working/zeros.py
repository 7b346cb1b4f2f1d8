"""How each zero was found: of the load, of the shear and of the moment."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator
from fractions import Fraction

from areamethod.method.diagram import Diagram, Piece
from areamethod.model.polynomial import Polynomial
from areamethod.model.units import FORCE, INTENSITY, LENGTH, MOMENT, Dimension
from areamethod.working.markup import group, root, variable
from areamethod.working.notation import Notation, Term, joined, times_length
from areamethod.working.phrases import S, listed, say
from areamethod.working.steps import Line, Section, Step, Tone, note, step
from areamethod.working.voice import Voice


def piece_holding(diagram: Diagram, x: Fraction) -> Piece:
    return diagram.pieces[bisect_left(diagram.cuts, x) - 1]


def root_lines(
    voice: Voice, piece: Piece, x: Fraction, dimension: Dimension, times: Fraction | int, slope: str, tone: Tone
) -> list[Line]:
    """From a piece's start to its zero at x. `slope` names the steepness of a straight piece."""
    notation, curve = voice.notation, piece.curve * times
    lead, result = voice.distance(piece.start, x), notation.quantity(x - piece.start, LENGTH)
    height = notation.size(curve.coefficient(0), dimension)
    steepness = notation.divisor(abs(curve.coefficients[-1]), times_length(dimension, -curve.degree))
    if curve.degree == 1:
        return [Line(f"= {say('height_over', slope=slope)} = {height} ÷ {steepness}", lead, result, tone=tone)]
    start = say("with_s", start=voice.name(piece.start))
    equation = Line(f"{notation.polynomial(curve, S, dimension)} {group('= 0')}", start)
    if curve.degree > 2:
        how = f"= {S}, {say('by_trial', end=voice.name(piece.end))}"
    elif not curve.coefficient(1):
        how = f"= {root(f'{height} ÷ {steepness}')}"
    else:
        how = (
            f"= {S}, {say('by_formula')}" if notation.symbolic else f"= {_quadratic(notation, curve, x - piece.start)}"
        )
    return [equation, Line(how, lead, result, tone=tone)]


def _quadratic(notation: Notation, curve: Polynomial, s: Fraction) -> str:
    """The quadratic formula with the numbers in, and the sign of the root that lies in the piece."""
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


def load_zeros(voice: Voice) -> Iterator[Step]:
    solution = voice.solution
    for x in solution.shear.source.cuts:
        if x not in solution.station_names:
            index = bisect_left(solution.stations, x)
            start, end = solution.stations[index - 1], solution.stations[index]
            first = solution.shear.source.pieces[solution.shear.source.cuts.index(start)]
            lines = root_lines(
                voice, Piece(start, end, first.curve), x, INTENSITY, voice.style.shear_sign, say("slope_word"), "load"
            )
            yield step(note(say("load_changes_sign", place=voice.name(x))), *lines)


def shear_zeros(voice: Voice) -> Iterator[Step]:
    shear = voice.solution.shear.result
    cuts = set(shear.cuts)
    at_cuts = [voice.name(x) for x in voice.solution.zero_shear if x in cuts]
    for x in voice.solution.zero_shear:
        if x not in cuts:
            lines = root_lines(voice, piece_holding(shear, x), x, FORCE, voice.style.shear_sign, voice.load_letter, "V")
            yield step(note(say("shear_changes_sign", place=voice.name(x))), *lines)
    if at_cuts:
        also = say("also") if len(at_cuts) < len(voice.solution.zero_shear) else ""
        yield step(note(say("shear_changes_at_cuts", places=listed(at_cuts), also=also)))


def contraflexure_section(voice: Voice) -> Section:
    moment, steps = voice.solution.moment.result, []
    cuts = set(moment.cuts)
    known: dict[str, list[str]] = {}
    for x in voice.solution.contraflexure:
        if x in cuts:
            how = "moment_changes_by_jump" if any(moment.sides(x)) else "moment_changes_at_cuts"
            known.setdefault(how, []).append(voice.name(x))
        else:
            piece = piece_holding(moment, x)
            lines = root_lines(voice, piece, x, MOMENT, 1, voice.letter("V"), "")
            steps.append(
                step(
                    note(say("moment_changes_sign", place=voice.name(x))), *lines, *position_line(voice, piece.start, x)
                )
            )
    steps += [step(note(say(how, places=listed(places)))) for how, places in known.items()]
    return Section(say("contraflexure"), tuple(steps))
