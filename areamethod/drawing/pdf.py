"""The PDF back end. The same pages give the same bytes."""

from __future__ import annotations

import io
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from reportlab import rl_config
from reportlab.pdfgen.canvas import Canvas

from areamethod.drawing import fonts
from areamethod.drawing.primitives import Circle, Drawing, Group, Item, Path, Picture, Text, channels
from areamethod.drawing.typeset import Run, left_edge, typeset

_HANDLE = 0.5523  # of the Bezier curve nearest to a quarter circle, in radii


def pdf_bytes(pages: Iterable[Drawing], title: str = "") -> bytes:
    """One page for each drawing, with embedded fonts and the drawings' bookmarks."""
    stream = io.BytesIO()
    with fonts.LOCK:
        # Starting in our own font keeps reportlab from listing Helvetica, which it does not embed.
        own = fonts.runs("", "regular")[0][1].fontName
        canvas = Canvas(stream, invariant=1, pageCompression=1, initialFontName=own, lang="en")  # type: ignore[arg-type]
    canvas.setTitle(title)
    canvas.setAuthor("")
    canvas.setSubject("")
    canvas.setCreator("areamethod")
    painter = _Painter(canvas)
    for number, page in enumerate(pages):
        canvas.setPageSize((page.width, page.height))
        for index, (name, depth) in enumerate(page.bookmarks):
            canvas.bookmarkPage(f"{number}.{index}")
            canvas.addOutlineEntry(name, f"{number}.{index}", depth, closed=True)
            canvas.showOutline()
        with fonts.LOCK:
            painter.paint(page)
        canvas.showPage()
    with fonts.LOCK:
        ascii85, rl_config.useA85 = rl_config.useA85, 0  # a quarter larger and slower, for no reader's sake
        try:
            canvas.save()
        finally:
            rl_config.useA85 = ascii85
    return stream.getvalue()


@lru_cache(maxsize=256)
def _colour(colour: str) -> str:
    return " ".join(f"{channel / 255:.3f}" for channel in channels(colour))


class _Painter:
    """Writes drawing operators itself, which is several times quicker than a canvas call for each."""

    def __init__(self, canvas: Canvas) -> None:
        self.canvas = canvas
        self.document: Any = canvas._doc  # type: ignore[attr-defined]
        self.code: list[str] = []
        self.encoded: dict[tuple[str, str, float], str] = {}

    def paint(self, page: Drawing) -> None:
        self.code = ["1 j"]
        self._items(page.items, 0.0, 0.0)
        self._flush()

    def _flush(self) -> None:
        self.canvas.addLiteral("\n".join(self.code))
        self.code = []

    def _items(self, items: Iterable[Item], dx: float, dy: float) -> None:
        for item in items:
            if isinstance(item, Text):
                self._text(item, dx, dy)
            elif isinstance(item, Group):
                self._items(item.items, dx + item.dx, dy + item.dy)
            elif isinstance(item, Path):
                if len(item.points) > 1 and (item.stroke or item.fill):
                    first, *rest = (f"{x + dx:.2f} {y + dy:.2f}" for x, y in item.points)
                    close = " h" if item.closed or item.fill else ""
                    self._shape(f"{first} m {' l '.join(rest)} l{close}", item, item.dash)
            elif isinstance(item, Circle):
                self._shape(_circle(item.x + dx, item.y + dy, item.radius), item, ())
            else:
                self._picture(item, dx, dy)

    def _shape(self, outline: str, item: Path | Circle, dash: tuple[float, ...]) -> None:
        pen = f"{_colour(item.stroke)} RG {item.width:.2f} w " if item.stroke else ""
        brush = f"{_colour(item.fill)} rg " if item.fill else ""
        operator = "B" if pen and brush else "S" if pen else "f" if brush else "n"
        code = f"{pen}{brush}{outline} {operator}"
        self.code.append(f"[{' '.join(f'{step:.2f}' for step in dash)}] 0 d {code} [] 0 d" if dash else code)

    def _text(self, item: Text, dx: float, dy: float) -> None:
        setting = typeset(item.text, item.size, item.bold)
        x, y = left_edge(item) + dx, item.y + dy
        runs = " ".join([f"1 0 0 1 {x + run.x:.2f} {y + run.y:.2f} Tm {self._glyphs(run)}" for run in setting.runs])
        self.code.append(f"{_colour(item.colour)} rg BT {runs} ET")
        for left, right, height, thickness in setting.bars:
            self.code.append(f"{x + left:.2f} {y + height - thickness / 2:.2f} {right - left:.2f} {thickness:.2f} re f")

    def _glyphs(self, run: Run) -> str:
        key = (run.text, run.font.fontName, run.size)
        if key not in self.encoded:
            self.encoded[key] = " ".join(
                f"{run.font.getSubsetInternalName(subset, self.document)} {run.size:.2f} Tf <{codes.hex()}> Tj"
                for subset, codes in run.font.splitString(run.text, self.document)
            )
        return self.encoded[key]

    def _picture(self, item: Picture, dx: float, dy: float) -> None:
        from reportlab.lib.utils import ImageReader

        self._flush()
        self.canvas.drawImage(ImageReader(io.BytesIO(item.data)), item.x + dx, item.y + dy, item.width, item.height)


def _circle(x: float, y: float, radius: float) -> str:
    code = [f"{x + radius:.2f} {y:.2f} m"]
    for u, v in ((radius, 0.0), (0.0, radius), (-radius, 0.0), (0.0, -radius)):  # where each quarter starts
        points = ((u - _HANDLE * v, v + _HANDLE * u), (_HANDLE * u - v, _HANDLE * v + u), (-v, u))
        code.append(" ".join([f"{x + du:.2f} {y + dv:.2f}" for du, dv in points]) + " c")
    return " ".join(code) + " h"
