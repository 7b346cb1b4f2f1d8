"""Whatever is done to a file, it is either read or refused with our own error. FUZZ_ROUNDS makes the run longer."""

import os
import random

import pytest

from areamethod.files.documents import document_from_data, parse_document
from areamethod.files.problems import build_problem, parse_problem
from areamethod.files.rosters import parse_roster
from areamethod.files.styles import parse_style, style_text
from areamethod.files.text import decode
from areamethod.model.errors import InputError
from tests.files.test_expressions import SCOPE
from tests.files.test_problems import COMPOUND, SIMPLE, SYMBOLIC
from tests.files.test_rosters import LISTS, workbook

pytestmark = pytest.mark.filterwarnings("ignore::areamethod.model.errors.AreamethodWarning")

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", "300"))
VALUE_WORDS = "0 1 2.5 1,5 1e9 1e-24 e 9^9 ^-1 ^0.5 ^ * / + - ( ) . , < = a q b L w0 EI kN m mm4 k-ft ° ½ ² ⁻ ٣ −"
YAML_WORDS = "[ ] { } [] {} : ? | > ' \" “ ” # &x *x !! !x % %YAML \\ \\U \\ud800 ~ ; --- ... << Name ID"
VALUE_PIECES = [*VALUE_WORDS.split(), "and", "or", "not", "abs", "sqrt", "nan", " "]
PIECES = [*VALUE_PIECES, *YAML_WORDS.split(), "\n", "\t", "\r", "\0", ": ", "- ", "\n  ", "\ufeff", "\u2028"]
PROBLEMS = [
    COMPOUND,
    SIMPLE + "E: 2 GPa\nsection: {polygon: [[0, 0], [2, 0], [1, 3]]}\nnames: {A: 0}\nprompt: |\n  Draw.",
    SIMPLE + "section: {i: [4, 4, 1, 1]}\nEI: [{value: 1, to: 2}, {value: 2, from: 2}]\nformat: 1",
    SYMBOLIC + "given: {b: L/2}\nEI: 2*EI\nloads: [{point: w0*b, at: b}]",
]


def mutated(chance, data):
    """`data` with a few stretches replaced by troublesome text, another part of itself, or any byte."""
    for _ in range(chance.randint(1, 3)):
        start, other = chance.randrange(len(data) + 1), chance.randrange(len(data) + 1)
        choices = [chance.choice(PIECES).encode(), data[other : other + 20], chance.randbytes(1), b""]
        (new,) = chance.choices(choices, [12, 2, 1, 2])
        data = data[:start] + new + data[start + chance.choice([0, 0, 1, 2, 8]) :]
    return data


def survives(read, inputs):
    outcomes = set()
    for given in inputs:
        try:
            read(given)
            outcomes.add("read")
        except InputError as error:
            assert error.faults and all(fault.message for fault in error.faults)
            outcomes.add("refused")
        except Exception as error:
            error.add_note(f"on the input {given!r}")
            raise
    return outcomes == {"read", "refused"}


@pytest.mark.parametrize(
    ("read", "seeds"),
    [
        (lambda data: parse_problem(decode(data)), [text.encode() for text in PROBLEMS]),
        (lambda data: parse_style(decode(data)), [style_text("uk").encode()]),
        (parse_roster, [text.encode(codec) for text in LISTS.values() for codec in ("utf-8", "utf-16")]),
        (lambda data: parse_roster(data, "", "1+2", "ID"), [text.encode() for text in LISTS.values()]),
    ],
    ids=["problem", "style", "class list", "class list with columns"],
)
def test_damaged_files(read, seeds):
    chance = random.Random(1)
    assert survives(read, (mutated(chance, chance.choice(seeds)) for _ in range(ROUNDS)))


def test_damaged_workbooks():
    chance, data = random.Random(2), workbook([["Name", "ID"], ["Kim", 1]])
    assert survives(parse_roster, [data, *(mutated(chance, data) for _ in range(ROUNDS // 5))])


@pytest.mark.parametrize("read", [SCOPE.quantity, SCOPE.holds], ids=["value", "condition"])
def test_random_expressions_and_units(read):
    chance = random.Random(3)
    texts = ("".join(chance.choices(VALUE_PIECES, k=chance.randint(1, 7))) for _ in range(10 * ROUNDS))
    assert survives(read, (f"{text}{chance.choice(['', ' < 2'])}" for text in texts))


def test_any_shape_of_value_under_any_key():
    def replacements(data):
        yield from ["", "x", "-1", "0", "1", [], {}, ["1"], [["1"], {}], {"a": "1"}, {"": []}]
        for key in data if isinstance(data, dict) else range(len(data)) if isinstance(data, list) else ():
            for new in replacements(data[key]):
                changed = data.copy()
                changed[key] = new
                yield changed

    documents = (changed for text in PROBLEMS for changed in replacements(parse_document(text).data()))
    assert survives(lambda data: build_problem(document_from_data(data)), documents)
