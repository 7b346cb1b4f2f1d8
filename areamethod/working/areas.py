"""A piece's shapes told as lines: shape, formula, numbers and result."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from fractions import Fraction

from areamethod.method.accumulation import Stretch
from areamethod.method.shapes import Shape
from areamethod.model.units import LENGTH, Dimension
from areamethod.working.markup import group, italic
from areamethod.working.notation import joined, ratio, times_length
from areamethod.working.phrases import S, X, say
from areamethod.working.steps import Line, Tone, area_tag, aside, note
from areamethod.working.voice import Voice


def area_lines(
    voice: Voice,
    stretch: Stretch,
    numerals: Mapping[Shape, str],
    dimension: Dimension,
    tone: Tone,
    times: Fraction | int = 1,
    centroids: bool = False,
) -> Iterator[Line]:
    """`dimension` is that of the heights, and `times` turns them from data into print."""
    notation, piece = voice.notation, stretch.piece
    if len(stretch.shapes) > 1 and stretch.shapes[0].place == "term":
        formula = notation.polynomial(piece.written * times, S, dimension)
        yield note(say("by_powers", start=voice.name(piece.start), formula=formula))
    if len(stretch.shapes) > 1 and stretch.shapes[-1].place == "over chord":
        formula = notation.polynomial(piece.written * times, S, dimension)
        why = say("no_flat_end" if piece.curve.degree == 2 else "no_pure_power")
        yield note(say("cut_along_chord", start=voice.name(piece.start), formula=formula, why=why))
    for shape in stretch.shapes:
        factor = ratio(shape.factor) + " " * (shape.factor != 1)
        formula = factor + italic("bf" if shape.place == "over chord" else "bh")
        numbers = notation.bracketed(piece.width, LENGTH) + notation.bracketed(shape.height * times, dimension)
        result = notation.quantity(shape.area * times, times_length(dimension), signed=True)
        numeral = numerals[shape]
        body = f"{group(formula)} = {group(factor + numbers)}"
        yield Line(body, say(shape.kind), result, "area", tone, numeral, (area_tag(numeral),))
        remarks = []
        if shape.place == "over chord":
            curve, chord = piece.curve(piece.width / 2) * times, (piece.first + piece.last) * times / 2
            rise = f"{notation.sum((curve, -chord), dimension)} = {notation.number(shape.height * times, dimension)}"
            remarks += (
                [say("over_chord", sum=group(f"{italic('f')} = {rise}"))]
                if chord
                else [say("rise_is_height", f=italic("f"))]
            )
        if shape.flat_end is not None and shape.place == "top":
            remarks.append(say("flat_end", place=voice.name(shape.flat_end)))
        if centroids:
            remarks.append(_centroid(voice, stretch, shape, times, dimension))
        if remarks:
            yield aside(" ".join(remarks))


def _centroid(voice: Voice, stretch: Stretch, shape: Shape, times: Fraction | int, dimension: Dimension) -> str:
    """A cubic segment's centroid is 2 b d / (15 f) past its middle, d being its lean between the quarter points."""
    if shape.place != "over chord" or shape.degree < 3:
        return say("centroid", **centroid_words(voice, shape))
    notation, piece = voice.notation, stretch.piece
    lean = -Fraction(3, 32) * piece.curve.coefficient(3) * piece.width**3 * times
    numbers = f"2{notation.bracketed(piece.width, LENGTH)}{notation.bracketed(lean, dimension)}"
    numbers += f" ÷ (15{notation.bracketed(shape.height * times, dimension)})"
    middle = notation.number((piece.start + piece.end) / 2, LENGTH)
    formula = group(f"{X} = {middle} + 2{italic('bd')}/(15{italic('f')})")
    total = f"{formula} = {group(f'{middle} + {numbers}')} = {notation.quantity(shape.centroid, LENGTH)}"
    return say("centroid_cubic", d=group(f"{italic('d')} = {notation.number(lean, dimension)}"), sum=total)


def centroid_words(voice: Voice, shape: Shape) -> dict[str, str]:
    """Where a shape's centroid lies: "⅔ × 3 = 2 m", right of which point, and at what x."""
    notation, width = voice.notation, shape.end - shape.start
    offset = shape.centroid - shape.start
    share = ratio((offset / width).limit_denominator(100))
    return {
        "distance": group(f"{share} × {notation.operand(width, LENGTH)} = {notation.quantity(offset, LENGTH)}"),
        "start": voice.name(shape.start),
        "x": say("acts_also_at", place=voice.x_is(shape.centroid)) if shape.start else "",
    }


def moment_sum(voice: Voice, pairs: list[tuple[Fraction, Fraction]], area: Dimension, arm: Dimension = LENGTH) -> str:
    """(area)(arm) + (area)(arm), leaving out what is zero."""
    bracketed = voice.notation.bracketed
    return joined((1, group(bracketed(a, area) + bracketed(b, arm))) for a, b in pairs if a and b)
