"""Chance that is the same on every machine and every version of Python: it comes from SHA-256 alone."""

from __future__ import annotations

import hashlib
import json
import math
from collections.abc import Iterator
from itertools import count

_SEPARATE_DRAWS = 64


def shuffled(size: int, *words: str | int) -> Iterator[int]:
    """Every number below `size` once, in an order that `words` fix."""
    key = json.dumps(words).encode()
    numbers = (_below(size, key + b"%d" % turn) for turn in count())
    seen: set[int] = set()
    # Independent draws are the fairest, but would take ever longer to find the last few; a stride finds them all.
    for _ in range(max(_SEPARATE_DRAWS, min(size // 100, 100_000))):
        if (number := next(numbers)) not in seen:
            seen.add(number)
            yield number
    start, stride = next(numbers), next(numbers)
    while math.gcd(stride, size) != 1:
        stride += 1
    for turn in range(size):
        if (number := (start + turn * stride) % size) not in seen:
            yield number


def _below(size: int, key: bytes) -> int:
    blocks = range(size.bit_length() // 192 + 1)  # at least 64 bits to spare, so that the remainder is even-handed
    return int.from_bytes(b"".join(hashlib.sha256(b"%d:" % block + key).digest() for block in blocks)) % size
