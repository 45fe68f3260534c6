"""The rules that one look-up chooses from: an edition's for a family, or those of a single record."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from kbtool.engine.relations import Relations
from kbtool.engine.rules import rules_of, selecting, yielding
from kbtool.engine.space import Space
from kbtool.model.base import Base
from kbtool.model.conditions import Condition
from kbtool.model.formula import Formula
from kbtool.model.records import Edition, Modifier, Record
from kbtool.model.vocabulary import Family


class Match(NamedTuple):
    """A rule that applies, with the reductions that apply to it."""

    number: int
    reductions: tuple[str, ...]


class Outcome(NamedTuple):
    """All that decides ΔσC and its curve. Rules with the same outcome need not be told apart."""

    value: float | Formula | None
    factors: frozenset[tuple[Formula, int]]
    stress: str
    curve: str | None


class Rulebook:
    """Rules with their precedence, and every condition that a result may have to judge."""

    def __init__(self, base: Base, edition: Edition, family: Family, named: Record | None = None) -> None:
        self.facts, self.edition, self.family, self.named = base.facts, edition, family, named
        self.relations = Relations(base.facts, family)
        self.records = [named] if named else [r for r in edition.records.values() if family.id in r.families]
        self.selectors = {record.key: selecting(edition, record) for record in self.records}
        every = [rule for record in self.records for rule in rules_of(edition, record)]
        self.rules = [rule for rule in every if not rule.is_dash]
        self.dashes = [rule for rule in every if rule.is_dash]
        self.gaps = [gap for gap in edition.gaps if family.id in gap.families]
        self.modifiers = [[edition.modifiers[name] for name in rule.modifiers] for rule in self.rules]
        self.above = yielding(edition, self.rules)
        self.conditions = [edition.scope, *self.selectors.values(), *(each.when for each in self.gaps)]
        self.conditions += [rule.when for rule in self.dashes]
        self._reads: list[list[str]] = []
        for index, rule in enumerate(self.rules):
            deciding = self.deciding(index)
            self._reads.append(
                [name for condition in deciding for name in condition.names]
                + [name for formula in self.formulas(index) for name in formula.names]
            )
            self.conditions += deciding
            self.conditions += [each.when for each in rule.also_check]
            self.conditions += [edition.rulings[name].when for name in rule.rulings]
        self.space = Space(base.facts, self.conditions)

    def deciding(self, index: int) -> list[Condition]:
        """The conditions that can change whether a rule applies, or what it gives."""
        rule = self.rules[index]
        requirements = (*rule.requires, *rule.unlisted, *rule.after)
        return [rule.when, *(each.that for each in requirements), *(m.when for m in self.modifiers[index])]

    def formulas(self, index: int) -> list[Formula]:
        """The formulas that a rule may need."""
        line = self.rules[index].row.interpolation
        return ([line.formula] if line else []) + [modifier.factor for modifier in self.modifiers[index]]

    def used(self, indexes: Iterable[int]) -> list[str]:
        """The facts that these rules read."""
        return list(dict.fromkeys(name for index in indexes for name in self._reads[index]))

    def in_force(self, broken: Callable[[Condition], bool]) -> list[int]:
        """The rules whose requirements stand, and those that a broken requirement refers to."""
        return [
            index
            for index, rule in enumerate(self.rules)
            if not any(broken(each.that) for each in rule.requires + rule.unlisted)
            and all(broken(each.that) for each in rule.after)
        ]

    def reductions(self, index: int) -> list[Modifier]:
        """The modifiers of a rule that always need their facts."""
        return [modifier for modifier in self.modifiers[index] if modifier.kind == "reduction"]

    def matcher(self, space: Space, indexes: Iterable[int]) -> tuple[int, Callable[[int], tuple[Match, ...]]]:
        """The boxes that decide among these rules, and the function from those that hold to the winners."""
        masks = {index: space.mask(self.rules[index].when) for index in indexes}
        reductions = {index: [(m.id, space.mask(m.when)) for m in self.reductions(index)] for index in masks}

        def winners(holds: int) -> tuple[Match, ...]:
            hits = [index for index, mask in masks.items() if holds & mask]
            return tuple(
                Match(index, tuple(name for name, mask in reductions[index] if holds & mask))
                for index in hits
                if self.above[index].isdisjoint(hits)
            )

        conditions = [self.rules[i].when for i in masks] + [m.when for i in masks for m in self.reductions(i)]
        return space.mask(*conditions), winners

    def outcome(self, match: Match) -> Outcome:
        """What a match gives."""
        rule = self.rules[match.number]
        factors = [self.edition.modifiers[name].factor for name in match.reductions]
        value = rule.row.interpolation.formula if rule.row.interpolation else rule.row.value
        return Outcome(value, frozenset((f, factors.count(f)) for f in factors), rule.row.stress, rule.curve)

    def default(self, name: str) -> str | None:
        """The plain form of a kind in this family."""
        return self.family.defaults.get(name) or self.facts[name].default
