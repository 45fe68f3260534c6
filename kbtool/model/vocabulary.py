"""Facts and families: the words in which a detail is described."""

from typing import NamedTuple

from kbtool.errors import KbError, unknown
from kbtool.model.conditions import Band
from kbtool.model.formula import Formula
from kbtool.model.units import number_text, parse_number

_YES_NO = {"true": "yes", "false": "no", "y": "yes", "n": "no", "ja": "yes", "nein": "no"}
_YES_NO |= {"wahr": "yes", "falsch": "no"}


class Fact(NamedTuple):
    """A number, which has a unit, or a kind, which has values."""

    id: str
    title: str
    title_de: str | None
    description: str
    unit: str | None
    domain: Band
    # The domain as finite, closed limits, which keeps the arithmetic on bounds free of 0 * inf.
    least: float
    greatest: float
    values: dict[str, str]
    default: str | None
    equals: Formula | None
    tolerance: float | None

    def read(self, value: object) -> float | str:
        """A user's value as a number in this fact's unit, or as one of its kinds."""
        if self.unit is None:
            word = "-".join(str(value).lower().replace("_", " ").split())
            word = word if word in self.values else _YES_NO.get(word, word)
            if word not in self.values:
                raise unknown(self.id, value, self.values)
            return word
        number = parse_number(self.id, value, self.unit)
        if not self.least <= number <= self.greatest:
            raise KbError(f"{self.id}={number_text(number)} is impossible; {self.limit_passed(number)}.")
        return number

    def limit_passed(self, number: float) -> str:
        """Which end of the domain a number is beyond."""
        if number > self.greatest:
            return f"it must be at most {number_text(self.greatest)}"
        if number <= 0 and not self.domain.low_closed:
            return "it must be greater than 0"
        return f"it must be at least {number_text(self.least)}"


class Family(NamedTuple):
    """A type of detail, whatever the edition."""

    id: str
    title: str
    title_de: str | None
    description: str
    keywords: tuple[str, ...]
    facts: tuple[str, ...]
    defaults: dict[str, str]
    equals: dict[str, Formula]
    sketch: str | None
    file: str
    line: int
