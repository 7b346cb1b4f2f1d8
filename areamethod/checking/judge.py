"""One answer judged: sketches and typed numbers in; verdicts, findings, their cause and the marks out."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from types import MappingProxyType
from typing import Any

from areamethod.checking.judging.causes import Explanation, cause_of, explain
from areamethod.checking.judging.differences import Difference
from areamethod.checking.judging.follow_through import following_differences, following_entries
from areamethod.checking.judging.numbers import Entry, entries_of, mirrored_values, number_finding
from areamethod.checking.judging.ordinates import ordinate_differences
from areamethod.checking.judging.phrases import ONLY_THE_AXIS
from areamethod.checking.judging.wording import Wording
from areamethod.checking.judging.work import Work, curves_of, sketch_of
from areamethod.checking.marking.scores import Marking, covering, marking_for, marks_of
from areamethod.checking.marking.shares import Credit, number_credit, shape_credit
from areamethod.checking.results import Finding, Judgement, Result, Verdict, overall
from areamethod.checking.sketch import Gap, Sketch
from areamethod.files.answers import DIAGRAMS, TypedAnswer
from areamethod.method.solution import Solution
from areamethod.model.polynomial import ZERO
from areamethod.model.style import Style
from areamethod.sheets.worksheet.questions import questions

NONE: Mapping[str, Any] = MappingProxyType({})
_MOSTLY_UNREAD = 0.6


def judge(
    solution: Solution,
    style: Style,
    sketches: Mapping[str, Sketch] = NONE,
    typed: TypedAnswer | None = None,
    *,
    scales: Mapping[str, float] = NONE,
    marking: Marking | None = None,
    traced: bool = False,
) -> Result:
    """A diagram that is neither sketched nor typed is not judged; a typed curve stands in for its sketch.

    `scales` gives, for a grid with a printed scale, the value of a height of one beam length. Where the
    sketches were `traced` from a picture, a borderline call is reported as a span that cannot be read.
    Raises InputError for a typed number that answers nothing on this beam.
    """
    typed, marking = typed or TypedAnswer(), marking or marking_for(solution)
    sketches = {**sketches, **typed_sketches(typed, solution, style)}
    legible = {name: sketch for name, sketch in sketches.items() if _unread_share(sketch) < _MOSTLY_UNREAD}
    work = Work(solution, curves_of(legible, style), entries_of(typed, solution, style), marking.tolerance, traced)
    wording, explanation = Wording(solution, style), explain(work)
    following = following_entries(work, explanation)
    numbers = {part: _judge_numbers(work, wording, part, following) for part in ("reactions", "sizes", *DIAGRAMS)}
    credits, diagrams = _number_credits(work, style, following, marking), {}
    for name in DIAGRAMS:
        drawn = None
        if name in sketches:
            scale = None if name in typed.curves else scales.get(name)
            drawn = _judge_sketch(work, wording, name, sketches[name], scale, explanation)
            credits[name] = _shape_credit(work, name, drawn, explanation, marking)
        if together := _together(drawn, numbers[name]):
            diagrams[name] = together
    reactions, marks = _together(numbers["reactions"], numbers["sizes"]), marks_of(credits, marking, style)
    verdict = overall(judgement.verdict for judgement in (*diagrams.values(), reactions) if judgement)
    reasons = (gap.reason for judgement in diagrams.values() for gap in judgement.unread)
    reason = next(reasons, "") if verdict == "unreadable" else ""
    cause = cause_of(explanation.slip, wording) if explanation else None
    return Result(verdict, diagrams, reactions, cause, marks, covering(marks), reason)


def typed_sketches(typed: TypedAnswer, solution: Solution, style: Style) -> dict[str, Sketch]:
    return {name: sketch_of(curve, name, solution, style) for name, curve in typed.curves.items()}


def _unread_share(sketch: Sketch) -> float:
    return sum(gap.end - gap.start for gap in sketch.gaps)


def _judge_sketch(
    work: Work, wording: Wording, name: str, sketch: Sketch, scale: float | None, explanation: Explanation | None
) -> Judgement:
    length = float(wording.length)
    shape = work.shapes.get(name)
    gaps = shape.unread if shape else sketch.gaps
    unread = tuple(Gap(max(gap.start, 0) * length, min(gap.end, 1) * length, gap.reason) for gap in gaps)
    if shape is None:
        # A line along the axis cannot be told from an empty grid, so it counts where the rest was attempted.
        flat = sketch.points and not unread and work.solution.diagrams[name]
        if flat and work.traced:  # there was ink, but the line that was followed is only the axis
            return Judgement("unreadable", (), (Gap(0.0, length, ONLY_THE_AXIS),))
        if flat and work.curves:
            side = 1 if work.solution.extremes[name].largest.value > 0 else -1
            return Judgement(
                "mistakes", (wording.of_difference(name, Difference("left-on-axis", 0.0, 1.0, side), False),)
            )
        along_axis = not work.solution.diagrams[name] and bool(sketch.points or work.curves)
        return Judgement("unreadable" if unread else "correct" if along_axis else "blank", (), unread)
    following = following_differences(work, name, explanation)
    heights = ordinate_differences(shape, scale) if scale else []
    if explanation and (name, "shape") in explanation.parts:
        following.update(heights)
    findings = tuple(
        replace(
            wording.of_difference(name, difference, shape.mirrored),
            follow_through=difference in following,
            on_paper=shape.on_paper(difference),
        )
        for difference in (*shape.differences, *heights)
    )
    return Judgement("mistakes" if findings else "unreadable" if unread else "correct", findings, unread)


def _judge_numbers(work: Work, wording: Wording, part: str, following: set[Entry]) -> Judgement | None:
    entries = [entry for entry in work.entries if entry.part == part]
    if not entries:
        return None
    if part in DIAGRAMS and mirrored_values(entries, work.tolerance):
        return Judgement("mistakes", (wording.finding("values-mirrored", ZERO, wording.length, wording.rules(part)),))
    findings = [
        number_finding(entry, wording, work.tolerance, entry in following)
        for entry in sorted(work.wrong_entries, key=lambda entry: entry.x)
        if entry.part == part
    ]
    return Judgement("mistakes" if findings else "correct", tuple(findings))


def _together(first: Judgement | None, second: Judgement | None) -> Judgement | None:
    if first is None or second is None:
        return first or second
    verdict: Verdict = overall((first.verdict, second.verdict))
    return Judgement(verdict, first.findings + second.findings, first.unread)


def _shape_credit(work: Work, name: str, drawn: Judgement, explanation: Explanation | None, marking: Marking) -> Credit:
    if name not in work.shapes:
        return Credit(float(drawn.verdict == "correct"), float(drawn.verdict != "unreadable"))
    length = float(work.solution.problem.beam.length)
    points = sorted({0.0, length, *(joint.x * length for joint in work.targets[name].joints[1:-1])})
    named = explanation is not None and (name, "shape") in explanation.parts
    findings: tuple[Finding, ...] = drawn.findings
    return shape_credit(points, findings, drawn.unread, named, float(marking.follow_through))


def _number_credits(work: Work, style: Style, following: set[Entry], marking: Marking) -> dict[str, Credit]:
    if not work.entries:
        return {}
    asked, credits, following = questions(work.solution, style), {}, set(following)
    for name in DIAGRAMS:
        entries = [entry for entry in work.entries if entry.part == name]
        if mirrored_values(entries, work.tolerance):
            following.update([entry for entry in entries if entry in work.wrong_entries][1:])
    parts = {entry: entry.which if entry.which in marking.marks.parts else "values" for entry in work.entries}
    parts |= {entry: "reactions" for entry in work.entries if entry.part == "reactions"}
    for part in marking.marks.parts.keys() - DIAGRAMS.keys():
        entries = [entry for entry in work.entries if parts[entry] == part]
        outcomes = [None if entry in following else entry not in work.wrong_entries for entry in entries]
        count = sum(marking.marks.part_of(question) == part for question in asked)
        credits[part] = number_credit(outcomes, count, float(marking.follow_through))
    return credits
