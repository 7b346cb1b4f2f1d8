"""An indeterminate beam told: its degree, its redundants, and the compatibility equations that give them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction

from areamethod.method.accumulation import Accumulation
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
from areamethod.working.steps import Line, MomentAreas, Section, Step, heading, note, step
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
    voice: Voice, walk: Accumulation, numerals: Mapping[Shape, str], dimension: Dimension = MOMENT
) -> list[Step]:
    stretches = (stretch for stretch in walk.stretches if stretch.shapes)
    return [step(*area_lines(voice, stretch, numerals, dimension, "M", centroids=True)) for stretch in stretches]


def redundant_sections(voice: Voice, gaps: Compatibility, statics: Equilibrium) -> list[Section]:
    teller, names = Statics(voice), [voice.unknown(action) for action in gaps.redundants]
    numerals = small_numerals([case.areas for case in (gaps.loaded, *gaps.units)])
    stiffness = say("stepped_stiffness" if is_stepped(voice.beam.stiffness) else "uniform_stiffness", EI=voice.rigidity)
    opening = " ".join((degree_in_words(voice), say("release", names=listed(names)), stiffness))
    steps = [*teller.opening(), *teller.bodies(gaps.loaded.statics, "′")]
    steps += titled(say("released_areas"), moment_area_steps(voice, gaps.loaded.areas, numerals))
    title = say("released_title", M=voice.letter("M"))
    figures = [MomentAreas(title, tuple(gaps.loaded.areas.stretches), numerals, MOMENT)]
    for name, action, unit in zip(names, gaps.redundants, gaps.units, strict=True):
        # A unit couple is always counter-clockwise, so a style that counts clockwise names its negative.
        name = ("−" if action.turns and voice.turn < 0 else "") + name
        steps += titled(say("unit_areas", name=name), moment_area_steps(voice, unit.areas, numerals, _lever(action)))
        figures.append(MomentAreas(say("unit_title", name=name), tuple(unit.areas.stretches), numerals, _lever(action)))
    steps += _movements(voice, gaps)
    steps.append(_equations(voice, gaps, names))
    rest = [step(note(say("redundants_known", names=listed(names)))), *teller.in_full(statics)]
    return [
        Section(say("redundants"), tuple(steps), figures=tuple(figures), opening=opening),
        Section(say("reactions"), tuple(rest)),
    ]


def _lever(redundant: Action) -> Dimension:
    """Of the moment that one unit of a redundant causes."""
    return NUMBER if redundant.turns else LENGTH


def _gap_dimension(redundant: Action) -> Dimension:
    return times_length(SLOPE, _lever(redundant).length)


def _flexibility_dimension(one: Action, other: Action) -> Dimension:
    return Dimension(0, 1 + _lever(one).length + _lever(other).length)


def _movements(voice: Voice, gaps: Compatibility) -> Iterator[Step]:
    notation, m = voice.notation, italic("m")

    def movement(lead: str, case: Case, area: Dimension, index: int, value: Fraction, total: Dimension) -> Step:
        pairs = [(shape.area, gaps.units[index].moment.right(shape.centroid)) for shape in case.areas.shapes]
        body = "= " + moment_sum(voice, pairs, area, _lever(gaps.redundants[index]))
        return step(Line(body, f"{voice.rigidity} {lead}", notation.quantity(value, total, signed=True)))

    cantilever = [note(say("movement_theorems", m=m))] if len(gaps.supports) == 1 else []
    yield step(heading(say("compatibility")), note(say("movement_rule", m=m)), *cantilever)
    for i, redundant in enumerate(gaps.redundants):
        yield movement(variable("Δ", str(i + 1)), gaps.loaded, SLOPE, i, gaps.gaps[i], _gap_dimension(redundant))
        for j, other in enumerate(gaps.redundants[: i + 1]):
            if value := gaps.flexibility[i][j]:
                area, total = times_length(_lever(redundant)), _flexibility_dimension(redundant, other)
                yield movement(variable("f", f"{j + 1},{i + 1}"), gaps.units[i], area, j, value, total)


def _equations(voice: Voice, gaps: Compatibility, names: list[str]) -> Step:
    notation, lines = voice.notation, []
    for redundant, gap, row in zip(gaps.redundants, gaps.gaps, gaps.flexibility, strict=True):
        terms = [notation.term(gap, _gap_dimension(redundant))] + [
            notation.scaled(value * (voice.turn if other.turns else 1), _flexibility_dimension(redundant, other), name)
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
