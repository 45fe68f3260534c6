"""The look-up: from a family or record and some facts to a classification."""

from collections.abc import Hashable, Mapping
from typing import Any

from kbtool.engine.plan import Plan
from kbtool.engine.result import Classification
from kbtool.engine.rulebook import Rulebook
from kbtool.errors import KbError, quoted, unknown
from kbtool.model.base import Base
from kbtool.model.vocabulary import Fact

MAX_PLANS = 2048


class Engine:
    """A pure function of the model. What it remembers only saves time, so threads may share it."""

    def __init__(self, base: Base) -> None:
        self.base = base
        self._books: dict[tuple[str, str], Rulebook] = {}
        self._plans: dict[Hashable, Plan] = {}

    def __reduce__(self) -> tuple[type, tuple[Base]]:
        return Engine, (self.base,)

    def fact(self, name: object) -> Fact:
        """The fact of this name."""
        if not isinstance(name, str) or name not in self.base.facts:
            raise unknown("fact", name, self.base.facts, "'kbtool facts' lists them")
        return self.base.facts[name]

    def rulebook(self, target: str, edition: str | None) -> Rulebook:
        """The rules of a record, or of a family in an edition."""
        base = self.base
        if not isinstance(target, str):
            raise KbError(f"{quoted(target)} is not a family or a record; give its id as text.")
        chosen = None if edition is None else base.edition(edition)
        if chosen and target not in base.families and target.replace("/", ".") in chosen.records:
            target = f"{chosen.id}:{target}"
        named = base.record(target) if ":" in target or target[:1].isdigit() else None
        family = base.family(named.families[0] if named else target)
        if named and chosen and chosen.id != named.edition:
            raise KbError(f"{named.id} is a record of {named.edition}, not of {chosen.id}; drop the edition.")
        chosen = base.editions[named.edition] if named else chosen
        if chosen is None:
            example = next(iter(base.editions))
            raise KbError(
                f"A family needs an edition, such as --edition {example}; 'compare' answers for all."
            )
        key = (chosen.id, named.id if named else family.id)
        if key not in self._books:
            self._books[key] = Rulebook(base, chosen, family, named)
        return self._books[key]

    def plan(self, target: str, edition: str | None, pattern: tuple[Any, ...]) -> Plan:
        """The plan for a pattern of facts: a name for each number, and a name and value for each kind."""
        try:
            return self._plans[target, edition, pattern]
        except (KeyError, TypeError):
            book = self.rulebook(target, edition)
        kinds: dict[str, str] = dict(each for each in pattern if isinstance(each, tuple))
        plan = Plan(book, kinds, tuple(each for each in pattern if isinstance(each, str)))
        if len(self._plans) >= MAX_PLANS:
            self._plans.clear()
        self._plans[target, edition, pattern] = plan
        return plan

    def read(self, facts: Mapping[str, object]) -> tuple[tuple[Any, ...], dict[str, float]]:
        """Users' facts as a pattern and its numbers. None means unknown."""
        known = self.base.facts
        pattern: list[Any] = []
        values: dict[str, float] = {}
        for name, value in facts.items():
            fact = known.get(name) or self.fact(name)
            if (
                (type(value) is float or type(value) is int)
                and fact.unit
                and fact.least <= value <= fact.greatest
            ):
                values[name] = float(value)
            elif value is None:
                continue
            elif isinstance(read := fact.read(value), str):
                pattern.append((name, read))
                continue
            else:
                values[name] = read
            pattern.append(name)
        return tuple(pattern), values

    def classify(self, target: str, edition: str | None, facts: Mapping[str, object]) -> Classification:
        """Classify one detail."""
        pattern, values = self.read(facts)
        return Classification(self.plan(target, edition, pattern), values)
