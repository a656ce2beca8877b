"""The parts and the log are named here. Import the other models from their own modules."""

from importlib import import_module
from pkgutil import iter_modules

from worksheets.models.log import AppliedOperation, Change, Touch
from worksheets.models.parts import (
    Action,
    Cause,
    Control,
    Effect,
    Evidence,
    FailureMode,
    Function,
    Item,
    Part,
)
from worksheets.models.worksheet import Worksheet

__all__ = [
    "Action",
    "AppliedOperation",
    "Cause",
    "Change",
    "Control",
    "Effect",
    "Evidence",
    "FailureMode",
    "Function",
    "Item",
    "Part",
    "Touch",
    "Worksheet",
]

for _module in iter_modules(__path__):
    import_module(f"{__name__}.{_module.name}")
