"""Putting a new set of files into a folder, all or none, without touching the other files in it."""

from __future__ import annotations

import os
import shutil
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path

from areamethod.files.output import beside, plain_errors, replacing_folder
from areamethod.model.errors import OutputError

_ASIDE = ".earlier-exam"
_IN_USE = "a file in it is open in another program; close it, or choose another folder"


@contextmanager
def updating_folder(folder: Path, stale: Collection[str], seal: str) -> Iterator[Path]:
    """Yield an empty draft folder. If the block ends well its files go into `folder`, and the `stale` ones leave.

    `seal` names the file that leaves first and arrives last, so that it never stands beside another exam's files.
    """
    if not folder.is_dir():
        with replacing_folder(folder) as draft:
            yield draft
        return
    with plain_errors(folder):
        target = folder.resolve()
        next_door = target.name and os.access(target.parent, os.W_OK) and not os.path.ismount(target)
        draft = beside(target if next_door else target / "exam", "part")
        draft.mkdir()
        try:
            yield draft
            with plain_errors(folder, _IN_USE):
                _exchange(draft, target, stale, seal)
        except OutputError as error:
            raise OutputError(str(error).replace(str(draft), str(folder))) from None
        finally:
            shutil.rmtree(draft, ignore_errors=True)


def _exchange(draft: Path, target: Path, stale: Collection[str], seal: str) -> None:
    names = {entry.name for entry in draft.iterdir()} | {path.partition("/")[0] for path in stale}
    order = sorted(names, key=lambda name: (name != seal, name))
    for name in order:
        _carry_over(target, draft, name, stale)
    aside = target / _ASIDE
    aside.mkdir()
    moves = [(target / name, aside / name) for name in order if os.path.lexists(target / name)]
    moves += [(draft / name, target / name) for name in reversed(order) if (draft / name).exists()]
    try:
        for source, place in moves:
            source.rename(place)
    except BaseException:
        for source, place in reversed(moves):
            if os.path.lexists(place) and not os.path.lexists(source):
                place.rename(source)
        aside.rmdir()
        raise
    shutil.rmtree(aside, ignore_errors=True)


def _carry_over(target: Path, draft: Path, name: str, stale: Collection[str]) -> None:
    """Give the draft what others have put in one of our subfolders."""
    for parent, folders, files in os.walk(target / name):
        links = [folder for folder in folders if Path(parent, folder).is_symlink()]
        inside = Path(parent).relative_to(target)
        if inside.name != name:
            (draft / inside).mkdir(parents=True, exist_ok=True)
        for path in (inside / file for file in (*files, *links)):
            if path.as_posix() not in stale and not (draft / path).exists():
                (draft / inside).mkdir(parents=True, exist_ok=True)
                shutil.copy2(target / path, draft / path, follow_symlinks=False)


def recover(folder: Path, seal: str) -> None:
    """Put the old files back, if a run was killed in the instant of exchanging them for its own."""
    aside = folder / _ASIDE
    with plain_errors(folder):
        if not aside.is_dir():
            return
        if not (folder / seal).exists():
            for entry in sorted(aside.iterdir(), key=lambda entry: entry.name == seal):
                shutil.rmtree(folder / entry.name, ignore_errors=True)
                entry.replace(folder / entry.name)
        shutil.rmtree(aside)
