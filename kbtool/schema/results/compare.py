"""`compare`: one detail in several editions."""

from kbtool.schema.base import Model
from kbtool.schema.results import classify


class LifeRatio(Model):
    """(ΔσC / the reference's ΔσC) ** slope."""

    edition: str
    reference: str
    ratio: float
    slope: float


class Result(Model):
    """A comparison."""

    family: str
    results: list[classify.Result]
    life_ratios: list[LifeRatio]
    safety_formats: dict[str, str]
    """By edition."""
    caution: str
