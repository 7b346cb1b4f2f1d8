"""Read one diagram from its ink, and say where the reading is in doubt. The right answer is never known here."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import astuple, dataclass
from functools import cached_property
from itertools import groupby

import cv2
import numpy as np

from areamethod.checking.picture.arrays import Array, runs, square
from areamethod.checking.picture.habits import Habits, closes_on_axis, find_habits, long_lines, without_writing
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
    def outline(self) -> tuple[Array, list[tuple[int, int]]]:
        tangled = np.zeros(self.ink.mask.shape, np.float32)
        for move in self.moves:
            if move.kind == "ink" and self.habits.scribbled[move.piece]:
                cv2.polylines(tangled, [np.rint(self.skeleton.pixels[move.piece]).astype(np.int32)], False, 1, 9)
        return outline(route_points(self.routes, self.skeleton, self.moves), self.ink, tangled)

    @property
    def line(self) -> Array:
        return self.outline[0]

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
        return right - left > 0.12 * abs(upper - lower) and bool(
            self._far[round((upper + lower) / 2), round((left + right) / 2)]
        )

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


def trace(ink: Ink, other_axes: Sequence[float] = ()) -> Sketch:
    """The diagram in a strip. `other_axes` are the rows of other diagrams' axes, as far as they are known."""
    lines = without_writing(centre_lines(ink), ink.axis)
    if cv2.countNonZero(lines) > _MOST_INK:
        return unreadable(NO_LINE)
    skeleton = cut_into_pieces(lines)
    if not skeleton.pixels:
        return _undrawn(ink, lines)
    reading = _read(ink, skeleton, ()) if ink.printed else _read_among_others(ink, skeleton, other_axes)
    if reading.drawn < 0.04:
        return _undrawn(ink, lines)
    if not ink.printed and not _touches_axis(reading):
        return unreadable(NO_LINE)
    doubts = [*_rivals(reading), *_weak_stretches(reading), *_breaks(reading), *_cut_off(reading)]
    doubts += [(start, stop, CROSSED_OUT) for start, stop in reading.outline[1]]
    line = np.concatenate((reading.line[:-1:2], reading.line[-1:]))
    points = (line - (MARGIN, ink.axis)) / (LENGTH, -LENGTH)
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
    return _Reading(ink, skeleton, habits, find_routes(skeleton, habits, ink))


def _read_among_others(ink: Ink, skeleton: Skeleton, other_axes: Sequence[float]) -> _Reading:
    """On plain paper a level line as long as the beam is another figure's, unless it closes on the axis by itself."""
    lines = long_lines(ink)
    reading = _read(ink, skeleton, [*other_axes, *lines])
    own = [row for row in lines if closes_on_axis(ink, row) and all(abs(row - axis) > 14 for axis in other_axes)]
    if len(own) == 1 and reading.drawn < 0.3:
        return _read(ink, skeleton, [*other_axes, *(row for row in lines if row not in own)])
    return reading


def _undrawn(ink: Ink, lines: Array) -> Sketch:
    """What a strip holds when no line leaves the axis: nothing, a line on the axis, or marks that make no line."""
    if ink.printed and ink.on_axis[BEAM].mean() > 0.7:
        return Sketch(((0.0, 0.0), (1.0, 0.0)))
    faint = cv2.morphologyEx((ink.darkness > 0.7 * ink.threshold).astype(np.uint8), cv2.MORPH_CLOSE, np.ones((3, 3)))
    faint[max(ink.axis - 5, 0) : ink.axis + 6] = 0
    widest = cv2.connectedComponentsWithStats(faint[:, BEAM])[2][1:, cv2.CC_STAT_WIDTH].max(initial=0)
    marked = (ink.printed and widest > LENGTH / 8) or lines[:, BEAM].any(axis=0).mean() > 0.25
    return unreadable(NO_LINE) if marked else Sketch(())


def _touches_axis(reading: _Reading) -> bool:
    _, figures = cv2.connectedComponents(cv2.dilate(reading.ink.mask, square(_APART)))
    columns, rows = np.rint(reading.routes.places[[move.end for move in reading.moves[:-1]]]).astype(int).T
    return bool(np.intersect1d(figures[rows, columns], figures[reading.ink.axis]).any())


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
    """Whether a detour could be what was meant: long for its cost, and no more crossed out or faint than the best."""
    habits = reading.habits
    apart = [move for move in apart if move.kind == "axis" or not habits.construction[move.piece]]
    columns = np.zeros(WIDTH, bool)
    for move in apart:
        columns[reading.columns(move)] = True
    extent = int(columns[BEAM].sum())
    # A narrow tip counts by its height: other ink may offer a short cut across it.
    tip = sum(move.span > 24 and reading.extent(move) > 1 for move in apart) >= 2 and margin < 12
    if (extent < _SHORTEST_RIVAL and not tip) or margin > max(4 + 0.38 * extent, 12 * tip):
        return False
    instead = [move for move in reading.moves if move.kind != "end" and columns[reading.columns(move)].any()]
    followed = [move for move in instead if move.kind == "ink"]
    if all(move.kind == "axis" for move in apart):
        # The bare axis is no rival to an unbroken line that goes on beyond this span.
        broken = sum(reading.extent(move) for move in instead if move.kind != "ink") > extent / 2
        return broken or reading.mean(habits.construction, followed, 0) > 0.3 or reading.ink.on_axis[columns].all()
    if followed and extent < 50 and reading.mean(habits.scribbled, apart, 0) > 0.6:
        return False
    if reading.mean(habits.crossed, apart, 0) > reading.mean(habits.crossed, followed, 0) + 0.3:
        # Writing on a line looks like crossing out, so a crossed line gives way to another line but not to bare axis.
        low = max(abs(reading.routes.places[move.end, 1] - reading.ink.axis) for move in apart) < 3 * _APART
        return not (followed or low or reading.ink.on_axis[columns].mean() > 0.5)
    return reading.mean(habits.weight, apart, 1) > LIGHT * min(reading.mean(habits.weight, followed, 1), 1.2)


def _weak_stretches(reading: _Reading) -> Iterator[Doubt]:
    """Spans that the route follows for want of anything better."""
    habits = reading.habits
    for pieces, reason, longest in (
        (habits.scribbled | habits.construction, CROSSED_OUT, 72),
        (habits.weight < 0.25, TOO_FAINT, 45),
    ):
        for start, stop in runs(_joined(reading.where(pieces))):
            if stop - start > longest:
                yield start, stop, reason


def _joined(columns: Array) -> Array:
    return cv2.morphologyEx(columns.astype(np.uint8)[None], cv2.MORPH_CLOSE, np.ones((1, 13), np.uint8))[0]


def _breaks(reading: _Reading) -> Iterator[Doubt]:
    """Spans of bare axis that the line drops to in mid-air, or dips to for a moment: a piece of it may be lost."""
    ink, line = reading.ink, reading.line
    groups = [list(moves) for _, moves in groupby(reading.moves, lambda move: move.kind)]
    for before, moves, after in zip(groups, groups[1:], groups[2:], strict=False):
        if moves[0].kind != "axis":
            continue
        start, stop = reading.columns(moves[0]).start, reading.columns(moves[-1]).stop
        leaps = [place for move in (*before, *after) if move.kind == "leap" for place in (move.start, move.end)]
        rows = [round(row) for row in reading.routes.places[leaps, 1] if abs(row - ink.axis) > _APART]
        unfinished = "end" in (before[0].kind, after[0].kind)
        dropped = any(not (unfinished and _is_clear(ink, row, start, stop)) for row in rows)
        left, right = np.interp((start - 12, stop + 12), line[:, 0], line[:, 1] - ink.axis)
        dips = stop - start < 40 and left * right > (3 * _APART) ** 2
        if (dropped or dips) and ink.on_axis[start:stop].mean() < 0.6:
            yield start - 6, stop + 6, BREAKS_OFF


def _is_clear(ink: Ink, row: int, start: int, stop: int) -> bool:
    """Whether a printed grid's pale dots can be seen all along a span, so that any line there would be seen too."""
    darkest = ink.darkness[max(row - 18, 0) : row + 19, start:stop].max(axis=0, initial=0)
    return ink.printed and all(last - first < 45 for first, last in runs(darkest < ink.threshold))


def _cut_off(reading: _Reading) -> Iterator[Doubt]:
    """Spans where the line leaves what can be seen and comes back by a leap or a bridge."""
    edge = cv2.erode(reading.ink.usable, np.ones((9, 1), np.uint8), borderValue=0) == 0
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
