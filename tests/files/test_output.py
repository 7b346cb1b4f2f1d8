import csv
import errno
import io
import os
from pathlib import Path

import pytest

from areamethod.files.output import Verbatim, csv_bytes, replacing_folder, write_file
from areamethod.model.errors import OutputError


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def failing(error):
    def fail(*_, **__):
        raise error

    return fail


def test_a_file_is_replaced_and_its_folder_made(tmp_path):
    write_file(tmp_path / "new" / "a.pdf", b"old")
    write_file(tmp_path / "new" / "a.pdf", b"new")
    assert contents(tmp_path) == {"new/a.pdf": b"new"}


@pytest.mark.parametrize(
    ("owner", "step", "error", "raised", "words"),
    [
        (os, "fsync", OSError(errno.ENOSPC, "full"), OutputError, "disk is full"),
        (Path, "replace", PermissionError(errno.EACCES, "locked"), OutputError, "open in another program"),
        (Path, "mkdir", PermissionError(errno.EACCES, "denied"), OutputError, "may not write in that folder"),
        (os, "fsync", KeyboardInterrupt("stop"), KeyboardInterrupt, "stop"),
    ],
)
def test_a_failure_leaves_the_old_file_whole(tmp_path, monkeypatch, owner, step, error, raised, words):
    (tmp_path / "a.pdf").write_bytes(b"old")
    with monkeypatch.context() as patch, pytest.raises(raised, match=words):
        patch.setattr(owner, step, failing(error))
        write_file(tmp_path / "a.pdf", b"new")
    assert contents(tmp_path) == {"a.pdf": b"old"}


def test_an_input_is_never_replaced_under_any_name(tmp_path):
    source = tmp_path / "beam.yaml"
    source.write_bytes(b"mine")
    (tmp_path / "alias").hardlink_to(source)
    (tmp_path / "sub").mkdir()
    for name in ("beam.yaml", "alias", "sub/../beam.yaml", "absent/../beam.yaml"):
        with pytest.raises(OutputError, match="would replace the input"):
            write_file(tmp_path / name, b"pdf", inputs=[source])
    assert source.read_bytes() == b"mine"


def test_paths_that_cannot_be_files(tmp_path):
    (tmp_path / "file").touch()
    for path, words in [(tmp_path, "is a folder"), (tmp_path / "file" / "a.pdf", "not a folder")]:
        with pytest.raises(OutputError, match=words):
            write_file(path, b"")


@pytest.fixture
def exam(tmp_path):
    write_file(tmp_path / "exam" / "old.pdf", b"old")
    return tmp_path / "exam"


def test_a_folder_is_swapped_in_only_when_it_is_whole(exam):
    with replacing_folder(exam) as draft:
        write_file(draft / "problems" / "1.yaml", b"new")
        assert contents(exam) == {"old.pdf": b"old"}
    assert contents(exam.parent) == {"exam/problems/1.yaml": b"new"}


def test_an_interrupted_folder_leaves_the_old_one(exam):
    with pytest.raises(KeyboardInterrupt), replacing_folder(exam) as draft:
        write_file(draft / "new.pdf", b"new")
        raise KeyboardInterrupt
    assert contents(exam.parent) == {"exam/old.pdf": b"old"}


def test_a_failed_swap_puts_the_old_folder_back(exam, monkeypatch):
    rename = Path.rename
    locked = failing(PermissionError(errno.EACCES, "locked"))
    monkeypatch.setattr(Path, "rename", lambda path, to: (locked if path.suffix == ".part" else rename)(path, to))
    with pytest.raises(OutputError, match="open in another program"), replacing_folder(exam):
        pass
    assert contents(exam.parent) == {"exam/old.pdf": b"old"}


def test_a_folder_in_use_is_not_replaced(exam, monkeypatch):
    with pytest.raises(OutputError, match="input"), replacing_folder(exam, inputs=[exam / "old.pdf"]):
        pass
    monkeypatch.chdir(exam)
    with pytest.raises(OutputError, match="working in"), replacing_folder("."):
        pass
    assert contents(exam) == {"old.pdf": b"old"}


def read_back(*cells):
    data = csv_bytes([cells])
    assert data.startswith(b"\xef\xbb\xbf")
    return next(csv.reader(io.StringIO(data.decode("utf-8-sig"), newline="")))


def test_csv_keeps_names_and_numbers():
    assert read_back('Żółć, "Åsa"', "Kim-Lee", "12345", -2.5, 3, None) == [
        'Żółć, "Åsa"',
        "Kim-Lee",
        "12345",
        "-2.5",
        "3",
        "",
    ]


@pytest.mark.parametrize("code", ["00123", "1234567890123456789", "12E3", "3-4"])
def test_csv_marks_ids_that_excel_would_retype(code):
    assert read_back(code, Verbatim(code)) == ["\t" + code, code]


@pytest.mark.parametrize("name", ["=1+1", "+1", "-A1", "@SUM(A1)", " =1", "\t=1", "x;=1+1", "x\n=1"])
def test_no_csv_cell_starts_a_formula_wherever_excel_splits(name):
    (cell,) = read_back(name)
    assert cell.replace("'", "") == name
    for part in cell.replace("\n", ";").replace("\t", ";").split(";"):
        assert not part.strip().startswith(("=", "+", "-", "@"))
