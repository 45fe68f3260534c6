"""The fatigue proof of EN 1993-1-9 for one crack site: partial factors, each stress, and both together."""

import math
from collections.abc import Iterator, Mapping

from kbtool.assess.calculation import GIVEN, LIFE, Calculation, Section, Step, num, ratio
from kbtool.assess.case import Case
from kbtool.assess.ec3.damage import Checked, check_stress
from kbtool.assess.ec3.draft import Draft, rule
from kbtool.errors import unknown
from kbtool.schema.case import DAYS_A_YEAR
from kbtool.schema.case_ec3 import Ec3Case, NormalBlock, StressBlock
from kbtool.schema.reading import TableSource

STRESSES = ("normal", "shear")


def check(case: Case) -> Calculation:
    """The damage and the utilisation of each stress, and their interaction."""
    _refuse_misplaced_keys(case)
    given = case.parse(Ec3Case)
    if not (given.normal or given.shear):
        raise case.error((), "The case has no stress; add `normal`, `shear` or both.")
    if given.design_life and not given.period:
        raise case.error(("design_life",), "`design_life` needs `period`, the time that the loading covers.")
    gamma_ff, gamma_mf = _gamma_ff(case, given), _gamma_mf(case, given)
    drafts = [
        Draft(case, given, name, NormalBlock.model_construct(**dict(block)), gamma_ff.result, gamma_mf.result)
        for name in STRESSES
        if (block := getattr(given, name))
    ]
    checked = {draft.stress: check_stress(draft) for draft in drafts}
    _check_pairing(case, checked)
    first = next(iter(checked.values())).values
    together = _interaction(case, checked) if len(checked) > 1 else None
    life = _life(case, given, checked)
    return Calculation(
        title="Fatigue check",
        standard=case.edition.cite_as,
        utilisation=together.result if together else first["utilisation"],
        sections=(
            Section("Partial factors", (gamma_ff, gamma_mf)),
            *(each.section for each in checked.values()),
            *([Section("Both stresses", (together,))] if together else []),
            *([Section("Life", (life,))] if life else []),
        ),
        inputs=(*_inputs(given), *(pair for draft in drafts for pair in draft.inputs)),
        values={
            **{name: first[name] for name in ("damage", "miner_sum", "equivalent_range")},
            "life_years": life.result if life else None,
            "gamma_ff": gamma_ff.result,
            "gamma_mf": gamma_mf.result,
            **{name: checked[name].values if name in checked else None for name in STRESSES},
        },
        headline=tuple(_headline(given, drafts, checked, life)),
        assumptions=(*_assumptions(given, drafts), *(text for draft in drafts for text in draft.assumptions)),
        left_out=(*(text for draft in drafts for text in draft.left_out), *case.proof.not_checked),
    )


def _refuse_misplaced_keys(case: Case) -> None:
    """A known key at the wrong level. Told to remove it, a user would lose its effect."""
    data = case.source.data
    of_stress = {field.alias or name for name, field in NormalBlock.model_fields.items()}
    for key in of_stress & data.keys():
        raise case.error((key,), f"`{key}` belongs to one stress; indent it under `normal` or `shear`.")
    if "stress_relieved" in data:
        message = "Write this as `reduce_compression: stress-relieved`, under `normal`."
        raise case.error(("stress_relieved",), message)
    for stress in STRESSES:
        for key, value in data[stress].items() if isinstance(data.get(stress), Mapping) else ():
            if key in Ec3Case.model_fields:
                raise case.error(
                    (stress, key), f"`{key}` holds for both stresses; move it out of `{stress}`."
                )
            if key in TableSource.model_fields:
                example = f"history: {{file: data.csv{'' if key == 'file' else f', {key}: ...'}}}"
                raise case.error((stress, key), f"`{key}` goes with its file; write it as `{example}`.")
            if key == "amplitude":
                raise case.error(
                    (stress, key), "This proof takes ranges; give twice the amplitude as `range`."
                )
            if key == "mean":
                message = "A mean counts only with `reduce_compression`; for that, give `max` and `min`."
                raise case.error((stress, key), message)
            if key == "stress_relieved":
                raise case.error((stress, key), "Write this as `reduce_compression: stress-relieved`.")
            if stress == "shear" and key in NormalBlock.model_fields.keys() - StressBlock.model_fields.keys():
                raise case.error((stress, key), f"`{key}` is for normal stress only; remove it from `shear`.")
            if key in ("history", "spectrum") and isinstance(value, Mapping):
                for inner in of_stress & value.keys():
                    raise case.error((stress, key, inner), f"`{inner}` stands beside `{key}`, not inside it.")


def _gamma_ff(case: Case, given: Ec3Case) -> Step:
    if given.gamma_ff is not None:
        return Step("On the stress ranges", "γFf", given.gamma_ff, clause=GIVEN)
    default = rule(case, case.proof.gamma_ff, "gamma_ff")
    return Step(
        "On the stress ranges", "γFf", default.value, clause=default.citation, note="The case gives none."
    )


def _gamma_mf(case: Case, given: Ec3Case) -> Step:
    if given.gamma_mf is not None and given.method is None and given.consequence is None:
        return Step("On the fatigue strength", "γMf", given.gamma_mf, clause=GIVEN)
    table = rule(case, case.proof.gamma_mf, "gamma_mf")
    if given.method is None or given.consequence is None:
        levels = dict.fromkeys(level for row in table.values.values() for level in row)
        raise case.error(
            ("method",) if given.method else ("consequence",) if given.consequence else (),
            f"γMf is never assumed; give either `gamma_mf`, or both `method` ({' or '.join(table.values)}) "
            f"and `consequence` ({' or '.join(levels)}).",
        )
    with case.at("method"):
        if (row := table.values.get(given.method)) is None:
            raise unknown("method", given.method, table.values)
    with case.at("consequence"):
        if (value := row.get(given.consequence)) is None:
            raise unknown("consequence", given.consequence, row)
    words = f"{given.method} method, {given.consequence} consequence of failure"
    if given.gamma_mf not in (None, value):
        raise case.error(
            ("gamma_mf",), f"gamma_mf contradicts the {num(value)} for the {words}; leave one out."
        )
    return Step("On the fatigue strength", "γMf", value, clause=table.citation, note=f"{words.capitalize()}.")


def _check_pairing(case: Case, checked: dict[str, Checked]) -> None:
    """What limits how a normal stress goes together with a shear stress."""
    key = (checked["normal"].values["record"] or "").partition(":")[2] if "normal" in checked else ""
    if combined := case.proof.combined_ranges.get(key):
        if "shear" in checked:
            raise case.error(
                ("shear",),
                f"{combined.citation} is checked on one range, {combined.formula}; "
                "give that as the normal stress, and leave out `shear`.",
            )
        case.warnings.append(f"For {combined.citation}, the normal stress must be {combined.formula}.")
    bases = [each.values["stress_basis"] for each in checked.values()]
    if len(set(bases)) > 1:
        case.warnings.append(
            f"The normal stress is {bases[0]} stress and the shear is {bases[1]} stress; "
            "check that each loading is on the basis of its own category."
        )


def _interaction(case: Case, checked: dict[str, Checked]) -> Step:
    given = rule(case, case.proof.interaction, "interaction")
    normal, shear = (checked[name].values["utilisation"] for name in STRESSES)
    first, second = num(given.normal), num(given.shear)
    return Step(
        "Interaction",
        "η",
        normal**given.normal + shear**given.shear,
        formula=f"ησ^{first} + ητ^{second}",
        numbers=f"{num(normal)}^{first} + {num(shear)}^{second}",
        clause=given.citation,
        limit=given.limit,
    )


def _life(case: Case, given: Ec3Case, checked: dict[str, Checked]) -> Step | None:
    """The time after which the first fatigue check stops holding, if the loading goes on as it is."""
    covered = given.design_life or given.period
    if covered is None or any(each.values["loading"] == "equivalent" for each in checked.values()):
        return None
    proof, damages = case.proof, {name: each.values["damage"] for name, each in checked.items()}
    if not any(damages.values()):
        return Step("Life", "TL", math.inf, "years", note="The loading does no damage.")
    most = rule(case, proof.damage_limit, "damage_limit").value
    usable = rule(case, proof.utilisation_limit, "utilisation_limit").value
    bearable = {name: min(most, usable**each.slope) for name, each in checked.items()}
    times = min(bearable[name] / damage for name, damage in damages.items() if damage)
    if len(checked) > 1:
        times = _until_interaction(case, checked, times)
        note = "x is the factor on every count at which the first check reaches its limit."
        return Step(
            "Life", "TL", covered.years * times, "years", "x·T", f"{num(times)}·({covered})", note=note
        )
    ((name, damage),) = damages.items()
    share = "" if bearable[name] == 1 else f"{num(bearable[name])}·"
    note = "T is the time that the loading covers."
    return Step(
        "Life",
        "TL",
        covered.years * times,
        "years",
        f"{share}T/Dd",
        f"{share}({covered})/{num(damage)}",
        note=note,
    )


def _until_interaction(case: Case, checked: dict[str, Checked], upper: float) -> float:
    """The largest factor on the counts, up to `upper`, that the interaction allows."""
    given = rule(case, case.proof.interaction, "interaction")
    low, high = 0.0, upper
    for _ in range(80):
        middle = (low + high) / 2
        terms = (
            (middle * each.values["damage"]) ** (getattr(given, name) / each.slope)
            for name, each in checked.items()
        )
        low, high = (middle, high) if sum(terms) <= given.limit else (low, middle)
    return low


def _inputs(given: Ec3Case) -> Iterator[tuple[str, str]]:
    if given.fy:
        yield "Yield strength", f"{num(given.fy)} MPa"
    if given.period:
        yield "Period of the loading", str(given.period)
    if given.design_life:
        yield "Design life", str(given.design_life)


def _headline(
    given: Ec3Case, drafts: list[Draft], checked: dict[str, Checked], life: Step | None
) -> Iterator[tuple[str, str]]:
    for draft in drafts:
        values, which = checked[draft.stress].values, f", {draft.stress}" if len(drafts) > 1 else ""
        yield (
            f"Damage{which}",
            ratio(values["damage"]) if not 0 < values["damage"] < 0.01 else num(values["damage"], 2),
        )
        yield f"Equivalent range{which}", f"{num(values['equivalent_range'])} MPa"
    yield "Partial factors", f"γFf = {num(drafts[0].gamma_ff)}, γMf = {num(drafts[0].gamma_mf)}"
    if covered := given.design_life or given.period:
        yield "Checked for", str(covered)
    elif any(each.values["residue"] == "half" for each in checked.values()):
        yield (
            "Checked for",
            "one pass of the history; for more, give `repeats`, or `period` and `design_life`",
        )
    if life:
        days = f" ({num(life.result * DAYS_A_YEAR, 3)} days)" if life.result < 1 else ""
        yield LIFE, "unlimited" if math.isinf(life.result) else f"{num(life.result, 3)} years{days}"


def _assumptions(given: Ec3Case, drafts: list[Draft]) -> Iterator[str]:
    if given.design_life:
        yield f"The loading of {given.period} stands for the whole design life, with its largest ranges."
    else:
        yield "The verdict is for the loading as given, and for no longer."
    if len(drafts) > 1:
        yield "The normal and the shear stress act at the same point."
    else:
        yield f"There is no {'shear' if given.normal else 'normal'} stress range at this point."
