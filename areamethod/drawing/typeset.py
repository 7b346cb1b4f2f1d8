"""Setting marked-up text: where each run of glyphs and each fraction bar goes."""

from __future__ import annotations

import unicodedata
import warnings
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from reportlab.pdfbase.ttfonts import TTFont

from areamethod.drawing import fonts
from areamethod.drawing.primitives import Text
from areamethod.drawing.scripts import in_drawing_order, needs_shaping
from areamethod.model.errors import AreamethodWarning
from areamethod.working.markup import Span, parse, plain, words

SMALLEST = 5.1
_ASCENT, _DESCENT, _MATH_AXIS = 0.77, 0.22, 0.31
_OPERATORS = ("+", "−", "=", "×", "÷")


class Extent(NamedTuple):
    width: float
    ascent: float
    descent: float


class Run(NamedTuple):
    x: float
    y: float
    width: float
    text: str
    font: TTFont
    face: fonts.Face
    size: float


class Bar(NamedTuple):
    left: float
    right: float
    y: float
    thickness: float


@dataclass(slots=True)
class Setting:
    """Text set from the origin of its baseline."""

    width: float = 0.0
    ascent: float = 0.0
    descent: float = 0.0
    runs: list[Run] = field(default_factory=list)
    bars: list[Bar] = field(default_factory=list)

    def add(self, other: Setting, x: float, y: float = 0.0) -> None:
        self.runs += [Run(run.x + x, run.y + y, *run[2:]) for run in other.runs]
        self.bars += [Bar(bar.left + x, bar.right + x, bar.y + y, bar.thickness) for bar in other.bars]
        self.width = max(self.width, x + other.width)
        self.ascent, self.descent = max(self.ascent, other.ascent + y), max(self.descent, other.descent - y)


@lru_cache(maxsize=8192)
def typeset(text: str, size: float, bold: bool = False) -> Setting:
    """The result is shared between callers: read it, never change it."""
    return _set(parse(text), size, "bold" if bold else "regular")


def measure(text: str, size: float, bold: bool = False) -> Extent:
    setting = typeset(text, size, bold)
    return Extent(setting.width, setting.ascent, setting.descent)


def left_edge(item: Text) -> float:
    if item.anchor == "start":
        return item.x
    return item.x - typeset(item.text, item.size, item.bold).width * (0.5 if item.anchor == "middle" else 1.0)


def fitted(text: str, size: float, width: float, bold: bool = False) -> float:
    """The size, up to `size`, at which the text fits in `width`. It never goes below the smallest legible one."""
    natural = typeset(text, size, bold).width
    return size if natural <= width else max(SMALLEST, int(10 * size * width / natural) / 10)


def wrap(text: str, size: float, width: float, bold: bool = False, indent: float = 0.0) -> list[str]:
    """Lines no wider than `width`, less `indent` after the first. A formula breaks before an operator if it can."""
    if typeset(text, size, bold).width <= width:
        return [text]
    space = typeset(" ", size, bold).width
    lines: list[list[str]] = [[]]
    used = 0.0
    for word in (part for whole in words(text) for part in _split_long(whole, size, width - indent, bold)):
        needed = typeset(word, size, bold).width
        room = width - (indent if len(lines) > 1 else 0.0)
        if lines[-1] and used + needed > room:
            carried = [] if word in _OPERATORS else _from_last_operator(lines[-1])
            used = sum(typeset(part, size, bold).width + space for part in carried)
            if used + needed > width - indent:
                carried, used = [], 0.0
            del lines[-1][len(lines[-1]) - len(carried) :]
            lines.append(carried)
        lines[-1].append(word)
        used += needed + space
    return [" ".join(line).strip() for line in lines]


def _from_last_operator(line: list[str]) -> list[str]:
    starts = [index for index in range(max(1, len(line) - 6), len(line)) if line[index] in _OPERATORS[:3]]
    return line[starts[-1] :] if starts else []


def _split_long(word: str, size: float, width: float, bold: bool) -> list[str]:
    """Break a plain word that is wider than a line, as in Chinese or a web address."""
    if typeset(word, size, bold).width <= width or parse(word) != (word,):
        return [word]
    parts, used = [""], 0.0
    for character in word:
        needed = typeset(character, size, bold).width
        if parts[-1] and used + needed > width:
            parts.append("")
            used = 0.0
        parts[-1] += character
        used += needed
    return parts


def _set(parts: tuple[Span | str, ...], size: float, face: fonts.Face) -> Setting:
    line = Setting(0.0, _ASCENT * size, _DESCENT * size)
    for part in parts:
        if isinstance(part, str):
            _add_plain(line, part, size, face)
        elif part.kind == "sub":
            script = _set(part.parts, max(SMALLEST, 0.72 * size), face)
            line.add(script, line.width + 0.02 * size, -0.17 * size)
        elif part.kind == "fraction":
            _add_fraction(line, part, size, face)
        elif part.kind == "root":
            _add_plain(line, "√", size, face)
            under = _set(part.parts, size, face)
            height = under.ascent + 0.04 * size
            line.bars.append(Bar(line.width - 0.02 * size, line.width + under.width, height, 0.055 * size))
            line.add(under, line.width)
            line.ascent = max(line.ascent, height + 0.05 * size)
        else:
            inner: fonts.Face = face if part.kind == "group" or face == "bold" else part.kind
            line.add(_set(part.parts, size, inner), line.width)
    return line


def _add_plain(line: Setting, text: str, size: float, face: fonts.Face) -> None:
    for stretch, font, em_width in _glyphs(text, face):
        line.runs.append(Run(line.width, 0.0, em_width * size, stretch, font, face, size))
        line.width += em_width * size


@lru_cache(maxsize=8192)
def _glyphs(text: str, face: fonts.Face) -> list[tuple[str, TTFont, float]]:
    if not text.isascii():
        text = "".join(c for c in unicodedata.normalize("NFC", text) if unicodedata.category(c) != "Cf")
        _warn_of_unprintable(text)
    return [(run, font, font.stringWidth(run, 1)) for run, font in fonts.runs(in_drawing_order(text), face)]


def _warn_of_unprintable(text: str) -> None:
    if lacking := fonts.missing_glyphs(text):
        message = f"no font on this computer has {lacking}, so it prints as {fonts.STAND_IN}"
        warnings.warn(f'"{plain(text)}": {message}; install a TrueType font that has it', AreamethodWarning, 1)
    elif needs_shaping(text):
        message = "this script is printed letter by letter, without its joined forms; check how it reads"
        warnings.warn(f'"{plain(text)}": {message}', AreamethodWarning, 1)


def _add_fraction(line: Setting, span: Span, size: float, face: fonts.Face) -> None:
    above, below = (_set((part,), max(SMALLEST, 0.92 * size), face) for part in span.parts)
    left, width, axis = line.width + 0.12 * size, max(above.width, below.width) + 0.2 * size, _MATH_AXIS * size
    line.add(above, left + (width - above.width) / 2, axis + 0.06 * size + above.descent)
    line.add(below, left + (width - below.width) / 2, axis - 0.14 * size - below.ascent)
    line.bars.append(Bar(left, left + width, axis, 0.06 * size))
    line.width = left + width + 0.12 * size
