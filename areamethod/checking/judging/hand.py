"""Telling a curve from a straight line that a hand has bowed."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from areamethod.checking.judging.comparison import Comparison, Stroke
from areamethod.checking.judging.curve import Floats, between, GRID

FREEHAND_BOW = 0.115
"""Strokes meant to be straight bow by up to a tenth of their length."""
_RULED_BOW = 0.042
_CAUTION = (12.0, 4.0, 2.5, 1.8)
"""How many times its other strokes' worst bow a hand is allowed, by how many of them there are to go by."""


@dataclass(frozen=True)
class Hand:
    """The bow of each stroke that belongs straight, over all the diagrams that one student drew."""

    bows: dict[Stroke, float]

    def others(self, stroke: Stroke) -> list[float]:
        return [bow for other, bow in self.bows.items() if other != stroke]

    def means_a_curve(self, stroke: Stroke, height: float) -> bool:
        """A steady hand's bow is meant sooner than a shaky one's."""
        bow, bulge, others = abs(stroke.bow), abs(stroke.sag) / height, self.others(stroke)
        if abs(stroke.sag) < 0.008 + 2 * stroke.wobble or bulge < 0.08:
            return False
        # Two strokes curved alike are one mistake made twice, not a shaky hand.
        steady = [other for other in others if other < 0.5 * bow] if len(others) > 3 else others
        steady = steady if len(steady) >= len(others) - 1 and max(steady, default=0.0) < 0.005 else others
        worst = max(steady, default=0.0)
        usual = _RULED_BOW + _CAUTION[min(len(steady), len(_CAUTION)) - 1] * worst if steady else FREEHAND_BOW
        return bow > FREEHAND_BOW or (bow > usual and bulge > 0.16) or (bow > 0.07 and bulge > 0.4 and worst < 0.02)


def hand_of(comparisons: Iterable[Comparison]) -> Hand:
    bows = {}
    for comparison in comparisons:
        for stretch, stroke in comparison.strokes.items():
            off_axis = max(abs(stroke.first), abs(stroke.last)) > comparison.slack
            if stretch.degree < 2 and off_axis and np.hypot(stroke.width, stroke.rise) > 0.12:
                bows[stroke] = stroke.bow_of(max(abs(stroke.sag) - 0.02 * comparison.height, 0.0))
    return Hand(bows)


def straightened(comparison: Comparison, hand: Hand) -> Floats:
    """The drawn heights at the places on the beam that they stand for, without the bows that were not meant."""
    y = comparison.curve.y.copy()
    for stretch, stroke in comparison.strokes.items():
        if stretch.degree < 2 and not hand.means_a_curve(stroke, comparison.height):
            cells = between(stroke.start, stroke.end)
            y[cells] -= stroke.bulge(GRID[cells])
    return comparison.on_beam(y)
