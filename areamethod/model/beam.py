"""A straight beam with its supports, hinges, loads and stiffness. x runs from its left end."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Literal

from areamethod.model.errors import Fault, Field, InputError
from areamethod.model.loads import Couple, DistributedLoad, Force, Load
from areamethod.model.polynomial import ZERO

SupportKind = Literal["pin", "roller", "fixed"]


@dataclass(frozen=True)
class Support:
    kind: SupportKind
    at: Fraction


@dataclass(frozen=True)
class Stiffness:
    """The bending stiffness EI over one stretch."""

    start: Fraction
    end: Fraction
    value: Fraction


@dataclass(frozen=True)
class Beam:
    """Supports, hinges and loads keep the order in which they were given. `stiffness` is empty or covers the beam."""

    length: Fraction
    supports: tuple[Support, ...]
    loads: tuple[Load, ...] = ()
    hinges: tuple[Fraction, ...] = ()
    stiffness: tuple[Stiffness, ...] = ()

    def __post_init__(self) -> None:
        if self.length <= 0:
            raise InputError(Fault("the beam's `length` must be more than zero", ("length",)))
        faults = [*self._support_faults(), *self._hinge_faults(), *self._load_faults(), *self._stiffness_faults()]
        if faults:
            raise InputError(*faults)

    @cached_property
    def forces(self) -> tuple[Force, ...]:
        return tuple(load for load in self.loads if isinstance(load, Force) and load.size)

    @cached_property
    def couples(self) -> tuple[Couple, ...]:
        return tuple(load for load in self.loads if isinstance(load, Couple) and load.moment)

    @cached_property
    def distributed(self) -> tuple[DistributedLoad, ...]:
        return tuple(load for load in self.loads if isinstance(load, DistributedLoad) and load.intensity)

    @cached_property
    def stations(self) -> tuple[Fraction, ...]:
        """The problem's own points, left to right: ends, supports, hinges, loads, load ends and steps in EI."""
        places = {ZERO, self.length, *self.hinges}
        places.update(support.at for support in self.supports)
        for load in self.loads:
            places.update((load.start, load.end) if isinstance(load, DistributedLoad) else (load.at,))
        places.update(stretch.start for stretch in self.stiffness)
        return tuple(sorted(places))

    def end_at(self, x: Fraction) -> int:
        """-1 at the left end, 1 at the right end, and 0 between them."""
        return -1 if x == 0 else 1 if x == self.length else 0

    def _off_beam(self, what: str, x: Fraction, field: Field) -> Iterator[Fault]:
        if not 0 <= x <= self.length:
            yield Fault(f"{what} at {brief(x)} is off the beam, which runs from 0 to {brief(self.length)}", field)

    def _support_faults(self) -> Iterator[Fault]:
        taken = set()
        for index, support in enumerate(self.supports):
            field = ("supports", index)
            yield from self._off_beam("the support", support.at, field)
            if support.at in taken:
                yield Fault(f"there are two supports at {brief(support.at)}; keep one", field)
            if support.kind == "fixed" and support.at in self.hinges:
                yield Fault(f"the fixed support at {brief(support.at)} is on a hinge; use a pin, or move one", field)
            taken.add(support.at)

    def _hinge_faults(self) -> Iterator[Fault]:
        for index, hinge in enumerate(self.hinges):
            field = ("hinges", index)
            yield from self._off_beam("the hinge", hinge, field)
            if hinge in (0, self.length):
                yield Fault(f"the hinge at {brief(hinge)} is on the beam's end and joins nothing; remove it", field)
            if hinge in self.hinges[:index]:
                yield Fault(f"there are two hinges at {brief(hinge)}; keep one", field)

    def _load_faults(self) -> Iterator[Fault]:
        for index, load in enumerate(self.loads):
            if isinstance(load, DistributedLoad):
                yield from self._off_beam("the load's start", load.start, ("loads", index, "from"))
                yield from self._off_beam("the load's end", load.end, ("loads", index, "to"))
                continue
            yield from self._off_beam("the load", load.at, ("loads", index, "at"))
            if load.at in self.hinges and load.moment:
                what = "a couple" if isinstance(load, Couple) else "a bracket"
                yield Fault(
                    f"{what} exactly on the hinge at {brief(load.at)} could turn either part; put it on one side",
                    ("loads", index, "at"),
                )

    def _stiffness_faults(self) -> Iterator[Fault]:
        reached = ZERO
        for index, stretch in sorted(enumerate(self.stiffness), key=lambda entry: entry[1].start):
            field = ("EI", index)
            if stretch.value <= 0:
                yield Fault("`EI` must be more than zero", field)
            if not 0 <= stretch.start < stretch.end <= self.length:
                yield Fault(f"a stretch of `EI` must run left to right within 0 to {brief(self.length)}", field)
                return
            if stretch.start != reached:
                low, high = sorted((reached, stretch.start))
                how = "is not given" if stretch.start > reached else "is given twice"
                yield Fault(f"`EI` {how} from {brief(low)} to {brief(high)}; cover the beam once", field)
            reached = max(reached, stretch.end)
        if self.stiffness and reached < self.length:
            yield Fault(f"`EI` is not given from {brief(reached)} to {brief(self.length)}; cover the beam", ("EI",))


def brief(value: Fraction) -> str:
    """A number as a message quotes it."""
    return f"{float(value):.10g}"
