"""The factors that turn a case's loading into the stress at the detail, and the local-stress steps."""

from kbtool.assess.calculation import GIVEN, Detail, Step, holds, num
from kbtool.assess.ec3.draft import Draft
from kbtool.assess.local_stress import Derived, LocalStress
from kbtool.errors import unknown
from kbtool.schema.case_ec3 import JointInput
from kbtool.schema.local_stress import HotSpotInput
from kbtool.schema.proof import JointFactors

_GREEK = {"beta": "β", "gamma": "γ", "tau": "τ", "theta": "θ"}


def stress_factors(draft: Draft, detail: Detail) -> dict[str, float]:
    """Each factor on the loading, by its symbol. Writes a step for each."""
    block, factors = draft.block, {}
    if block.scale is not None:
        if block.scale == 0:
            raise draft.error("scale", "scale cannot be 0; give the factor that turns the loading into MPa.")
        factors["scale"] = block.scale
        draft.parts.append(Step("Scale of the loading", "scale", block.scale, clause=GIVEN))
    if block.cab:
        with draft.case.at(draft.stress, "cab"):
            cab = LocalStress(draft.case.engine).cab_radius(block.cab.weld_throat)
        _write(draft, cab, "R", cab.radius, "mm")
    if block.hot_spot:
        factors["σhs"] = _hot_spot(draft, block.hot_spot)
    if block.kf is not None:
        factors["kf"] = block.kf
        draft.parts.append(Step("Stress concentration factor", "kf", block.kf, clause=GIVEN))
    if block.k1:
        factors["k1"] = _k1(draft, block.k1, detail)
    return factors


def neuber(draft: Draft) -> None:
    """The limit on the linear-elastic notch stress, and its check where the case gives that stress."""
    if (given := draft.block.neuber) is None:
        return
    with draft.case.at(draft.stress, "neuber"):
        found = LocalStress(draft.case.engine).neuber(**given.model_dump(exclude={"stress"}))
    _write(draft, found, "npl", found.support_factor)
    numbers = f"{num(found.support_factor)}·{num(given.yield_strength)}"
    draft.parts.append(
        Step("Limit on the notch stress", "σlim", found.limit, "MPa", "npl·Rp", numbers, found.citation)
    )
    if given.stress is None:
        draft.left_out.append(
            "The notch stress is not checked against Neuber's limit: give `stress` in `neuber`."
        )
    else:
        draft.parts.append(
            Step("Elastic notch stress", "σv", given.stress, "MPa", clause=found.citation, limit=found.limit)
        )


def _write(draft: Draft, found: Derived, symbol: str, result: float, unit: str = "") -> None:
    draft.parts.append(Step(found.title, symbol, result, unit, found.formula, found.filled, found.citation))
    draft.assumptions.append(" ".join((f"{found.title}.", *found.notes)))


def _hot_spot(draft: Draft, given: HotSpotInput) -> float:
    with draft.case.at(draft.stress, "hot_spot"):
        found = LocalStress(draft.case.engine).hot_spot(given.rule, given.readings)
    stress = float(found.stress)
    if abs(stress) <= 1e-9 * max(map(abs, given.readings)):
        raise draft.error("hot_spot", "The readings extrapolate to no stress at the toe; check them.")
    if abs(given.readings[0]) < abs(given.readings[-1]):
        draft.warn("The hot-spot readings fall towards the toe; the nearest must come first.")
    _write(draft, found, "σhs", stress, "MPa")
    draft.assumptions.append(
        "The loading is in multiples of the load under which the hot-spot readings were taken."
    )
    return stress


def _k1(draft: Draft, given: JointInput, detail: Detail) -> float:
    case, keys = draft.case, (draft.stress, "k1")
    if not case.proof.k1:
        raise draft.error("k1", f"{case.edition.id} has no tables of k1; give the factor as `kf`.")
    with case.at(*keys):
        if (table := case.proof.k1.get(given.section)) is None:
            raise unknown("section", given.section, case.proof.k1)
        if (members := table.values.get(given.node)) is None:
            raise unknown("node", given.node, table.values)
        if given.member not in members:
            raise unknown("member", given.member, members)
    joint = f"{given.node} joint of {given.section} sections"
    if (value := members[given.member]) is None:
        ruling = case.edition.rulings.get(table.no_value or "")
        message = f"{table.citation} has no k1 for the {given.member} of a {joint}."
        raise case.error((*keys, "member"), f"{message} {ruling.text}" if ruling else message)
    key = (detail.record or "").partition(":")[2]
    lattice = any(key in each.records.values() for each in case.proof.k1.values())
    differs = any(detail.facts.get(name) not in (None, getattr(given, name)) for name in ("section", "node"))
    if lattice and (differs or key != table.records.get(given.node, key)):
        raise draft.error("k1", f"`k1` is for a {joint}, but the detail ({key}) is another; make them agree.")
    _k1_limits(draft, given, table, detail)
    draft.assumptions.append("The stresses come from a pin-jointed model; k1 adds the secondary moments.")
    draft.parts.append(
        Step(f"Factor for the {given.member} of a {joint}", "k1", value, clause=table.citation)
    )
    return value


def _k1_limits(draft: Draft, given: JointInput, table: JointFactors, detail: Detail) -> None:
    known, presumed = {**detail.derived, **detail.facts}, []
    for name, (low, high) in table.limits.items():
        bounds, fact = f"{num(low)} ≤ {_GREEK[name]} ≤ {num(high)}", table.facts.get(name, "")
        numbers = {name: getattr(given, name), fact: known.get(fact)}
        if all(number is None for number in numbers.values()):
            presumed.append(bounds)
        for label, number in numbers.items():
            if isinstance(number, float) and not (holds(low, number) and holds(number, high)):
                raise draft.case.error(
                    (draft.stress, "k1", name),
                    f"{label} is {num(number)}, but {table.citation} holds only for {bounds}; "
                    "find the secondary moments with a frame model, and leave out `k1`.",
                )
    if presumed:
        draft.warn(f"k1 holds provided that {', '.join(presumed)}, which the case does not show.")
