"""An indeterminate beam told: its degree, its redundants, and the compatibility equations that give them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction

from areamethod.method.accumulation import Accumulation, Stretch
from areamethod.method.curvature import is_stepped
from areamethod.method.equilibrium import Equilibrium, restraints
from areamethod.method.lettering import roman
from areamethod.method.loading import Action
from areamethod.method.redundants import Case, Compatibility
from areamethod.method.shapes import Shape
from areamethod.model.units import LENGTH, MOMENT, NUMBER, Dimension
from areamethod.working.areas import area_lines, moment_sum
from areamethod.working.markup import group, italic, variable
from areamethod.working.notation import joined, times_length
from areamethod.working.phrases import listed, say
from areamethod.working.reactions import Statics, found
from areamethod.working.steps import Line, MomentAreas, ReleasedBeam, Section, Step, WideFigure, heading, note, step
from areamethod.working.voice import SLOPE, Voice


def degree_in_words(voice: Voice) -> str:
    beam = voice.beam
    hinges = say("degree_hinges") if beam.hinges else ""
    return say("degree", reactions=len(restraints(beam.supports)), hinges=hinges, degree=voice.solution.redundancy)


def small_numerals(walks: Sequence[Accumulation]) -> dict[Shape, str]:
    """Lower-case numerals, for areas that serve only to find the redundants."""
    shapes = (shape for walk in walks for shape in walk.shapes)
    return {shape: roman(number).lower() for number, shape in enumerate(shapes, 1)}


def titled(title: str, steps: list[Step]) -> list[Step]:
    return [step(heading(title), *steps[0].lines), *steps[1:]] if steps else []


def moment_area_steps(
    voice: Voice, walk: Accumulation, numerals: Mapping[Shape, str], dimension: Dimension = MOMENT, sign: int = 1
) -> list[Step]:
    stretches = (stretch for stretch in walk.stretches if stretch.shapes)
    return [step(*area_lines(voice, stretch, numerals, dimension, "M", sign, centroids=True)) for stretch in stretches]


def stiffness_in_words(voice: Voice) -> str:
    key = "stepped_stiffness" if is_stepped(voice.beam.stiffness) else "uniform_stiffness"
    return say(key, EI=voice.rigidity, n=italic("n"))


def stiffness_ratios(voice: Voice) -> Iterator[Step]:
    notation, least = voice.notation, voice.reference
    for start, end, value in sorted((s.start, s.end, s.value) for s in voice.beam.stiffness if s.value != least):
        span = say("span", start=voice.name(start), end=voice.name(end))
        body = f"= {notation.size(value)} ÷ {notation.divisor(least)}  ({span})"
        yield step(Line(body, italic("n"), notation.size(value / least)))


def redundant_sections(voice: Voice, gaps: Compatibility, statics: Equilibrium) -> list[Section]:
    teller, names = Statics(voice), [voice.unknown(action) for action in gaps.redundants]
    numerals = small_numerals([case.areas for case in (gaps.loaded, *gaps.units)])
    opening = " ".join((degree_in_words(voice), say("release", names=listed(names)), stiffness_in_words(voice)))
    steps = [*teller.opening(), *teller.bodies(gaps.loaded.statics, "′"), *stiffness_ratios(voice)]
    figures: list[WideFigure] = [ReleasedBeam(gaps.supports)]
    cases = [(gaps.loaded, say("released_areas"), say("released_title", M=voice.letter("M")), MOMENT, 1)]
    for name, action, unit in zip(names, gaps.redundants, gaps.units, strict=True):
        title = say("unit_title", m=italic("m"), name=name)
        cases.append((unit, say("unit_areas", name=name), title, _lever(action), _sense(voice, action)))
    for case, subheading, title, dimension, sign in cases:
        steps += titled(subheading, moment_area_steps(voice, case.areas, numerals, dimension, sign))
        if is_stepped(voice.beam.stiffness):  # the areas are then not those of the moment itself
            figures.append(
                MomentAreas(title, tuple(Stretch(p, (), p) for p in case.moment.pieces), {}, dimension, sign)
            )
            title = say("over_ratio", title=voice.letter("M") if case is gaps.loaded else italic("m"), n=italic("n"))
        figures.append(MomentAreas(title, tuple(case.areas.stretches), numerals, dimension, sign))
    steps += [*_movements(voice, gaps, names), _equations(voice, gaps, names)]
    rest = [step(note(say("redundants_known", names=listed(names)))), *teller.in_full(statics)]
    return [
        Section(say("redundants"), tuple(steps), figures=tuple(figures), opening=opening),
        Section(say("reactions"), tuple(rest)),
    ]


def _sense(voice: Voice, redundant: Action) -> int:
    """A unit couple is counter-clockwise in the data, and is printed in the style's positive sense."""
    return voice.turn if redundant.turns else 1


def _lever(redundant: Action) -> Dimension:
    """Of the moment that one unit of a redundant causes."""
    return NUMBER if redundant.turns else LENGTH


def _gap_dimension(redundant: Action) -> Dimension:
    return times_length(SLOPE, _lever(redundant).length)


def _flexibility_dimension(one: Action, other: Action) -> Dimension:
    return Dimension(0, 1 + _lever(one).length + _lever(other).length)


def _movements(voice: Voice, gaps: Compatibility, names: list[str]) -> Iterator[Step]:
    notation, m = voice.notation, italic("m")
    senses = [_sense(voice, redundant) for redundant in gaps.redundants]

    def movement(
        lead: str, case: Case, sign: int, area: Dimension, index: int, value: Fraction, total: Dimension
    ) -> Step:
        levers = gaps.units[index].moment
        pairs = [(shape.area * sign, levers.right(shape.centroid) * senses[index]) for shape in case.areas.shapes]
        body = "= " + moment_sum(voice, pairs, area, _lever(gaps.redundants[index]))
        return step(
            Line(body, f"{voice.rigidity} {lead}", notation.quantity(value * sign * senses[index], total, True))
        )

    notes = [say("movement_rule", m=m, delta=variable("Δ", "i"), f=variable("f", "i,j"), i=italic("i"), j=italic("j"))]
    notes += [say("numbered_redundants", names=listed(names))] if len(names) > 1 else []
    notes += [say("movement_theorems", m=m)] if len(gaps.supports) == 1 else []
    yield step(heading(say("compatibility")), note(" ".join(notes)))
    for i, redundant in enumerate(gaps.redundants):
        yield movement(variable("Δ", str(i + 1)), gaps.loaded, 1, SLOPE, i, gaps.gaps[i], _gap_dimension(redundant))
        for j, other in enumerate(gaps.redundants[: i + 1]):
            if value := gaps.flexibility[i][j]:
                area, total = times_length(_lever(redundant)), _flexibility_dimension(redundant, other)
                yield movement(variable("f", f"{j + 1},{i + 1}"), gaps.units[i], senses[i], area, j, value, total)


def _equations(voice: Voice, gaps: Compatibility, names: list[str]) -> Step:
    notation, lines = voice.notation, []
    for redundant, gap, row in zip(gaps.redundants, gaps.gaps, gaps.flexibility, strict=True):
        sense = _sense(voice, redundant)
        terms = [notation.term(gap * sense, _gap_dimension(redundant))] + [
            notation.scaled(value * sense * _sense(voice, other), _flexibility_dimension(redundant, other), name)
            for value, other, name in zip(row, gaps.redundants, names, strict=True)
            if value
        ]
        lead = variable("θ" if redundant.turns else voice.style.symbols.deflection, voice.name(redundant.at))
        result = found(voice, redundant) if len(names) == 1 else ""
        lines.append(Line(f"{joined(terms)} {group('= 0')}", f"{lead} = 0:", result))
    if len(names) > 1:
        lines += solved_together([found(voice, action) for action in gaps.redundants])
    return step(*lines)


def solved_together(results: Sequence[str]) -> list[Line]:
    return [Line(say("solved_together") if index == 0 else "", result=result) for index, result in enumerate(results)]
