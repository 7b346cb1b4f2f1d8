"""Plain data to tidy YAML that reads back as the same data."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping

from areamethod.files.documents import Data

_PLAIN = re.compile(r"(?:[\w(.+]|-(?=[\w(.]))(?:[\w ()*/^.+·°<=>'-]|, )*(?<! )")
_LISTS_ON_ONE_LINE = ("hinges", "title", "prompt")  # lines under the last two would be read as sentences


def dump_document(data: Mapping[str, Data]) -> str:
    """One line for each top-level key, and one for each entry of a list such as `loads`."""
    lines = []
    for key, value in data.items():
        if isinstance(value, list) and value and key not in _LISTS_ON_ONE_LINE:
            lines += [f"{_scalar(key)}:", *(f"  - {_entry(entry)}" for entry in value)]
        elif isinstance(value, dict) and any(isinstance(inner, dict) for inner in value.values()):
            lines += [f"{_scalar(key)}:", *(f"  {_entry({name: inner})}" for name, inner in value.items())]
        else:
            lines.append(_entry({key: value}))
    return "\n".join(lines) + "\n"


def _entry(value: Data) -> str:
    if isinstance(value, dict) and len(value) == 1:
        ((key, inner),) = value.items()
        return f"{_scalar(key)}: {_scalar(inner, commas=True) if isinstance(inner, str) else _inline(inner)}"
    return _inline(value)


def _inline(value: Data) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_scalar(key)}: {_inline(inner)}" for key, inner in value.items()) + "}"
    return _scalar(value) if isinstance(value, str) else "[" + ", ".join(map(_inline, value)) + "]"


def _scalar(text: str, *, commas: bool = False) -> str:
    plain = _PLAIN.fullmatch(text) and text != "null" and not text.startswith("...") and (commas or "," not in text)
    return text if plain else json.dumps(text, ensure_ascii=False)
