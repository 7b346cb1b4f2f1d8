"""The area method against the stiffness method, on known and random beams. BEAMS makes the run longer."""

import os
from collections import defaultdict
from fractions import Fraction
from itertools import pairwise

import pytest

from areamethod.files.problems import parse_problem
from areamethod.method.record import record
from areamethod.method.solution import Solution
from areamethod.model.errors import MechanismError
from tests.validation.beams import KINDS, random_problem_text
from tests.validation.known import CASES
from tests.validation.stiffness import Unstable, analyse, extreme_values, integral, sign_changes, value

BEAMS = int(os.environ.get("BEAMS", "80"))
CURVES = {"load": "load", "shear": "V", "curvature": "curvature"}
FACTORS = {
    "rectangle": [1],
    "triangle": [1 / 2],
    "segment": [n / (n + 1) for n in range(2, 14)],
    "spandrel": [1 / (n + 1) for n in range(2, 14)],
}


def test_the_stiffness_solver_gives_the_handbook_propped_cantilever():
    analysis = analyse(parse_problem("length: 1\nsupports: [fixed: 0, roller: 1]\nloads: [uniform: 1]").beam)
    assert analysis.reactions == {0: (0, Fraction(5, 8), Fraction(1, 8)), 1: (0, Fraction(3, 8), 0)}
    assert analysis.pair("slope", 1) == (Fraction(1, 48), Fraction(1, 48))
    assert extreme_values(analysis, "M") == pytest.approx((-1 / 8, 9 / 128))
    assert sign_changes(analysis, "M") == pytest.approx([1 / 4])


@pytest.mark.parametrize("case", CASES.values(), ids=CASES)
def test_known_beams(case):
    assert_agreement(case.problem)


@pytest.mark.parametrize("seed", range(BEAMS))
@pytest.mark.parametrize("kind", KINDS)
def test_random_beams(kind, seed):
    # Few kinds of load make the ties and level stretches that many kinds hide.
    options = {"load_kinds": ("point", "couple", "uniform"), "most_loads": 3} if seed % 4 == 3 else {}
    text = random_problem_text(seed, kind, stiffness=seed % 3 > 0, **options)
    print(text)
    assert_agreement(parse_problem(text))


@pytest.mark.parametrize(
    "beam",
    [
        "supports: [pin: 0, roller: 6]\nloads: [{point: 1, at: 2}, {point: 1, at: 4}]",
        "supports: [pin: 0, roller: 6]\nloads: [polynomial: [-27, 27, -9, 1]]",
        "supports: [fixed: 6]\nloads: [linear: [-3, 3], {point: 4.5, at: 0}]",
        "supports: [pin: 1.5, roller: 4.5]\nloads: [uniform: 2]",
        "supports: [fixed: 0, fixed: 6]\nloads: [linear: [-1, 1]]",
        "supports: [fixed: 0, fixed: 3, fixed: 6]\nloads: [{uniform: 1, to: 3}]",
        "supports: [fixed: 0, fixed: 6]\nhinges: [2, 4]\nloads: [{point: 1, at: 2}, {point: -1, at: 4}]",
        "supports: [fixed: 0, roller: 1, roller: 2]\nhinges: [4]\nloads: [{point: 1, at: 3}]",
        "supports: [pin: 0, pin: 6]\nhinges: [3]\nloads: []",
        "supports: [roller: 0, roller: 6]\nloads: [{point: 1, at: 3, direction: left}]",
        "supports: [pin: 0, roller: 6]\nloads: [{point: 0, at: 3}, uniform: 0]",
        "supports: [pin: 0, roller: 6]\nloads: [polynomial: [1, -2, 0, 1, 0, 0, -1/9, 0, 0, 0, 1e-4]]",
        "supports: [fixed: 0]\nloads: [linear: [-1, 1], {point: 9, at: 6}]",
        "supports: []\nloads: [uniform: 1]",
    ],
)
def test_awkward_beams(beam):
    assert_agreement(parse_problem(f"length: 6\nEI: 3\n{beam}"))


def assert_agreement(problem):
    try:
        analysis = analyse(problem.beam)
    except Unstable:
        with pytest.raises(MechanismError):
            Solution(problem)
        return
    solution = Solution(problem)
    assert {r.at: (r.fx, r.fy, r.moment) for r in solution.reactions} == analysis.reactions
    names = ("N", "V", "M", *(("slope", "deflection") if problem.beam.stiffness else ()))
    for x in (*problem.beam.stations, *((e.start + 2 * e.end) / 3 for e in analysis.elements)):
        point = solution.at(x)
        assert {n: tuple(getattr(point, n)) for n in names} == {n: analysis.pair(n, x) for n in names}, f"at {x}"
    result = record(solution)
    assert result["zero_shear"] == pytest.approx(sign_changes(analysis, "V"), abs=1e-7)
    assert result["contraflexure"] == pytest.approx(sign_changes(analysis, "M"), abs=1e-7)
    for name in set(names) - {"slope"}:
        assert_extremes(result["extremes"][name], analysis, name)
    for point in solution.points:
        assert [*point.V, *point.M] == near([*analysis.pair("V", point.x), *analysis.pair("M", point.x)])
    for diagram in ("load", "shear", *(["curvature"] if problem.beam.stiffness else [])):
        assert_ledger([area for area in solution.areas if area.diagram == diagram], analysis, CURVES[diagram])
    assert {float(x) for area in solution.areas for x in (area.start, area.end)} <= {p["x"] for p in result["points"]}


def near(expected):
    return pytest.approx(expected, rel=1e-9, abs=1e-13)


def assert_extremes(extremes, analysis, name):
    least, greatest = extreme_values(analysis, name)
    slack = 1e-10 * max(-least, greatest)
    for extreme, expected in ((extremes["min"], least), (extremes["max"], greatest)):
        x = extreme["x"]
        assert extreme["value"] == pytest.approx(expected, abs=slack), name
        there = [e for e in analysis.elements if float(e.start) <= x <= float(e.end)]
        assert any(abs(value(e.curves[name], x - e.start) - expected) <= 10 * slack for e in there), name


def assert_ledger(areas, analysis, name):
    """On each stretch the listed shapes have the area and the first moment of the curve itself, and none is missing."""
    stretches = defaultdict(list)
    for area in areas:
        assert area.height and float(area.factor) in FACTORS[area.shape]
        assert area.area == near(area.factor * (area.end - area.start) * area.height)
        stretches[area.start, area.end].append(area)
    assert all(before[1] <= after[0] for before, after in pairwise(sorted(stretches)))
    for (start, end), shapes in stretches.items():
        listed = [sum(shape.area for shape in shapes), sum(shape.area * shape.centroid for shape in shapes)]
        area, moment = area_and_moment(analysis, name, start, end)
        if name != "curvature" and {shape.shape for shape in shapes} <= {"rectangle", "triangle"}:
            moment -= moment_of_balanced_cubic(analysis, name, start, end)
        assert listed == near([area, moment]), f"{name} from {float(start)}"
    edges = [0, *(x for stretch in sorted(stretches) for x in stretch), analysis.elements[-1].end]
    for start, end in zip(edges[::2], edges[1::2], strict=True):
        assert not any(any(e.curves[name]) for e in analysis.elements if max(e.start, start) < min(e.end, end))


def moment_of_balanced_cubic(analysis, name, start, end):
    """A cubic that meets its chord at mid-length has no area over the chord, so no segment is listed for it.

    Its two lobes still have a moment. Only the moment-area theorems, on the curvature, have a use for that.
    """
    (curve,) = [e.curves[name] for e in analysis.elements if e.start <= start < e.end]
    return -sum(curve[3:4]) * (end - start) ** 5 / 120


def area_and_moment(analysis, name, start, end):
    area = moment = 0
    for element in analysis.elements:
        low, high = max(start, element.start) - element.start, min(end, element.end) - element.start
        if low < high:
            summed, levered = integral(element.curves[name]), integral([Fraction(0), *element.curves[name]])
            part = value(summed, high) - value(summed, low)
            area += part
            moment += part * element.start + value(levered, high) - value(levered, low)
    return [area, moment]
