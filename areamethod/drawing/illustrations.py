"""The drawings that the working asks for."""

from __future__ import annotations

from areamethod.drawing.cross_section import cross_section
from areamethod.drawing.elastic import deflection_figure, moment_areas_figure
from areamethod.drawing.free_body import free_body
from areamethod.drawing.primitives import Drawing
from areamethod.method.cuts import Cut
from areamethod.working.steps import CrossSection, DeflectedShape, MomentAreas
from areamethod.working.voice import Voice


def illustration(voice: Voice, subject: Cut | CrossSection | MomentAreas | DeflectedShape, width: float) -> Drawing:
    match subject:
        case Cut():
            return free_body(voice, subject, width)
        case CrossSection():
            return cross_section(voice, width)
        case MomentAreas():
            return moment_areas_figure(voice, subject, width)
        case DeflectedShape(areas):
            elastic = voice.solution.elastic
            return deflection_figure(voice, elastic, width, areas) if elastic else Drawing(width, 0.0)
