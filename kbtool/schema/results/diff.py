"""`diff`: where two editions differ."""

from kbtool.schema.base import Model


class Side(Model):
    """One of the two editions."""

    edition: str
    catalogue_version: str
    normative: bool


class Limits(Model):
    """The values of a kind, or the ends of an interval. Only those that apply are present."""

    values: list[str] | None = None
    above: float | None = None
    at_least: float | None = None
    below: float | None = None
    at_most: float | None = None


class Change(Model):
    """A region throughout which the two values hold. Regions with the same values may overlap."""

    family: str
    region: str
    """As a record writes a condition; empty for the whole family."""
    conditions: dict[str, Limits]
    """The same, by fact."""
    plain: bool
    """Whether it is one of those that cover the plain form, with every kind at its default."""
    example: dict[str, str]
    before: float | None
    """Tabulated, before modifiers. Null where the edition does not cover the region."""
    after: float | None
    before_records: list[str]
    after_records: list[str]


class Result(Model):
    """The differences."""

    before: Side
    after: Side
    facts: dict[str, float | str]
    """The facts that were fixed."""
    changes: list[Change]
    only_before: list[str]
    """The families that only the first edition has; their regions are among the changes too."""
    only_after: list[str]
    notes: list[str]
    """Differences in modifiers, curves, requirements and in what is measured."""
