"""Forces along the beam: the reactions that hold them, and the axial force N, positive in tension."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from areamethod.method.accumulation import Accumulation, Jump, accumulate
from areamethod.method.loading import load_diagram
from areamethod.model.beam import Beam
from areamethod.model.loads import Force
from areamethod.model.polynomial import ZERO


class Share(NamedTuple):
    """The part of a force that one support holds: `reach` / `span` of it, or all of it where both are None."""

    force: Force
    reach: Fraction | None = None
    span: Fraction | None = None

    @property
    def reaction(self) -> Fraction:
        return -self.force.fx * (self.reach / self.span if self.reach and self.span else 1)


@dataclass(frozen=True, eq=False)
class Axial:
    """`shares` has an entry for each pin and fixed support, left to right."""

    shares: dict[Fraction, list[Share]]
    reactions: dict[Fraction, Fraction]
    walk: Accumulation


def axial(beam: Beam, cuts: Sequence[Fraction]) -> Axial:
    """A force between two holding supports is shared as by a lever, which is exact for uniform EA."""
    holders = sorted(support.at for support in beam.supports if support.kind != "roller")
    shares: dict[Fraction, list[Share]] = {x: [] for x in holders}
    pushes = sorted((force for force in beam.forces if force.fx), key=lambda force: force.at)
    for force in pushes:
        index = bisect_left(holders, force.at)
        if index in (0, len(holders)) or holders[index] == force.at:
            shares[holders[min(index, len(holders) - 1)]].append(Share(force))
        else:
            left, right = holders[index - 1], holders[index]
            shares[left].append(Share(force, right - force.at, right - left))
            shares[right].append(Share(force, force.at - left, right - left))
    reactions = {x: sum((share.reaction for share in held), ZERO) for x, held in shares.items()}
    jumps = [Jump(x, -fx, "reaction") for x, fx in reactions.items() if fx]
    jumps += [Jump(force.at, -force.fx, "force") for force in pushes]
    return Axial(shares, reactions, accumulate(load_diagram((), cuts if pushes else (ZERO, beam.length)), jumps))
