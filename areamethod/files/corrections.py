"""The teacher's corrections: typed values, verdicts and marks that stand over what was read from a page."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import partial
from pathlib import Path

from areamethod.files import limits
from areamethod.files.answers import ANSWER_KEYS, DIAGRAMS, SYNONYMS, TypedAnswer, read_answer
from areamethod.files.documents import Node, load_document
from areamethod.files.reading import Reading, label
from areamethod.model.problem import Problem

FORMAT = 1
TEMPLATE = """\
# Your corrections. `areamethod check` reads this file on every run into this folder, and never changes it.
# Name an answer as review.csv does: PAPER-QUESTION in an exam, else the picture's name. Then run the check again.
#
# answers:
#   017-1:
#     reactions: {A: 5, C: 7}          # the handwritten numbers, typed as in an answer file
#     M: {values: {max: 6, min: 0}}
#     verdicts: {V: correct}           # your own verdict on a diagram: correct, mistakes or blank
#     marks: {M: 2.5}                  # your own marks for a part: reactions, values, V, M or N
#     note: Well set out.              # printed on the student's page
#     use: scans.pdf, page 3           # which of two pages of this answer counts
format: 1
answers:
"""

_VERDICTS = ("correct", "mistakes", "blank")
Question = tuple[Problem, Mapping[str, Fraction]]
"""A problem, and the marks available for each of its parts."""


@dataclass(frozen=True)
class Correction:
    typed: TypedAnswer = field(default_factory=TypedAnswer)
    verdicts: Mapping[str, str] = field(default_factory=dict)
    marks: Mapping[str, Fraction] = field(default_factory=dict)
    note: str = ""
    use: str = ""


def load_corrections(path: Path, question_of: Callable[[str], Question]) -> dict[str, Correction]:
    """By the names of the answers. `question_of` raises InputError for a name that stands for none."""
    reading = Reading(load_document(path))
    reading.refuse_newer_format(FORMAT)
    top = reading.fields(reading.root, ("answers", "format"), synonyms={"papers": "answers"})
    corrections = {}
    for name, node in reading.entries(top.get("answers"), example="017-1: {marks: {M: 2}}").items():
        if question := reading.attempt(node, partial(question_of, name)):
            corrections[name] = _correction(reading, node, *question)
    reading.finish()
    return corrections


def _correction(reading: Reading, node: Node, problem: Problem, available: Mapping[str, Fraction]) -> Correction:
    fields = reading.fields(node, (*ANSWER_KEYS, "verdicts", "marks", "note", "use"), synonyms=SYNONYMS)
    said = reading.fields(fields.get("verdicts"), [name for name in DIAGRAMS if name in available], synonyms=SYNONYMS)
    verdicts = {
        name: reading.word(child, _VERDICTS, {"right": "correct", "wrong": "mistakes"}) for name, child in said.items()
    }
    marks = {}
    for part, child in reading.fields(fields.get("marks"), tuple(available), synonyms=SYNONYMS).items():
        given = reading.number(child)
        if given is not None and not 0 <= given <= available[part]:
            reading.fault(child, f"{label(child)} is a number of marks from 0 to {float(available[part]):g}")
        marks[part] = given or Fraction(0)
    return Correction(
        read_answer(reading, fields, problem),
        {name: verdict for name, verdict in verdicts.items() if verdict},
        marks,
        reading.text(fields.get("note"), limits.NOTE_CHARACTERS) or "",
        reading.text(fields.get("use")) or "",
    )
