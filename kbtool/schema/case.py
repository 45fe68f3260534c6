"""What all case files of `kbtool verify` share."""

from typing import Annotated, Any

from pydantic import Field

from kbtool.schema.base import Model, Positive, Text

Facts = Annotated[dict[str, Any], Field(description="`family` or `record`, and the detail's facts.")]


class Rated(Model):
    """A stress's fatigue strength: a category given outright, or a detail to look up."""

    category: Positive | Text | None = None
    detail: Facts | None = None
