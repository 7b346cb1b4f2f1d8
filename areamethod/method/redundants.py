"""Any indeterminate beam, by releasing reactions and closing the gaps with moment areas.

The released beam's movement at a redundant is the sum of its M/EI areas, each times the moment that a unit
redundant causes under the area's centroid. On a cantilever that factor is the centroid's distance from the
redundant force, or 1 for a couple, so these sums are the two moment-area theorems.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from areamethod.method.accumulation import Accumulation, accumulate
from areamethod.method.curvature import curvature, reference_stiffness
from areamethod.method.diagram import Diagram
from areamethod.method.equilibrium import Equilibrium, Unknown, equilibrium
from areamethod.method.linear import solve_linear
from areamethod.method.loading import Action, load_diagram, point_actions, walk
from areamethod.method.stability import holds, parts_of
from areamethod.model.beam import Beam, Support
from areamethod.model.loads import DistributedLoad
from areamethod.model.polynomial import ZERO


@dataclass(frozen=True, eq=False)
class Case:
    """The released beam under one loading. `areas` sums M/EI, times the reference EI."""

    statics: Equilibrium
    moment: Diagram
    areas: Accumulation

    def movement(self, unit: Case) -> Fraction:
        """The reference EI times this case's movement at the redundant that `unit` stands for."""
        levers = ((shape, unit.moment.right(shape.centroid)) for shape in self.areas.shapes)
        return sum((shape.area * lever for shape, lever in levers if lever), ZERO)


@dataclass(frozen=True, eq=False)
class Compatibility:
    """For each redundant i: gaps[i] + the sum over j of flexibility[i][j] x redundants[j].value = 0."""

    supports: tuple[Support, ...]
    loaded: Case
    units: tuple[Case, ...]
    gaps: tuple[Fraction, ...]
    flexibility: tuple[tuple[Fraction, ...], ...]
    redundants: tuple[Action, ...]


def compatibility(beam: Beam, cuts: Sequence[Fraction]) -> Compatibility:
    supports, released = _release(beam)
    parts, reference = parts_of(beam), reference_stiffness(beam.stiffness)
    kinks = {ZERO, beam.length, *beam.hinges, *(s.at for s in beam.supports), *(step.start for step in beam.stiffness)}

    def case(actions: list[Action], loads: Sequence[DistributedLoad], cuts: Sequence[Fraction]) -> Case:
        statics = equilibrium(parts, supports, actions, loads)
        moment = walk(load_diagram(loads, cuts), statics.reactions + actions).moment_for_areas
        return Case(statics, moment, accumulate(curvature(moment, beam.stiffness, reference), ()))

    loaded = case(point_actions(beam), beam.distributed, cuts)
    units = tuple(case([Action(kind, at, Fraction(1))], (), sorted(kinks)) for kind, at in released)
    gaps = tuple(loaded.movement(unit) for unit in units)
    lower = [[row.movement(column) for column in units[: index + 1]] for index, row in enumerate(units)]
    flexibility = tuple(tuple(lower[max(i, j)][min(i, j)] for j in range(len(units))) for i in range(len(units)))
    values = solve_linear(flexibility, [-gap for gap in gaps])
    redundants = tuple(Action(kind, at, value) for (kind, at), value in zip(released, values, strict=True))
    return Compatibility(tuple(supports), loaded, units, gaps, flexibility, redundants)


def _release(beam: Beam) -> tuple[list[Support], list[Unknown]]:
    """Take away every reaction that the beam stands without, keeping a cantilever where there is one to keep."""
    parts, kept, released = parts_of(beam), list(beam.supports), []

    def try_without(support: Support, left_over: list[Support], freed: Unknown) -> bool:
        trial = [other for other in kept if other != support] + left_over
        if len(holds(parts, trial)) < len(parts):
            return False
        kept[:] = trial
        released.append(freed)
        return True

    for support in sorted(beam.supports, key=lambda s: (s.kind == "fixed", s.at in (0, beam.length), -s.at)):
        pin = Support("pin", support.at)
        if support.kind != "fixed":
            try_without(support, [], Unknown("reaction", support.at))
        elif try_without(support, [pin], Unknown("fixing", support.at)):
            try_without(pin, [], Unknown("reaction", support.at))
    return sorted(kept, key=lambda s: s.at), sorted(
        released, key=lambda unknown: (unknown.at, unknown.kind == "fixing")
    )
