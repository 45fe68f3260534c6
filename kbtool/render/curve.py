"""The terminal view of S-N curves."""

import math
from collections.abc import Iterator, Sequence

from kbtool.assess.calculation import num
from kbtool.assess.curves.sn import Curve
from kbtool.render.text import section, wrap


def curves_text(curves: Sequence[Curve], at_range: float | None, at_cycles: float | None) -> str:
    """Each curve with its source, its limits and the readings asked for."""
    return "\n\n".join("\n".join(_lines(curve, at_range, at_cycles)) for curve in curves)


def _lines(curve: Curve, at_range: float | None, at_cycles: float | None) -> Iterator[str]:
    symbol = "Δτ" if curve.stress == "shear" else "Δσ"
    yield from wrap(f"{symbol}C = {curve.delta_sigma_c:.2f} MPa: {curve.label}, curve '{curve.name}'")
    yield from wrap(f"{curve.title}. {curve.citation} ({curve.evidence})")
    if not curve.normative:
        yield "Not normative."
    for label, text in (*_readings(curve, at_range, at_cycles), *_shape(curve, symbol), *_detail(curve)):
        yield from wrap(text, f"  {label:<15}")
    notes, rulings = curve.to_dict(at_range, at_cycles)["notes"], [ruling.text for ruling in curve.rulings]
    if found := curve.detail:
        notes, rulings = notes + found.warnings + found.notes, rulings + found.rulings
        yield from section("Holds provided that", found.requirements)
        yield from section("Also check", found.also_check)
    yield from section("Note", notes)
    yield from section("Rulings", rulings)


def _readings(curve: Curve, at_range: float | None, at_cycles: float | None) -> Iterator[tuple[str, str]]:
    if at_range is not None:
        life, steady = curve.endurance(at_range), curve.endurance(at_range, constant_amplitude=True)
        text = f"{_cycles(life)} at {at_range:g} MPa"
        yield "Endurance", text if life == steady else f"{text} within a spectrum"
        if life != steady:
            yield "", f"{_cycles(steady)} at constant amplitude"
    if at_cycles is not None:
        strength, steady = curve.strength(at_cycles), curve.strength(at_cycles, constant_amplitude=True)
        text = f"{strength:.2f} MPa at {_cycles(at_cycles)}"
        yield "Strength", text if math.isclose(strength, steady) else f"{text} within a spectrum"
        if not math.isclose(strength, steady):
            yield "", f"{steady:.2f} MPa at constant amplitude"


def _shape(curve: Curve, symbol: str) -> Iterator[tuple[str, str]]:
    divided = "" if curve.gamma_mf == 1 else "/γMf"
    for label, letter, stress, cycles in (
        ("Fatigue limit", "D", curve.fatigue_limit, curve.fatigue_limit_cycles),
        ("Cut-off", "L", curve.cut_off, curve.cut_off_cycles),
    ):
        yield (
            label,
            f"{symbol}{letter}{divided} = {stress:.2f} MPa at {_cycles(cycles)}" if cycles else "none",
        )
    for index, part in enumerate(curve.segments):
        end = f" down to {part.lower:.2f} MPa" if part.lower else " below that" if index else " throughout"
        yield "" if index else "Slope", f"m = {num(part.slope)}{end}"
    if curve.gamma_mf == 1:
        yield "γMf", "1: no safety factor is applied"
    else:
        yield "γMf", f"{curve.gamma_mf:g}, so {symbol}C/γMf = {curve.delta_sigma_c / curve.gamma_mf:.2f} MPa"


def _detail(curve: Curve) -> Iterator[tuple[str, str]]:
    if (found := curve.detail) is None:
        return
    yield "Detail", f"{found.title}. {found.citation} ({found.evidence})"
    for modifier in found.modifiers:
        yield "Factor", f"{modifier['factor']:.4f}: {modifier['title']}"
    if found.stress_basis != "nominal":
        yield "Stress basis", found.stress_basis
    if found.assumed:
        yield "Assumed", ", ".join(f"{name}={value}" for name, value in found.assumed.items())
    if found.unused:
        yield "Not used", ", ".join(found.unused)


def _cycles(cycles: float) -> str:
    return "infinite" if cycles == math.inf else f"{num(cycles)} cycles"
