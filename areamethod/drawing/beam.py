"""The beam as the question shows it: supports, loads, letters and dimensions, and none of the answers."""

from __future__ import annotations

from fractions import Fraction
from itertools import pairwise
from math import atan2, degrees, hypot

from areamethod.drawing import glyphs
from areamethod.drawing.bands import Band, draw_bands, height_over
from areamethod.drawing.labels import around, words
from areamethod.drawing.panel import SIZE, SMALL, Panel, Scale, Strip, stack
from areamethod.drawing.primitives import GREY, INK, Circle, Drawing, Path, Point
from areamethod.method.curvature import is_stepped, reference_stiffness
from areamethod.method.diagram import Piece
from areamethod.method.solution import Solution
from areamethod.model.loads import Couple, DistributedLoad, Force
from areamethod.model.style import Style
from areamethod.model.units import FORCE, INTENSITY, LENGTH, MOMENT, Dimension
from areamethod.working.markup import literal
from areamethod.working.notation import symbol
from areamethod.working.phrases import say
from areamethod.working.voice import Voice

_ARROW = 29.0


def beam_figure(solution: Solution, style: Style, width: float, left: float, right: float) -> Drawing:
    """The beam runs from x = `left` to x = `right` of a drawing that is `width` wide."""
    scale = Scale(width, left, right, solution.problem.beam.length)
    return stack(beam_strips(Voice(solution, style), scale), width, gap=3.0)


def beam_strips(voice: Voice, scale: Scale, title: str = "") -> list[Strip]:
    """The beam, and under it the dimensions. Of a beam too crowded to label, only the supports are."""
    beam = voice.beam
    panel = Panel(scale)
    if title:
        panel.title(title, "", INK)
    _Loads(voice, panel).draw()
    _draw_structure(voice, panel)
    shown = voice.landmarks
    for x in shown:
        sides = "SW W S SE" if x < beam.length / 2 else "SE E S SW"
        held = any(support.at == x and support.kind != "fixed" for support in beam.supports)
        content = words(voice.name(x), SIZE + 0.3, INK, True)
        label = panel.label(content, (scale(x), -1.5), sides if held or x in (0, beam.length) else "S SE SW", INK, 0)
        label.spots += around((scale(x), -8.0), content, "W E" if x < beam.length / 2 else "E W", (7.5, 10.0, 12.5))
        label.spots += around((scale(x), -glyphs.SUPPORT_DEPTH), content, "S", (1.5,)) if held else []
        label.spots += around(label.anchor, content, "N NE NW")

    chain = Panel(scale)
    lengths = [voice.notation.quantity(end - start, LENGTH) for start, end in pairwise(shown)]
    glyphs.dimension(chain, [scale(x) for x in shown], 0.0, lengths)
    chain.draw(*(Path([(scale(x), -3.0), (scale(x), 7.0)], GREY, 0.35) for x in shown))
    strips = [panel.finish(), chain.finish()]
    if is_stepped(beam.stiffness) and not voice.dense:
        steps = sorted(beam.stiffness, key=lambda step: step.start)
        chain = Panel(scale)
        stops = [scale(x) for x in (*(step.start for step in steps), beam.length)]
        glyphs.dimension(chain, stops, 0.0, [voice.stiffness_multiple(step.value) for step in steps])
        strips.append(chain.finish())
    return strips


def _draw_structure(voice: Voice, panel: Panel) -> None:
    beam, scale = voice.beam, panel.scale
    panel.draw(Path([(scale.left, 0.0), (scale.right, 0.0)], INK, 3.0))
    for step in beam.stiffness:
        if step.value > reference_stiffness(beam.stiffness):
            panel.draw(Path([(scale(step.start), 0.0), (scale(step.end), 0.0)], INK, 4.8))
    for support in beam.supports:
        outward = -1 if support.at == 0 else 1 if support.at == beam.length else 0
        panel.draw(*glyphs.support(support.kind, scale(support.at), outward))
    panel.draw(*(glyphs.hinge(scale(x)) for x in beam.hinges))


class _Loads:
    """Draws the applied loads, keeping arrows that stand close together at different heights."""

    def __init__(self, voice: Voice, panel: Panel) -> None:
        self.voice, self.panel, self.beam = voice, panel, voice.beam
        self.colour = voice.style.colours.load
        self.bands: list[Band] = []
        self.tails: list[Point] = []
        self.written: set[tuple[Fraction, Fraction, float]] = set()

    def draw(self) -> None:
        scale, beam = self.panel.scale, self.beam
        keep_off = [(scale(force.at), 4.5) for force in beam.forces if force.fy]
        keep_off += [(scale(couple.at), glyphs.COUPLE_RADIUS + 3) for couple in beam.couples]
        # Long loads lie lowest. Past a few layers, their sum says more than the heap does.
        loads = sorted(beam.distributed, key=lambda load: load.start - load.end)
        pieces = [Piece(load.start, load.end, load.intensity) for load in loads]
        if self.voice.dense:
            pieces = [piece for piece in self.voice.solution.shear.source.pieces if piece.curve]
        self.bands = draw_bands(self.panel, pieces, self.colour, 21.0, 14.0, keep_off)
        if not self.voice.dense:
            for load, band in zip(loads, self.bands, strict=True):
                self._label_band(load, band)
        for force in sorted(beam.forces, key=lambda force: force.at):
            self._force(force)
        for index, couple in enumerate(beam.couples):
            self._couple(couple, sum(abs(scale(c.at) - scale(couple.at)) < 3 for c in beam.couples[:index]))

    def _write(self, text: str, anchor: Point, directions: str, also: Point | None = None) -> None:
        if not self.voice.dense:
            label = self.panel.label(words(text, SIZE, self.colour), anchor, directions, self.colour)
            label.spots += around(also, label.content, "N NE NW E W") if also else []

    def _value(self, name: str, value: Fraction, dimension: Dimension) -> str:
        text = self.voice.notation.quantity(abs(value), dimension)
        return f"{symbol(literal(name))} = {text}" if name and not self.voice.notation.symbolic else text

    def _label_band(self, load: DistributedLoad, band: Band) -> None:
        width, degree = load.end - load.start, load.intensity.degree
        if degree == 0 or degree > 2:
            text = self.voice.load_formula(load) if degree else self._value(load.name, load.intensity(width), INTENSITY)
            label = self.panel.label(words(text, SIZE, self.colour), band.top(0.5), "N", self.colour)
            for t in (0.35, 0.65, 0.2, 0.8, 0.05, 0.95):
                label.spots += around((band.trace.x(t), band.height), label.content, "N", (3.0,))
            return
        for share in (Fraction(0), Fraction(1), Fraction(1, 2))[: degree + 1]:
            x, value, (px, py) = load.start + share * width, load.intensity(share * width), band.top(float(share))
            if (value or share.denominator > 1) and (x, value, band.base) not in self.written:
                self.written.add((x, value, band.base))
                text = self._value(load.name if degree == 1 else "", value, INTENSITY)
                text = say("parabola_middle", value=text) if share.denominator > 1 else text
                sides = {0: "N NE NW W", 1: "N NW NE E"}.get(share, "N NW NE")  # type: ignore[call-overload]
                self._write(text, (px, py), sides if py > 0 else sides.replace("N", "S"))

    def _force(self, force: Force) -> None:
        x, level = self.panel.scale(force.at), 0.0
        if force.arm:
            level = self._bracket(force)
        size = hypot(force.fx, force.fy)
        ux, uy = float(force.fx) / size, float(force.fy) / size
        text = self._value(force.name, force.size, FORCE)
        if not uy:
            self._axial(force, (x, level), ux, text)
            return
        held = any(abs(self.panel.scale(support.at) - x) < 10 for support in self.beam.supports)
        from_below = uy > 0 and not held and not force.arm
        length = _ARROW + 7 * bool(ux)
        if not from_below and not force.arm:
            length = max(length, min(62.0, (height_over(self.bands, x, 1 + 30 * abs(ux)) + 16) / abs(uy)))
        side = -1 if from_below or level < 0 else 1
        outward = side * (1 if uy > 0 else -1)  # whether the arrow points away from the beam
        near = (x, level + side * (0.0 if force.arm else 1.7))
        for _ in range(3):
            far = (near[0] + outward * ux * length, near[1] + outward * uy * length)
            if all(abs(far[0] - tx) > 34 or abs(far[1] - ty) > 10 for tx, ty in self.tails):
                break
            length += 12
        self.tails.append(far)
        self.panel.draw(*glyphs.arrow(*((near, far) if outward > 0 else (far, near)), self.colour))
        if ux:
            self._angle(force, near, far)
            self._write(text, far, "N NW NE W E" if side > 0 else "S SW SE W E")
        else:
            self._write(text, (far[0], far[1] - side * 4), "E W", far)

    def _axial(self, force: Force, at: Point, ux: float, text: str) -> None:
        """Off the end of the beam where there is room, otherwise just over it."""
        x, y = at
        walled = any(s.at == force.at and s.kind == "fixed" for s in self.beam.supports)
        outward = 0 if walled else -1 if force.at == 0 else 1 if force.at == self.beam.length else 0
        if not outward and not force.arm:
            y = 7.0
            self.panel.draw(Path([(x, 0.0), (x, y + 2)], INK, 1.2))
        side = outward or (-1 if ux > 0 else 1)
        near, far = (x + side * 1.0, y), (x + side * 27.0, y)
        self.panel.draw(*glyphs.arrow(*((near, far) if side * ux > 0 else (far, near)), self.colour))
        self._write(text, (x + side * 17.0, y + 1.5), "N NE NW S")

    def _bracket(self, force: Force) -> float:
        x = self.panel.scale(force.at)
        level = max(24.0, height_over(self.bands, x) + 12) if force.arm > 0 else -26.0
        self.panel.draw(Path([(x, 0.0), (x, level)], INK, 2.0), Circle(x, level, 1.6, None, fill=INK))
        if not self.voice.dense:
            content = words(self.voice.notation.quantity(abs(force.arm), LENGTH), SMALL + 0.5, GREY)
            self.panel.label(content, (x, level / 2), "W E" if force.at == self.beam.length else "E W", GREY)
        return level

    def _angle(self, force: Force, near: Point, far: Point) -> None:
        heading = degrees(atan2(far[1] - near[1], far[0] - near[0]))
        level = 0.0 if abs(heading) < 90 else 180.0 if heading > 0 else -180.0
        sweep = glyphs.arc(near, 15.0, level, heading)
        self.panel.draw(Path(sweep, self.colour, 0.5))
        if force.arm:
            self.panel.draw(Path([near, glyphs.arc(near, 19.0, level, level)[0]], GREY, 0.4))
        if force.angle and not self.voice.dense:
            content = words(f"{self.voice.notation.decimal(force.angle, True)}°", SMALL, self.colour)
            outward, upward = "E" if level == 0 else "W", "N" if heading > 0 else "S"
            label = self.panel.label(content, sweep[len(sweep) // 2], f"{outward} {upward}{outward}", self.colour, 0)
            label.spots += around(sweep[0], content, upward + outward, (3.0, 8.0, 14.0, 22.0))

    def _couple(self, couple: Couple, earlier: int) -> None:
        x, radius = self.panel.scale(couple.at), glyphs.COUPLE_RADIUS + 4.5 * earlier
        self.panel.draw(*glyphs.turning_arrow((x, 0.0), couple.moment > 0, self.colour, radius))
        self.panel.draw(Circle(x, 0.0, 2.3, None, fill=self.colour))
        text = self._value(couple.name, couple.moment, MOMENT)
        if not self.voice.dense:
            label = self.panel.label(words(text, SIZE, self.colour), (x, radius), "N NE NW", self.colour)
            label.spots += around((x + radius, -7.0), label.content, "E SE") + around(
                (x - radius, -7.0), label.content, "W SW"
            )
