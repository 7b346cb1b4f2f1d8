"""A cross-section with its sizes and its neutral axis."""

from __future__ import annotations

from fractions import Fraction

from areamethod.drawing.labels import words
from areamethod.drawing.panel import SMALL, Panel, Scale, stack
from areamethod.drawing.primitives import GREY, INK, RULE, WHITE, Circle, Drawing, Path, Point, rectangle, tint
from areamethod.model import section as sections
from areamethod.model.units import Units
from areamethod.working.markup import italic, variable
from areamethod.working.phrases import say
from areamethod.working.stress import SectionUnits
from areamethod.working.voice import Voice

_TALLEST, _WIDEST = 74.0, 84.0
_STEEL = tint(GREY, 0.22)


def cross_section(voice: Voice, width: float, with_axis: bool = True) -> Drawing:
    """Without the axis it is fit for a question. A section known only by I, c or S is drawn as a dashed blank."""
    problem = voice.solution.problem
    section, panel = problem.section, Panel(Scale(width, 0.0, width, Fraction(1)))
    if section is None or not isinstance(problem.units, Units):
        return Drawing(width, 0.0)
    small, middle = SectionUnits(problem.units, voice.style), width * 0.42
    if isinstance(section, sections.Tabulated | sections.Modulus):
        half, top, bottom = 16.0, 24.0, -24.0
        panel.draw(Path(rectangle(middle - half, bottom, middle + half, top), RULE, 0.8, dash=(3, 2), closed=True))
        _write(panel, say("not_to_scale"), (middle, bottom), "S")
    else:
        half, top, bottom = _outline(panel, section, small, middle)
    if with_axis:
        right = middle + half + 16
        panel.draw(Path([(middle - half - 5, 0.0), (right + 6, 0.0)], INK, 0.5, dash=(6, 1.5, 1, 1.5)))
        _write(panel, say("neutral_axis"), (right + 6, 0.0), "E", INK)
        bending = None if isinstance(section, sections.Modulus) else section.bending
        if bending and bending.top != bending.bottom:
            _upright_size(panel, right, 0.0, top, f"{variable('c', say('top'))} = {small.quantity(bending.top)}", "E")
            _upright_size(
                panel, right, bottom, 0.0, f"{variable('c', say('bottom'))} = {small.quantity(bending.bottom)}", "E"
            )
        else:
            _upright_size(
                panel, right, 0.0, top, italic("c") + (f" = {small.quantity(bending.top)}" if bending else ""), "E"
            )
    return stack([panel.finish()], width)


def _outline(
    panel: Panel,
    section: sections.Round | sections.Rectangle | sections.Flanged | sections.Polygon,
    small: SectionUnits,
    middle: float,
) -> tuple[float, float, float]:
    """Draws the shape about its neutral axis at y = 0, and gives its half width, top and bottom."""
    _, above, below = section.bending
    xs = [-above, above] if isinstance(section, sections.Round) else [x for x, _ in section.corners]
    breadth, centre = max(xs) - min(xs), (max(xs) + min(xs)) / 2
    zoom = min(_TALLEST / float(above + below), _WIDEST / float(breadth))
    half, top, bottom = float(breadth) * zoom / 2, float(above) * zoom, -float(below) * zoom
    if isinstance(section, sections.Round):
        panel.draw(Circle(middle, 0.0, half, INK, 0.8, _STEEL))
        if section.inner:
            radius = float(section.inner) * zoom / 2
            panel.draw(Circle(middle, 0.0, radius, INK, 0.8, WHITE))
            _write(
                panel,
                say("inside", size=f"⌀ {small.quantity(section.inner)}"),
                (middle + radius * 0.5, -radius * 0.866),
                "",
            )
        _upright_size(panel, middle - half - 11, bottom, top, f"⌀ {small.quantity(section.outer)}", "W")
        return half, top, bottom
    axis = min(y for _, y in section.corners) + below
    outline = [(middle + float(x - centre) * zoom, float(y - axis) * zoom) for x, y in section.corners]
    panel.draw(Path(outline, INK, 0.8, _STEEL))
    panel.block(outline)
    _upright_size(panel, middle - half - 11, bottom, top, small.quantity(above + below), "W")
    _size(panel, (middle - half, top + 7), (middle + half, top + 7), small.quantity(breadth), "N")
    if isinstance(section, sections.Flanged):
        under = top - float(section.flange) * zoom
        _write(panel, small.size(section.flange), (middle - half * 0.75, (top + under) / 2), "")
        _write(panel, small.size(section.web), (middle + float(section.web) * zoom / 2, bottom / 2), "E")
    return half, top, bottom


def _write(panel: Panel, text: str, anchor: Point, directions: str, colour: str = GREY) -> None:
    panel.label(words(text, SMALL + 0.3, colour), anchor, directions, colour)


def _upright_size(panel: Panel, x: float, low: float, high: float, text: str, side: str) -> None:
    _size(panel, (x, low), (x, high), text, side)


def _size(panel: Panel, one: Point, other: Point, text: str, side: str) -> None:
    ticks = (Path([(x - 2, y - 2), (x + 2, y + 2)], GREY, 0.7) for x, y in (one, other))
    panel.draw(Path([one, other], GREY, 0.5), *ticks)
    _write(panel, text, ((one[0] + other[0]) / 2, (one[1] + other[1]) / 2), side)
