"""What must hold between the solutions of related beams."""

from dataclasses import replace
from fractions import Fraction

import pytest

from areamethod.files.documents import document_from_data, parse_document
from areamethod.files.problems import build_problem
from areamethod.method.solution import Solution
from areamethod.model.beam import Beam, Stiffness
from areamethod.model.loads import Couple, DistributedLoad
from tests.validation.beams import random_problem, random_problem_text

pytestmark = [
    pytest.mark.parametrize("seed", range(1000, 1015)),
    pytest.mark.parametrize("kind", ["determinate", "indeterminate"]),
]
QUANTITIES = ("N", "V", "M", "slope", "deflection")


def places(beam):
    return (*beam.stations, *(beam.length * n / 7 for n in range(1, 7)))


def mirrored(beam):
    def mirrored_load(load):
        if isinstance(load, DistributedLoad):
            return DistributedLoad(
                end - load.end, end - load.start, load.intensity.reversed_from(load.end - load.start)
            )
        if isinstance(load, Couple):
            return Couple(end - load.at, -load.moment)
        swapped = "-".join({"left": "right", "right": "left"}.get(word, word) for word in load.direction.split("-"))
        return replace(load, at=end - load.at, direction=swapped)

    end = beam.length
    return Beam(
        end,
        tuple(replace(support, at=end - support.at) for support in beam.supports),
        tuple(map(mirrored_load, beam.loads)),
        tuple(end - hinge for hinge in beam.hinges),
        tuple(Stiffness(end - part.end, end - part.start, part.value) for part in beam.stiffness),
    )


def test_a_mirrored_beam_has_mirrored_diagrams(kind, seed):
    problem = random_problem(seed, kind, stiffness=True)
    length = problem.beam.length
    solution, mirror = Solution(problem), Solution(replace(problem, beam=mirrored(problem.beam)))
    for x in places(problem.beam):
        for name, sign in zip(QUANTITIES, (1, -1, 1, -1, 1), strict=True):
            left, right = getattr(solution.at(x), name)
            assert tuple(getattr(mirror.at(length - x), name)) == (sign * right, sign * left)
    assert {(length - r.at, -r.fx, r.fy, -r.moment) for r in solution.reactions} == {
        (r.at, r.fx, r.fy, r.moment) for r in mirror.reactions
    }
    for ours, theirs in ((solution.zero_shear, mirror.zero_shear), (solution.contraflexure, mirror.contraflexure)):
        assert [float(length - x) for x in reversed(ours)] == pytest.approx([float(x) for x in theirs], abs=1e-12)


def test_the_effects_of_the_loads_add_up(kind, seed):
    problem = random_problem(seed, kind, stiffness=True)
    whole = Solution(problem)
    parts = [Solution(replace(problem, beam=replace(problem.beam, loads=(load,)))) for load in problem.beam.loads]
    for x in places(problem.beam):
        for name in QUANTITIES:
            sides = zip(*(getattr(part.at(x), name) for part in parts), strict=True)
            assert tuple(getattr(whole.at(x), name)) == tuple(map(sum, sides))


def with_units(data, key="", power=0):
    """The file's data with kN and m written after each value."""
    if isinstance(data, dict):
        return {key: with_units(value, key) for key, value in data.items()}
    if isinstance(data, list):
        return [with_units(value, key, n if key == "polynomial" else 0) for n, value in enumerate(data)]
    if key in ("title", "units", "direction", "angle"):
        return data
    units = dict.fromkeys(("uniform", "linear", "parabolic", "polynomial"), f"kN/m^{power + 1}")
    units |= {"point": "kN", "couple": "kNm", "EI": "kNm^2", "value": "kNm^2"}
    return f"({data}) {units.get(key, 'm')}"


def test_other_units_only_scale_the_results(kind, seed):
    data = parse_document(random_problem_text(seed, kind, stiffness=True)).data()
    metric = Solution(build_problem(document_from_data(data | {"units": "kN, m"})))
    customary = Solution(build_problem(document_from_data(with_units(data) | {"units": "lb, in"})))
    pounds, inches = 1000 / (Fraction("0.45359237") * Fraction("9.80665")), 1 / Fraction("0.0254")
    for x in places(metric.problem.beam):
        for name, scale in zip(QUANTITIES, (pounds, pounds, pounds * inches, 1, inches), strict=True):
            assert list(getattr(customary.at(x * inches), name)) == [scale * v for v in getattr(metric.at(x), name)]
    assert [area.shape for area in customary.areas] == [area.shape for area in metric.areas]
