"""Fatigue detail categories as rules: look up, compare and apply them, with their source."""

import importlib
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from kbtool.api import KnowledgeBase, load
    from kbtool.assess.counting import count_cycles
    from kbtool.engine.result import Classification
    from kbtool.errors import KbError

# Each name is imported on first use, so that a look-up never waits for numpy.
_HOMES = {
    "Classification": "engine.result",
    "KbError": "errors",
    "KnowledgeBase": "api",
    "count_cycles": "assess.counting",
    "load": "api",
}
__all__ = ["Classification", "KbError", "KnowledgeBase", "count_cycles", "load"]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'kbtool' has no attribute {name!r}")
        return getattr(importlib.import_module(f"kbtool.{_HOMES[name]}"), name)

    def __dir__() -> list[str]:
        return __all__
