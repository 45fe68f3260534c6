"""rules/<edition>/modifiers.yaml and rulings.yaml: how an edition's rows are applied."""

from typing import Literal

from kbtool.schema.base import Cited, Condition, File, Formula, Model, Slug, Text


class Modifier(Cited):
    """A factor on the tabulated value."""

    title: Text
    kind: Literal["reduction", "allowance"]
    """A reduction always needs its facts. An allowance is not claimed while they are unknown."""
    when: Condition | None = None
    factor: Formula


class ModifiersFile(File):
    """An edition's modifiers, by id."""

    modifiers: dict[Slug, Modifier]


class Ruling(Model):
    """How a gap, an overlap or a disagreement in the sources was settled."""

    problem: Text
    decision: Text
    when: Condition | None = None
    """A record, row or curve names the ruling; it is shown unless the given facts rule this out."""


class RulingsFile(File):
    """An edition's rulings, by id."""

    rulings: dict[Slug, Ruling]
