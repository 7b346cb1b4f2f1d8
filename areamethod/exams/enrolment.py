"""Telling which students of a class list have a paper already, however the list was sorted or exported."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import NamedTuple

from areamethod.exams.record import Paper
from areamethod.files.rosters import Student

_LEAST_STAYING = 0.75


class Enrolment(NamedTuple):
    """`staying` gives the student of each paper, by its number, as the new list spells them."""

    staying: dict[str, Student]
    late: list[Student]
    absent: list[Paper]

    @property
    def same_class(self) -> bool:
        return len(self.staying) >= _LEAST_STAYING * (len(self.staying) + len(self.absent))


def enrol(papers: Sequence[Paper], students: Sequence[Student]) -> Enrolment:
    """Match by name and ID, then by ID and a part of the name, then by name. An ID alone may be only a row number."""
    waiting = dict(enumerate(students))
    staying: dict[str, Student] = {}
    keys: tuple[Callable[[Student], Hashable], ...] = (
        lambda student: (_words(student.name), student.id),
        lambda student: student.id.lstrip("0") or _words(student.name),
        lambda student: _words(student.name),
    )
    for key in keys:
        rows = defaultdict(list)
        for row, student in waiting.items():
            rows[key(student)].append(row)
        for paper in (paper for paper in papers if paper.number not in staying):
            candidates = rows[key(Student(paper.student, paper.student_id))]
            if candidates and _alike(paper.student, waiting[candidates[0]].name):
                staying[paper.number] = waiting.pop(candidates.pop(0))
    return Enrolment(staying, list(waiting.values()), [paper for paper in papers if paper.number not in staying])


def identities(students: Sequence[Student]) -> Iterator[tuple[str, int]]:
    """What each student's draw depends on: the ID, or else the name, and how many before them share it."""
    before: Counter[str] = Counter()
    for student in students:
        key = student.id or " ".join(_words(student.name))
        yield key, before[key]
        before[key] += 1


def _words(name: str) -> tuple[str, ...]:
    return tuple(sorted(filter(None, re.split(r"[\s,]+", unicodedata.normalize("NFC", name).casefold()))))


def _alike(one: str, other: str) -> bool:
    return _words(one) == _words(other) or not set(_words(one)).isdisjoint(_words(other))
