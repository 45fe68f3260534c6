"""The result of a look-up."""

import copy
from collections.abc import Mapping
from typing import Any, Generic, Self, TypeVar, overload

from kbtool.engine.answer import Answer
from kbtool.engine.decision import Decision
from kbtool.engine.plan import Plan
from kbtool.model.algebra import Span

T = TypeVar("T")


class _Key(Generic[T]):
    """A read-only attribute that comes from the result's document."""

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    @overload
    def __get__(self, result: None, owner: type) -> Self: ...
    @overload
    def __get__(self, result: "Classification", owner: type) -> T: ...
    def __get__(self, result: "Classification | None", owner: type) -> Any:
        return self if result is None else copy.deepcopy(result._document(self.name == "trace")[self.name])


class Classification:
    """What one edition says about one detail. Immutable; its attributes are the keys of `to_dict()`.

    The status and ΔσC are decided at once, and the words when they are first read.
    """

    __slots__ = ("_data", "_state", "_status", "_strength")

    edition = _Key[str]()
    family = _Key[str]()
    record = _Key[str | None]()
    title = _Key[str | None]()
    category = _Key[str | None]()
    tabulated = _Key[float | None]()
    modifiers = _Key[list[dict[str, Any]]]()
    stress = _Key[str]()
    stress_basis = _Key[str]()
    curve = _Key[str | None]()
    welded = _Key[bool | None]()
    citation = _Key[str | None]()
    evidence = _Key[str | None]()
    normative = _Key[bool]()
    candidates = _Key[list[float]]()
    missing = _Key[list[str]]()
    may_be_uncovered = _Key[bool]()
    reason = _Key[str | None]()
    alternatives = _Key[list[str]]()
    requirements = _Key[list[str]]()
    assumed = _Key[dict[str, str]]()
    unused = _Key[list[str]]()
    warnings = _Key[list[str]]()
    rulings = _Key[list[str]]()
    notes = _Key[list[str]]()
    also_check = _Key[list[str]]()
    facts = _Key[dict[str, float | str]]()
    derived = _Key[dict[str, float]]()
    sketch = _Key[str | None]()
    catalogue_version = _Key[str]()
    trace = _Key[list[dict[str, Any]]]()

    def __init__(self, plan: Plan, values: dict[str, float]) -> None:
        decision, spans = plan.decide(values)
        self._state: tuple[Plan, Decision, dict[str, float], Mapping[str, Span]] = (
            plan,
            decision,
            values,
            spans,
        )
        self._data: dict[str, Any] = {}
        self._status, self._strength = decision.status, decision.constant
        if decision.choices and self._strength is None:
            self._strength = min([choice.strength(values) for choice in decision.choices])

    @property
    def status(self) -> str:
        """`classified`, `needs_input`, `not_covered` or `not_catalogued`."""
        return self._status

    @property
    def delta_sigma_c(self) -> float | None:
        """MPa at 2e6 cycles after modifiers (ΔτC where `stress` is shear); None unless classified."""
        return self._strength

    def _document(self, traced: bool) -> dict[str, Any]:
        data = self._data or Answer(*self._state).document()
        if traced and "trace" not in data:
            data = data | {"trace": Answer(*self._state).trace()}
        self._data = data
        return data

    def to_dict(self) -> dict[str, Any]:
        """The JSON that `kbtool classify --json` prints."""
        return copy.deepcopy(self._document(traced=True))

    def __getstate__(self) -> dict[str, Any]:
        return self._document(traced=True)

    def __setstate__(self, data: dict[str, Any]) -> None:
        self._data, self._status, self._strength = data, data["status"], data["delta_sigma_c"]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Classification) and self._document(True) == other._document(True)

    def __hash__(self) -> int:
        return hash((self._status, self._strength))

    def __repr__(self) -> str:
        shown = {
            "classified": ("record", "delta_sigma_c"),
            "needs_input": ("edition", "missing", "candidates"),
        }
        parts = [f"{key}={getattr(self, key)!r}" for key in shown.get(self._status, ("edition", "reason"))]
        return f"Classification({self._status!r}, {', '.join(parts)})"
