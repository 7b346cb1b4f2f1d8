"""Bending stress, sigma = M c / I, in MPa, ksi or psi. Tension is positive."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from areamethod.method.diagram import Extremes, Peak
from areamethod.model.polynomial import ZERO
from areamethod.model.section import Modulus, Section
from areamethod.model.units import STRESS, Units


class Trial(NamedTuple):
    """The stress on both faces under one peak moment."""

    peak: Peak
    top: Fraction
    bottom: Fraction


@dataclass(frozen=True)
class Stress:
    """The greatest tension (positive) and compression (negative) anywhere on the beam."""

    unit: str
    tension: Fraction
    compression: Fraction
    trials: tuple[Trial, ...]


def bending_stress(section: Section, units: Units, moment: Extremes) -> Stress:
    """Where the faces are unequally far from the neutral axis, the smaller peak may govern, so both are tried."""
    if isinstance(section, Modulus):
        top = bottom = section.modulus
    else:
        top, bottom = section.bending.inertia / section.bending.top, section.bending.inertia / section.bending.bottom
    convert = units.size(STRESS) / units.for_sections.size(STRESS)
    peaks = [peak for peak, sign in ((moment.max, 1), (moment.min, -1)) if peak.value * sign > 0]
    if top == bottom and peaks:
        peaks = [moment.largest]
    trials = tuple(Trial(peak, -peak.value * convert / top, peak.value * convert / bottom) for peak in peaks)
    stresses = [ZERO, *(stress for trial in trials for stress in (trial.top, trial.bottom))]
    return Stress(units.stress_unit, max(stresses), min(stresses), trials)
