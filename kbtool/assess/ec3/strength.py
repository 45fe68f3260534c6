"""The resistance side of an EN 1993-1-9 check: the category, its stress basis and its design curve."""

from dataclasses import replace

from kbtool.assess.calculation import GIVEN, Detail, Step, num
from kbtool.assess.curves.build import Curve, build_curve, category_series, curve_of
from kbtool.assess.curves.sn import REFERENCE_CYCLES
from kbtool.assess.ec3.draft import Draft, rule, typeset
from kbtool.assess.local_stress import LocalStress
from kbtool.schema.local_stress import NotchInput

# The stress basis that each key presumes.
_BASES = {"hot_spot": "hot-spot", "cab": "hot-spot", "k1": "nominal", "kf": "nominal", "notch": "nominal"}


def strength(draft: Draft) -> tuple[Detail, Curve]:
    """The detail and its design curve. Writes the steps from the category to the curve's corners."""
    block = draft.block
    named = [key for key in ("category", "detail", "notch") if getattr(block, key) is not None]
    if len(named) != 1:
        problem = f"has both `{named[0]}` and `{named[1]}`; leave one out" if named else ""
        raise draft.error(
            None, f"`{draft.stress}` {problem or 'has no strength; add `category` or `detail`'}."
        )
    if block.ks is not None and block.detail is not None:
        raise draft.error(
            "ks", "A detail brings its own size factor; leave out `ks`, and give its dimensions."
        )
    detail, curve = _of_detail(draft) if block.detail is not None else _of_category(draft)
    _check_curve(draft, curve)
    _check_basis(draft, detail)
    draft.case.rulings |= {ruling.id: ruling.text for ruling in curve.rulings}
    draft.assumptions += [f"{draft.title}: {note}" for note in curve.notes]
    _corners(draft, curve)
    return replace(detail, strength=curve.delta_sigma_c, curve=curve.name), curve


def _of_detail(draft: Draft) -> tuple[Detail, Curve]:
    case, block = draft.case, draft.block
    basis = {"stress_basis": block.stress_basis} if block.stress_basis else {}
    found = case.classify((draft.stress, "detail"), block.detail or {}, draft.stress, basis)
    with case.at(draft.stress, "curve"):
        curve = curve_of(
            case.engine,
            found,
            curve=block.curve,
            gamma_mf=draft.gamma_mf,
            single_slope=draft.given.single_slope,
        )
    factors = [modifier["factor"] for modifier in found.modifiers]
    for modifier in found.modifiers:
        numbers = typeset(modifier["formula"])
        draft.parts.append(
            Step(modifier["title"], "ks", modifier["factor"], "", "", numbers, modifier["citation"])
        )
    _reference(draft, curve, found.category or "", found.citation or "", factors)
    return case.describe(found), curve


def _of_category(draft: Draft) -> tuple[Detail, Curve]:
    case, block = draft.case, draft.block
    category, citation = block.category, GIVEN
    if block.notch:
        category, citation = _from_notch(draft, block.notch), "from the notch factor"
    with case.at(draft.stress, "category"):
        curve = build_curve(
            case.engine,
            case.edition_id,
            category,
            curve=block.curve,
            shear=draft.stress == "shear",
            gamma_mf=draft.gamma_mf,
            single_slope=draft.given.single_slope,
        )
        highest = max(category_series(case.engine, case.edition.id, draft.stress).categories)
    if curve.delta_sigma_c > highest:
        problem = f"{case.edition.id} has no {draft.stress} stress category above {num(highest)}"
        if block.stress_basis is None:
            raise draft.error(
                "category",
                f"{problem}; if {curve.category} is meant, say which stress it is for, "
                "such as `stress_basis: notch`.",
            )
        draft.warn(f"{problem}, so the case alone vouches for {curve.category} and for this curve.")
    printed = category.strip() if isinstance(category, str) and block.curve else curve.category
    curve = curve.scaled(block.ks or 1.0)
    _reference(draft, curve, printed, citation, [block.ks] if block.ks else [])
    draft.assumptions.append(
        f"{draft.title}: the category is not looked up, so its requirements, its size factor and any "
        f"other crack site are the case's to cover. It is taken on the curve '{curve.name}'."
    )
    detail = Detail(printed, curve.delta_sigma_c, draft.stress, block.stress_basis or "nominal", citation)
    return detail, curve


def _from_notch(draft: Draft, notch: NotchInput) -> str:
    case = draft.case
    with case.at(draft.stress, "notch"):
        found = LocalStress(case.engine).nominal_strength(**notch.model_dump(), edition=case.edition.id)
    if found.category is None:
        raise draft.error(
            "notch",
            f"The notch factor leaves a strength of {num(found.delta_sigma_c)} MPa, below the lowest "
            f"category of {case.edition.id}; improve the detail, or give that number as `category`.",
        )
    note = f"The next category down is {found.category}."
    draft.parts.append(
        Step(
            found.title,
            "ΔσC,nom",
            found.delta_sigma_c,
            "MPa",
            found.formula,
            found.filled,
            found.citation,
            note=note,
        )
    )
    draft.assumptions.append(" ".join((f"{found.title}.", *found.notes)))
    return found.category


def _check_curve(draft: Draft, curve: Curve) -> None:
    if curve.stress != draft.stress:
        raise draft.error(
            "curve",
            f"The curve '{curve.name}' is for {curve.stress} stress; leave it out of `{draft.stress}`.",
        )


def _check_basis(draft: Draft, detail: Detail) -> None:
    for key, basis in _BASES.items():
        if getattr(draft.block, key) is not None and detail.stress_basis != basis:
            advice = (
                f"name a {basis} detail" if detail.record else f"state `stress_basis: {basis}` if it is one"
            )
            raise draft.error(
                key,
                f"`{key}` belongs to {basis} stress, but category {detail.category} is here for "
                f"{detail.stress_basis} stress; {advice}, or leave `{key}` out.",
            )
    draft.assumptions.append(
        f"{draft.title}: the loading is {detail.stress_basis} stress, as the category requires."
    )


def _reference(draft: Draft, curve: Curve, printed: str, citation: str, factors: list[float]) -> None:
    """The steps from the printed category to ΔσC."""
    symbol, tabulated = f"{draft.delta}C", curve.delta_sigma_c
    for factor in factors:
        tabulated /= factor
    raised = printed.endswith("*") and curve.category != printed
    title = f"Category {printed}" + (f", raised to {curve.category}" if raised else "")
    draft.parts.append(Step(title, symbol, tabulated, "MPa", clause=curve.citation if raised else citation))
    if factors:
        draft.parts.append(
            Step(
                "Reduced strength",
                f"{symbol},red",
                curve.delta_sigma_c,
                "MPa",
                formula=f"{'ks·' * len(factors)}{symbol}",
                numbers="·".join(map(num, (*factors, tabulated))),
                clause=rule(draft.case, draft.case.proof.size_factor, "size_factor").citation,
                note=f"It stands for {symbol} below.",
            )
        )


def _corners(draft: Draft, curve: Curve) -> None:
    """The design strength, the fatigue limit and the cut-off."""
    delta, design = draft.delta, curve.delta_sigma_c / curve.gamma_mf
    numbers = f"{num(curve.delta_sigma_c)}/{num(curve.gamma_mf)}"
    note = f"At {num(REFERENCE_CYCLES)} cycles, with the slope m = {num(curve.slope)}."
    draft.parts.append(
        Step("Design strength", f"{delta}C/γMf", design, "MPa", "", numbers, curve.citation, note=note)
    )
    corners = (
        ("Constant amplitude limit", "D", curve.fatigue_limit, curve.fatigue_limit_cycles),
        ("Cut-off limit", "L", curve.cut_off, curve.cut_off_cycles),
    )
    for title, index, stress, cycles in corners:
        if not (stress and cycles and (part := curve.segment_at(stress * (1 + 1e-9)))):
            continue
        start = "C" if part.cycles == REFERENCE_CYCLES else "D"
        draft.parts.append(
            Step(
                title,
                f"{delta}{index}/γMf",
                stress,
                "MPa",
                formula=f"(N{start}/N{index})^(1/m)·{delta}{start}/γMf",
                numbers=f"({num(part.cycles)}/{num(cycles)})^(1/{num(part.slope)})·{num(part.stress)}",
                clause=curve.citation,
            )
        )
