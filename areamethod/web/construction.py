"""The figure, taken apart so that the page can build it up one jump and one area at a time."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from areamethod.drawing.figure import Figure
from areamethod.drawing.primitives import INK, Circle, Drawing, Group, Item, Path, Point
from areamethod.method.accumulation import Leap
from areamethod.working.steps import area_tag, change_tag

_NEAR = 0.05
_HALF_PEN = 0.8


class Stage(NamedTuple):
    """One entry of a ledger, or one of its areas. After it, `diagram` is drawn as far as `reach`, in points."""

    diagram: str
    entry: int
    numeral: str
    reach: float


def stages(figure: Figure) -> Iterator[Stage]:
    solution = figure.voice.solution
    for name, summed in (("V", solution.shear), ("M", solution.moment)):
        reach = figure.scale.left - _HALF_PEN
        for index, entry in enumerate(summed.ledger):
            if isinstance(entry, Leap):
                reach = figure.scale(entry.at) + _HALF_PEN
                yield Stage(name, index, "", reach)
                continue
            *first, last = [solution.labels[shape] for shape in entry.shapes] or [""]
            yield from (Stage(name, index, numeral, reach) for numeral in first)
            left, right = summed.result.sides(entry.piece.end)
            reach = figure.scale(entry.piece.end) + (_HALF_PEN if left == right else -_HALF_PEN)
            yield Stage(name, index, last, reach)


def strips_of(drawing: Drawing) -> list[Group]:
    """The beam first, and the diagrams last."""
    return [item for item in drawing.items if isinstance(item, Group)]


def staged(figure: Figure, drawing: Drawing, order: Sequence[Stage]) -> Drawing:
    """Lines are tagged "curve-V" or "curve-M", to be cut off at a reach, and labels "stage-N", from which they show.

    Stage 0 is the figure before any of `order`, and the stage after the last is the finished figure.
    """
    strips = strips_of(drawing)[-len(figure.shares) - 1 :]
    names = {id(strip): name for strip, name in zip(strips, ("load", *figure.shares), strict=True)}
    items = [
        replace(item, items=_Strip(names[id(item)], item, order).tagged())
        if isinstance(item, Group) and id(item) in names
        else item
        for item in drawing.items
    ]
    return replace(drawing, items=items)


class _Strip:
    def __init__(self, name: str, strip: Group, order: Sequence[Stage]) -> None:
        self.name, self.items, self.order = name, strip.items, order
        self.summed = {area_tag(stage.numeral): number for number, stage in enumerate(order, 1) if stage.numeral}
        self.ends = {
            tag: curve.points[-1]
            for item in strip.items
            if isinstance(item, Group) and item.items and isinstance(curve := item.items[0], Path)
            for tag in item.tags
        }

    def tagged(self) -> list[Item]:
        runs = groupby(self.items, key=self._tag)
        return [Group(list(run), tags=(tag,) if tag else ()) for tag, run in runs]

    def _tag(self, item: Item) -> str:
        if isinstance(item, Group) and (numbers := [self.summed[tag] for tag in item.tags if tag in self.summed]):
            return f"stage-{min(numbers)}"
        place = item.anchor if isinstance(item, Group) else (item.x, item.y) if isinstance(item, Circle) else None
        is_title = place is not None and place[0] == 0
        is_axis = isinstance(item, Path) and item.stroke == INK and not any(y for _, y in item.points)
        if self.name == "load" or is_title or is_axis:
            return ""
        if self.name == "N":
            return f"stage-{len(self.order) + 1}"
        return f"curve-{self.name}" if place is None else f"stage-{self._first_to_reach(place)}"

    def _first_to_reach(self, place: Point) -> int:
        """A curve that stops just short of a jump has reached the value before it, and not the one after."""
        for number, stage in enumerate(self.order, 1):
            if stage.diagram == self.name and place[0] < stage.reach + _HALF_PEN + _NEAR:
                end = self.ends.get(change_tag(stage.numeral))
                if place[0] < stage.reach or (end and abs(end[0] - place[0]) + abs(end[1] - place[1]) < _NEAR):
                    return number
        return len(self.order) + 1
