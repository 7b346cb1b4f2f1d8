"""One picture checked: placed, traced and judged."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from areamethod.checking.judge import NONE, judge, typed_sketches
from areamethod.checking.marking.overrules import overruled
from areamethod.checking.marking.scores import Marking
from areamethod.checking.picture.arrays import shrunk
from areamethod.checking.picture.placing import place_page
from areamethod.checking.picture.reading import Axis, trace_grids, trace_plain
from areamethod.checking.picture.sources import PageSource, Unreadable, jpeg, open_page
from areamethod.checking.results import Result
from areamethod.checking.scan import CheckedPage, Scan
from areamethod.checking.sketch import Sketch
from areamethod.files.corrections import Correction
from areamethod.method.solution import Solution
from areamethod.model.style import Style
from areamethod.sheets.worksheet.code import PageCode, fingerprint

NO_GRIDS = "this page of the paper has no grids to read; give the page with the diagrams"
_KEPT_SIDE = 1600


@dataclass(frozen=True)
class Traced:
    """What a picture shows, before any beam is known. `reason` says why nothing could be traced.

    A `spare` page is one of ours that has no grids, and an `empty` one has nothing on it at all.
    """

    sketches: Mapping[str, Sketch] = field(default_factory=dict)
    scan: Scan | None = None
    code: PageCode | None = None
    reason: str = ""
    empty: bool = False

    @property
    def spare(self) -> bool:
        return self.code is not None and self.code.layout is None


def trace_page(source: PageSource, axes: Mapping[str, Axis] = NONE) -> Traced:
    """With `axes`, the picture is of plain paper; without, of a worksheet."""
    try:
        return _plain(source, axes) if axes else _worksheet(source)
    except Unreadable as error:
        return Traced(reason=error.reason, empty=error.empty)


def _plain(source: PageSource, axes: Mapping[str, Axis]) -> Traced:
    image = open_page(source)
    sketches, (height, width) = trace_plain(image, axes), image.shape[:2]
    ends = {name: (axis.x0, axis.y0, axis.x1, axis.y1) for name, axis in axes.items()}
    return Traced(sketches, Scan(jpeg(shrunk(image, max(max(width, height) / _KEPT_SIDE, 1))), width, height, ends))


def _worksheet(source: PageSource) -> Traced:
    page = place_page(open_page(source))
    layout = page.code.layout
    if layout is None:
        return Traced(code=page.code, reason=NO_GRIDS)
    ends = {g.diagram: (g.left, layout.height - g.axis, g.right, layout.height - g.axis) for g in layout.grids}
    return Traced(trace_grids(page), Scan(page.jpeg(), layout.width, layout.height, ends, layout), page.code)


def judge_page(
    traced: Traced,
    solution: Solution,
    style: Style,
    marking: Marking | None = None,
    correction: Correction | None = None,
) -> CheckedPage:
    """A correction is enough to judge by where nothing was traced."""
    reason = traced.reason
    if traced.code and not reason and traced.code.problem != fingerprint(solution.problem):
        reason = "this page was printed for another problem; check it against the file that it was printed from"
    if reason and correction is None:
        return CheckedPage(Result("unreadable", reason=reason), {})
    sketches, scan = ({}, None) if reason else (traced.sketches, traced.scan)
    style, typed = scan.style_of(style) if scan else style, correction.typed if correction else None
    result = judge(
        solution, style, sketches, typed, scales=scan.scales if scan else NONE, marking=marking, traced=bool(sketches)
    )
    if correction:
        result = overruled(result, correction)
        sketches = {**sketches, **typed_sketches(correction.typed, solution, style)}
    return CheckedPage(result, sketches, scan)


def named(source: PageSource) -> tuple[str, int | None]:
    """The file as it is shown to the user, and the page's number if the file has several."""
    number = source.index + 1 if source.count > 1 else None
    return source.label.removesuffix(f", page {number}"), number


def check_page(source: PageSource, solution: Solution, style: Style, axes: Mapping[str, Axis] = NONE) -> CheckedPage:
    """A page that cannot be read gives a result that says why."""
    traced = trace_page(source, axes)
    checked, code = judge_page(traced, solution, style), traced.code
    name, page = named(source)
    return replace(checked, result=replace(checked.result, source=name, page=page, paper=code.paper if code else ""))
