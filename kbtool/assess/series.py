"""Rounding a strength down to an edition's series of categories."""

from collections.abc import Iterable

from kbtool.assess.calculation import holds


def category_below(categories: Iterable[float], strength: float) -> str | None:
    """The highest category that `strength` reaches, as it is printed. None where it reaches none."""
    reached = [category for category in categories if holds(category, strength)]
    return f"{max(reached):g}" if reached else None
