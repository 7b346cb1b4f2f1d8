import json

import pytest

from areamethod.method.record import record
from areamethod.method.solution import Solution
from tests.validation.known import CASES


def only(entries, key, x):
    (entry,) = [entry for entry in entries if entry[key] == pytest.approx(float(x))]
    return entry


def reading(result, words, expected):
    match words:
        case [quantity, x, side]:
            return only(result["points"], "x", x)[quantity][side == "right"]
        case ["area", label]:
            return {area["label"]: area["area"] for area in result["areas"]}[label]
        case [reaction, x]:
            return only(result["reactions"], "at", x)[reaction]
        case ["areas"]:
            return len(result["areas"])
        case ["zero_shear" | "contraflexure" as crossings]:
            return min(result[crossings], key=lambda x: abs(x - expected))
    for key in words[0].split("."):
        result = result[key]
    return result


@pytest.mark.parametrize("case", CASES.values(), ids=CASES)
def test_the_answers_of_the_source(case):
    wanted = [(left.split(), right.partition(" ± ")) for left, right in (line.split(" = ") for line in case.expect)]
    places = [words[1] for words, _ in wanted if len(words) == 3]
    result = json.loads(json.dumps(record(Solution(case.problem), places)))
    assert wanted
    for words, (value, _, tolerance) in wanted:
        expected = pytest.approx(float(value), abs=float(tolerance or 1e-6))
        assert reading(result, words, float(value)) == expected, f"{' '.join(words)}, from {case.source}"
