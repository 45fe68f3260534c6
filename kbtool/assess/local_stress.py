"""Local stress: hot-spot extrapolation, the CAB radius, Neuber's support factor and notch factors."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from kbtool.assess.arguments import finite_array, positive
from kbtool.assess.calculation import num
from kbtool.assess.curves.build import category_series
from kbtool.assess.series import category_below
from kbtool.engine.core import Engine
from kbtool.errors import KbError, unknown
from kbtool.model.formula import Formula
from kbtool.schema.local_stress import Extrapolation, LocalFormula, LocalStressFile

# No notch is designed to strain this far, so such a figure is a percentage.
_STRAIN_IN_PERCENT = 0.2
_SYMBOLS = {
    "weld_throat": "a",
    "yield_strength": "Rp",
    "modulus": "E",
    "strain": "ε",
    "notch_category": "ΔσC,notch",
    "notch_factor": "Kf",
}


@dataclass(frozen=True, eq=False)
class Derived:
    """How a value was worked out, and on whose authority."""

    title: str
    formula: str
    filled: str
    """The formula with the numbers put in."""
    citation: str
    evidence: str
    notes: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class HotSpot(Derived):
    """The structural stress at the weld toe."""

    rule: str
    stress: float | NDArray[np.float64]
    """σhs in the unit of the readings."""


@dataclass(frozen=True, eq=False)
class CabRadius(Derived):
    """The radius that stands in for a fillet weld in a finite-element model."""

    radius: float
    """mm."""


@dataclass(frozen=True, eq=False)
class Neuber(Derived):
    """How far a linear-elastic notch stress may exceed the yield strength."""

    support_factor: float
    """npl."""
    limit: float
    """npl·Rp in MPa."""


@dataclass(frozen=True, eq=False)
class NominalStrength(Derived):
    """The nominal fatigue strength that a notch factor implies."""

    delta_sigma_c: float
    """MPa at 2e6 cycles."""
    category: str | None
    """The next category down in the edition's series, or None below the lowest."""


class LocalStress:
    """The rules for stresses from a finite-element model or from strain gauges."""

    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._rules = LocalStressFile.model_validate(engine.base.documents["local-stress"])

    def reference_points(self, rule: str, thickness: float | None = None) -> tuple[float, ...]:
        """Where to read the stresses for `hot_spot`, in mm from the toe. Type a needs the thickness."""
        found = self._extrapolation(rule)
        if found.unit == "mm":
            return found.points
        if thickness is None:
            raise KbError(f"The points of rule {rule} depend on the plate; give its thickness in mm.")
        return tuple(round(point * positive("thickness", thickness), 9) for point in found.points)

    def hot_spot(self, rule: str, readings: ArrayLike) -> HotSpot:
        """Extrapolate surface stresses, nearest to the toe first, to σhs (IIW-1823-07, 2.2.3.4).

        Each reading is a number, or an array such as a history. All belong to the same load.
        """
        found = self._extrapolation(rule)
        unit = "t" if found.unit == "thickness" else " mm"
        places = [f"{point:g}{unit}" for point in found.points]
        stresses = finite_array("readings", readings)
        if stresses.shape[:1] != (len(places),):
            raise KbError(
                f"The rule {rule} takes {len(places)} readings, at {' and '.join(places)} from the toe; "
                "give one number or one array for each."
            )
        stress = np.tensordot(found.weights, stresses, axes=1)
        notes = [found.mesh, "The extrapolation includes neither misalignment nor a thickness correction."]
        if np.abs(stresses[0]).max(initial=0) < np.abs(stresses[-1]).max(initial=0):
            notes.append("The stress falls towards the toe: check that the nearest reading comes first.")
        formula = _weighted_sum(found.weights, [f"σ({place})" for place in places])
        filled = formula
        if stresses.ndim == 1:
            filled = _weighted_sum(found.weights, [f"({num(s)})" if s < 0 else num(s) for s in stresses])
        return HotSpot(
            title=found.title,
            formula=formula,
            filled=filled,
            citation=found.citation,
            evidence=found.evidence,
            notes=tuple(notes),
            rule=rule,
            stress=stress if stress.ndim else float(stress),
        )

    def cab_radius(self, weld_throat: float) -> CabRadius:
        """The radius R in mm that replaces a fillet weld of throat a in mm (CAB method)."""
        radius, derived = _apply(self._rules.cab_radius, weld_throat=positive("weld throat", weld_throat))
        return CabRadius(**derived, radius=radius)

    def neuber(self, *, yield_strength: float, modulus: float, strain: float) -> Neuber:
        """The support factor npl for a total strain ε (0.01 for 1 %), with Rp and E in MPa."""
        rule = self._rules.neuber
        yield_strength, modulus = positive("yield strength", yield_strength), positive("modulus", modulus)
        strain = positive("strain", strain)
        if strain >= _STRAIN_IN_PERCENT:
            raise KbError(f"The strain is a fraction; for {strain:g} % give {strain / 100:g}.")
        if modulus * strain < yield_strength:
            raise KbError(
                f"A strain of {strain:g} is still elastic (Rp/E is {yield_strength / modulus:.3g}), so there "
                "is no plastic support; allow more strain, and check that the modulus is in MPa."
            )
        factor, derived = _apply(rule, yield_strength=yield_strength, modulus=modulus, strain=strain)
        if strain > rule.small_strain:
            derived["notes"] += (
                f"The source vouches for the ideally plastic law only at small strains, such as "
                f"{rule.small_strain * 100:g} %.",
            )
        return Neuber(**derived, support_factor=factor, limit=factor * yield_strength)

    def nominal_strength(
        self, *, notch_factor: float, notch_category: float, edition: str = "ec3-2005"
    ) -> NominalStrength:
        """ΔσC on nominal stress for a notch factor Kf, and the category below it in `edition`."""
        if positive("notch factor", notch_factor) < 1:
            raise KbError(
                f"A notch factor is at least 1, not {notch_factor:g}; give notch stress over nominal stress."
            )
        strength, derived = _apply(
            self._rules.nominal_strength,
            notch_factor=float(notch_factor),
            notch_category=positive("notch category", notch_category),
        )
        series = category_series(self._engine, edition)
        return NominalStrength(
            **derived, delta_sigma_c=strength, category=category_below(series.categories, strength)
        )

    def _extrapolation(self, rule: str) -> Extrapolation:
        if not isinstance(rule, str) or rule not in self._rules.hot_spot:
            raise unknown("hot-spot rule", rule, self._rules.hot_spot)
        return self._rules.hot_spot[rule]


def _weighted_sum(weights: tuple[float, ...], terms: list[str]) -> str:
    parts = (f"{'−' if w < 0 else '+'} {abs(w):g}·{term}" for w, term in zip(weights, terms, strict=True))
    return " ".join(parts).removeprefix("+ ")


def _apply(rule: LocalFormula, **values: float) -> tuple[float, dict[str, Any]]:
    """The formula's value, and the fields of `Derived`."""
    formula = Formula(rule.formula)
    result = float(formula.evaluate(values))
    if not math.isfinite(result):
        raise KbError(f"The numbers are too large for {rule.formula}; give them in mm and MPa.")
    symbols = rule.formula
    for name in values:
        symbols = symbols.replace(name, _SYMBOLS[name])
    return result, {
        "title": rule.title,
        "formula": _typeset(symbols),
        "filled": _typeset(formula.filled(values)),
        "citation": rule.citation,
        "evidence": rule.evidence,
        "notes": rule.notes,
    }


def _typeset(formula: str) -> str:
    return formula.replace("sqrt", "√").replace(" * ", "·")
