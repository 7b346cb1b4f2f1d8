"""Shear and moment diagrams by the area method. What `__all__` lists is public; every other module may change."""

from areamethod.api import Solution, load, load_style, parse, solve, write_sheet
from areamethod.model.errors import (
    AreamethodError,
    AreamethodWarning,
    InputError,
    InternalError,
    MechanismError,
    OutputError,
)
from areamethod.model.problem import Problem
from areamethod.model.style import Style
from areamethod.version import __version__

__all__ = [
    "AreamethodError",
    "AreamethodWarning",
    "InputError",
    "InternalError",
    "MechanismError",
    "OutputError",
    "Problem",
    "Solution",
    "Style",
    "__version__",
    "load",
    "load_style",
    "parse",
    "solve",
    "write_sheet",
]
