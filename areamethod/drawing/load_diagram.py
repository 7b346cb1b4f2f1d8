"""The load diagram: the real loads with the reactions, downward loads standing on the axis."""

from __future__ import annotations

from fractions import Fraction

from areamethod.drawing import glyphs
from areamethod.drawing.labels import around, words
from areamethod.drawing.panel import SIZE, Panel, Scale, Strip
from areamethod.drawing.plot import Plot
from areamethod.drawing.primitives import INK, Point
from areamethod.method.loading import Action, point_actions
from areamethod.model.units import FORCE, INTENSITY, MOMENT
from areamethod.working.voice import Voice

_ARROW = 23.0


def load_strip(voice: Voice, scale: Scale, height: float, areas: bool = True) -> Strip:
    solution, style, notation = voice.solution, voice.style, voice.notation
    panel, colour = Panel(scale), style.colours.load
    units = [notation.unit(FORCE), *([notation.unit(INTENSITY)] if voice.beam.distributed else [])]
    panel.title(voice.load_title, ", ".join(filter(None, units)), colour)
    plot = Plot(panel, solution.shear.source, -1, height, colour)
    plot.draw(width=0.8, axis=1.7)
    if not voice.dense:
        if areas:
            plot.shapes(solution.shear.stretches, solution.labels, lambda area: voice.signed("V", area))
        plot.ordinates(lambda w: notation.size(w, INTENSITY), voice.names, bold=False)
        for x in solution.shear.source.cuts:
            if x not in solution.station_names:
                plot.mark_zero(x, voice.name(x))
    arrows = _Arrows(voice, plot)
    for action in solution.support_actions:
        arrows.draw(action, INK, f"{voice.unknown(action)} = ")
    for action in point_actions(voice.beam):
        arrows.draw(action, colour, "")
    for reaction in solution.reactions:
        if reaction.fx:
            arrows.along(reaction.at, reaction.fx, INK, f"{voice.horizontal(reaction.at)} = ")
    for force in voice.beam.forces:
        if force.fx:
            arrows.along(force.at, force.fx, colour, "")
    panel.draw(*(glyphs.hinge(scale(x)) for x in voice.beam.hinges))
    return panel.finish()


class _Arrows:
    """Each arrow points the way that its force acts, and is labelled with its size."""

    def __init__(self, voice: Voice, plot: Plot) -> None:
        self.voice, self.plot, self.panel = voice, plot, plot.panel
        self.reached: dict[tuple[Fraction, int], float] = {}

    def draw(self, action: Action, colour: str, name: str) -> None:
        x = self.panel.scale(action.at)
        text = name + self.voice.notation.size(action.value, MOMENT if action.turns else FORCE)
        inward = "E W" if action.at < self.voice.beam.length * Fraction(3, 4) else "W E"
        if not action.value:
            self._write(text, (x, -2.0), "S SE SW", colour, name)
        elif action.turns:
            outward = {0: 180, self.voice.beam.length: 0}.get(action.at) if name else None
            facing, sweep = (90, 250) if outward is None else (outward, 160)
            self.panel.draw(*glyphs.turning_arrow((x, 0.0), action.value > 0, colour, 11.0, facing, sweep))
            self._write(text, (x, 11.0), "N NW NE", colour, name, (x + (11 if inward[0] == "E" else -11), -6.0))
        else:
            side = -1 if name or action.value > 0 else 1
            depth = max(side * self.plot.point(action.at, w)[1] for w in self.plot.diagram.sides(action.at))
            start = self.reached.get((action.at, side), 0.0) + 1.0
            end = self.reached[action.at, side] = max(start + _ARROW, depth + 14)
            near, far = (x, side * start), (x, side * end)
            self.panel.draw(*glyphs.arrow(*((near, far) if side * action.value > 0 else (far, near)), colour))
            self._write(text, (x, side * (end - 5)), inward, colour, name, far)

    def along(self, at: Fraction, fx: Fraction, colour: str, name: str) -> None:
        x = self.panel.scale(at)
        outward = -1 if at == 0 else 1 if at == self.voice.beam.length else 0
        side, y = outward or (-1 if fx > 0 else 1), 0.0 if outward else -6.0 if name else 6.0
        near, far = (x + side * 1.5, y), (x + side * 21.0, y)
        self.panel.draw(*glyphs.arrow(*((near, far) if side * fx > 0 else (far, near)), colour, 1.1))
        text = name + self.voice.notation.size(fx, FORCE)
        self._write(text, (x + side * 14.0, y), "S SW SE N NW NE" if y < 0 else "N NW NE S SW SE", colour, name, far)

    def _write(
        self, text: str, anchor: Point, directions: str, colour: str, name: str, also: Point | None = None
    ) -> None:
        if not self.voice.dense or (name and len(self.voice.beam.supports) < 9):
            label = self.panel.label(words(text, SIZE, colour), anchor, directions, colour)
            if also:
                label.spots += around(also, label.content, "S SE SW E W" if also[1] < 0 else "N NE NW E W")
