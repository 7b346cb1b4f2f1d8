"""The reactions of a determinate beam, by equations taken in an order that solves one unknown at a time."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from areamethod.method.loading import Action, ActionKind, resultants
from areamethod.method.stability import Part
from areamethod.model.beam import Support
from areamethod.model.errors import InternalError
from areamethod.model.loads import DistributedLoad
from areamethod.model.polynomial import ZERO


class Equation(NamedTuple):
    """Moments about a point, or with `about` None the vertical forces. It gives `found`, its one unknown."""

    about: Fraction | None
    known: tuple[Action, ...]
    found: Action


class FreeBody(NamedTuple):
    """One part with all that is known to act on it, and its two equations."""

    part: Part
    loads: tuple[Action, ...]
    equations: tuple[Equation, Equation]


class Unknown(NamedTuple):
    kind: ActionKind
    at: Fraction


@dataclass(frozen=True, eq=False)
class Equilibrium:
    """The free bodies in the order in which they were solved."""

    bodies: tuple[FreeBody, ...]

    @property
    def reactions(self) -> list[Action]:
        return [eq.found for body in self.bodies for eq in body.equations if eq.found.kind != "hinge"]


def restraints(supports: Iterable[Support]) -> list[Unknown]:
    """The reactions across the beam that these supports can give."""
    unknowns = []
    for support in supports:
        unknowns.append(Unknown("reaction", support.at))
        if support.kind == "fixed":
            unknowns.append(Unknown("fixing", support.at))
    return unknowns


def equilibrium(
    parts: Sequence[Part], supports: Sequence[Support], actions: Sequence[Action], loads: Sequence[DistributedLoad]
) -> Equilibrium:
    """Solve any part that has two unknowns left, and pass its hinge forces on to the parts that carry it.

    Whatever stands exactly on a hinge belongs to the carrying part, which is the one solved second.
    """
    open_hinges = {part.end for part in parts[:-1]}
    acting, wanted = list(actions), restraints(supports)

    def is_on(part: Part, x: Fraction) -> bool:
        return part.start <= x <= part.end and x not in open_hinges

    def unknowns(part: Part) -> list[Unknown]:
        own = [unknown for unknown in wanted if is_on(part, unknown.at)]
        return sorted(own + [Unknown("hinge", x) for x in part if x in open_hinges], key=lambda unknown: unknown.at)

    waiting, bodies = list(parts), []
    while waiting:
        part = next((part for part in waiting if len(unknowns(part)) == 2), None)
        if part is None:
            raise InternalError("no part of a determinate beam has just two unknowns")
        waiting.remove(part)
        known = [action for action in acting if is_on(part, action.at)] + resultants(loads, *part)
        known.sort(key=lambda action: action.at)
        equations = _solve_pair(tuple(known), *unknowns(part))
        bodies.append(FreeBody(part, tuple(known), equations))
        acting += [Action("hinge", eq.found.at, -eq.found.value) for eq in equations if eq.found.kind == "hinge"]
        open_hinges.difference_update(part)
    return Equilibrium(tuple(bodies))


def _solve_pair(known: tuple[Action, ...], first: Unknown, second: Unknown) -> tuple[Equation, Equation]:
    lift = sum((action.value for action in known if not action.turns), ZERO)
    turn = sum((action.moment_about(first.at) for action in known), ZERO)
    if second.kind == "fixing":
        force, couple = Action(first.kind, first.at, -lift), Action("fixing", second.at, -turn)
        return Equation(None, known, force), Equation(first.at, known, couple)
    far = Action(second.kind, second.at, -turn / (second.at - first.at))
    near = Action(first.kind, first.at, -lift - far.value)
    return Equation(first.at, known, far), Equation(None, (*known, far), near)
