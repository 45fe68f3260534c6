"""rules/facts.yaml and rules/families.yaml: the words that all editions share."""

from typing import Literal

from pydantic import Field

from kbtool.schema.base import FactName, File, Finite, Formula, Model, Positive, Slug, Text, Title


class Fact(Model):
    """A number (it has a `unit`) or a kind (it has `values`)."""

    title: Title
    description: Text
    """What exactly is measured or meant."""
    unit: Literal["mm", "deg", "MPa", "ratio"] | None = None
    min: Finite | None = None
    """The least value allowed. Without it, a number must be greater than 0."""
    max: Finite | None = None
    values: dict[Slug, Text] = Field(default_factory=dict)
    """Each value of a kind, with its meaning."""
    default: Slug | None = None
    """The plain, unimproved form of a kind. A number never has a default."""
    equals: Formula | None = None
    """How a number follows from other facts. Any one of them is worked out from the rest."""
    tolerance: Positive | None = None
    """By how much a given value may miss `equals`, in its unit. Without it: by 0.1 %."""


class FactsFile(File):
    """The facts that describe a detail."""

    facts: dict[FactName, Fact]


class Family(Model):
    """A type of detail, whatever the edition."""

    title: Title
    description: Text
    keywords: tuple[Text, ...] = ()
    """Other names, English or German, for search."""
    facts: tuple[FactName, ...] = ()
    """The facts to offer and ask for first, in order. The others that its rules use follow."""
    defaults: dict[FactName, Slug] = Field(default_factory=dict)
    """Defaults of kinds that hold in this family alone."""
    equals: dict[FactName, Formula] = Field(default_factory=dict)
    """Relations that hold in this family alone."""
    sketch: Slug | None = None


class FamiliesFile(File):
    """The families of details."""

    families: dict[Slug, Family]
