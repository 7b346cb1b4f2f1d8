"""The exam folder: reading one, and printing an exam into one without losing what is there."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable
from dataclasses import replace
from itertools import count
from pathlib import Path

from areamethod.exams.marking import read_scheme
from areamethod.exams.parallel import Progress, no_progress
from areamethod.exams.publishing import recover, updating_folder
from areamethod.exams.record import Exam, exam_json, parse_exam
from areamethod.exams.revising import differences, keeps_papers
from areamethod.files import limits
from areamethod.files.documents import load_document
from areamethod.files.output import refuse_inputs, write_file
from areamethod.files.text import read_bytes
from areamethod.model.errors import AreamethodWarning, Fault, InputError, OutputError

RECORD, MARKING = "exam.json", "marking.yaml"


def is_exam_folder(path: str | Path) -> bool:
    return os.path.isfile(Path(path) / RECORD)  # noqa: PTH113  (pathlib raises on a name that is too long)


def load_exam(folder: str | Path) -> Exam:
    """The exam in a folder, or in a record on its own, with the marking scheme as the teacher has left it."""
    record = Path(folder) if Path(folder).is_file() else Path(folder) / RECORD
    if not record.is_file():
        raise InputError(Fault(f"there is no {RECORD} here, so this is not an exam folder", source=str(folder)))
    exam = parse_exam(read_bytes(record, limits.EXAM_RECORD_BYTES).decode("utf-8-sig", "replace"), str(record))
    marking = record.with_name(MARKING)
    if record.name != RECORD or not marking.is_file():
        return exam
    return replace(exam, scheme=read_scheme(load_document(marking), len(exam.templates)))


def exam_in(folder: Path, *, force: bool = False) -> Exam | None:
    """The exam that an output folder holds already, if any. With `force`, one that cannot be read counts as none."""
    recover(folder, RECORD)
    try:
        return load_exam(folder) if is_exam_folder(folder) else None
    except InputError as error:
        if force:
            return None
        raise InputError(*error.faults, f"mend that, choose another folder than {folder}, or add --force") from None


def refuse_other_exam(folder: str | Path, reasons: Iterable[str]) -> None:
    if found := list(reasons):
        raise OutputError(
            f"{folder} holds a different exam: it has {'; '.join(found)}. Choose another folder, or add --force to "
            f"replace it. To give a late student a paper, use `areamethod exam {folder} --add NAME`."
        )


def write_exam(
    exam: Exam,
    folder: str | Path,
    *,
    force: bool = False,
    inputs: Iterable[str | Path] = (),
    progress: Progress = no_progress,
) -> dict[str, range]:
    """Print the exam into `folder`, and return the pages of papers.pdf that each paper takes.

    Without `force`, only the same exam with as many papers or fewer is replaced. Files of other names stay.
    """
    from areamethod.exams.printing import ANSWERS, file_names, print_exam  # reading a folder needs no PDF library

    folder = Path(folder)
    if not exam.papers:
        raise InputError("the exam has no papers; give a class list, or a count of at least 1")
    old = exam_in(folder, force=force)
    reasons = [] if old is None else list(differences(old, exam)) or ["other papers"] * (not keeps_papers(old, exam))
    if not force:
        refuse_other_exam(folder, reasons)
    names, stale = {RECORD, MARKING, *file_names(exam)}, {RECORD, *file_names(old)} if old else set()
    if old and old.scheme == exam.scheme and (folder / MARKING).is_file():
        names.remove(MARKING)  # it may hold the teacher's comments
    elif old:
        stale.add(MARKING)
    _refuse_clashes(folder, names, stale, inputs, force)
    with updating_folder(folder, stale, RECORD) as draft:
        pages = print_exam(exam, draft, progress)
        write_file(draft / RECORD, exam_json(exam))
        if MARKING in names:
            write_file(draft / MARKING, exam.scheme.text().encode())
        if old and not reasons:
            _keep_if_edited(folder, draft, ANSWERS)
    return pages


def _refuse_clashes(folder: Path, names: set[str], stale: set[str], inputs: Iterable[str | Path], force: bool) -> None:
    if not folder.is_dir():
        return
    inputs = list(inputs)
    for name in sorted(names | stale):
        path = folder / name
        if path.is_dir() or path.parent.is_file() or (path.parent != folder and path.parent.is_symlink()):
            raise OutputError(
                f"cannot write {path}: something else stands in its way; move it, or choose another folder"
            )
        if path.exists():
            refuse_inputs(path, inputs)
            if name not in stale and not force:
                raise OutputError(f"{path} is there already and is no part of an exam; move it, or add --force")


def _keep_if_edited(folder: Path, draft: Path, name: str) -> None:
    """A teacher may have typed marks into the table. Late papers only add rows to it."""
    old = folder / name
    if not old.is_file() or (draft / name).read_bytes().startswith(data := old.read_bytes()):
        return
    copies = (f"{old.stem}-earlier{f'-{number}' * (number > 1)}{old.suffix}" for number in count(1))
    copy = next(copy for copy in copies if not (folder / copy).exists())
    write_file(draft / copy, data)
    warnings.warn(f"{old} is not as it would be written now, so it is kept as {copy}", AreamethodWarning, stacklevel=3)
