"""Distributed loads as bands of arrows over a beam. Loads that overlap are stacked."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from areamethod.drawing.curves import Trace, reach
from areamethod.drawing.glyphs import arrow
from areamethod.drawing.panel import Panel
from areamethod.drawing.primitives import Path, Point, tint
from areamethod.method.diagram import Piece

_BEAM_FACE = 1.7
_LEAST = 8.0
_SPACING = 17.0


@dataclass(frozen=True)
class Band:
    """An upward load stands over the beam with its arrows up; one that changes sign passes under the beam,
    if no support is in its way.
    """

    trace: Trace
    base: float
    passes_under: bool

    def top(self, t: float) -> Point:
        x, y = self.trace.at(t)
        return x, y if self.passes_under else self.base + abs(y)

    @property
    def height(self) -> float:
        return self.base + max(y if self.passes_under else abs(y) for _, y in self.trace.points)


def draw_bands(
    panel: Panel,
    loads: Sequence[Piece],
    colour: str,
    tallest: float,
    headroom: float,
    keep_off: Sequence[Point] = (),
    supports: Sequence[Fraction] = (),
) -> list[Band]:
    """`headroom` is left over a band for its label. No arrow is drawn within r of x, for each (x, r) in `keep_off`."""
    spans = [reach([load], panel.scale) for load in loads]
    peaks = [max(-low, high) for low, high in spans]
    bands: dict[int, Band] = {}
    base = _BEAM_FACE
    for lane in _lanes(loads):
        for index in lane:
            low, high = spans[index]
            trace = Trace(loads[index], panel.scale, -max(tallest / max(peaks), _LEAST / peaks[index]))
            load = loads[index]
            blocked = any(load.start <= x <= load.end and load.curve(x - load.start) > 0 for x in supports)
            crosses = min(-low, high) > 1e-9 * peaks[index]
            bands[index] = Band(trace, base, crosses and base == _BEAM_FACE and not blocked)
            _draw(panel, bands[index], colour, keep_off)
        base = max(bands[index].height for index in lane) + headroom
    return [bands[index] for index in range(len(loads))]


def _lanes(loads: Sequence[Piece]) -> list[list[int]]:
    """Each load goes into the lowest lane in which it overlaps no other."""
    lanes: list[list[int]] = []
    for index, load in enumerate(loads):
        free = (
            lane
            for lane in lanes
            if all(loads[i].end <= load.start or load.end <= loads[i].start for i in reversed(lane))
        )
        lane = next(free, None)
        if lane is None:
            lanes.append(lane := [])
        lane.append(index)
    return lanes


def height_over(bands: Sequence[Band], x: float, margin: float = 1.0) -> float:
    return max((b.height for b in bands if b.trace.left - margin <= x <= b.trace.right + margin), default=0.0)


def _draw(panel: Panel, band: Band, colour: str, keep_off: Sequence[Point]) -> None:
    trace = band.trace
    steps = 1 if trace.piece.curve.degree < 2 and trace.y(0) * trace.y(1) >= 0 else 48
    profile = [band.top(step / steps) for step in range(steps + 1)]
    outline = [(trace.left, band.base), *profile, (trace.right, band.base)]
    panel.block(outline)
    panel.draw(Path(outline, colour, 0.7, closed=band.base > _BEAM_FACE))
    if band.base > _BEAM_FACE:  # show where on the beam a raised band begins and ends
        panel.uprights += [
            (x, 0.0, band.base, Path((), tint(colour, 0.5), 0.4, dash=(1.5, 1.5))) for x in (trace.left, trace.right)
        ]
    count = max(1, round(abs(trace.right - trace.left) / _SPACING))
    for step in range(count + 1):
        x, y = band.top(step / count)
        foot = (x, band.base if y > 0 else -band.base)
        if abs(y - foot[1]) > 3.5 and all(abs(x - centre) > radius for centre, radius in keep_off):
            pushes_on_beam = (trace.y(step / count) > 0) == (y > 0)
            panel.items += arrow((x, y), foot, colour, 0.55) if pushes_on_beam else arrow(foot, (x, y), colour, 0.55)
