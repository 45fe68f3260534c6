"""What all case files of `kbtool verify` share."""

import math
import re
from typing import Annotated, Any, Literal

from pydantic import ConfigDict, Field, RootModel, field_validator

from kbtool.errors import quoted
from kbtool.schema.base import Model, Positive, Text

Facts = Annotated[
    dict[str, Any] | Text,
    Field(description="`family` or `record`, and the facts; or the words that follow `kbtool classify`."),
]

DAYS_A_YEAR = 365.25
_DAYS = {"s": 1 / 86_400, "second": 1 / 86_400, "min": 1 / 1440, "minute": 1 / 1440, "h": 1 / 24}
_DAYS |= {"hour": 1 / 24, "d": 1, "day": 1, "week": 7, "month": DAYS_A_YEAR / 12, "year": DAYS_A_YEAR}
_DURATION = re.compile(r"([0-9]+(?:\.[0-9]+)?(?:e[+-]?[0-9]+)?)\s*([a-z]+?)s?")
_YEARS = (1e-12, 1e6)


class Period(RootModel[Positive | Text]):
    """A number of years, or a time with its unit, such as "10 minutes" or "1 week"."""

    model_config = ConfigDict(frozen=True, defer_build=True)

    @field_validator("root")
    @classmethod
    def _is_a_time(cls, value: float | str) -> float | str:
        if not _YEARS[0] <= _years(value) <= _YEARS[1]:
            raise ValueError(
                f"{quoted(value)} is not a usable time; write a number of years, or a number with "
                "seconds, minutes, hours, days, weeks, months or years, such as '1.5 days'"
            )
        return value

    @property
    def years(self) -> float:
        """Its length in years of 365.25 days."""
        return _years(self.root)

    def __str__(self) -> str:
        if isinstance(self.root, str):
            return self.root
        return "1 year" if self.root == 1 else f"{self.root:g} years"


def _years(value: float | str) -> float:
    if not isinstance(value, str):
        return value
    match = _DURATION.fullmatch(value.strip().lower())
    days = _DAYS.get(match[2], math.nan) if match else math.nan
    return float(match[1]) * days / DAYS_A_YEAR if match else math.nan


class Rated(Model):
    """A stress's fatigue strength: a category given outright, or a detail to look up."""

    category: Positive | Text | None = None
    detail: Facts | None = None


class Envelope(Model):
    """The keys that mean the same in every case."""

    format: Literal[1] = 1
    kind: Literal["fatigue", "weld-group"] = "fatigue"
    edition: Text | None = None
    """Whose categories and proof a fatigue case uses."""
    title: Text | None = None
    also_check: Annotated[tuple[dict[str, Any], ...], Field(max_length=50)] = ()
    """Further crack sites of the joint, each with a `title` and its own stresses."""
    waive: dict[Text, Text] = Field(default_factory=dict)
    """Crack sites that are not checked here, each with the reason."""
