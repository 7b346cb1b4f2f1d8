"""The printed marks that a camera finds: markers, rail dots and QR codes."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby

import zxingcpp

from areamethod.drawing.primitives import Group, Item, Path, rectangle
from areamethod.sheets.worksheet.code import PageCode
from areamethod.sheets.worksheet.layout import CODE_SIDE, DOT_SIDE, MARKER_BITS, MARKER_SIDE, Box, Layout, corner_code

_BLACK = "#000000"
_OVERLAP = 0.04
"""Cells overlap by this many points, so that no viewer shows a seam between them."""


def page_marks(code: PageCode, layout: Layout) -> list[Item]:
    half = DOT_SIDE / 2
    items: list[Item] = [Group(_marker(number), box.left, box.bottom) for number, box in enumerate(layout.markers)]
    items += [Path(rectangle(x - half, y - half, x + half, y + half), None, fill=_BLACK) for x, y in layout.dots]
    return items + [_code_at(code, box) for box in layout.codes]


def spare_mark(code: PageCode, page_width: float, page_height: float) -> Group:
    """The QR code alone, in the upper right corner, so that a scan of a page with no grids is known and passed over."""
    return _code_at(code, corner_code(page_width, page_height))


def _code_at(code: PageCode, box: Box) -> Group:
    return Group(_qr(code.text()), box.left, box.bottom)


@lru_cache(maxsize=2)
def _qr(text: str) -> list[Item]:
    symbol = zxingcpp.create_barcode(text, zxingcpp.BarcodeFormat.QRCode, ec_level="M")
    cells = memoryview(symbol.to_image(add_quiet_zones=False))  # type: ignore[arg-type]
    data, side = cells.tobytes(), len(cells)
    return _cells([[not light for light in data[first : first + side]] for first in range(0, side**2, side)], CODE_SIDE)


@lru_cache(maxsize=len(MARKER_BITS))
def _marker(number: int) -> list[Item]:
    bits = f"{MARKER_BITS[number]:016b}"
    rows = ["0000", *(bits[first : first + 4] for first in range(0, 16, 4)), "0000"]
    return _cells([[bit == "0" for bit in f"0{row}0"] for row in rows], MARKER_SIDE)


def _cells(rows: Sequence[Sequence[bool]], side: float) -> list[Item]:
    """The dark cells of a square, top row first, as few rectangles."""
    cell = side / len(rows)
    items: list[Item] = []
    open_since: dict[tuple[int, int], int] = {}
    for number, row in enumerate([*rows, ()]):
        spans = [[column for column, _ in run] for dark, run in groupby(enumerate(row), lambda at: at[1]) if dark]
        now = {(span[0], span[-1] + 1): number for span in spans}
        for (start, stop), first in open_since.items():
            if (start, stop) in now:
                now[start, stop] = first
            else:
                corners = rectangle(start * cell, side - number * cell - _OVERLAP, stop * cell, side - first * cell)
                items.append(Path(corners, None, fill=_BLACK))
        open_since = now
    return items
