"""Moment areas with their centroids, and the deflected shape."""

from __future__ import annotations

from fractions import Fraction

from areamethod.drawing.figure import guides, standard_scale
from areamethod.drawing.labels import words
from areamethod.drawing.panel import SIZE, Panel, Scale, Strip, stack
from areamethod.drawing.plot import Plot
from areamethod.drawing.primitives import GREY, INK, WHITE, Circle, Drawing, Path
from areamethod.method.deflection import Elastic
from areamethod.method.diagram import Diagram
from areamethod.model.units import MOMENT
from areamethod.working.notation import times_length
from areamethod.working.phrases import say
from areamethod.working.steps import MomentAreas
from areamethod.working.voice import Voice


def moment_areas_figure(voice: Voice, areas: MomentAreas, width: float) -> Drawing:
    scale = standard_scale(width, voice.beam.length)
    shapes = sum(len(stretch.shapes) for stretch in areas.stretches)
    return stack([_areas_strip(voice, areas, scale, 50.0 if shapes < 3 else 85.0, Fraction(1))], width)


def deflection_figure(voice: Voice, elastic: Elastic, width: float, with_areas: bool = True) -> Drawing:
    scale = standard_scale(width, voice.beam.length)
    strips = [_deflected_strip(voice, elastic, scale)]
    if with_areas:
        areas = MomentAreas(f"{voice.letter('M')}/EI", tuple(elastic.walk.stretches), voice.solution.labels, MOMENT)
        strips.insert(0, _areas_strip(voice, areas, scale, 105.0, voice.reference, f" ÷ {voice.rigidity}"))
    return stack(strips, width, guides(voice, scale, 0, len(strips) - 1))


def _areas_strip(
    voice: Voice, areas: MomentAreas, scale: Scale, height: float, times: Fraction, per: str = ""
) -> Strip:
    notation, colour, panel = voice.notation, voice.style.colours.moment, Panel(scale)
    panel.title(areas.title, (notation.unit(areas.dimension) + per).strip(), colour)
    plot = Plot(panel, Diagram(tuple(s.piece for s in areas.stretches)), voice.style.up("M"), height, colour)
    plot.draw(voice.style.hatched)
    if not voice.dense:
        plot.ordinates(lambda value: notation.signed(value * times, areas.dimension), voice.names)
        area = times_length(areas.dimension)
        plot.shapes(areas.stretches, areas.numerals, lambda value: notation.signed(value * times, area), centroids=True)
        for x in plot.diagram.cuts:
            if x in voice.names:
                panel.label(words(voice.name(x), SIZE, INK, True), (scale(x), 0.0), "S N SW NE SE NW", INK, 2, True)
    return panel.finish()


def _deflected_strip(voice: Voice, elastic: Elastic, scale: Scale) -> Strip:
    colour, panel = voice.style.colours.deflection, Panel(scale)
    panel.title(say("deflection_title"), voice.deflection_unit, colour)
    plot = Plot(panel, elastic.deflection, 1, 48.0, colour)
    panel.draw(Path([(scale.left, 0.0), (scale.right, 0.0)], GREY, 0.5, dash=(4, 2)))
    panel.draw(Path([point for trace in plot.traces for point in trace.points], colour, 1.7))
    for support in voice.beam.supports:
        at = scale(support.at)
        wedge = Path([(at, -1.0), (at - 4, -8.0), (at + 4, -8.0)], INK, 0.7, WHITE)
        panel.draw(Path([(at, -8.0), (at, 8.0)], INK, 1.5) if support.kind == "fixed" else wedge)
    panel.draw(
        *(Circle(*plot.point(x, elastic.deflection.left(x)), 2.4, colour, 1.0, WHITE) for x in voice.beam.hinges)
    )
    peak = voice.solution.extremes["deflection"].largest
    for x in elastic.deflection.cuts:
        value = elastic.deflection.inner_sides(x).left
        turning = 0 < x < voice.beam.length and not any(elastic.slope.sides(x))
        if not value or (x != peak.x and (voice.dense or not (turning or x in voice.solution.station_names))):
            continue
        text = f"{voice.name(x)}: {say('max') + ' ' if x == peak.x else ''}{voice.deflection(value)}"
        if turning:
            plot.mark_peak(x, value)
            text += f" {say('at', place=voice.x_is(x))}" if x == peak.x else ""
        elif x not in voice.beam.hinges:
            panel.draw(Circle(*plot.point(x, value), 1.2, None, fill=colour))
        sides = "N NE NW E W S" if value > 0 else "S SE SW E W N"
        content = words(text, SIZE, colour, bold=x == peak.x)
        panel.label(content, plot.point(x, value), sides, colour, 0 if x == peak.x else 1)
    return panel.finish()
