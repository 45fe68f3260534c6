"""What every file format shares."""

from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field

FORMAT = 1

Text = Annotated[str, Field(min_length=1, max_length=2000, pattern=r"^[^\x00-\x08\x0b-\x1f\x7f-\x9f]*$")]
Slug = Annotated[str, Field(pattern=r"^[a-z0-9][a-z0-9-]*$", max_length=80)]
FactName = Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]*$", max_length=60)]
Positive = Annotated[float, Field(gt=0, allow_inf_nan=False, strict=True)]
Finite = Annotated[float, Field(allow_inf_nan=False, strict=True)]
Formula = Annotated[Text, Field(description="Arithmetic with + - * / ** and sqrt, min, max, abs.")]
Condition = Annotated[
    Text | tuple[Text, ...],
    Field(description="Such as '50 < length <= 80 and end = tapered | radiused'. In a list, all must hold."),
]
Evidence = Literal["source-text", "corroborated", "single-source", "checked"]
Stress = Literal["normal", "shear"]


class Model(BaseModel):
    """Frozen, and strict about unknown keys."""

    model_config = ConfigDict(frozen=True, extra="forbid", use_attribute_docstrings=True, defer_build=True)


class File(Model):
    """The top level of a catalogue or rules file."""

    format: Literal[1]
    """The version of the file format."""


class Cited(Model):
    """A value's source, and how well it is confirmed."""

    citation: Text
    evidence: Evidence


class Title(Model):
    """A name in English and, where there is one, in German."""

    en: Text
    de: Text | None = None
