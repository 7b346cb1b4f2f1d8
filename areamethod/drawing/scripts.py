"""Setting names and titles that are written from right to left, which a PDF's text operators do not do."""

from __future__ import annotations

import re
import unicodedata
from functools import cache

_LETTERS = "\u0590-\u065f\u066e-\u06ef\u06fa-\u07ff\ufb1d-\ufdcf\ufe70-\ufefc"
_RIGHT_TO_LEFT = re.compile(f"[{_LETTERS}](?:[{_LETTERS} ,.'-]*[{_LETTERS}])?")
_NEEDS_SHAPING = re.compile("[\u0900-\u0dff\u0f00-\u109f\u1780-\u17ff]")


def in_drawing_order(text: str) -> str:
    """The characters as they stand from left to right, with Arabic letters in their joined forms."""
    return text if text.isascii() else _RIGHT_TO_LEFT.sub(lambda run: _joined(run[0])[::-1], text)


def needs_shaping(text: str) -> bool:
    """Whether the text is in a script, such as Devanagari, whose letters would have to be reordered and fused."""
    return bool(_NEEDS_SHAPING.search(text))


@cache
def _forms() -> dict[tuple[str, str], str]:
    forms = {}
    for code in (*range(0xFB50, 0xFC00), *range(0xFE80, 0xFEFD)):
        form, *letters = unicodedata.decomposition(chr(code)).split() or [""]
        forms["".join(chr(int(letter, 16)) for letter in letters), form] = chr(code)
    return forms


def _joined(run: str) -> str:
    forms = _forms()
    letters = re.findall("\u0644[\u0622\u0623\u0625\u0627]|.", re.sub("[\u064b-\u0652]", "", run))
    shaped = []
    for before, letter, after in zip(["", *letters], letters, [*letters[1:], ""], strict=False):
        from_before = (before, "<initial>") in forms and (letter, "<final>") in forms
        to_after = (letter, "<initial>") in forms and (after, "<final>") in forms
        form = ("<medial>" if to_after else "<final>") if from_before else ("<initial>" if to_after else "")
        shaped.append(forms.get((letter, form), letter))
    return "".join(shaped)
