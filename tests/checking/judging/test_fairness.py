"""Drawings near the edge of a rule: the right ones pass, and the wrong ones are found."""

from areamethod import Style, parse, solve
from areamethod.checking.judge import judge
from areamethod.checking.marking.overrules import overruled
from areamethod.checking.sketch import Gap, Sketch
from areamethod.files.corrections import Correction
from tests.validation.known import CASES

TIP_LOAD = solve(parse("{length: 10, supports: [fixed: 0], loads: [{point: 5, at: 10}]}"))
ITS_MOMENT = Sketch(((0, -0.2), (1, 0)))


def verdict_on(solution, name, sketch, **others):
    judgement = judge(solution, Style(), {name: sketch, **others}).diagrams[name]
    return judgement.verdict, [finding.kind for finding in judgement.findings]


def test_a_steep_line_drawn_all_but_upright_is_no_jump():
    solution = solve(parse("{length: 12, supports: [pin: 0, roller: 12], loads: [{point: 5, at: 1}]}"))
    drawn = Sketch(((0, 0), (0.03, 0.05), (0.032, 0.095), (0.075, 0.2), (1, 0)))
    assert verdict_on(solution, "M", drawn) == ("correct", [])


def test_a_moment_that_stays_high_at_a_crowded_end_is_found():
    solution = solve(CASES["crowded"].problem)
    assert verdict_on(solution, "M", Sketch(((0, 0), (0.5, 0.2), (1, 0)))) == ("correct", [])
    assert verdict_on(solution, "M", Sketch(((0, 0), (0.5, 0.2), (1, 0.09), (1, 0)))) == ("mistakes", ["not-zero"])


def test_writing_over_a_jump_does_not_hide_it():
    stepped = Sketch(((0, 0.1), (0.48, 0.1), (0.52, 0.2), (1, 0.2)), (Gap(0.48, 0.52, "writing"),))
    assert verdict_on(TIP_LOAD, "V", stepped) == ("mistakes", ["extra-jump"])


def test_writing_at_an_end_does_not_spoil_a_right_line():
    level = Sketch(((0, 0.1), (0.031, 0.1), (1, 0.1)), (Gap(0.0, 0.03, "writing"),))
    assert verdict_on(TIP_LOAD, "V", level) == ("correct", [])


def test_a_line_drawn_along_the_axis_is_an_answer_unless_it_was_traced():
    flat = Sketch(((0, 0), (1, 0)))
    assert verdict_on(TIP_LOAD, "V", flat, M=ITS_MOMENT) == ("mistakes", ["wrong-value"])
    assert judge(TIP_LOAD, Style(), {"V": flat, "M": ITS_MOMENT}, traced=True).diagrams["V"].verdict == "unreadable"


def test_wrong_reactions_are_not_blamed_when_the_shear_is_exactly_right():
    solution = solve(parse("{length: 10, supports: [pin: 0, roller: 10], loads: [{point: 8, at: 5}]}"))
    shear, drifting = Sketch(((0, 0.1), (0.5, 0.1), (0.5, -0.1), (1, -0.1))), Sketch(((0, 0), (0.5, 0.2), (1, 0.09)))
    result = judge(solution, Style(), {"V": shear, "M": drifting})
    assert result.diagrams["M"].verdict == "mistakes"
    assert result.cause is None or result.cause.kind != "reactions-wrong"


def test_a_missing_page_that_the_teacher_marked_is_not_blank():
    unseen = judge(TIP_LOAD, Style())
    verdicts = [overruled(unseen, Correction(marks={"V": 3, "M": marks})).verdict for marks in (3, 2)]
    assert verdicts == ["correct", "mistakes"]
