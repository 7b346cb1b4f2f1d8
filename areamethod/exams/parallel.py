"""Long jobs on all cores, with results in order, so that the output does not depend on how many there are."""

from __future__ import annotations

import os
import signal
import threading
import time
import warnings
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Executor, Future
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

from areamethod.model.errors import AreamethodError

Job = TypeVar("Job")
Result = TypeVar("Result")

Progress = Callable[[str, int, int], None]
"""Told the name of a stage, how much of it is done, and its size. It may raise, to stop the work."""

PDFIUM_LOCK = threading.RLock()
"""pdfium must never run in two threads at once."""

MOST_WORKERS = 8
"""More would only wait for the one process that writes the results, and each takes memory."""
_WORTH_SHARING_SECONDS = 1.5
_BATCH_SECONDS = 0.1
_IDLE_SECONDS = 30


def no_progress(_stage: str, _done: int, _total: int) -> None:
    """The `Progress` of a caller who shows none."""


def in_parallel(
    work: Callable[[Job], Result], jobs: Sequence[Job], *, seconds_each: float, most_workers: int = MOST_WORKERS
) -> Generator[Result, None, None]:
    """`map(work, jobs)`, shared among processes where that repays starting them. Few results wait in memory.

    `work` is pickled with each batch of jobs. Its errors and warnings are raised here.
    """
    cores = _cores() if len(jobs) > 1 and len(jobs) * seconds_each >= _WORTH_SHARING_SECONDS else 1
    pool = _pool(cores) if min(cores, most_workers) > 1 else None
    if pool is None:
        yield from map(work, jobs)
        return
    size = max(1, round(_BATCH_SECONDS / seconds_each))
    ahead = most_workers if most_workers < cores else 2 * cores + 1
    waiting: deque[Future[tuple[list[Result], list[Warning | str]]]] = deque()
    try:
        for start in range(0, len(jobs), size):
            with _interrupts_ignored(start == 0):
                waiting.append(pool.submit(_run_batch, work, jobs[start : start + size], Path.cwd()))
            if len(waiting) >= ahead:
                yield from _results(waiting.popleft())
        while waiting:
            yield from _results(waiting.popleft())
    finally:
        for future in waiting:
            future.cancel()


def _cores() -> int:
    asked = os.environ.get("AREAMETHOD_JOBS", "")
    if asked.isdecimal() and int(asked) > 0:
        return min(int(asked), 8 * MOST_WORKERS)
    import loky  # type: ignore[import-untyped]

    return min(int(loky.cpu_count()), MOST_WORKERS)


def _pool(cores: int) -> Executor | None:
    """Fresh interpreters that, unlike multiprocessing's, do not run the caller's script again."""
    import loky

    try:
        pool: Executor = loky.get_reusable_executor(
            cores,
            timeout=_IDLE_SECONDS,
            initializer=_start_worker,
            initargs=(os.getpid(),),
            env={"OPENBLAS_NUM_THREADS": "1"},
        )
    except (OSError, ImportError, NotImplementedError):  # a system without semaphores
        return None
    return pool


@contextmanager
def _interrupts_ignored(starting_workers: bool) -> Iterator[None]:
    """Workers inherit this, so that Ctrl-C while they load prints no traceback of theirs."""
    if not starting_workers or threading.current_thread() is not threading.main_thread():
        yield
        return
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, signal.SIG_DFL if handler is None else handler)


def _start_worker(parent: int) -> None:
    def leave_with_parent() -> None:
        while os.getppid() == parent:
            time.sleep(0.3)
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    warnings.simplefilter("ignore")  # those from unpickling a job were given when it was first made
    if os.name == "posix":  # elsewhere a launcher may stand between the two
        threading.Thread(target=leave_with_parent, daemon=True).start()


def _run_batch(
    work: Callable[[Job], Result], jobs: Sequence[Job], folder: Path
) -> tuple[list[Result], list[Warning | str]]:
    os.chdir(folder)  # a worker outlives one call, and the caller may have moved
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("default")
        return [work(job) for job in jobs], [warning.message for warning in caught]


def _results(future: Future[tuple[list[Result], list[Warning | str]]]) -> list[Result]:
    try:
        results, caught = future.result()
    except BrokenExecutor:
        raise AreamethodError(
            "a worker process was stopped, perhaps for want of memory; set AREAMETHOD_JOBS=1 to use one core"
        ) from None
    for warning in caught:
        warnings.warn(warning, stacklevel=1)
    return results
