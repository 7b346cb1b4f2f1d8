"""What every figure and page is made of. Units are PDF points; x runs right and y up. Colours are #rrggbb."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal

Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]

INK = "#1a1a1d"
GREY = "#5f636b"
RULE = "#c9ccd2"
PANEL = "#f2f3f5"
WHITE = "#ffffff"


@dataclass(slots=True)
class Path:
    """Straight lines through `points`. A path with a fill is closed."""

    points: Sequence[Point]
    stroke: str | None = INK
    width: float = 0.7
    fill: str | None = None
    dash: tuple[float, ...] = ()
    closed: bool = False


@dataclass(slots=True)
class Circle:
    x: float
    y: float
    radius: float
    stroke: str | None = INK
    width: float = 0.7
    fill: str | None = None


@dataclass(slots=True)
class Text:
    """One line on the baseline `y`. `text` may hold the marks of `working.markup`."""

    x: float
    y: float
    text: str
    size: float = 8.5
    colour: str = INK
    anchor: Anchor = "start"
    bold: bool = False


@dataclass(slots=True)
class Picture:
    """A JPEG or PNG, stretched over a box with its lower left corner at x, y."""

    x: float
    y: float
    width: float
    height: float
    data: bytes


@dataclass(slots=True)
class Group:
    """Items moved by dx, dy; if `turned`, after a quarter turn counter-clockwise.

    `tags` say what the items show, such as "area-III". SVG keeps them as `data-tags`. A label and its leader have
    the `anchor` that they point at.
    """

    items: Sequence[Item]
    dx: float = 0.0
    dy: float = 0.0
    tags: tuple[str, ...] = ()
    turned: bool = False
    anchor: Point | None = None


Item = Path | Circle | Text | Picture | Group


@dataclass(slots=True)
class Drawing:
    """A figure or a page, with its origin at the lower left. `bookmarks` are (title, depth) entries for a PDF."""

    width: float
    height: float
    items: list[Item] = field(default_factory=list)
    bookmarks: list[tuple[str, int]] = field(default_factory=list)

    def at(self, x: float, top: float) -> Group:
        """This drawing as an item of another, with its upper left corner at x, top."""
        return Group(self.items, x, top - self.height)


def rectangle(left: float, bottom: float, right: float, top: float) -> list[Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def channels(colour: str) -> tuple[int, int, int]:
    return int(colour[1:3], 16), int(colour[3:5], 16), int(colour[5:7], 16)


@lru_cache(maxsize=128)
def tint(colour: str, strength: float) -> str:
    """The colour thinned with white: 0 is white, 1 the colour itself."""
    return "#" + "".join(f"{round(255 - (255 - channel) * strength):02x}" for channel in channels(colour))
