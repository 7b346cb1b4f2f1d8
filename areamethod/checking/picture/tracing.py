"""Read one diagram from its ink, and say where the reading is in doubt. The right answer is never known here."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import astuple, dataclass
from functools import cached_property
from itertools import groupby

import cv2
import numpy as np

from areamethod.checking.picture.arrays import Array, runs
from areamethod.checking.picture.habits import Habits, find_habits, long_lines, without_writing
from areamethod.checking.picture.ink import BEAM, LENGTH, MARGIN, WIDTH, Ink
from areamethod.checking.picture.outline import outline, route_points
from areamethod.checking.picture.routes import LIGHT, Move, Routes, find_routes
from areamethod.checking.picture.skeleton import Skeleton, centre_lines, cut_into_pieces
from areamethod.checking.sketch import Gap, Sketch

TWO_LINES = "two lines compete here; cross out or rub out the one that does not count"
CROSSED_OUT = "the line here is crossed out or lost among other marks"
TOO_FAINT = "the line here is too faint to be sure of"
BREAKS_OFF = "the line breaks off here"
RUNS_OUT = "the line runs out of the picture or the grid here"
HIDDEN = "the grid is covered, lost in glare or out of the picture here"
NO_LINE = "there are marks here, but no line that can be followed"

_MOST_INK = 22_000
_APART = 9
_SHORTEST_RIVAL = 18


@dataclass(frozen=True)
class _Reading:
    """The cheapest route through the ink, with all that was weighed to find it."""

    ink: Ink
    skeleton: Skeleton
    habits: Habits
    routes: Routes

    @cached_property
    def best(self) -> list[int]:
        return self.routes.via(int(self.routes.through.argmin()))

    @cached_property
    def moves(self) -> list[Move]:
        return [self.routes.moves[index] for index in self.best]

    @cached_property
    def line(self) -> Array:
        return outline(route_points(self.routes, self.skeleton, self.moves), self.ink)

    @cached_property
    def drawn(self) -> float:
        """The share of the beam over which the line is off the axis."""
        return sum(self.extent(move) for move in self.moves if move.kind == "ink") / LENGTH

    def columns(self, move: Move) -> slice:
        start, stop = sorted(round(self.routes.places[place, 0]) for place in (move.start, move.end))
        return slice(start, stop)

    def extent(self, move: Move) -> int:
        columns = self.columns(move)
        return int(columns.stop - columns.start)

    @cached_property
    def _far(self) -> Array:
        far = np.ones(self.ink.mask.shape, np.uint8)
        for stretch in route_points(self.routes, self.skeleton, self.moves):
            cv2.polylines(far, [np.rint(stretch).astype(np.int32)], False, 0, 2 * _APART)
        return far

    def is_apart(self, move: Move) -> bool:
        """Whether a move goes forward, well away from the route."""
        (left, upper), (right, lower) = self.routes.places[[move.start, move.end]].tolist()
        return right > left and bool(self._far[round((upper + lower) / 2), round((left + right) / 2)])

    def mean(self, values: Array, moves: Sequence[Move], otherwise: float) -> float:
        """Of the values of the moves' pieces along the beam. `otherwise` stands for a move on the axis, or for none."""
        found = [values[move.piece] if move.kind == "ink" else otherwise for move in moves]
        return float(np.average([*found, otherwise], weights=[*map(self.extent, moves), 1e-6]))

    def where(self, pieces: Array) -> Array:
        """The columns in which the route follows any of the flagged pieces."""
        found = np.zeros(WIDTH, bool)
        for move in self.moves:
            if move.kind == "ink" and pieces[move.piece]:
                found[self.columns(move)] = True
        return found


def trace(ink: Ink, usable: Array, other_axes: Sequence[float] | None = None) -> Sketch:
    """The diagram in a strip. `other_axes` is None on a worksheet, whose grid holds nothing but this diagram."""
    lines = without_writing(centre_lines(ink), ink.axis)
    if cv2.countNonZero(lines) > _MOST_INK:
        return unreadable(NO_LINE)
    skeleton = cut_into_pieces(lines)
    if not skeleton.pixels:
        return _undrawn(ink, lines, printed=other_axes is None)
    reading = _read(ink, skeleton, ()) if other_axes is None else _read_among_others(ink, skeleton, other_axes)
    if reading.drawn < 0.04:
        return _undrawn(ink, lines, printed=other_axes is None)
    doubts = [*_rivals(reading), *_weak_stretches(reading), *_breaks(reading), *_cut_off(reading, usable)]
    if other_axes is not None and np.abs(reading.line[:, 1] - ink.axis).min() > _APART:
        doubts.append((0, WIDTH, "no line that touches the axis was found"))
    points = (reading.line[:: 2 if len(reading.line) % 2 else 1] - (MARGIN, ink.axis)) / (LENGTH, -LENGTH)
    return Sketch(tuple(map(tuple, points.round(5).tolist())), _gaps(doubts))


def with_hidden(sketch: Sketch, ink: Ink, outside: Array) -> Sketch:
    """Add a gap wherever a printed grid is not in the picture, or its axis is lost under glare or something else."""
    axis = ink.darkness[ink.axis - 2 : ink.axis + 3].max(axis=0)
    lost = axis < max(0.25 * float(np.median(axis[BEAM])), 0.6 * ink.threshold)
    hidden = [(start, stop, HIDDEN) for start, stop in runs(lost[BEAM] | outside[BEAM]) if stop - start > 24]
    gaps = _gaps([(start + MARGIN, stop + MARGIN, reason) for start, stop, reason in hidden], sketch.gaps)
    return unreadable(HIDDEN) if hidden and not sketch.points else Sketch(sketch.points, gaps)


def unreadable(reason: str) -> Sketch:
    return Sketch((), (Gap(0.0, 1.0, reason),))


def _read(ink: Ink, skeleton: Skeleton, other_axes: Sequence[float]) -> _Reading:
    habits = find_habits(ink, skeleton, other_axes)
    return _Reading(ink, skeleton, habits, find_routes(skeleton, habits, ink.axis))


def _read_among_others(ink: Ink, skeleton: Skeleton, other_axes: Sequence[float]) -> _Reading:
    """On plain paper a level line as long as the beam is another figure's, unless nothing else is drawn."""
    lines = long_lines(ink)
    reading = _read(ink, skeleton, [*other_axes, *lines])
    return _read(ink, skeleton, other_axes) if lines and reading.drawn < 0.15 else reading


def _undrawn(ink: Ink, lines: Array, *, printed: bool) -> Sketch:
    """What a strip holds when no line leaves the axis: nothing, a line on the axis, or marks that make no line."""
    if printed and _inked_axis(ink)[BEAM].mean() > 0.7:
        return Sketch(((0.0, 0.0), (1.0, 0.0)))
    faint = cv2.morphologyEx((ink.darkness > 0.7 * ink.threshold).astype(np.uint8), cv2.MORPH_CLOSE, np.ones((3, 3)))
    faint[max(ink.axis - 5, 0) : ink.axis + 6] = 0
    widest = cv2.connectedComponentsWithStats(faint[:, BEAM])[2][1:, cv2.CC_STAT_WIDTH].max(initial=0)
    if printed and (widest > LENGTH / 8 or lines[:, BEAM].any(axis=0).mean() > 0.25):
        return unreadable(NO_LINE)
    return Sketch(()) if printed or lines[:, BEAM].any(axis=0).mean() < 0.25 else unreadable(NO_LINE)


def _inked_axis(ink: Ink) -> Array:
    """The columns in which the axis is heavier than at its lightest, as it is when drawn over."""
    mass = cv2.blur(ink.darkness[max(ink.axis - 4, 0) : ink.axis + 5].sum(axis=0)[None], (7, 1))[0]
    bare = np.percentile(mass[MARGIN - 13 : MARGIN + LENGTH + 14], 2)
    return np.asarray(mass > 1.4 * bare + 0.05)


Doubt = tuple[int, int, str]
"""From column, to column, and why."""


def _rivals(reading: _Reading) -> Iterator[Doubt]:
    """Spans where another route, well apart from the best, is nearly as cheap. A longer one may cost more."""
    routes = reading.routes
    margins = routes.through - routes.through.min()
    best, seen = set(reading.best), set(reading.best)
    for index in np.argsort(margins)[: int((margins < 0.4 * LENGTH).sum())].tolist():
        if index not in seen and routes.moves[index].kind in ("ink", "axis"):
            detour = [other for other in routes.via(index) if other not in best]
            seen.update(detour)
            moves = [routes.moves[other] for other in detour if routes.moves[other].kind in ("ink", "axis")]
            if _competes(reading, [move for move in moves if reading.is_apart(move)], margins[index]):
                spans = [reading.columns(move) for move in moves]
                yield min(span.start for span in spans), max(span.stop for span in spans), TWO_LINES


def _competes(reading: _Reading, apart: Sequence[Move], margin: float) -> bool:
    """Whether a detour could be what was meant: it is long for its cost, and no more crossed out or faint than the best."""
    habits = reading.habits
    apart = [move for move in apart if move.kind == "axis" or not habits.hatching[move.piece]]
    columns = np.zeros(WIDTH, bool)
    for move in apart:
        columns[reading.columns(move)] = True
    extent = int(columns[BEAM].sum())
    if extent < _SHORTEST_RIVAL or margin > 4 + 0.38 * extent:
        return False
    followed = [move for move in reading.moves if move.kind == "ink" and columns[reading.columns(move)].any()]
    if reading.mean(habits.crossed, apart, 0) > reading.mean(habits.crossed, followed, 0) + 0.3:
        return False
    return reading.mean(habits.weight, apart, 1) > LIGHT * min(reading.mean(habits.weight, followed, 1), 1.2)


def _weak_stretches(reading: _Reading) -> Iterator[Doubt]:
    """Spans that the route follows for want of anything better."""
    habits = reading.habits
    for pieces, reason, longest in (
        (habits.scribbled | habits.hatching, CROSSED_OUT, 72),
        (habits.weight < 0.25, TOO_FAINT, 45),
    ):
        flagged = reading.where(pieces).astype(np.uint8)[None]
        for start, stop in runs(cv2.morphologyEx(flagged, cv2.MORPH_CLOSE, np.ones((1, 13), np.uint8))[0]):
            if stop - start > longest:
                yield start, stop, reason


def _breaks(reading: _Reading) -> Iterator[Doubt]:
    """Spans of bare axis that the line drops to in mid-air: what was meant there is not on the paper."""
    inked = _inked_axis(reading.ink)
    groups = [(kind, list(moves)) for kind, moves in groupby(reading.moves, lambda move: move.kind)]
    for index, (kind, moves) in enumerate(groups):
        if kind != "axis":
            continue
        start, stop = reading.columns(moves[0]).start, reading.columns(moves[-1]).stop
        leaps = [
            move
            for _, near in (groups[index - 1], groups[index + 1])
            for move in near
            if move.kind == "leap"
            and np.abs(reading.routes.places[[move.start, move.end], 1] - reading.ink.axis).max() > _APART
        ]
        if leaps and inked[start:stop].mean() < 0.5:
            yield start, stop, BREAKS_OFF


def _cut_off(reading: _Reading, usable: Array) -> Iterator[Doubt]:
    """Spans where the line leaves what can be seen and comes back by a leap or a bridge."""
    edge = cv2.erode(usable, np.ones((9, 1), np.uint8), borderValue=0) == 0
    for move in reading.moves:
        if move.kind == "leap":
            for column, row in np.rint(reading.routes.places[[move.start, move.end]]).astype(int).tolist():
                if edge[row, column]:
                    yield column - 12, column + 12, RUNS_OUT


def _gaps(doubts: Sequence[Doubt], known: Sequence[Gap] = ()) -> tuple[Gap, ...]:
    """The doubts as shares of the beam, with those that touch made one."""
    spans = [((first - MARGIN - 3) / LENGTH, (last - MARGIN + 3) / LENGTH, reason) for first, last, reason in doubts]
    gaps: list[Gap] = []
    for start, end, reason in sorted([*spans, *map(astuple, known)]):
        start, end = max(start, 0.0), min(end, 1.0)
        if gaps and start <= gaps[-1].end:
            gaps[-1] = Gap(gaps[-1].start, max(end, gaps[-1].end), gaps[-1].reason)
        elif start < end:
            gaps.append(Gap(start, end, reason))
    return tuple(gaps)
