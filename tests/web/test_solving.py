"""The form, the grips and the stages, on every known beam."""

import re
from fractions import Fraction
from xml.etree import ElementTree

import pytest

from areamethod.files.documents import document_from_data, parse_document
from areamethod.files.problems import build_problem, parse_problem
from areamethod.files.scopes import scope_for
from areamethod.files.writing import dump_document
from areamethod.model.units import LENGTH
from areamethod.web.form import as_file, form_fields, hints
from areamethod.web.handles import dragging
from tests.validation.known import CASES


def words(tree):
    return "".join(part if isinstance(part, str) else words(part[1:]) for part in tree)


@pytest.mark.parametrize("name", CASES)
def test_the_form_holds_the_whole_problem(name):
    case = CASES[name]
    fields = form_fields(parse_document(case.text))
    assert build_problem(document_from_data(fields)) == case.problem
    assert parse_problem(dump_document(as_file(fields))) == case.problem

    sizes = hints(case.problem.units)["sizes"]
    added = [{"point": sizes["force"], "at": "0"}, {"uniform": sizes["intensity"]}]
    added.append({"couple": sizes["moment"], "at": "0", "direction": "cw"})
    assert len(build_problem(document_from_data(fields | {"loads": added})).beam.loads) == 3


@pytest.mark.parametrize("name", CASES)
def test_each_stop_reads_back_as_its_place(name):
    problem = CASES[name].problem
    for share, text in dragging(problem, decimal_commas=False)["stops"]:
        assert float(scope_for(problem.units).number(text, LENGTH) / problem.beam.length) == pytest.approx(share)


def test_a_stop_is_not_ambiguous_among_decimal_commas():
    text = "length: 1,6\nsupports: [fixed: 0]\nloads: [{point: 2, at: %s}]"
    stop = dragging(parse_problem(text % 1), decimal_commas=True)["stops"][45]
    assert parse_problem(text % stop[1]).beam.loads[0].at == Fraction(9, 8)


@pytest.mark.parametrize(
    "text", ["lenght: 4", "loads: [{point: 1, couple: 2}]", "units: stone", "hinges: [[1]]", "- 1"]
)
def test_what_no_field_can_show_stays_text(text):
    assert form_fields(parse_document(text)) is None


@pytest.mark.parametrize("name", CASES)
def test_the_stages_take_each_area_once_beside_its_own_line(client, name):
    sheet = client.post("/api/solve", json={"problem": CASES[name].text, "style": {"name": "continental"}}).json[
        "sheet"
    ]
    told = {"V": [], "M": []}
    for stage in sheet["stages"]:
        lines = sheet["sections"][stage["section"]]["blocks"][stage["block"]]["lines"]
        assert stage["numeral"] in [line["numeral"] for line in lines]
        assert any(words(line["lead"]).startswith({"V": "Q", "M": "M"}[stage["diagram"]]) for line in lines)
        told[stage["diagram"]].append(stage)
    numerals = [stage["numeral"] for stage in sheet["stages"] if stage["numeral"]]
    assert len(numerals) == len(set(numerals))
    tags = " ".join(group.get("data-tags", "") for group in ElementTree.fromstring(sheet["figure"]).iter())
    for stages in told.values() if sheet["stages"] else ():
        assert set(numerals) == set(re.findall(r"change-(\w+)", tags))
        assert stages[-1]["reach"] == pytest.approx(sheet["beam"]["right"], abs=1)
