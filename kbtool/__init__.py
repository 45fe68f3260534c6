"""Fatigue detail categories as rules: look up, compare and apply them, with their source."""

import importlib
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from kbtool.api import KnowledgeBase, load
    from kbtool.assess.calculation import Calculation
    from kbtool.assess.counting.counter import CycleCounter, count_cycles
    from kbtool.assess.counting.result import Cycles
    from kbtool.assess.curves.sn import Curve
    from kbtool.assess.fit.result import Fit
    from kbtool.engine.compare import Comparison
    from kbtool.engine.many import Classifications
    from kbtool.engine.result import Classification
    from kbtool.errors import KbError
    from kbtool.render.report import write_report
    from kbtool.validation import validate

# Each name is imported on first use, so that a look-up never waits for numpy.
_HOMES = {
    "Calculation": "assess.calculation",
    "Classification": "engine.result",
    "Classifications": "engine.many",
    "Comparison": "engine.compare",
    "Curve": "assess.curves.sn",
    "CycleCounter": "assess.counting.counter",
    "Cycles": "assess.counting.result",
    "Fit": "assess.fit.result",
    "KbError": "errors",
    "KnowledgeBase": "api",
    "count_cycles": "assess.counting.counter",
    "load": "api",
    "validate": "validation",
    "write_report": "render.report",
}
__all__ = [
    "Calculation",
    "Classification",
    "Classifications",
    "Comparison",
    "Curve",
    "CycleCounter",
    "Cycles",
    "Fit",
    "KbError",
    "KnowledgeBase",
    "count_cycles",
    "load",
    "validate",
    "write_report",
]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'kbtool' has no attribute {name!r}")
        return getattr(importlib.import_module(f"kbtool.{_HOMES[name]}"), name)

    def __dir__() -> list[str]:
        return __all__
