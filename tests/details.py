"""Seeded random details, with every fact known, drawn so that they reach each row and its band edges."""

import math
from fractions import Fraction

from kbtool.model.conditions import Band
from kbtool.model.formula import NUMBERS, evaluate
from tests.oracle import calculate

SIZES = {
    "mm": (4, 8, 12, 20, 25, 30, 50, 80, 120, 200, 350),
    "deg": (10, 20, 30, 45, 60),
    "MPa": (235, 355, 690),
}
SIZES["ratio"] = (0.05, 0.2, 0.5, 1, 3)


def _inside(random, band, fact):
    low, high = max(band.low, fact.least), min(band.high, fact.greatest)
    edges = [edge for edge in (band.low, band.high) if math.isfinite(edge)]
    near = [edge * factor for edge in edges for factor in (0.5, 0.99, 1, 1, 1.01, 1.5)]
    return random.choice([x for x in (*near, *SIZES[fact.unit]) if low <= x <= high] or [low])


def _draw(random, book, rule):
    equations = {each.name: each for each in book.relations.all}
    facts = {
        name: random.choice(SIZES[fact.unit])
        if fact.unit
        else book.default(name) or random.choice(list(fact.values))
        for name, fact in book.facts.items()
    }
    facts |= {"root_face": 1, "misalignment": 0, "cap_height": 1, "chord_width": 200, "brace_width": 120}

    def derive():
        for name in [*book.family.equals, *equations]:
            value = calculate(equations[name].formula.text, facts)
            meant = float(Fraction(value).limit_denominator(10_000))  # 1/6, not the float below it
            facts[name] = meant if math.isclose(value, meant, rel_tol=1e-13) else value

    conditions = [rule.when, *(each.that for each in rule.requires)]
    tests = [item for each in conditions if each.boxes for item in random.choice(each.boxes).items()]
    for name, test in sorted(tests, key=lambda item: item[0] in equations):
        if not isinstance(test, Band):
            facts[name] = random.choice(sorted(test))
            continue
        if name not in equations:
            facts[name] = _inside(random, test, book.facts[name])
            continue
        derive()
        if test.low < facts[name] < test.high and random.random() < 0.7:
            continue
        facts[name] = _inside(random, test, book.facts[name])
        while name in equations:  # move the first fact of its formula until it has this value
            part = equations[name].formula.names[0]
            facts[part], name = evaluate(equations[name].forms[part], facts, NUMBERS), part
    try:
        derive()
    except ZeroDivisionError:
        return None
    possible = all(f.least <= facts[name] <= f.greatest for name, f in book.facts.items() if f.unit)
    return facts if possible else None


def details(random, book, each):
    """Up to `each` details for every rule of a family in an edition."""
    drawn = (_draw(random, book, rule) for rule in book.rules for _ in range(each))
    return [facts for facts in drawn if facts]


def partial(random, book, facts, names):
    """Some of these facts. A kind that has a default stays, unless the default is its true value."""
    share = random.random()
    return {
        name: facts[name]
        for name in names
        if random.random() < share or book.default(name) not in (None, facts[name])
    }
