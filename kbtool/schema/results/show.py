"""`show`: one record."""

from typing import Literal

from kbtool.schema.base import Evidence, Model, Stress
from kbtool.schema.results.classify import StressBasis
from kbtool.schema.results.fit import SupportEntry


class Requirement(Model):
    """What a record or a row presumes."""

    text: str
    that: str | None
    otherwise: str | None


class Modifier(Model):
    """A factor on the tabulated value."""

    id: str
    title: str
    kind: Literal["reduction", "allowance"]
    when: str | None
    factor: str
    citation: str
    evidence: Evidence


class Interpolation(Model):
    """A value that runs linearly between two points."""

    along: str
    points: list[list[float]]


class Row(Model):
    """One value, with references resolved."""

    when: str | None
    column: str | None
    category: str
    delta_sigma_c: float
    """Before modifiers. Of an interpolated row, the lower end."""
    interpolation: Interpolation | None
    stress: Stress
    curve: str | None
    refers_to: str | None
    citation: str
    evidence: Evidence
    modifiers: list[str]
    requirements: list[Requirement]
    """In addition to the record's."""


class Result(Model):
    """A record."""

    id: str
    edition: str
    title: str
    title_de: str | None
    description: str | None
    families: list[str]
    table: str
    citation: str
    evidence: Evidence
    basis: str | None
    """What the transcription rests on."""
    checked_by: str | None
    normative: bool
    stress_basis: StressBasis
    welded: bool
    when: str | None
    over: list[str]
    rows: list[Row]
    no_value: list[str]
    """The rows and columns where the table has a dash."""
    requirements: list[Requirement]
    modifiers: list[Modifier]
    also_check: list[str]
    rulings: list[str]
    notes: list[str]
    support: list[SupportEntry]
    sketch: str | None
    catalogue_version: str
