"""Warnings, each brought to the request that caused it.

`warnings.catch_warnings` swaps state that all threads share, so one hook serves them all and sorts by thread.
"""

from __future__ import annotations

import threading
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from areamethod.model.errors import AreamethodWarning

_MOST = 12
_CHARACTERS = 600
_LOCK = threading.Lock()
_listener: ContextVar[list[str] | None] = ContextVar("listener", default=None)


class _Hook:
    def __init__(self, fallback: Callable[..., None]) -> None:
        self.fallback = fallback

    def __call__(self, message: Warning | str, category: type[Warning], *place: Any, **more: Any) -> None:
        heard = _listener.get()
        if heard is None or not issubclass(category, AreamethodWarning):
            self.fallback(message, category, *place, **more)
        elif (text := str(message)[:_CHARACTERS]) not in heard and len(heard) < _MOST:
            heard.append(text)


@contextmanager
def collected() -> Iterator[list[str]]:
    """The messages of the warnings that this thread raises meanwhile."""
    with _LOCK:
        if not isinstance(warnings.showwarning, _Hook):
            warnings.showwarning = _Hook(warnings.showwarning)
        # Setting a filter takes it out for a moment, so it is set only when it has lost its place.
        ours = (entry for entry in warnings.filters if issubclass(AreamethodWarning, entry[2]) and not any(entry[1::2]))
        if next(ours, ("",))[0] != "always":
            warnings.simplefilter("always", AreamethodWarning)
    heard: list[str] = []
    token = _listener.set(heard)
    try:
        yield heard
    finally:
        _listener.reset(token)
