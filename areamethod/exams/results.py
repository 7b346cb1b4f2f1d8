"""The results that a template's conditions may name. They are in the signs of the data, whatever the style."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from areamethod.method.solution import Solution
from areamethod.model.problem import Problem
from areamethod.model.units import FORCE, LENGTH, MOMENT, NUMBER, STRESS, Dimension, Units


class Result(NamedTuple):
    """`value` is in the problem's own units. `needs` says what a problem lacks when the result does not apply."""

    dimension: Dimension
    value: Callable[[Solution], Fraction]
    applies: Callable[[Problem], bool] = lambda _: True
    needs: str = ""


def _stress(solution: Solution) -> Fraction:
    stress, units = solution.stress, solution.problem.units
    assert stress is not None and isinstance(units, Units)
    return max(stress.tension, -stress.compression) * units.for_sections.size(STRESS) / units.size(STRESS)


RESULTS = {
    "V_max": Result(FORCE, lambda solution: solution.extremes["V"].max.value),
    "V_min": Result(FORCE, lambda solution: solution.extremes["V"].min.value),
    "M_max": Result(MOMENT, lambda solution: solution.extremes["M"].max.value),
    "M_min": Result(MOMENT, lambda solution: solution.extremes["M"].min.value),
    "N_max": Result(FORCE, lambda solution: solution.extremes["N"].max.value),
    "N_min": Result(FORCE, lambda solution: solution.extremes["N"].min.value),
    "zero_shears": Result(NUMBER, lambda solution: Fraction(len(solution.zero_shear))),
    "contraflexures": Result(NUMBER, lambda solution: Fraction(len(solution.contraflexure))),
    "deflection_max": Result(
        LENGTH,
        lambda solution: abs(solution.extremes["deflection"].largest.value),
        lambda problem: bool(problem.beam.stiffness),
        "`EI`, or `E` with a `section`",
    ),
    "stress_max": Result(STRESS, _stress, lambda problem: problem.section is not None, "a `section`"),
}
