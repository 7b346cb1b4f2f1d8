"""Whether supports hold a beam, part by part, and how many reactions they have to spare."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from itertools import groupby, pairwise
from typing import NamedTuple

from areamethod.model.beam import Beam, Support, brief
from areamethod.model.errors import Fault, MechanismError
from areamethod.model.polynomial import ZERO


class Part(NamedTuple):
    """A rigid length of beam, between ends or hinges."""

    start: Fraction
    end: Fraction


class Hold(NamedTuple):
    """What keeps a part still: one fixed support, or two points that are supports or hinges on held parts."""

    part: Part
    points: tuple[Fraction, ...]


def parts_of(beam: Beam) -> list[Part]:
    return [Part(start, end) for start, end in pairwise([ZERO, *sorted(beam.hinges), beam.length])]


def holds(parts: Sequence[Part], supports: Iterable[Support]) -> list[Hold]:
    """The parts that cannot move, each after those that it rests on."""
    ordered = sorted(supports, key=lambda support: support.at)
    under = {part: [s for s in ordered if part.start <= s.at <= part.end] for part in parts}
    found: dict[Part, Hold] = {}
    still: set[Fraction] = set()
    for part in [*parts, *reversed(parts), *parts]:  # a hold passes along the beam in either direction
        if part in found:
            continue
        fixed = [support.at for support in under[part] if support.kind == "fixed"]
        points = list(dict.fromkeys([*(support.at for support in under[part]), *(x for x in part if x in still)]))
        if fixed or len(points) > 1:
            found[part] = Hold(part, tuple(fixed[:1] or sorted(points[:2])))
            still.update(part)
    return list(found.values())


def redundancy(supports: Iterable[Support], hinges: Sequence[Fraction]) -> int:
    """The degree of indeterminacy in bending: reactions, less two equations and one more for each hinge."""
    return sum(2 if support.kind == "fixed" else 1 for support in supports) - 2 - len(hinges)


def refuse_mechanism(beam: Beam, names: Mapping[Fraction, str]) -> None:
    """Raise MechanismError, saying which part can move, unless the whole beam is held."""
    parts = parts_of(beam)
    held = {hold.part for hold in holds(parts, beam.supports)}
    runs = [list(run) for loose, run in groupby(parts, key=lambda part: part not in held) if loose]
    faults = [Fault(_how_it_moves(beam, run, names), ("supports",)) for run in runs]
    if any(force.fx for force in beam.forces) and all(support.kind == "roller" for support in beam.supports):
        message = "a load acts along the beam and nothing holds it: the whole beam can slide; make one support a pin"
        faults.append(Fault(message, ("supports",)))
    if faults:
        raise MechanismError(*faults)


def _how_it_moves(beam: Beam, run: list[Part], names: Mapping[Fraction, str]) -> str:
    def point(x: Fraction) -> str:
        return f"{names[x]} (x = {brief(x)})"

    start, end = run[0].start, run[-1].end
    if not beam.supports:
        return "the beam is a mechanism: it has no supports, so all of it can move; add a pin and a roller, or fix it"
    if not beam.hinges:
        return (
            f"the beam is a mechanism: all of it can turn about its one support, {point(beam.supports[0].at)}; "
            "add another support, or make this one fixed"
        )
    if len(run) > 1:
        inner = ", ".join(point(part.end) for part in run[:-1])
        motion = f"can fold at the hinge{'s' * (len(run) > 2)} {inner}"
    else:
        motion = f"can turn about the hinge {point(start if start else end)}"
    return (
        f"the beam is a mechanism: the part from {point(start)} to {point(end)} {motion}; "
        "add a support there, or remove a hinge"
    )
