"""Reading a condition such as `50 < length <= 80 and end = tapered | radiused`."""

import re
from collections.abc import Mapping, Sequence

from kbtool.errors import KbError, quoted, unknown
from kbtool.model.conditions import ALWAYS, Band, Condition, Test, all_of
from kbtool.model.units import parse_number
from kbtool.model.vocabulary import Fact

_MIRROR = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "=", "!=": "!="}


def parse_condition(source: str | Sequence[str] | None, facts: Mapping[str, Fact]) -> Condition:
    """The condition that a text, or every text of a list, states."""
    if source is None:
        return ALWAYS
    if not isinstance(source, str):
        return all_of(parse_condition(text, facts) for text in source)
    text = " ".join(source.replace("≤", "<=").replace("≥", ">=").replace("==", "=").split())
    options = [
        all_of(_clause(part, facts) for part in option.split(" and ")) for option in text.split(" or ")
    ]
    return Condition(text, tuple(box for option in options for box in option.boxes))


def _clause(text: str, facts: Mapping[str, Fact]) -> Condition:
    parts = [part.strip() for part in re.split(r"(<=|>=|!=|<|>|=)", text)]
    if len(parts) not in (3, 5) or not all(parts) or "(" in text:
        raise KbError(
            f"The condition {quoted(text)} cannot be read; write it like 50 < length <= 80 or end = tapered."
        )
    if len(parts) == 3 and parts[0][0].isalpha():
        return _comparison(parts[0], parts[1], parts[2], facts)
    first = _comparison(parts[2], _MIRROR[parts[1]], parts[0], facts)
    return first if len(parts) == 3 else all_of([first, _comparison(parts[2], parts[3], parts[4], facts)])


def _comparison(name: str, sign: str, value: str, facts: Mapping[str, Fact]) -> Condition:
    if name not in facts:
        raise unknown("fact", name, facts, "declare it in rules/facts.yaml")
    fact = facts[name]
    tests: list[Test]
    if fact.unit is None:
        if sign not in ("=", "!="):
            raise KbError(f"{name} is a kind, which has no order; compare it with = or !=.")
        values = frozenset(str(fact.read(word)) for word in value.split("|"))
        tests = [values if sign == "=" else frozenset(fact.values) - values]
    elif value in facts:
        raise KbError(f"{name} is compared with the fact {value}; name their ratio as a fact and test that.")
    else:
        edge = parse_number(name, value, fact.unit)
        below, above = Band(high=edge, high_closed=sign == "<="), Band(low=edge, low_closed=sign == ">=")
        choices: dict[str, list[Test]] = {"=": [Band(edge, edge, True, True)], "!=": [below, above]}
        tests = choices.get(sign, [below if sign[0] == "<" else above])
    return Condition("", tuple({name: test} for test in tests if test))
