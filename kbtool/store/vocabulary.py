"""Compiling rules/facts.yaml and rules/families.yaml."""

import math
from collections.abc import Mapping

from kbtool.errors import KbError, unknown
from kbtool.model.conditions import Band
from kbtool.model.formula import Formula, Tree
from kbtool.model.vocabulary import Fact, Family
from kbtool.schema import vocabulary as schema
from kbtool.store.sources import Sources

# The range of magnitudes that a number may have. A ratio's holds the quotient of any two dimensions.
_SMALLEST, _LARGEST = {"ratio": 1e-30}, {"ratio": 1e30}
_SMALLEST_DIMENSION, _LARGEST_DIMENSION = 1e-6, 1e9
# These are arguments of the look-up itself, and columns of a weld list.
_RESERVED = ("edition", "editions", "family", "record", "and", "or", "min", "max", "abs", "sqrt")


def parse_formula(text: str, facts: Mapping[str, Fact]) -> Formula:
    """A formula whose names are all numeric facts."""
    formula = Formula(text)
    for name in formula.names:
        if name not in facts:
            raise unknown("fact", name, facts, "declare it in rules/facts.yaml")
        if facts[name].unit is None:
            raise KbError(f"{name} is a kind, so a formula cannot use it.")
    return formula


def compile_facts(sources: Sources, known: Mapping[str, Fact]) -> dict[str, Fact]:
    """The known facts and the folder's own."""
    facts = dict(known)
    found = sources.get("rules/facts.yaml", schema.FactsFile)
    if found is None:
        return facts
    file, model = found
    for name, fact in model.facts.items():
        with sources.at(file, ("facts", name)):
            if name in _RESERVED:
                raise KbError(f"A fact cannot be called '{name}'; choose another name.")
            facts[name] = _fact(name, fact)
    sources.stop_on_findings()
    for name, fact in model.facts.items():
        if fact.equals:
            with sources.at(file, ("facts", name, "equals")):
                facts[name] = facts[name]._replace(equals=_equation(name, fact.equals, facts))
    sources.stop_on_findings()
    for name in model.facts:
        with sources.at(file, ("facts", name)):
            _refuse_circle(name, {key: each.equals for key, each in facts.items() if each.equals})
            if name in known:
                facts[name] = _shared(facts[name], known[name])
    return facts


def _shared(new: Fact, old: Fact) -> Fact:
    """A later release may ship a fact that a user already declares. That stays harmless if the two agree."""
    same = (new.unit, new.default, new.equals) == (old.unit, old.default, old.equals)
    if not same or not new.values.keys() <= old.values.keys():
        raise KbError(f"The fact '{new.id}' already exists with another meaning; give yours a new name.")
    return old


def _fact(name: str, fact: schema.Fact) -> Fact:
    if (fact.unit is None) == (not fact.values):
        raise KbError(f"The fact '{name}' needs either a unit (a number) or values (a kind).")
    if fact.unit and fact.default:
        raise KbError(f"'{name}' is a number, which never has a default.")
    if fact.default and fact.default not in fact.values:
        raise unknown("default", fact.default, fact.values)
    if not fact.unit and (fact.min, fact.max, fact.equals, fact.tolerance) != (None,) * 4:
        raise KbError(f"'{name}' is a kind, which has no min, max, equals or tolerance.")
    least = _SMALLEST.get(fact.unit or "", _SMALLEST_DIMENSION) if fact.min is None else fact.min
    greatest = _LARGEST.get(fact.unit or "", _LARGEST_DIMENSION) if fact.max is None else fact.max
    if least >= greatest:
        raise KbError(f"The max of '{name}' must be greater than its min, which is 0 unless stated.")
    high = math.inf if fact.max is None else fact.max
    return Fact(
        id=name,
        title=fact.title.en,
        title_de=fact.title.de,
        description=fact.description,
        unit=fact.unit,
        domain=Band(fact.min or 0.0, high, fact.min is not None, fact.max is not None),
        least=least,
        greatest=greatest,
        values=dict(fact.values),
        default=fact.default,
        equals=None,
        tolerance=fact.tolerance,
    )


def _equation(name: str, text: str, facts: Mapping[str, Fact]) -> Formula:
    formula = parse_formula(text, facts)
    own = _units(parse_formula(name, facts).tree, facts)
    if not formula.names:
        raise KbError(f"'{name}' cannot equal a constant: a number never has a default.")
    if _units(formula.tree, facts) != own:
        raise KbError(f"The units disagree: {formula.text} is not in the unit of {name}, {facts[name].unit}.")
    return formula


def _units(tree: Tree, facts: Mapping[str, Fact]) -> dict[str, float]:
    """The power of each unit. A constant has none in a product, and its neighbour's in a sum."""
    if not isinstance(tree, tuple):
        unit = facts[tree].unit if isinstance(tree, str) else None
        return {unit: 1.0} if unit and unit != "ratio" else {}
    parts = [_units(part, facts) for part in tree[1:]]
    if tree[0] == "**":
        exponent = tree[2] if isinstance(tree[2], float) else 1.0
        return {unit: round(power * exponent, 9) for unit, power in parts[0].items()}
    if tree[0] in ("*", "/"):
        sign = 1 if tree[0] == "*" else -1
        powers = {unit: parts[0].get(unit, 0) + sign * parts[1].get(unit, 0) for unit in parts[0] | parts[1]}
        return {unit: round(power, 9) for unit, power in powers.items() if round(power, 9)}
    measured = [units for units, part in zip(parts, tree[1:], strict=True) if not isinstance(part, float)]
    if measured[0] != measured[-1]:
        raise KbError("The units disagree: the formula adds or compares numbers of different units.")
    return measured[0]


def _refuse_circle(name: str, equations: Mapping[str, Formula]) -> None:
    reached: set[str] = set()
    waiting = [name]
    while waiting:
        formula = equations.get(waiting.pop())
        new = set(formula.names if formula else ()) - reached
        reached |= new
        waiting += new
    if name in reached:
        raise KbError(
            f"Circular reference: '{name}' is defined by itself; keep one direction of the equation."
        )


def compile_families(
    sources: Sources, facts: Mapping[str, Fact], known: Mapping[str, Family]
) -> dict[str, Family]:
    """The known families and the folder's own."""
    families = dict(known)
    found = sources.get("rules/families.yaml", schema.FamiliesFile)
    if found is None:
        return families
    file, model = found
    for name, family in model.families.items():
        with sources.at(file, ("families", name)):
            for fact in (*family.facts, *family.defaults, *family.equals):
                if fact not in facts:
                    raise unknown("fact", fact, facts, "declare it in rules/facts.yaml")
            for fact, value in family.defaults.items():
                if facts[fact].unit:
                    raise KbError(f"'{fact}' is a number, which never has a default.")
                facts[fact].read(value)
            equals = {fact: _equation(fact, text, facts) for fact, text in family.equals.items()}
            for fact in equals:
                _refuse_circle(
                    fact, {key: each.equals for key, each in facts.items() if each.equals} | equals
                )
            if name in known and (known[name].defaults, known[name].equals) != (family.defaults, equals):
                raise KbError(f"The family '{name}' already exists with other rules; give yours a new name.")
            families[name] = known.get(name) or Family(
                id=name,
                title=family.title.en,
                title_de=family.title.de,
                description=family.description,
                keywords=family.keywords,
                facts=family.facts,
                defaults=dict(family.defaults),
                equals=equals,
                sketch=family.sketch,
                file=file.name,
                line=file.line(("families", name)),
            )
    return families
