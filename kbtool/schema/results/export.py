"""`export`: the whole base."""

from typing import Any, Literal

from kbtool.schema.base import Model
from kbtool.schema.results import editions as editions_result
from kbtool.schema.results import facts as facts_result
from kbtool.schema.results import families as families_result
from kbtool.schema.results import show


class Ruling(Model):
    """How a fault in the sources was settled."""

    id: str
    problem: str
    decision: str
    when: str | None


class Gap(Model):
    """A region for which the source gives no value."""

    families: list[str]
    when: str
    reason: str


class Rules(Model):
    """How one edition is applied, with what it takes over from the one it extends."""

    scope: str | None
    columns: dict[str, str]
    modifiers: list[show.Modifier]
    rulings: list[Ruling]
    gaps: list[Gap]
    curves: dict[str, Any] | None
    """As curves.json describes."""
    proof: dict[str, Any] | None
    """As proof.json describes."""


class Result(Model):
    """An export."""

    format: Literal[1]
    editions: list[editions_result.Edition]
    families: list[families_result.Family]
    facts: list[facts_result.Fact]
    records: list[show.Result]
    rules: dict[str, Rules]
    shared_rules: dict[str, dict[str, Any]]
    sources: list[dict[str, Any]]
    """For each catalogue folder, its files by path. `diff` loads another version from these."""
