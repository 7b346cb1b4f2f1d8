"""The SVG back end. It uses attributes alone, so that a page with a strict content policy can show it inline."""

from __future__ import annotations

from base64 import b64encode
from collections.abc import Iterable, Iterator
from html import escape

from areamethod.drawing.fonts import FAMILY
from areamethod.drawing.primitives import WHITE, Circle, Drawing, Group, Item, Path, Picture, Text
from areamethod.drawing.typeset import left_edge, typeset_to_print
from areamethod.working.markup import literal

_FACES = {"regular": "", "bold": ' font-weight="bold"', "italic": ' font-style="italic"'}


def svg_text(drawing: Drawing, title: str = "") -> str:
    width, height = f"{drawing.width:.2f}", f"{drawing.height:.2f}"
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}pt" height="{height}pt" '
            f'viewBox="0 0 {width} {height}" role="img" stroke-linejoin="round" '
            f"font-family=\"'{FAMILY}', 'DejaVu Sans', Arial, sans-serif\">",
            *([f"<title>{escape(literal(title))}</title>"] if title else []),
            f'<rect width="{width}" height="{height}" fill="{WHITE}"/>',
            *_elements(drawing.items, 0.0, drawing.height),
            "</svg>\n",
        ]
    )


def _elements(items: Iterable[Item], dx: float, base: float) -> Iterator[str]:
    """`base` is where y = 0 falls in SVG's downward coordinates."""
    for item in items:
        if isinstance(item, Text):
            yield from _text(item, left_edge(item) + dx, base - item.y)
        elif isinstance(item, Group) and item.turned:
            turn = f"translate({dx + item.dx:.2f} {base - item.dy:.2f}) rotate(-90)"
            yield from [f'<g transform="{turn}">', *_elements(item.items, 0.0, 0.0), "</g>"]
        elif isinstance(item, Group):
            inner = _elements(item.items, dx + item.dx, base - item.dy)
            yield from [f'<g data-tags="{escape(" ".join(item.tags))}">', *inner, "</g>"] if item.tags else inner
        elif isinstance(item, Path):
            points = " ".join([f"{x + dx:.2f},{base - y:.2f}" for x, y in item.points])
            dash = f' stroke-dasharray="{" ".join(f"{step:g}" for step in item.dash)}"' if item.dash else ""
            yield f'<{"polygon" if item.closed or item.fill else "polyline"} points="{points}" {_paint(item)}{dash}/>'
        elif isinstance(item, Circle):
            yield f'<circle cx="{item.x + dx:.2f}" cy="{base - item.y:.2f}" r="{item.radius:.2f}" {_paint(item)}/>'
        else:
            yield _picture(item, item.x + dx, base - item.y - item.height)


def _paint(item: Path | Circle) -> str:
    pen = f' stroke="{item.stroke}" stroke-width="{item.width:.2f}"' if item.stroke else ""
    return f'fill="{item.fill or "none"}"{pen}'


def _text(item: Text, x: float, y: float) -> Iterator[str]:
    """Each run is held to its measured width, so that labels stay apart in a viewer that lacks the typeface."""
    setting = typeset_to_print(item)
    for run in setting.runs:
        text = escape(run.text).replace(" ", "\u00a0") if run.text != " ".join(run.text.split()) else escape(run.text)
        face = _FACES[run.face] + _FACES["italic"] * run.slanted
        order = "" if text.isascii() else ' unicode-bidi="bidi-override"'  # runs are already in drawing order
        yield (
            f'<text x="{x + run.x:.2f}" y="{y - run.y:.2f}" font-size="{run.size:.2f}" fill="{item.colour}"'
            f'{face}{order} textLength="{run.width:.2f}" lengthAdjust="spacingAndGlyphs">{text}</text>'
        )
    for left, right, height, thickness in setting.bars:
        box = f'x="{x + left:.2f}" y="{y - height - thickness / 2:.2f}" width="{right - left:.2f}"'
        yield f'<rect {box} height="{thickness:.2f}" fill="{item.colour}"/>'


def _picture(item: Picture, x: float, y: float) -> str:
    kind = "png" if item.data.startswith(b"\x89PNG") else "jpeg"
    return (
        f'<image x="{x:.2f}" y="{y:.2f}" width="{item.width:.2f}" height="{item.height:.2f}" '
        f'preserveAspectRatio="none" href="data:image/{kind};base64,{b64encode(item.data).decode()}"/>'
    )
