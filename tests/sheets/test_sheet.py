import re
import subprocess
import sys
from dataclasses import replace
from xml.etree import ElementTree

import pypdfium2
import pytest

from areamethod import AreamethodWarning, load, load_style, parse, solve
from areamethod.drawing.pdf import pdf_bytes
from areamethod.drawing.primitives import Drawing, Path, Text
from areamethod.files.shipped import shipped_files
from areamethod.method.agreement import METHODS
from areamethod.sheets.document import figure_svg, pdf_document
from tests.sheets.print_faults import page_texts, print_faults
from tests.validation.beams import random_problem
from tests.validation.known import CASES

STYLES = [load_style(name) for name in ("default", "uk", "continental")]
OVERHANG = CASES["overhang"].problem


def printed(*problems, style=STYLES[0], kind="solution", methods=("area",)):
    return pdf_document([solve(problem) for problem in problems], style, kind, methods).data


def many_loads(count, spread=""):
    loads = ", ".join(f"{{point: {(0.05, 40, 7)[i % 3]}, at: {i * i / count**2 * 19 + 0.5:.3f}}}" for i in range(count))
    return parse(f"{{length: 20, supports: [pin: 0, roller: 17], loads: [{spread}{loads}]}}")


@pytest.mark.parametrize(
    ("items", "fault"),
    [
        ([Text(100, 100, "12345"), Text(101, 100, "67890")], "overprinted"),
        ([Text(100, 100, "12345"), Path([(90, 103), (140, 103)])], "struck through"),
        ([Text(10, 100, "12345")], "off the printable page"),
        ([Text(100, 100, "12345", 4)], "too small"),
    ],
)
def test_the_inspection_finds_planted_faults(items, fault):
    assert any(fault in found for found in print_faults(pdf_bytes([Drawing(300, 300, items)])))


@pytest.mark.parametrize(("index", "name"), list(enumerate(shipped_files("samples"))))
def test_samples_print_cleanly_by_all_methods(index, name):
    problem = load(shipped_files("samples")[name])
    assert print_faults(printed(problem, style=STYLES[index % 3], methods=METHODS)) == []


@pytest.mark.parametrize("seed", range(12))
def test_random_beams_print_cleanly(seed):
    style = replace(STYLES[seed % 3], paper=("a4", "letter")[seed % 2])
    kind = ("solution", "solution", "key", "problem")[seed % 4]
    assert print_faults(printed(random_problem(seed), style=style, kind=kind)) == []


@pytest.mark.parametrize("problem", [CASES["crowded"].problem, many_loads(22), many_loads(22, "uniform: 3, ")])
def test_crowded_beams_print_cleanly_with_every_area_on_the_figure(problem):
    assert print_faults(printed(problem)) == []
    solution = solve(problem)
    words = {text.text for text in ElementTree.fromstring(figure_svg(solution, STYLES[0])).findall(".//{*}text")}
    assert {area.label for area in solution.areas} <= words


def test_past_that_the_figure_has_the_peaks_and_a_table_the_rest():
    data = printed(many_loads(45), kind="key")
    text = "".join(page_texts(data))
    assert print_faults(data) == []
    assert "max +" in text
    assert len(re.findall(r"\w+ left \d", text)) >= 45


@pytest.mark.parametrize("paper", ["a4", "letter"])
@pytest.mark.parametrize("name", [name for name, case in CASES.items() if case.group == "course"])
def test_a_usual_problem_fits_one_page(name, paper):
    assert len(page_texts(printed(CASES[name].problem, style=replace(STYLES[0], paper=paper)))) == 1


def test_each_kind_shows_what_it_should():
    solution, key, problem = ("".join(page_texts(printed(OVERHANG, kind=k))) for k in ("solution", "key", "problem"))
    assert all("3 kN/m" in text and "Signs:" in text for text in (solution, key, problem))
    assert ["5.042" in text for text in (solution, key, problem)] == [True, True, False]
    assert ["triangle" in text for text in (solution, key, problem)] == [True, False, False]


def test_the_style_sets_paper_header_and_convention():
    data = printed(OVERHANG, style=replace(STYLES[2], paper="letter", header=("Statics <I>", "Spring term")))
    assert pypdfium2.PdfDocument(data)[0].get_size() == (612, 792)
    assert all(words in page_texts(data)[0] for words in ("Statics <I>", "Spring term", "tension side", "5,042"))


def test_a_booklet_has_bookmarks_and_runs_its_page_numbers_on():
    data = printed(OVERHANG, CASES["hinged"].problem)
    marks = [(mark.get_title(), mark.get_dest().get_index()) for mark in pypdfium2.PdfDocument(data).get_toc()]
    assert marks == [("1. Overhanging beam", 0), ("2. Compound beam with a hinge", 1)]
    assert "2 / 2" in page_texts(data)[1]


def test_the_same_input_gives_the_same_bytes_in_another_process(tmp_path):
    sample = shipped_files("samples")["hinged"]
    subprocess.run([sys.executable, "-m", "areamethod", "sheet", sample, "-o", tmp_path / "a.pdf"], check=True)
    printed(CASES["crowded"].problem)  # whatever this process printed before must leave no trace
    assert (tmp_path / "a.pdf").read_bytes() == printed(load(sample))


def test_users_text_stays_text():
    title = "<b>Балка</b> & </title><script>"
    problem = replace(OVERHANG, title=title, prompt="a_b ^2 \\frac " * 400, names=(("<i>", OVERHANG.beam.length),))
    data = printed(problem)
    assert title in page_texts(data)[0]
    assert print_faults(data) == []
    svg = ElementTree.fromstring(figure_svg(solve(problem), STYLES[0]))
    assert svg.find("{*}title").text == title
    assert "<i>" in [text.text for text in svg.findall(".//{*}text")]


def test_a_character_that_no_font_has_is_warned_of():
    for _ in range(2):  # the second time too, as on a server
        with pytest.warns(AreamethodWarning, match="Beam .*no font"):
            printed(replace(OVERHANG, title="Beam \U000f1234"))
