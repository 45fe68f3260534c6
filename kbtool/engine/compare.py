"""One detail in several editions."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from kbtool.engine.core import Engine
from kbtool.engine.result import Classification
from kbtool.model.formula import Formula
from kbtool.model.records import Edition

CAUTION = (
    "Life ratios hold on the first slope of each curve, at a range equal to the reference's ΔσC, with no "
    "safety factors. The editions' safety formats differ, so ΔσC alone does not compare designs."
)


class LifeRatio(NamedTuple):
    """How many times as long a detail lasts by one edition as by the reference."""

    edition: str
    reference: str
    ratio: float
    slope: float


class Comparison(NamedTuple):
    """One result for each edition, and how they relate."""

    family: str
    results: tuple[Classification, ...]
    life_ratios: tuple[LifeRatio, ...]
    safety_formats: dict[str, str]

    def to_dict(self) -> dict[str, Any]:
        """The JSON that `kbtool compare --json` prints."""
        return {
            "family": self.family,
            "results": [result.to_dict() for result in self.results],
            "life_ratios": [ratio._asdict() for ratio in self.life_ratios],
            "safety_formats": dict(self.safety_formats),
            "caution": CAUTION,
        }


def compare(
    engine: Engine, family: str, editions: Iterable[str] | str | None, facts: Mapping[str, object]
) -> Comparison:
    """Classify in each edition. The first that gives a value is the reference for the life ratios."""
    base = engine.base
    base.family(family)
    names = [editions] if isinstance(editions, str) else list(editions or base.editions)
    chosen = {name: base.edition(name) for name in names}
    results = tuple(engine.classify(family, name, facts) for name in chosen)
    strengths = [(result, result.delta_sigma_c) for result in results if result.delta_sigma_c]
    ratios = tuple(
        LifeRatio(result.edition, strengths[0][0].edition, (strength / strengths[0][1]) ** slope, slope)
        for result, strength in strengths
        if (slope := _first_slope(chosen[result.edition], result))
    )
    formats = {
        name: each.safety_format for name, each in chosen.items() if each.safety_format and each.records
    }
    return Comparison(family, results, ratios, formats)


def _first_slope(edition: Edition, result: Classification) -> float | None:
    """Read from the plain data, since building the curve would load numpy. None unless it is unambiguous."""
    document = edition.documents.get("curves", {})
    name = result.curve or document.get("classes", {}).get(result.category, {}).get("curve")
    slopes = {
        Formula(str(shape["segments"][0]["slope"])).tree
        for key, shape in document.get("curves", {}).items()
        if (key == name if name else shape.get("ordinary") and shape.get("stress", "normal") == result.stress)
    }
    slope = slopes.pop() if len(slopes) == 1 else None
    return slope if isinstance(slope, float) and 0 < slope < 30 else None
