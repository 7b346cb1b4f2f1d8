"""The ranges in a template's `given`. A drawn value is text, such as "10 kN", just as a problem file would hold it."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from areamethod.files import limits
from areamethod.files.documents import Node
from areamethod.files.expressions import Quantity, Scope
from areamethod.files.numerals import NUMERAL, exact_text
from areamethod.files.reading import Reading, complete
from areamethod.files.wording import listing, quote
from areamethod.model.errors import InputError

_KEYS = ("from", "to", "step", "choose", "unit")
_SYNONYMS = {"min": "from", "start": "from", "max": "to", "end": "to", "by": "step", "values": "choose"}


@dataclass(frozen=True)
class Choice:
    values: tuple[str, ...]

    def __len__(self) -> int:
        return len(self.values)

    def __getitem__(self, index: int) -> str:
        return self.values[index]


@dataclass(frozen=True)
class Steps:
    """`unit` is what follows each number, such as " kN" or "*L"."""

    first: Fraction
    step: Fraction
    count: int
    unit: str
    decimal_commas: bool

    def __len__(self) -> int:
        return self.count

    def __getitem__(self, index: int) -> str:
        number = exact_text(self.first + index * self.step)
        if self.decimal_commas and re.search(r"\.\d{3}$", number):
            number += "0"  # in such a file, 1.125 could be a thousand and more
        return number + self.unit


Range = Choice | Steps


def read_range(reading: Reading, node: Node, scope: Scope, varying: set[str]) -> Range | None:
    """`varying` holds the names whose values differ from paper to paper, which a range cannot be written in."""
    before = len(reading.faults)
    fields = reading.fields(node, _KEYS, synonyms=_SYNONYMS)
    unit = reading.text(fields.get("unit"), limits.VALUE_CHARACTERS) or ""
    size = reading.worked(fields.get("unit"), lambda text: _constant(f"1{_following(text, scope)}", scope, varying))
    if "choose" in fields and fields.keys() & {"from", "to", "step"}:
        reading.fault(node, "give either `choose` with a list, or `from`, `to` and `step`")
    if len(reading.faults) > before or (unit and size is None):
        return None
    if "choose" in fields:
        return _choice(reading, fields["choose"], _following(unit, scope), scope, varying)
    if not {"from", "to"} <= fields.keys():
        reading.fault(node, "a range needs `from`, `to` and `step`, or `choose` with a list of values")
        return None
    return _steps(reading, node, fields, _following(unit, scope), size, scope, varying)


def _following(unit: str, scope: Scope) -> str:
    return unit and ("*" if scope.symbolic else " ") + unit


def _constant(text: str, scope: Scope, varying: set[str]) -> Quantity:
    if used := sorted(scope.parse(text).names() & varying):
        raise InputError(
            f"a range cannot depend on {listing(used, 'and')}, which varies too; "
            "give its widest limits, and add a condition under `require`"
        )
    return scope.quantity(text)


def _choice(reading: Reading, node: Node, unit: str, scope: Scope, varying: set[str]) -> Choice | None:
    def value(text: str) -> tuple[Fraction, str]:
        if unit and not _constant(text, scope, varying).has_unit:
            text = text + unit if re.fullmatch(rf"-?{NUMERAL}", text) else f"({text}){unit}"
        return _constant(text, scope, varying).value, text

    values = complete([reading.worked(item, value) for item in reading.items(node)])
    if values == []:
        reading.fault(node, "`choose` needs a list of values, as in `choose: [1, 1.5, 2]`")
    return Choice(tuple(dict(values).values())) if values else None


def _steps(
    reading: Reading,
    node: Node,
    fields: Mapping[str, Node],
    unit: str,
    size: Quantity | None,
    scope: Scope,
    varying: set[str],
) -> Steps | None:
    keys = [key for key in ("from", "to", "step") if key in fields]
    typed = complete([reading.worked(fields[key], lambda text: _constant(text, scope, varying)) for key in keys])
    if typed is None:
        return None
    measured = [quantity for quantity in (*typed, size) if quantity is not None and quantity.has_unit]
    if len({quantity.dimension for quantity in measured}) > 1:
        reading.fault(node, "`from`, `to`, `step` and `unit` must all be of one kind, such as all lengths")
        return None
    if size is None and measured and measured[0].dimension is not None:
        if not scope.symbolic and any(quantity.bare and quantity.value for quantity in typed):
            reading.fault(node, "only some of these have a unit; give it once, as in `unit: kN`")
            return None
        unit = scope.unit_text(measured[0].dimension)
    first, last, *given = (q.value / size.value if q.has_unit and size and size.value else q.value for q in typed)
    step = given[0] if given else Fraction(1)
    if fault := _steps_fault(first, last, step, bool(given)):
        reading.fault(node, fault)
        return None
    return Steps(first, step, (last - first) // step + 1, unit, scope.decimal_commas)


def _steps_fault(first: Fraction, last: Fraction, step: Fraction, step_given: bool) -> str | None:
    if last < first:
        return "a range runs upward: `from` must not be more than `to`"
    if not step_given and (first.denominator, last.denominator) != (1, 1):
        return f"this range needs a `step`, as in {quote('step: 0.5')}"
    if step <= 0:
        return "`step` must be more than zero"
    if (last - first) / step >= limits.RANGE_VALUES:
        return f"this range has more than the limit of {limits.RANGE_VALUES:,} values; take a larger `step`"
    return None
