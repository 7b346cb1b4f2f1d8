"""A problem's `units` or `symbols`, and its `given` values: all that its other values are written in."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial

from areamethod.files import limits
from areamethod.files.documents import Node
from areamethod.files.expressions import Quantity, Scope, symbol_values
from areamethod.files.grammar import KEYWORDS, NAME, Tree, UnknownNameError, parse, plain_signs
from areamethod.files.reading import AlreadyReported, Reading
from areamethod.files.unit_names import base_unit, spells_unit
from areamethod.files.wording import fold, listing, quote
from areamethod.model.errors import InputError
from areamethod.model.units import FORCE, INTENSITY, METRES, MOMENT, NEWTONS, Symbols, Units

_LOAD_SYMBOLS = {"force": FORCE, "intensity": INTENSITY, "couple": MOMENT, "moment": MOMENT}
_RANGE_KEYS = {"from", "to", "step", "choose"}
_AS_A_MULTIPLE = (
    "a problem in symbols has one length symbol and one load symbol, so write one as a multiple of the other"
)


@dataclass(frozen=True)
class _ProblemScope(Scope):
    """Keeps quiet about values that fail only because a `given` value, or the units, did."""

    failed: frozenset[str] = frozenset()
    lost: bool = False

    def parse(self, text: str) -> Tree:
        if self.lost:
            raise AlreadyReported
        try:
            tree = parse(text, self.names | self.failed, self.symbolic, self.decimal_commas)
        except UnknownNameError as error:
            if not isinstance(self.units, Symbols):
                raise
            raise InputError(f"{error}; {_AS_A_MULTIPLE}, such as `2*{self.units.load}`") from None
        if self.failed and tree.names() & self.failed:
            raise AlreadyReported
        return tree


def scope_for(units: Units | Symbols) -> Scope:
    """The scope for a value typed outside its problem's file, such as a place along the beam."""
    return Scope(units, symbol_values(units) if isinstance(units, Symbols) else {}, bare_multipliers=True)


def read_scope(reading: Reading, top: Mapping[str, Node], drawn: Mapping[str, str] | None = None) -> Scope:
    """The scope of a file with these top-level fields. `drawn` holds text that stands in for `given` values."""
    if "symbols" in top and "units" in top:
        reading.fault(top["symbols"], "`symbols` stands in place of `units`; keep one of them")
    units = _symbols(reading, top["symbols"]) if "symbols" in top else read_units(reading, top.get("units"))
    values = scope_for(units or Units()).values
    lost = units is None and "symbols" in top
    scope = _ProblemScope(units or Units(), values, reading.document.decimal_commas, lost=lost)
    given = reading.entries(top.get("given"), limits.GIVEN_VALUES, "given: {a: 2 m}")
    given |= {name: node._replace(value=drawn[name]) for name, node in given.items() if drawn and name in drawn}
    return _with_given(reading, scope, given)


def read_units(reading: Reading, node: Node | None) -> Units | None:
    if node is None:
        return Units()
    if isinstance(node.value, dict):
        parts = list(reading.fields(node, ("force", "length"), ("force", "length")).values())
    else:
        parts = reading.items(node)
    words = re.findall(r"[^\s,;/*·.-]+", " ".join(reading.text(part) or "" for part in parts))
    names = [base_unit(word) for word in words if word.lower() != "and"]
    forces, lengths = ([name for name in names if name and name in table] for table in (NEWTONS, METRES))
    if len(names) == 2 and forces and lengths:
        return Units(forces[0], lengths[0])
    reading.fault(node, f"`units` is a force ({listing(NEWTONS)}) and a length ({listing(METRES)}), as in `kN, m`")
    return None


def _symbols(reading: Reading, node: Node) -> Symbols | None:
    before = len(reading.faults)
    fields = reading.fields(node, ("length", *_LOAD_SYMBOLS, "stiffness"), ("length",), {"EI": "stiffness"})
    loads = [key for key in _LOAD_SYMBOLS if key in fields]
    if len(loads) > 1 or any(isinstance(field.value, tuple) for field in fields.values()):
        reading.fault(node, f"{_AS_A_MULTIPLE}: with `intensity: w0`, a force may be `2*w0*L`")
        return None
    if not loads and len(reading.faults) == before:
        reading.fault(node, "`symbols` needs a load symbol: `force: P`, `intensity: w0` or `couple: M0`")
    names = {key: plain_signs(reading.text(field, limits.SYMBOL_CHARACTERS) or "") for key, field in fields.items()}
    for key, name in names.items():
        if name and not _is_name(name):
            reading.fault(fields[key], f"{quote(name)} cannot be a symbol; use a letter, as in `L` or `w0`")
    if len(reading.faults) > before or not loads or "length" not in names:
        return None
    symbols = Symbols(names["length"], names[loads[0]], _LOAD_SYMBOLS[loads[0]], names.get("stiffness", "EI"))
    if len(symbol_values(symbols)) < 3:
        reading.fault(node, "one letter stands for two things; give each symbol its own")
        return None
    return symbols


def _is_name(name: str) -> bool:
    return bool(re.fullmatch(NAME, name)) and name.lower() not in KEYWORDS


def is_range(node: Node) -> bool:
    """Whether a `given` value is an exam template's range or choice."""
    return isinstance(node.value, dict) and any(fold(key) in _RANGE_KEYS for key in node.value)


def _name_fault(name: str, scope: Scope) -> str | None:
    if not _is_name(name) or len(name) > limits.GIVEN_NAME_CHARACTERS:
        return f"cannot be a name; start with a letter and use up to {limits.GIVEN_NAME_CHARACTERS} letters and digits"
    if name in scope.values:
        return "is one of the `symbols` already; choose another name"
    return f"spells a unit; choose another name, such as {quote(name + '1')}" if spells_unit(name) else None


def _with_given(reading: Reading, scope: _ProblemScope, given: Mapping[str, Node]) -> _ProblemScope:
    """Values may use each other in any order, so each is worked out once those that it needs are known."""
    nodes = {plain_signs(name): node for name, node in given.items()}
    everything = replace(scope, values={**dict.fromkeys(nodes, Quantity(Fraction(1))), **scope.values})
    waiting: dict[str, Tree] = {}
    for name, node in nodes.items():
        if fault := _name_fault(name, scope):
            reading.fault(node, f"{quote(name)} {fault}")
        elif tree := reading.worked(node, everything.parse):
            waiting[name] = tree
    values = dict(scope.values)
    working = replace(scope, values=values)
    needs = {name: tree.names() & waiting.keys() for name, tree in waiting.items()}
    while ready := [name for name in waiting if needs[name].isdisjoint(waiting)]:
        for name in ready:
            quantity = reading.worked(nodes[name], partial(_given_value, working, waiting.pop(name)))
            if quantity is not None:
                values[name] = quantity
    for name in list(waiting)[:1]:
        reading.fault(nodes[name], f"`given` goes round in a circle at {listing(waiting, 'and')}; give one a number")
    return replace(scope, values=values, failed=frozenset(nodes.keys() - values.keys()))


def _given_value(scope: Scope, tree: Tree, _text: str) -> Quantity:
    if not tree.names() <= scope.values.keys():
        raise AlreadyReported
    quantity = scope.evaluate(tree)
    return Quantity(quantity.value) if quantity.bare and not scope.symbolic else quantity
