"""Numbers as people type them: `2.5`, `2,5`, `1 200`, `1,200.5`, `61.2e6`. A form with two readings is refused."""

from __future__ import annotations

import re
from fractions import Fraction

from areamethod.files import limits
from areamethod.files.wording import quote
from areamethod.model.errors import InputError

NUMERAL = r"(?:[0-9]{1,3}(?:[ '’_][0-9]{3}(?![0-9/]))+|[0-9]+|(?=[.,][0-9]))(?:[.,][0-9]+)*\.?(?:[eE][-+]?[0-9]+)?"
"""The pattern of one unsigned number."""

_LARGEST = 10**limits.LARGEST_POWER_OF_TEN
_MOST_DIGITS = 10**limits.EXACT_DIGITS


def numeral_value(numeral: str, decimal_commas: bool = False) -> Fraction:
    """The exact value of text that matches `NUMERAL`. `decimal_commas` says that its file uses them elsewhere."""
    digits, _, exponent = numeral.lower().partition("e")
    if abs(int(exponent or 0)) > limits.EXACT_DIGITS:
        raise out_of_range()
    return within_limits(Fraction(_with_point(digits, decimal_commas)) * Fraction(10) ** int(exponent or 0))


def _with_point(typed: str, decimal_commas: bool) -> str:
    if re.fullmatch(r"[1-9]\d{0,2}[,.]\d{3}", typed) and ("," in typed or decimal_commas):
        whole, part = re.split("[,.]", typed)
        decimal = f"{whole}.{part}".rstrip("0").rstrip(".") if part.endswith("0") else f"{whole}.{part}0"
        where = "" if "," in typed else " in a file with decimal commas"
        raise InputError(
            f"{quote(typed)}{where} may have a thousands separator or a decimal mark; "
            f"write {quote(whole + part)} or {quote(decimal)}"
        )
    digits = re.sub("[ '’_]", "", typed)
    if re.fullmatch(r"\d*[.,]?\d*", digits):
        return digits.replace(",", ".")
    grouped = re.fullmatch(r"([1-9]\d{0,2}([,.])\d{3}(?:\2\d{3})*)(?:(?!\2)[,.](\d*))?", digits)
    if not grouped:
        raise InputError(f"{quote(typed)} is not one number; write it like `1200.5`, or a list like `[2, 4]`")
    return f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"


def within_limits(value: Fraction) -> Fraction:
    above, below = abs(value.numerator), value.denominator
    if above and (above > _LARGEST * below or below > _LARGEST * above):
        raise out_of_range()
    if max(above, below) > _MOST_DIGITS:
        raise InputError(f"the exact value has more than the limit of {limits.EXACT_DIGITS} digits; round it")
    return value


def out_of_range() -> InputError:
    power = limits.LARGEST_POWER_OF_TEN
    return InputError(f"the number is past the limit: other than 0, sizes run from 1e-{power} to 1e{power}")


def exact_text(value: Fraction) -> str:
    """Text that reads back as exactly this value: a decimal where one ends, else a fraction."""
    places = next((n for n in range(limits.LARGEST_POWER_OF_TEN + 1) if 10**n % value.denominator == 0), None)
    if not places:
        return str(value)
    whole, part = divmod(abs(value.numerator) * 10**places // value.denominator, 10**places)
    return f"{'-' if value < 0 else ''}{whole}.{part:0{places}d}"
