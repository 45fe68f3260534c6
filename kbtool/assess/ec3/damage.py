"""The check of one stress to EN 1993-1-9: Miner's sum, the equivalent range and the utilisation."""

import math
from typing import Any, NamedTuple

from kbtool.assess.calculation import GIVEN, Figure, Section, Step, Table, holds, num
from kbtool.assess.curves.build import Curve
from kbtool.assess.curves.sn import DRAWN, REFERENCE_CYCLES
from kbtool.assess.ec3.draft import Draft, rule
from kbtool.assess.ec3.factors import neuber, stress_factors
from kbtool.assess.ec3.loading import Loading, loading
from kbtool.assess.ec3.ranges import Ranges
from kbtool.assess.ec3.strength import strength
from kbtool.assess.tally import Block, Tally

_TERMS = 6  # of a sum, written out
_MAX_LAMBDA = 100


class Checked(NamedTuple):
    """One stress, checked."""

    section: Section
    values: dict[str, Any]
    slope: float


def check_stress(draft: Draft) -> Checked:
    """Run the stages in the order in which a calculation is read."""
    detail, curve = strength(draft)
    factors = stress_factors(draft, detail)
    given = loading(draft)
    ranges, tally = Ranges(draft, detail, given, factors), Tally(curve, draft.gamma_ff)
    for sizes, counts in ranges:
        tally.add(sizes, counts)
    if not tally.cycles and given.kind in ("spectrum", "history"):
        raise draft.error(
            given.kind, f"The {given.kind} holds no stress cycle; check it, or leave out `{draft.stress}`."
        )
    ranges.write()
    counted = given.kind != "equivalent"
    if counted:
        miner_sum, damage = tally.miner_sum, _damage(draft, curve, tally, given)
        equivalent = _equivalent_range(draft, curve, damage)
    else:
        equivalent = _given_equivalent(draft, given, tally.largest)
        miner_sum = damage = _implied_damage(draft, curve, equivalent)
    utilisation = _utilisation(draft, curve, equivalent)
    if given.kind == "constant":
        _constant_amplitude(draft, curve, tally)
    ranges.check_against_yield()
    neuber(draft)
    draft.parts.append(_figure(draft, curve, tally.outline() if counted else [], equivalent))
    values = {
        "record": detail.record,
        "category": detail.category,
        "delta_sigma_c": curve.delta_sigma_c,
        "curve": curve.name,
        "stress_basis": detail.stress_basis,
        "fatigue_limit": curve.fatigue_limit,
        "cut_off": curve.cut_off,
        "loading": given.kind,
        "residue": given.residue,
        "cycles": tally.cycles if counted else None,
        "largest_range": ranges.largest,
        "effective_range": tally.largest,
        "miner_sum": miner_sum,
        "damage": damage,
        "equivalent_range": equivalent,
        "utilisation": utilisation,
        "blocks": [_block(draft, curve, tally, block) for block in tally.blocks()] if counted else [],
    }
    return Checked(Section(draft.title, tuple(draft.parts), detail), values, curve.slope)


def _block(draft: Draft, curve: Curve, tally: Tally, block: Block) -> dict[str, float | None]:
    return {
        "range": block.range,
        "above": block.lower,
        "count": block.cycles,
        "endurance": curve.endurance(draft.gamma_ff * block.range) if block.lower is None else None,
        "damage": block.damage,
        "share": block.damage / tally.miner_sum if tally.miner_sum else 0.0,
    }


def _damage(draft: Draft, curve: Curve, tally: Tally, given: Loading) -> float:
    case, delta, blocks = draft.case, draft.delta, tally.blocks()
    limit = rule(case, case.proof.damage_limit, "damage_limit")
    if given.kind == "history":
        blocks.sort(key=lambda block: -block.range)
    draft.parts.append(_table(draft, curve, tally, blocks, fold=given.kind == "history"))
    terms = [num(block.damage) for block in blocks]
    draft.parts.append(
        Step(
            "Palmgren-Miner sum",
            "ΣD",
            tally.miner_sum,
            formula="Σ n/NR",
            numbers=" + ".join(terms) if 1 < len(terms) <= _TERMS else "",
            clause=rule(case, case.proof.miner_sum, "miner_sum").citation,
        )
    )
    peak, damage, formula, note = draft.gamma_ff * tally.largest, tally.miner_sum, "ΣD", ""
    if curve.fatigue_limit:
        harmless = holds(peak, curve.fatigue_limit)
        draft.parts.append(
            Step(
                "Largest range against the constant amplitude limit",
                f"γFf·{delta}/({delta}D/γMf)",
                peak / curve.fatigue_limit,
                numbers=f"{num(draft.gamma_ff)}·{num(tally.largest)}/{num(curve.fatigue_limit)}",
                clause=rule(case, case.proof.no_damage, "no_damage").citation,
                note="" if harmless else "It exceeds the limit, so every range down to the cut-off counts.",
            )
        )
        if harmless:
            damage, formula, note = (
                0.0,
                "",
                "No range exceeds the constant amplitude limit, so none does damage.",
            )
            if tally.miner_sum:
                draft.warn(
                    f"The {draft.stress} stress does no damage only while γFf·{delta} never exceeds "
                    f"{num(curve.fatigue_limit)} MPa; it reaches {num(peak)} MPa. With any larger range, "
                    f"the Miner sum of {num(tally.miner_sum)} counts."
                )
    draft.parts.append(Step("Damage", "Dd", damage, "", formula, "", limit.citation, limit.value, note))
    if peak and curve.endurance(peak) < DRAWN[0]:
        draft.warn(
            f"The largest {draft.stress} stress range lasts fewer than {num(DRAWN[0])} cycles, where the "
            "curve is only extended: low-cycle fatigue is not checked."
        )
    return damage


def _table(draft: Draft, curve: Curve, tally: Tally, blocks: list[Block], fold: bool) -> Table:
    """With `fold`, the ranges that do no damage, which are most of a measured history's, take one row."""
    delta, factor = draft.delta, draft.gamma_ff
    lines = [
        f"{num(part.cycles)}·({num(part.stress)}/(γFf·{delta}))^{num(part.slope)}"
        + (f" down to {num(part.lower)} MPa" if part.lower else "")
        for part in curve.segments
    ]
    note = f"NR = {', then '.join(lines)}{', and ∞ below' if curve.cut_off else ''}."
    grouped = any(block.lower is not None for block in blocks)
    rows: list[tuple[float | str | None, ...]] = []
    harmless = [block for block in blocks if not block.damage] if fold and not grouped else []
    if len(harmless) > 1:
        blocks = [block for block in blocks if block.damage]
    for block in blocks:
        values, part = _block(draft, curve, tally, block), curve.segment_at(factor * block.range)
        ending = (block.damage, f"{values['share']:.1%}".replace("%", " %"))
        if grouped:
            rows.append((block.lower, block.range, block.cycles, *ending))
        else:
            slope = part.slope if part else None
            rows.append(
                (block.range, factor * block.range, block.cycles, slope, values["endurance"], *ending)
            )
    if len(harmless) > 1:
        sizes = (f"≤ {num(size)}" for size in (harmless[0].range, factor * harmless[0].range))
        rows.append((*sizes, sum(block.cycles for block in harmless), None, math.inf, 0.0, "0.0 %"))
    if grouped:
        columns = (f"{delta} above (MPa)", "up to (MPa)", "n", "Σ n/NR", "Share")
        note += " Each cycle counts at its exact range; the classes only show the result."
        return Table("Damage by class of range", columns, tuple(rows), note)
    names = (f"{delta} (MPa)", f"γFf·{delta}", "n", "m", "NR", "n/NR", "Share")
    return Table("Damage of each block", names, tuple(rows), note)


def _equivalent_range(draft: Draft, curve: Curve, damage: float) -> float:
    delta, design = draft.delta, curve.delta_sigma_c / curve.gamma_mf
    result = float(damage ** (1 / curve.slope) * design / draft.gamma_ff)
    draft.parts.append(
        Step(
            "Equivalent range",
            f"{delta}E,2",
            result,
            "MPa",
            formula=f"Dd^(1/m)·({delta}C/γMf)/γFf",
            numbers=f"{num(damage)}^(1/{num(curve.slope)})·{num(design)}/{num(draft.gamma_ff)}",
            clause=f"follows from {rule(draft.case, draft.case.proof.miner_sum, 'miner_sum').citation}",
            note=f"The constant range that does the same damage in {num(REFERENCE_CYCLES)} cycles.",
        )
    )
    return result


def _given_equivalent(draft: Draft, given: Loading, size: float) -> float:
    formula = numbers = ""
    if (product := math.prod(given.lambdas)) > _MAX_LAMBDA:
        raise draft.error("lambda", f"The factors multiply to {num(product)}; give each as a plain factor.")
    if given.lambdas:
        names = [f"λ{index}" for index, _ in enumerate(given.lambdas, 1)] if len(given.lambdas) > 1 else ["λ"]
        formula, numbers = "·".join((*names, draft.delta)), "·".join(map(num, (*given.lambdas, size)))
        draft.assumptions.append(
            f"{draft.title}: the λ factors are the case's own, and their product is not capped."
        )
    step = Step("Equivalent range", f"{draft.delta}E,2", product * size, "MPa", formula, numbers, GIVEN)
    draft.parts.append(step)
    return step.result


def _implied_damage(draft: Draft, curve: Curve, equivalent: float) -> float:
    delta, design = draft.delta, curve.delta_sigma_c / curve.gamma_mf
    limit = rule(draft.case, draft.case.proof.damage_limit, "damage_limit")
    damage = float((draft.gamma_ff * equivalent / design) ** curve.slope)
    formula = f"(γFf·{delta}E,2/({delta}C/γMf))^m"
    numbers = f"({num(draft.gamma_ff)}·{num(equivalent)}/{num(design)})^{num(curve.slope)}"
    draft.parts.append(Step("Damage", "Dd", damage, "", formula, numbers, limit.citation, limit.value))
    return damage


def _utilisation(draft: Draft, curve: Curve, equivalent: float) -> float:
    delta, design = draft.delta, curve.delta_sigma_c / curve.gamma_mf
    limit = rule(draft.case, draft.case.proof.utilisation_limit, "utilisation_limit")
    step = Step(
        "Utilisation",
        f"η{delta[1]}",
        draft.gamma_ff * equivalent / design,
        formula=f"γFf·{delta}E,2/({delta}C/γMf)",
        numbers=f"{num(draft.gamma_ff)}·{num(equivalent)}/{num(design)}",
        clause=limit.citation,
        limit=limit.value,
    )
    draft.parts.append(step)
    return step.result


def _constant_amplitude(draft: Draft, curve: Curve, tally: Tally) -> None:
    """The same check in its other form: the range against the strength at the number of cycles."""
    if tally.cycles < 1:
        return
    delta, allowed = draft.delta, curve.strength(tally.cycles, constant_amplitude=True)
    formula = numbers = ""
    note = "So many cycles lie on the level part of the curve."
    if allowed > (curve.fatigue_limit or curve.cut_off or 0) and (part := curve.segment_at(allowed)):
        formula, note = f"(NC/n)^(1/m)·{delta}C/γMf" if part.cycles == REFERENCE_CYCLES else "", ""
        numbers = f"({num(part.cycles)}/{num(tally.cycles)})^(1/{num(part.slope)})·{num(part.stress)}"
    title, numbers_in = (
        f"Strength at {num(tally.cycles)} cycles",
        f"{num(draft.gamma_ff)}·{num(tally.largest)}",
    )
    draft.parts += [
        Step(title, f"{delta}R/γMf", allowed, "MPa", formula, numbers, curve.citation, note=note),
        Step(
            "Constant range",
            f"γFf·{delta}",
            draft.gamma_ff * tally.largest,
            "MPa",
            "",
            numbers_in,
            curve.citation,
            allowed,
        ),
    ]


def _figure(draft: Draft, curve: Curve, blocks: list[Block], equivalent: float) -> Figure:
    label = f"γFf·{draft.delta}E,2 = {num(draft.gamma_ff * equivalent)} MPa"
    arguments = {
        "curve": curve,
        "ranges": [draft.gamma_ff * block.range for block in blocks],
        "counts": [block.cycles for block in blocks],
        "marks": [(REFERENCE_CYCLES, draft.gamma_ff * equivalent, label)],
    }
    shown = "the spectrum (times γFf) and its equivalent range" if blocks else "the equivalent range"
    return Figure(
        f"The design curve for the {draft.stress} stress, with {shown}.", "spectrum_plot.draw", arguments
    )
