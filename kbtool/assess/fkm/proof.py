"""The FKM guideline's single-stage fatigue proof for a weld."""

import math
from collections.abc import Iterator, Mapping

from kbtool.assess.calculation import Calculation, Detail, Section, Step, num, ratio
from kbtool.assess.case import Case
from kbtool.assess.fkm.component import KINDS, Checked, Factors, check_component
from kbtool.errors import KbError, unknown
from kbtool.schema.fkm import Component, FkmCase
from kbtool.schema.proof_fkm import ThicknessFactor

STRESSES = tuple(KINDS)
_ONE_STAGE = "it is for one `amplitude` of each stress, with `cycles`"
_INSTEAD = {
    "range": "give half of it as `amplitude`",
    "spectrum": _ONE_STAGE,
    "history": _ONE_STAGE,
    "normal": "name the stress `transverse` or `longitudinal`, by its direction to the weld",
    "gamma_mf": "its safety factor follows from `consequence` and `inspected`",
}


def check(case: Case) -> Calculation:
    """The utilisation of each stress, and of all together."""
    _refuse_keys_of_en(case)
    given, rules = case.parse(FkmCase), case.proof
    blocks: dict[str, Component] = {name: block for name in STRESSES if (block := getattr(given, name))}
    if not blocks:
        raise case.error((), f"The case has no stress; add at least one of {', '.join(STRESSES)}.")
    if not (rules.mean_stress and rules.thickness_factor and rules.combination and rules.weld_curves):
        raise _incomplete(case, "weld_curves, mean_stress, thickness_factor and combination")
    for key, choices in (("residual_stress", rules.residual_stress), ("consequence", rules.j_f)):
        if not choices:
            raise _incomplete(case, "residual_stress and j_f")
        if getattr(given, key) not in choices:
            raise case.error((key,), str(unknown(key, getattr(given, key), choices)))
    level, safety = rules.residual_stress[given.residual_stress], rules.j_f[given.consequence]
    j_f = safety.inspected if given.inspected else safety.not_inspected
    inspection = "inspected regularly" if given.inspected else "not inspected"
    thick = given.thickness > rules.thickness_factor.reference

    checked: dict[str, Checked] = {}
    rulings = list(rules.thickness_factor.rulings if thick else ())
    for name, block in blocks.items():
        stress = KINDS[name].stress
        if stress not in rules.weld_curves:
            raise _incomplete(case, f"weld_curves for {stress} stress")
        factors = Factors(
            cycles=given.cycles,
            thickness=given.thickness,
            exponent=_exponent(case, given, name, rules.thickness_factor),
            j_f=j_f,
            curve=rules.weld_curves[stress],
            level=level,
            mean_stress=rules.mean_stress,
            thickness_factor=rules.thickness_factor,
            clause=rules.combination.citation,
        )
        if block.mean is None and getattr(level, stress).sensitivity:
            raise case.error(
                (name,),
                f"With {given.residual_stress} residual stress the mean stress counts; "
                f"add `mean` to `{name}` (0 where the stress reverses fully).",
            )
        detail = case.detail((name,), block, stress, defaults={"thickness": given.thickness})
        _doubt_class(case, name, detail)
        checked[name] = check_component(KINDS[name], block, detail, factors)
        rulings += factors.curve.rulings
    _refuse_mixed_materials(case, checked)
    if missing := [name for name in rulings if name not in case.edition.rulings]:
        raise _incomplete(case, f"the ruling '{missing[0]}' that it names")

    combined = _combined(checked, rules.combination.citation)
    note = f"{given.consequence.capitalize()} consequence of failure, {inspection}."
    return Calculation(
        title="Fatigue check of a weld",
        standard=f"{case.edition.cite_as}, single-stage proof for welds",
        utilisation=combined.result,
        sections=(
            Section("Safety", (Step("Safety factor", "jF", j_f, clause=safety.citation, note=note),)),
            *(each.section for each in checked.values()),
            *([Section("Combined stress", (combined,))] if len(checked) > 1 else []),
        ),
        inputs=tuple(_inputs(given, blocks, inspection)),
        values={"j_f": j_f, "components": {name: each.values for name, each in checked.items()}},
        headline=(("Safety factor", f"jF = {num(j_f)}"), ("Checked for", f"{num(given.cycles)} cycles")),
        assumptions=tuple(_assumptions(given, blocks, level.applies_to)),
        warnings=tuple(_warnings(case, given, blocks, j_f)),
        left_out=rules.left_out,
        rulings={name: case.edition.rulings[name].text for name in rulings},
    )


def _refuse_keys_of_en(case: Case) -> None:
    """Told only to remove `range`, a user might rename it and so double the load, or lose a stress."""
    data = case.source.data
    for keys, block in [((), data), *(((name,), data.get(name)) for name in STRESSES)]:
        for key in block if isinstance(block, Mapping) else ():
            if key in _INSTEAD:
                raise case.error((*keys, key), f"The FKM proof takes no `{key}`; {_INSTEAD[key]}.")


def _incomplete(case: Case, keys: str) -> KbError:
    return KbError(f"rules/{case.edition.id}/proof.yaml lacks part of the FKM proof; it needs {keys}.")


def _exponent(case: Case, given: FkmCase, name: str, rule: ThicknessFactor) -> float | None:
    """n for one component. Only a plate that needs no thickness factor may be without it."""
    own: float | None = getattr(given, name).thickness_exponent
    choices = ", ".join(map(num, rule.exponents))
    for keys, value in (((name,), own), ((), given.thickness_exponent)):
        if value is not None and value not in rule.exponents:
            message = f"thickness_exponent is {num(value)}; use one of {choices}."
            raise case.error((*keys, "thickness_exponent"), message)
    exponent = own or given.thickness_exponent
    if exponent is None and given.thickness > rule.reference:
        raise case.error(
            ("thickness",),
            f"Above {num(rule.reference)} mm the strength falls by f_t = ({num(rule.reference)}/t)^n; "
            f"add thickness_exponent, one of {choices} (the largest is the safe side).",
        )
    return exponent


def _doubt_class(case: Case, name: str, detail: Detail) -> None:
    """A class above all of the edition's is a slip, or for another reference radius."""
    rows = (row for record in case.edition.records.values() for row in record.rows)
    highest = max((row.value or 0 for row in rows if row.stress == detail.stress), default=0)
    if detail.record is None and 0 < highest < detail.strength:
        case.warnings.append(
            f"{case.edition.id} has no class above {num(highest)} for {detail.stress} stress, "
            f"so the case alone vouches for the {detail.category} of `{name}`."
        )


def _refuse_mixed_materials(case: Case, checked: dict[str, Checked]) -> None:
    """Steel is assumed, so an aluminium weld would get a steel class wherever its material is left out."""
    details = {name: each.section.detail for name, each in checked.items() if each.section.detail}
    stated = {str(each.facts["material"]) for each in details.values() if "material" in each.facts}
    for name, detail in details.items():
        if detail.record and (
            others := stated - {detail.facts.get("material") or detail.assumed.get("material")}
        ):
            raise case.error(
                (name, "detail"),
                f"Another stress of this weld has material = {min(others)}; give every detail the same.",
            )


def _combined(checked: dict[str, Checked], clause: str) -> Step:
    across, along, shear = (
        checked[name].values["utilisation"] if name in checked else 0.0 for name in STRESSES
    )
    first, second, third = map(ratio, (across, along, shear))
    return Step(
        "Combined utilisation",
        "aBK,σv",
        (abs(across + along) + math.hypot(across - along, 2 * shear)) / 2,
        formula="0.5·(|aBK,⊥ + aBK,∥| + √((aBK,⊥ - aBK,∥)² + 4·aBK,τ²))",
        numbers=f"0.5·(|{first} + {second}| + √(({first} - {second})² + 4·{third}²))",
        clause=clause,
        limit=1.0,
    )


def _inputs(given: FkmCase, blocks: dict[str, Component], inspection: str) -> Iterator[tuple[str, str]]:
    yield "Cycles", num(given.cycles)
    if given.period:
        yield "Period", str(given.period)
    yield "Thickness", f"{num(given.thickness)} mm"
    if given.fy:
        yield "Yield strength", f"{num(given.fy)} MPa"
    yield "Residual stress", given.residual_stress
    yield "Consequence of failure", f"{given.consequence}, {inspection}"
    for name, block in blocks.items():
        mean = "" if block.mean is None else f", mean {num(block.mean)} MPa"
        yield KINDS[name].title, f"amplitude {num(block.amplitude)} MPa{mean}"


def _assumptions(given: FkmCase, blocks: dict[str, Component], applies_to: str) -> Iterator[str]:
    yield "Each stress is an amplitude (half the range), on the stress basis of its FAT class."
    yield f"The residual stress is {given.residual_stress}. That level is for {applies_to}."
    if len(blocks) > 1:
        yield "The stresses act at the same point and rise and fall together."
    if absent := [name for name in STRESSES if name not in blocks]:
        yield f"There is no {' and no '.join(absent)} stress."
    if "inspected" not in given.model_fields_set:
        yield "The weld is not inspected regularly, since the case does not say that it is."


def _warnings(case: Case, given: FkmCase, blocks: dict[str, Component], j_f: float) -> Iterator[str]:
    if (cap := case.proof.amplitude_cap) is None:
        return
    advice = "the guideline's cap on the amplitude may govern, and it is not checked here"
    if given.cycles < cap.warn_below:
        yield f"Below {num(cap.warn_below)} cycles {advice}."
    for name, block in blocks.items():
        if given.fy and j_f * block.amplitude > cap.share * given.fy:
            yield (
                f"jF times the {name} amplitude exceeds {num(cap.share)}·fy = "
                f"{num(cap.share * given.fy)} MPa: {advice}."
            )
