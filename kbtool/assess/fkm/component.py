"""One stress of the FKM proof: from its FAT class, factor by factor, to its utilisation."""

import math
from typing import NamedTuple

from kbtool.assess.calculation import Detail, Figure, Section, Step, num
from kbtool.assess.curves.sn import DRAWN
from kbtool.errors import KbError
from kbtool.model.formula import Formula
from kbtool.schema.fkm import Component
from kbtool.schema.proof_fkm import (
    MeanStress,
    Region,
    ResidualFactors,
    ResidualLevel,
    ThicknessFactor,
    WeldCurve,
)


class Kind(NamedTuple):
    """A stress component and its symbols."""

    title: str
    stress: str
    letter: str
    direction: str

    def symbol(self, subscript: str) -> str:
        """Such as σAK,⊥ or τAK."""
        return f"{self.letter}{subscript}" + ("" if self.stress == "shear" else f",{self.direction}")


KINDS = {
    "transverse": Kind("Transverse stress", "normal", "σ", "⊥"),
    "longitudinal": Kind("Longitudinal stress", "normal", "σ", "∥"),
    "shear": Kind("Shear stress", "shear", "τ", "τ"),
}


class Factors(NamedTuple):
    """What the case and the edition's rules fix for one component."""

    cycles: float
    thickness: float
    exponent: float | None
    j_f: float
    curve: WeldCurve
    level: ResidualLevel
    mean_stress: MeanStress
    thickness_factor: ThicknessFactor
    clause: str


class Checked(NamedTuple):
    """A component's part of the calculation, and its numbers for the JSON."""

    section: Section
    values: dict[str, float]


def check_component(kind: Kind, block: Component, detail: Detail, factors: Factors) -> Checked:
    """The strength as an amplitude at the case's cycles, and jF times the amplitude over it."""
    curve, level, symbol = factors.curve, factors.level, kind.symbol
    residual: ResidualFactors = getattr(level, kind.stress)
    mean = abs(block.mean or 0.0) if kind.stress == "shear" else block.mean or 0.0
    f_t = _thickness_factor(factors)
    k_ak = _mean_stress_factor(kind, block, mean, residual.sensitivity, factors.mean_stress)
    k_bk = _cycles_factor(factors.cycles, curve)

    def product(title: str, subscript: str, clause: str, *terms: tuple[str, float]) -> Step:
        formula, numbers = "·".join(name for name, _ in terms), "·".join(num(value) for _, value in terms)
        result = math.prod(value for _, value in terms)
        return Step(title, symbol(subscript), result, "MPa", formula, numbers, clause)

    fat = ("FAT", detail.strength), ("fFAT", curve.f_fat), ("ft", f_t.result)
    weld = product("Fully reversed strength of the weld", "W", curve.citation, *fat)
    k_e = (weld.symbol, weld.result), ("KE", residual.k_e)
    part = product("Fully reversed strength with residual stress", "WK", level.citation, *k_e)
    limit = product("Fatigue limit", "AK", k_ak.clause, (part.symbol, part.result), ("KAK", k_ak.result))
    strength = product(
        "Fatigue strength", "BK", k_bk.clause, (limit.symbol, limit.result), ("KBK", k_bk.result)
    )
    utilisation = Step(
        "Utilisation",
        f"aBK,{kind.direction}",
        factors.j_f * block.amplitude / strength.result,
        formula=f"jF·{symbol('a')} / {strength.symbol}",
        numbers=f"{num(factors.j_f)}·{num(block.amplitude)} / {num(strength.result)}",
        clause=factors.clause,
        limit=1.0,
    )
    figure = _diagrams(kind, block.amplitude, mean, part.result, k_ak.result, factors)
    parts = (f_t, weld, part, k_ak, limit, k_bk, strength, utilisation, figure)
    values = {
        "utilisation": utilisation.result,
        "fat": detail.strength,
        "f_t": f_t.result,
        "k_e": residual.k_e,
    }
    values |= {"k_ak": k_ak.result, "k_bk": k_bk.result, "strength": strength.result}
    return Checked(Section(kind.title, parts, detail), values)


def _thickness_factor(factors: Factors) -> Step:
    rule, reference = factors.thickness_factor, num(factors.thickness_factor.reference)
    if factors.exponent is None or factors.thickness <= rule.reference:
        note = f"The plate is not thicker than {reference} mm."
        return Step("Thickness factor", "ft", 1.0, clause=rule.citation, note=note)
    return Step(
        "Thickness factor",
        "ft",
        (rule.reference / factors.thickness) ** factors.exponent,
        formula=f"({reference} / t)^n",
        numbers=f"({reference} / {num(factors.thickness)})^{num(factors.exponent)}",
        clause=rule.citation,
    )


def _cycles_factor(cycles: float, curve: WeldCurve) -> Step:
    title = "Factor for the number of cycles"
    if cycles > curve.knee:
        note = f"N lies beyond the knee at {num(curve.knee)} cycles."
        return Step(title, "KBK", 1.0, clause=curve.citation, note=note)
    return Step(
        title,
        "KBK",
        (curve.knee / cycles) ** (1 / curve.slope),
        formula="(ND / N)^(1/k)",
        numbers=f"({num(curve.knee)} / {num(cycles)})^(1/{num(curve.slope)})",
        clause=curve.citation,
    )


def _mean_stress_factor(
    kind: Kind, block: Component, mean: float, sensitivity: float, rule: MeanStress
) -> Step:
    title = "Mean stress factor"
    if block.mean is None or not block.amplitude:
        note = "With M = 0 the mean stress has no effect." if block.amplitude else "There is no amplitude."
        return Step(title, "KAK", 1.0, clause=rule.citation, note=note)
    values = {"M": sensitivity, "q": mean / block.amplitude}
    region, factor = _in_region(rule, values["q"], sensitivity)
    upper = mean + block.amplitude
    stress_ratio = (mean - block.amplitude) / upper if upper else -math.inf
    size = f"|{kind.symbol('m')}|" if kind.stress == "shear" else kind.symbol("m")
    return Step(
        title,
        "KAK",
        factor,
        formula=_printed(region.factor),
        numbers=_printed(Formula(region.factor).filled(values)),
        clause=rule.citation,
        note=f"q = {size} / {kind.symbol('a')} = {num(values['q'])} and R = {num(stress_ratio)}: "
        f"the region is {region.title}.",
    )


def _in_region(rule: MeanStress, q: float, sensitivity: float) -> tuple[Region, float]:
    """The region of q, and K_AK there."""
    region = next(each for each in rule.regions if each.end is None or q < each.end or q == each.up_to)
    formula = Formula(region.factor)
    factor = formula.evaluate({"M": sensitivity, "q": q}) if set(formula.names) <= {"M", "q"} else math.nan
    if not 0 < factor < math.inf:
        raise KbError(
            f"In proof.yaml, the mean stress factor '{region.factor}' gives no positive number "
            f"for q = {num(q)}; write it in M and q."
        )
    return region, float(factor)


def _printed(formula: str) -> str:
    return formula.replace(" ** 2", "²").replace(" ** ", "^").replace(" * ", "·")


def _diagrams(
    kind: Kind, amplitude: float, mean: float, part: float, k_ak: float, factors: Factors
) -> Figure:
    """`part` is σWK. Both lines are straight between the points given."""
    rule, curve, allowed = factors.mean_stress, factors.curve, part / factors.j_f
    sensitivity = getattr(factors.level, kind.stress).sensitivity
    borders = [region.end for region in rule.regions if region.end is not None]
    ratios = sorted(q for q in {0.0, *borders} if q >= 0 or kind.stress == "normal")
    k_bk = _cycles_factor(factors.cycles, curve).result
    heights = [allowed * k_bk * _in_region(rule, q, sensitivity)[1] for q in ratios]
    lives = sorted((min(DRAWN[0], factors.cycles), curve.knee, max(DRAWN[1], factors.cycles)))
    return Figure(
        f"{kind.title}: the allowed amplitude over the cycles at the load's stress ratio, "
        f"and over the mean stress at {num(factors.cycles)} cycles.",
        "plots_fkm.allowed_svg",
        {
            "curve": [(life, allowed * k_ak * _cycles_factor(life, curve).result) for life in lives],
            "corners": [(q * height, height) for q, height in zip(ratios, heights, strict=True)],
            "cycles": factors.cycles,
            "mean": mean,
            "amplitude": amplitude,
            "letter": kind.letter,
        },
    )
