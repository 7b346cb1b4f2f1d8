"""The progress of a long job, on standard error."""

from __future__ import annotations

import sys
import time
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress
from typing import TYPE_CHECKING, Any

import click

if TYPE_CHECKING:
    from areamethod.exams.parallel import Progress

_SECONDS_BETWEEN_LINES = 2.0


@contextmanager
def progress_bar() -> Iterator[Progress]:
    """On a terminal, a bar for each stage that is gone at the end. In a log, a line every few seconds."""
    with _each_warning_once(), _bars() if sys.stderr.isatty() else nullcontext(_lines()) as progress:
        yield progress


@contextmanager
def _each_warning_once() -> Iterator[None]:
    """In a long job the same fault comes up on many pages, and in many processes."""
    show, shown = warnings.showwarning, set[str]()

    def once(message: Warning | str, *details: Any) -> None:
        if str(message) not in shown:
            shown.add(str(message))
            show(message, *details)

    with warnings.catch_warnings():
        warnings.showwarning = once  # type: ignore[assignment]
        yield


@contextmanager
def _bars() -> Iterator[Progress]:
    from rich import progress
    from rich.console import Console

    columns = (
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TimeRemainingColumn(),
    )
    with progress.Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as bars:
        tasks: dict[str, progress.TaskID] = {}

        def show(stage: str, done: int, total: int) -> None:
            if stage not in tasks:
                tasks[stage] = bars.add_task(stage, total=total)
            bars.update(tasks[stage], completed=done, total=total)

        yield show


def _lines() -> Progress:
    last = time.monotonic()

    def show(stage: str, done: int, total: int) -> None:
        nonlocal last
        if time.monotonic() - last >= _SECONDS_BETWEEN_LINES:
            last = time.monotonic()
            with suppress(OSError):  # a log that was closed must not cost the work
                click.echo(f"{stage}: {done:,} of {total:,}", err=True)

    return show
