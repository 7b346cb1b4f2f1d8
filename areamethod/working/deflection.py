"""Slope and deflection told by the two moment-area theorems. Values are carried times EI, and divided at the end."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from fractions import Fraction

from areamethod.method.accumulation import Stretch
from areamethod.method.curvature import is_stepped
from areamethod.method.deflection import Elastic, Tangent, between, deviation
from areamethod.method.diagram import Piece
from areamethod.model.section import Modulus
from areamethod.model.units import LENGTH, MOMENT, STIFFNESS, STRESS, Dimension, Units
from areamethod.working.areas import area_lines, moment_sum
from areamethod.working.markup import group, italic, literal, variable
from areamethod.working.notation import joined
from areamethod.working.phrases import say
from areamethod.working.redundants import stiffness_in_words, stiffness_ratios, titled
from areamethod.working.roots import position_line, root_lines, substituted
from areamethod.working.steps import DeflectedShape, Line, Section, Step, Table, area_tag, note, step
from areamethod.working.stress import INERTIA, SectionUnits
from areamethod.working.tables import point_cells, point_head, with_unit
from areamethod.working.voice import DEFLECTION, SLOPE, Voice

_SMALL_SLOPE = Fraction(1, 10)


def deflection_section(voice: Voice, elastic: Elastic) -> Section:
    teller = _Theorems(voice, elastic)
    steps = [*teller.stiffness(), *stiffness_ratios(voice), *teller.areas()]
    for tangent in elastic.tangents:
        walked = list(teller.part(tangent))
        start, end = map(voice.name, tangent.part)
        steps += titled(say("part", start=start, end=end), walked) if len(elastic.tangents) > 1 else walked
    steps += [*teller.kinks(), *teller.peaks()]
    opening = [
        say("theorems", M=voice.letter("M"), EI=italic("EI"), t=variable("t", "B/A")),
        say("times_stiffness", EI=voice.rigidity),
    ]
    opening += [stiffness_in_words(voice)] if is_stepped(voice.beam.stiffness) else []
    steep = any(abs(end) > _SMALL_SLOPE for piece in elastic.slope.pieces for end in (piece.first, piece.last))
    opening += [say("large_slopes")] if steep and not voice.notation.symbolic else []
    blocks: tuple[Step | Table, ...] = (*steps, deflection_table(voice, elastic))
    return Section(say("elastic"), blocks, "deflection", (DeflectedShape(),), opening=" ".join(opening))


def deflection_table(voice: Voice, elastic: Elastic, also: Iterable[Fraction] = ()) -> Table:
    """A row for each key point, and two at a hinge."""
    rows = []
    for x in sorted({*elastic.deflection.cuts, *also}):
        (left, right), level = elastic.slope.inner_sides(x), voice.deflection(elastic.deflection.inner_sides(x).left)
        sides = (("", left),) if left == right else (("left", left), ("right", right))
        rows += [(*point_cells(voice, x, side), voice.slope(slope), level) for side, slope in sides]
    slope_head = with_unit(say("slope_head", symbol=italic("θ")), "" if voice.notation.symbolic else say("radians"))
    letter = italic(literal(voice.style.symbols.deflection))
    level_head = with_unit(say("deflection_head", symbol=letter), voice.deflection_unit)
    return Table((*point_head(voice), slope_head, level_head), tuple(rows))


class _Theorems:
    def __init__(self, voice: Voice, elastic: Elastic) -> None:
        self.voice, self.elastic, self.notation, self.times = voice, elastic, voice.notation, voice.reference
        self.supports = {support.at for support in voice.beam.supports}

    def _slope(self, x: Fraction, side: str = "") -> str:
        hinged = side and x in self.voice.beam.hinges
        return variable("θ", self.voice.name(x) + (f",{say(side)}" if hinged else ""))

    def _deflection(self, x: Fraction) -> str:
        return variable(literal(self.voice.style.symbols.deflection), self.voice.name(x))

    def _line(self, name: str, body: str, value: Fraction, dimension: Dimension, tags: tuple[str, ...] = ()) -> Line:
        result = self.notation.quantity(value * self.times, dimension, signed=True)
        return Line(f"= {body}", f"{self.voice.rigidity} {name}", result, tone="deflection", tags=tags)

    def stiffness(self) -> Iterator[Step]:
        """EI from E and the section, in the problem's own units."""
        voice, problem = self.voice, self.voice.solution.problem
        section, modulus, units = problem.section, problem.elastic_modulus, problem.units
        if modulus and section and not isinstance(section, Modulus) and isinstance(units, Units):
            small, inertia, notation = SectionUnits(units, voice.style), section.bending.inertia, self.notation
            product = f"= {notation.operand(modulus, STRESS)} × {notation.operand(inertia, INERTIA)}"
            yield step(
                Line(
                    f"= {small.modulus(modulus)}{small.back(STRESS, giga=True)}",
                    italic("E"),
                    notation.quantity(modulus, STRESS),
                ),
                Line(
                    f"= {small.quantity(inertia, INERTIA)}{small.back(INERTIA)}",
                    italic("I"),
                    notation.quantity(inertia, INERTIA),
                ),
                Line(product, voice.rigidity, notation.quantity(self.times, STIFFNESS)),
            )

    def areas(self) -> Iterator[Step]:
        labels = self.voice.solution.labels
        for stretch in self.elastic.walk.stretches:
            if stretch.shapes:
                yield step(*area_lines(self.voice, stretch, labels, MOMENT, "M", self.times, centroids=True))

    def part(self, tangent: Tangent) -> Iterator[Step]:
        """The reference tangent, then outward from it to each end of the part."""
        yield self._tangent(tangent)
        (start, end), stretches = tangent.part, self.elastic.walk.stretches
        for stretch in stretches:
            if tangent.origin <= stretch.piece.start < end:
                yield self._advance(stretch, 1)
        for stretch in reversed(stretches):
            if start < stretch.piece.end <= tangent.origin:
                yield self._advance(stretch, -1)

    def _tangent(self, tangent: Tangent) -> Step:
        voice, origin, far = self.voice, tangent.origin, tangent.far
        if far is None:
            names = {"slope": self._slope(origin), "deflection": self._deflection(origin)}
            return step(note(say("tangent_fixed", origin=voice.name(origin), **names)))
        shapes = between(self.elastic.walk.shapes, origin, far)
        pairs = [(shape.area * self.times, far - shape.centroid) for shape in shapes]
        offset, level = deviation(shapes, origin, far), self.elastic.deflection.left(far)
        gap = self.notation.sum((v * self.times for v in (level, -tangent.deflection, -offset) if v), DEFLECTION)
        name = variable("t", f"{voice.name(far)}/{voice.name(origin)}")
        tilt = f"({gap}) ÷ {self.notation.divisor(far - origin, LENGTH)}"
        return step(
            note(say("tangent_by_two", origin=voice.name(origin), far=voice.name(far))),
            self._line(name, moment_sum(voice, pairs, SLOPE), offset, DEFLECTION),
            self._line(self._slope(origin, "right"), tilt, tangent.slope, SLOPE),
        )

    def _advance(self, stretch: Stretch, way: int) -> Step:
        """Across one piece, to the right (`way` 1) or to the left (-1)."""
        notation, times, (piece, shapes, slope) = self.notation, self.times, stretch
        here, there = (piece.start, piece.end)[::way]
        leaving, arriving = (slope.first, slope.last)[::way]
        level, reached = (self.elastic.deflection.inner_sides(x).left for x in (here, there))
        turned = notation.sum([leaving * times, *(way * shape.area * times for shape in shapes)], SLOPE)
        terms = [notation.term(level * times, DEFLECTION)]
        if leaving:
            terms.append(
                (way, group(notation.bracketed(leaving * times, SLOPE) + notation.bracketed(piece.width, LENGTH)))
            )
        if shapes:
            terms.append(
                (1, moment_sum(self.voice, [(s.area * times, way * (there - s.centroid)) for s in shapes], SLOPE))
            )
        tags = tuple(area_tag(self.voice.solution.labels[shape]) for shape in shapes)
        second = self._line(self._deflection(there), joined(terms), reached, DEFLECTION, tags)
        if there in self.supports and not reached:
            second = Line(second.body, second.lead, say("support_holds"), tone="deflection", tags=tags)
        return step(
            self._line(self._slope(there, "left" if way > 0 else "right"), turned, arriving, SLOPE, tags), second
        )

    def kinks(self) -> Iterator[Step]:
        for x in sorted(self.voice.beam.hinges):
            left, right = self.elastic.slope.sides(x)
            body = f"{self.notation.sum((right * self.times, -left * self.times), SLOPE)}  ({say('hinge_kink')})"
            yield step(self._line("Δ" + self._slope(x), body, right - left, SLOPE))

    def peaks(self) -> Iterator[Step]:
        voice, slope = self.voice, self.elastic.slope
        for x in self.elastic.deflection.cuts:
            if x not in slope.cuts:
                piece = slope.holding(x)
                lines = root_lines(voice, piece, x, SLOPE, self.times, voice.letter("M"), "deflection")
                reached = self._line(
                    self._deflection(x), self._substituted(piece, x), self.elastic.deflection.left(x), DEFLECTION
                )
                yield step(
                    note(say("slope_zero", place=voice.name(x))), *lines, *position_line(voice, piece.start, x), reached
                )
        x, value = voice.solution.extremes["deflection"].largest
        if value:
            carried = self.notation.number(value * self.times, DEFLECTION)
            stiffness = f"({voice.rigidity})" if self.notation.symbolic else self.notation.operand(self.times)
            body = f"= {carried} ÷ {stiffness}"
            if voice.deflection_factor != 1:
                rate = f"{voice.deflection_unit}/{self.notation.unit(LENGTH)}"
                body += f" × {self.notation.size(voice.deflection_factor)} {rate}"
            line = Line(body, self._deflection(x), voice.deflection(value, with_unit=True), tone="deflection")
            yield step(note(say("peak_at_point", place=voice.name(x))), line)

    def _substituted(self, slope: Piece, x: Fraction) -> str:
        """The deflection at x: that at the piece's start, and the area under the slope from there, power by power."""
        curve = slope.written.integral(self.elastic.deflection.right(slope.start)) * self.times
        return substituted(self.notation, curve, x - slope.start, DEFLECTION)
