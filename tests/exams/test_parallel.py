import os
import subprocess
import sys
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from areamethod.exams import parallel
from areamethod.exams.folder import write_exam
from areamethod.exams.parallel import in_parallel
from areamethod.exams.setting import set_exam
from areamethod.exams.templates import load_template
from areamethod.files.problems import parse_problem
from areamethod.model.errors import AreamethodWarning, InputError
from tests.exams.helpers import contents


@pytest.fixture(autouse=True)
def two_workers(monkeypatch):
    monkeypatch.setenv("AREAMETHOD_JOBS", "2")


def test_results_come_in_order_from_other_processes_in_any_thread():
    def run(_):
        return list(in_parallel(lambda job: (job, os.getpid()), range(40), seconds_each=0.05))

    with ThreadPoolExecutor(2) as threads:
        for results in threads.map(run, range(2)):
            assert [job for job, _ in results] == list(range(40)) and os.getpid() not in dict(results).values()


def test_a_small_job_stays_in_this_process():
    assert set(in_parallel(lambda _: os.getpid(), range(5), seconds_each=0.01)) == {os.getpid()}


def test_few_jobs_run_ahead_and_they_run_where_the_caller_is(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    results = in_parallel(lambda job: Path(str(job)).touch(), range(100), seconds_each=1)
    next(results)
    results.close()
    assert 1 <= len(list(tmp_path.iterdir())) <= 5


def test_errors_and_warnings_reach_the_caller():
    with pytest.raises(InputError, match="line 1"):
        list(in_parallel(parse_problem, ["length: x", "length: y"], seconds_each=1))
    with pytest.warns(AreamethodWarning, match="second"):
        list(in_parallel(lambda job: warnings.warn(job, AreamethodWarning, 1), ["second"] * 2, seconds_each=1))


def test_a_script_needs_no_main_guard(tmp_path):
    script = tmp_path / "script.py"
    script.write_text(
        "from areamethod.exams.parallel import in_parallel\nprint(sum(in_parallel(abs, [-1, -2, -3], seconds_each=1)))"
    )
    done = subprocess.run([sys.executable, script], capture_output=True, text=True, timeout=120, check=True)
    assert (done.stdout, done.stderr) == ("6\n", "")


def test_an_exam_has_the_same_bytes_on_one_core_or_two(tmp_path, monkeypatch):
    monkeypatch.setattr(parallel, "_WORTH_SHARING_SECONDS", 0)
    for cores in "12":
        monkeypatch.setenv("AREAMETHOD_JOBS", cores)
        exam = set_exam([load_template("workshop")], 6, seed="1", extras=["moodle", "qti", "per-student"])
        write_exam(exam, tmp_path / cores)
    assert contents(tmp_path / "1") == contents(tmp_path / "2")
