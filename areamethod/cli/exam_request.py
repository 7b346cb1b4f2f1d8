"""From the options of `areamethod exam` to an exam in its folder."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import zip_longest
from pathlib import Path

import click

from areamethod.cli.progress import progress_bar
from areamethod.exams.fairness import Rules
from areamethod.exams.folder import MARKING, RECORD, exam_in, load_exam, refuse_other_exam, write_exam
from areamethod.exams.parallel import Progress
from areamethod.exams.printing import ANSWERS, EXTRA_FILES, KEY, PAPERS
from areamethod.exams.record import EXTRAS, Exam
from areamethod.exams.revising import continued, differences
from areamethod.exams.setting import set_exam, with_papers
from areamethod.exams.templates import Template, is_shipped, load_template, shipped_templates, template_path
from areamethod.files import limits
from areamethod.files.rosters import Student, load_roster
from areamethod.files.styles import load_style, style_path
from areamethod.files.text import read_text
from areamethod.files.wording import quote
from areamethod.model.errors import Fault, InputError
from areamethod.model.style import Paper, Style
from areamethod.model.units import Units


@dataclass(frozen=True)
class Request:
    templates: tuple[str, ...]
    output: Path | None
    count: int | None
    roster: Path | None
    name_column: str | None
    id_column: str | None
    late_names: tuple[str, ...]
    late_ids: tuple[str, ...]
    seed: str | None
    title: str | None
    instructions: str | None
    marks: str | None
    style: str | None
    paper: Paper | None
    scale: bool
    round_answers: bool
    mixed_steps: bool
    allow_slivers: bool
    allow_repeats: bool
    worked: bool
    per_student: bool
    moodle: bool
    qti: bool
    force: bool

    @property
    def rules(self) -> Rules:
        return Rules(self.round_answers, self.mixed_steps, self.allow_slivers, self.allow_repeats)

    @property
    def extras(self) -> set[str]:
        asked = (self.worked, self.per_student, self.moodle, self.qti)
        return {extra for extra, wanted in zip(EXTRAS, asked, strict=True) if wanted}

    @property
    def instructions_file(self) -> Path | None:
        return Path(self.instructions) if self.instructions and self.instructions.lower().endswith(".txt") else None

    @property
    def record(self) -> Path | None:
        """The folder of an exam to print again, where it or its record stands in place of templates."""
        if len(self.templates) != 1 or is_shipped(self.templates[0]):
            return None
        path = Path(self.templates[0])
        with suppress(OSError):  # such as a name that is too long, which reading it as a template will report
            return path.parent if path.name == RECORD else path if path.is_dir() else None
        return None


def list_templates() -> None:
    rows = [("Name", "Level", "Units", "Question")]
    for template in shipped_templates():
        units = f"{template.units.force}, {template.units.length}" if isinstance(template.units, Units) else "symbols"
        rows.append((template.name, template.level, units, template.title))
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        click.echo("  ".join(map(str.ljust, row, widths)).rstrip())
    click.echo("\nSet an exam:       areamethod exam simple overhang --count 30 -o quiz", err=True)
    click.echo("Copy one to edit:  areamethod new exam-simple > mine.yaml", err=True)


def run(request: Request) -> None:
    _refuse_unclear(request)
    record = request.record
    folder = request.output or record
    assert folder is not None
    students = load_roster(request.roster, request.name_column, request.id_column) if request.roster else request.count
    old = exam_in(folder, force=request.force)
    with progress_bar() as progress:
        if record:
            exam = _again(request, load_exam(record), students, progress)
        else:
            assert students is not None
            exam = _anew(request, folder, old, students, progress)
        pages = write_exam(exam, folder, force=request.force, inputs=_inputs(request), progress=progress)
    _report(exam, old, folder, pages)


def _refuse_unclear(request: Request) -> None:
    anew, classes = request.record is None, (request.count is not None) + (request.roster is not None)
    bad_count = request.count is not None and not 0 < request.count <= limits.PAPERS
    columns = request.name_column or request.id_column
    faults = {
        "name a template, such as `simple`; `areamethod exam --list` shows them": not request.templates,
        "say who sits the exam: `--count 30`, or `--roster class.csv`": anew and not classes,
        "give `--count` or `--roster`, not both": classes > 1,
        "name the folder to write, as in `-o quiz`": anew and request.output is None,
        f"`--count` is from 1 to the limit of {limits.PAPERS:,} papers": bad_count,
        "`--name-column` and `--id-column` go with `--roster`": columns and not request.roster,
        "`--add` goes with an exam's folder: `areamethod exam FOLDER --add NAME`": anew and request.late_names,
        "give one `--id` for each `--add`, or none": len(request.late_ids) not in (0, len(request.late_names)),
        "`--add` needs a name; for spare papers, raise `--count`": not all(map(str.strip, request.late_names)),
    }
    if found := [message for message, wrong in faults.items() if wrong]:
        raise InputError(*found)


def _anew(
    request: Request, folder: Path, old: Exam | None, students: Sequence[Student] | int, progress: Progress
) -> Exam:
    """From templates. Where the folder holds this exam already, its papers stay and late students are added."""
    templates = _templates(request.templates)
    seed = old.seed if old and request.seed is None else request.seed
    exam = _unpeopled(request, templates, seed, request.rules, None)
    if old is None:
        return with_papers(exam, students, progress)
    if old.templates == exam.templates:
        exam = replace(exam, scheme=old.scheme.with_totals(_marks(request.marks, len(templates))))
    if not request.force:
        refuse_other_exam(folder, differences(old, exam))
        exam = replace(exam, extras=tuple(extra for extra in EXTRAS if extra in (*old.extras, *exam.extras)))
    unnames = isinstance(students, int) and old.papers[0].student
    kept = None if unnames else continued(old, exam, students, progress)
    if kept is None and not request.force:
        refuse_other_exam(folder, [f"{len(old.papers):,} papers for another class"])
    return kept or with_papers(exam, students, progress)


def _again(request: Request, old: Exam, students: Sequence[Student] | int | None, progress: Progress) -> Exam:
    """From the record. Only late students' variants are drawn."""
    other_rules = any(
        asked and not had for asked, had in zip(request.rules.for_drawing, old.rules.for_drawing, strict=True)
    )
    if other_rules or request.seed not in (None, old.seed):
        raise InputError("this exam's variants are drawn already; for another seed or other rules, name its templates")
    rules = replace(old.rules, allow_repeats=old.rules.allow_repeats or request.allow_repeats)
    exam = _unpeopled(request, old.templates, old.seed, rules, old)
    exam = replace(exam, scheme=old.scheme.with_totals(_marks(request.marks, len(old.templates))))
    kept = continued(old, exam, len(old.papers) if students is None else students, progress)
    if kept is None:
        raise InputError(
            f"this exam has {len(old.papers):,} papers for another class, and none can be taken away; "
            "add a student with `--add NAME`, or set a new exam from the templates"
        )
    late = [
        Student(" ".join(name.split()), code.strip())
        for name, code in zip_longest(request.late_names, request.late_ids, fillvalue="")
    ]
    for student in late:
        if paper := next((p for p in kept.papers if student.id and p.student_id == student.id), None):
            raise InputError(f"the ID {quote(student.id)} has paper {paper.number} already, as {quote(paper.student)}")
    return with_papers(kept, late, progress)


def _unpeopled(
    request: Request, templates: Sequence[Template], seed: str | None, rules: Rules, base: Exam | None
) -> Exam:
    """The exam without papers. What the request leaves unsaid is as in `base`."""
    style = load_style(request.style) if request.style else base.style if base else Style()
    instructions = read_text(request.instructions_file) if request.instructions_file else request.instructions
    return set_exam(
        templates,
        0,
        seed=seed,
        title=base.title if base and request.title is None else request.title or "",
        instructions=base.instructions if base and instructions is None else instructions or "",
        style=replace(style, paper=request.paper or style.paper),
        marks=_marks(request.marks, len(templates)),
        rules=rules,
        scaled=request.scale or bool(base and base.scaled),
        extras=request.extras.union(base.extras if base else ()),
    )


def _templates(names: Sequence[str]) -> list[Template]:
    templates, faults = [], list[Fault]()
    for name in names[: limits.QUESTIONS + 1]:
        try:
            templates.append(load_template(name))
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError(*dict.fromkeys(faults))
    return templates


def _marks(typed: str | None, questions: int) -> list[Fraction]:
    if typed is None:
        return []
    parts = re.split(r"\s*[,;+ ]\s*", typed.strip())
    if not all(re.fullmatch(r"[0-9]{1,6}(\.[0-9]{1,2})?", part) for part in parts):
        example = ",".join(["10"] * min(questions, 3))
        raise InputError(f"`--marks` takes numbers between commas, as in `--marks {example}`, not {quote(typed)}")
    return list(map(Fraction, parts))


def _inputs(request: Request) -> list[Path]:
    paths = [] if request.record else [template_path(name) for name in request.templates]
    others = (request.roster, request.instructions_file, request.style and style_path(request.style))
    return paths + [path for path in others if path]


def _report(exam: Exam, old: Exam | None, folder: Path, pages: dict[str, range]) -> None:
    papers, questions = len(exam.papers), len(exam.templates)
    files = {
        PAPERS: f"{pages[exam.papers[-1].number][-1]:,} pages; print on both sides, at actual size",
        KEY: "every paper's answers, then its diagrams and marking scheme",
        ANSWERS: "the answers, for a spreadsheet",
        MARKING: "the marking scheme, which you may edit",
    }
    words = {"worked": "every worked solution", "moodle": "for Moodle's question bank", "qti": "a quiz for Canvas"}
    files |= {EXTRA_FILES[extra]: words[extra] for extra in exam.extras if extra in words}
    files |= {"papers/, keys/": "a file for each student"} if "per-student" in exam.extras else {}
    count = f"{papers:,} paper{'s' * (papers > 1)} of {questions} question{'s' * (questions > 1)}"
    click.echo(f"Wrote {count} to {folder}, with seed {exam.seed}:", err=True)
    for name, what in files.items():
        click.echo(f"  {name:16}{what}", err=True)
    if (
        old
        and len(old.papers) < papers
        and all(a.drawn == b.drawn for a, b in zip(old.papers, exam.papers, strict=False))
    ):
        first, last = exam.papers[len(old.papers)], exam.papers[-1]
        new = (
            f"paper {first.label.removeprefix('Paper ')} is"
            if first is last
            else f"papers {first.number} to {last.number} are"
        )
        where = f"pages {pages[first.number][0]} to {pages[last.number][-1]} of {PAPERS}"
        click.echo(f"The earlier papers are unchanged. The new {new} on {where}.", err=True)
