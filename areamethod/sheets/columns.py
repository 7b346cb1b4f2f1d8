"""Flowing blocks down two columns and on over pages, without splitting one."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from areamethod.drawing.primitives import Drawing, Group
from areamethod.sheets.blocks import Row
from areamethod.sheets.frame import Frame

GUTTER = 19.0
_SECTION_GAP = 8.0


class Block(NamedTuple):
    """Rows that stay together. One that `opens` a section has space above it; `head` is repeated atop a column."""

    rows: Sequence[Row]
    opens: bool = False
    head: Row | None = None


class Band(NamedTuple):
    """Blocks that are set in the same number of columns, one or two."""

    blocks: Sequence[Block]
    columns: int

    def tightened(self) -> Band:
        """The same rows with a little less space between them."""
        blocks = [b._replace(rows=[Row(r.items, max(0.0, r.height - 1.0)) for r in b.rows]) for b in self.blocks]
        return Band(blocks, self.columns)

    def openings(self) -> Iterator[Band]:
        """The band's first section, its first two, and so on."""
        ends = (index for index, block in enumerate(self.blocks) if index and block.opens)
        return (Band(self.blocks[:end], self.columns) for end in chain(ends, [len(self.blocks)]))


def _height(block: Block, first: bool) -> float:
    extra = (block.head.height if block.head else 0.0) if first else (_SECTION_GAP if block.opens else 1.0)
    return extra + sum(row.height for row in block.rows)


def _column_height(blocks: Sequence[Block]) -> float:
    return sum(_height(block, index == 0) for index, block in enumerate(blocks))


def _balanced(blocks: Sequence[Block], room: float = float("inf"), by_section: float = 0.0) -> list[Sequence[Block]]:
    """Two columns as level as can be; but broken between sections where that costs no more than `by_section`."""
    heights = [_height(block, False) for block in blocks]
    total, left, best = sum(heights), 0.0, (float("inf"), len(blocks))
    for index, block in enumerate(blocks):
        if index:
            right = total - left - heights[index] + _height(block, True)
            tallest = max(left - heights[0] + _height(blocks[0], True), right)
            bonus = by_section if block.opens and tallest <= room else 0.0
            best = min(best, (tallest - bonus + 0.01 * (right > left), index))
        left += heights[index]
    return [blocks[: best[1]], blocks[best[1] :]]


def band_height(band: Band) -> float:
    """The least height that the band takes if it is all on one page."""
    return max(map(_column_height, _balanced(band.blocks) if band.columns > 1 else [band.blocks])) + _SECTION_GAP


class Flow:
    """`new_page` gives a fresh page with its heading, and the y below that."""

    def __init__(self, frame: Frame, page: Drawing, y: float, new_page: Callable[[], tuple[Drawing, float]]) -> None:
        self.frame, self.pages, self.y, self.new_page = frame, [page], y, new_page
        self._fresh = False

    @property
    def room(self) -> float:
        return self.y - self.frame.bottom

    def turn(self) -> None:
        page, self.y = self.new_page()
        self.pages.append(page)
        self._fresh = True

    def add(self, band: Band) -> None:
        waiting = deque(band.blocks)
        while waiting:
            self.y -= _SECTION_GAP
            columns: list[Sequence[Block]] = [self._fill(waiting) for _ in range(band.columns)]
            if not waiting and band.columns > 1:
                columns = _balanced([block for column in columns for block in column], self.room, by_section=40.0)
            step = (self.frame.inner_width + GUTTER) / band.columns
            for index, column in enumerate(columns):
                self._set(column, self.frame.left + index * step)
            self.y -= max(map(_column_height, columns))
            self._fresh = False
            if waiting:
                self.turn()

    def _fill(self, waiting: deque[Block]) -> list[Block]:
        """As many blocks as one column holds. Only a block taller than a whole page is split, between its rows."""
        column: list[Block] = []
        used = 0.0
        while waiting and used + _height(waiting[0], not column) <= self.room:
            used += _height(waiting[0], not column)
            column.append(waiting.popleft())
        whole_page = self.frame.top - self.frame.bottom - 60
        if waiting and (_height(waiting[0], True) > whole_page or (self._fresh and not column)):
            block, taken = waiting.popleft(), 0
            used += _height(block._replace(rows=()), not column)
            while taken < len(block.rows) and used + block.rows[taken].height <= self.room:
                used, taken = used + block.rows[taken].height, taken + 1
            taken = max(taken, 1) if self._fresh and not column else taken if taken > 2 else 0
            column += [block._replace(rows=block.rows[:taken])] if taken else []
            if block.rows[taken:]:
                waiting.appendleft(Block(block.rows[taken:], block.opens and not taken, block.head))
        return column

    def _set(self, column: Iterable[Block], x: float) -> None:
        y = self.y
        for index, block in enumerate(column):
            y -= 0.0 if index == 0 else _SECTION_GAP if block.opens else 1.0
            for row in [block.head, *block.rows] if block.head and index == 0 else block.rows:
                self.pages[-1].items.append(Group(row.items, x, y))
                y -= row.height
