"""What follows from the given numbers: exact values where an equation has one unknown, else bounds."""

from collections.abc import Callable, Collection, Iterable, Mapping
from typing import Any, NamedTuple

from kbtool.errors import KbError
from kbtool.model.algebra import Span, bound, divisors, solve
from kbtool.model.conditions import ROUNDING, Band, Box
from kbtool.model.formula import NUMBERS, Arithmetic, Formula, Tree, evaluate, names_in
from kbtool.model.units import number_text
from kbtool.model.vocabulary import Fact, Family

_PASSES = 3
_TOLERANCE = 1e-3  # relative, for a fact that states none
_SLACK = 10 * ROUNDING
_OPEN_END = 1e-9


class Relation(NamedTuple):
    """One equation, rearranged for each fact that it can be solved for."""

    name: str
    formula: Formula
    names: tuple[str, ...]
    forms: dict[str, Tree]

    def __str__(self) -> str:
        return f"{self.name} = {self.formula.text}"


class Step(NamedTuple):
    """Works out or narrows one fact from the others of its equation."""

    fact: Fact
    tree: Tree
    relation: Relation


class Relations:
    """The equations that hold in a family."""

    def __init__(self, facts: Mapping[str, Fact], family: Family) -> None:
        self.facts = facts
        equations = [(name, fact.equals) for name, fact in facts.items() if fact.equals]
        self.all = []
        for name, formula in [*equations, *family.equals.items()]:
            solved = {other: solve(name, formula.tree, other) for other in formula.names}
            forms = {name: formula.tree} | {other: tree for other, tree in solved.items() if tree is not None}
            self.all.append(Relation(name, formula, (name, *formula.names), forms))

    def steps(self, relations: Iterable[Relation]) -> list[Step]:
        """Every way to use these equations."""
        return [Step(self.facts[name], tree, each) for each in relations for name, tree in each.forms.items()]

    def domain(self, name: str) -> Span:
        """What a fact may be when nothing is known."""
        return self.facts[name].least, self.facts[name].greatest

    def inputs(self, name: str, known: Collection[str]) -> list[str]:
        """What to ask for in place of a fact: a ratio's parts, or the rest of a sum that is partly known."""
        formula = next((each.formula for each in self.all if each.name == name), None)
        if formula is None or (
            self.facts[name].unit != "ratio" and not any(n in known for n in formula.names)
        ):
            return [name]
        return [each for part in formula.names if part not in known for each in self.inputs(part, known)]

    def linking(self, names: Collection[str], known: Collection[str]) -> tuple[list[str], list[Relation]]:
        """Those of the unknown `names` that an equation ties to another of them, and the equations."""
        groups: list[tuple[set[str], list[Relation]]] = []
        for relation in self.all:
            members, relations = set(relation.names).difference(known), [relation]
            for group in [group for group in groups if group[0] & members]:
                groups.remove(group)
                members, relations = members | group[0], group[1] + relations
            groups.append((members, relations))
        linked = [group for group in groups if len(group[0].intersection(names)) > 1]
        return (
            [name for name in names if any(name in group[0] for group in linked)],
            [relation for group in linked for relation in group[1]],
        )

    def confine(
        self, box: Box, relations: list[Relation], start: Mapping[str, Span], arithmetic: Arithmetic = NUMBERS
    ) -> tuple[Any, dict[str, Span]]:
        """Whether the facts may lie in a box (False only if they surely cannot), and their spans there."""
        _, least, most, _ = arithmetic
        names = {name for relation in relations for name in relation.names}
        spans = {name: start.get(name) or self.domain(name) for name in names.union(box)}
        fresh = set(box).union(start)
        for name, band in box.items():
            if isinstance(band, Band):
                low = band.low if band.low_closed or band.low < -1e99 else _nudged(band.low, 1)
                high = band.high if band.high_closed or band.high > 1e99 else _nudged(band.high, -1)
                spans[name] = most(spans[name][0], low), least(spans[name][1], high)
        possible = True
        for name in box:
            possible = possible & _not_empty(spans[name])
        for fact, tree, relation in self.steps(relations) * _PASSES:
            if possible is False:
                break
            if not fresh.isdisjoint(relation.names):
                low, high = bound(tree, spans, arithmetic)
                spans[fact.id] = most(spans[fact.id][0], low), least(spans[fact.id][1], high)
                possible = possible & _not_empty(spans[fact.id])
                fresh.add(fact.id)
        return possible, spans


def _nudged(edge: float, direction: int) -> float:
    return edge + direction * (abs(edge) * _OPEN_END or 1e-30)


def _not_empty(span: Span) -> Any:
    return span[0] <= span[1] + _SLACK * abs(span[1])


class Schedule:
    """The steps from a set of given facts to the wanted ones. It runs on numbers and on arrays alike."""

    def __init__(self, relations: Relations, given: Iterable[str], wanted: Iterable[str]) -> None:
        self.relations = relations
        # For each fact about which something is known, the given facts that it rests on.
        self.sources = {name: frozenset([name]) for name in given}
        self.given = tuple(self.sources)
        self.exact = self._exact_steps()
        self.known = frozenset(self.sources)
        used = [step.relation for step in self.exact]
        rest = [each for each in relations.all if each not in used]
        self.narrowing = self._narrowing_steps(rest, set(wanted))
        self.bounded = tuple(dict.fromkeys(step.fact.id for step in self.narrowing))
        self.checks = [
            Step(relations.facts[each.name], each.formula.tree, each)
            for each in rest
            if each.name in self.known and not self.known.isdisjoint(each.formula.names)
        ]
        names = {name for step in self.narrowing + self.checks for name in step.relation.names}
        self._domains = {name: relations.domain(name) for name in names - self.known}

    def _rests_on(self, step: Step) -> frozenset[str]:
        return frozenset().union(*(self.sources.get(name, ()) for name in step.relation.names))

    def _exact_steps(self) -> list[Step]:
        facts = self.relations.facts
        # An equation is used as written where it can be. Rearranged, it must not divide by a possible 0.
        steps = sorted(self.relations.steps(self.relations.all), key=lambda s: s.fact.id != s.relation.name)
        steps = [
            step
            for step in steps
            if step.fact.id == step.relation.name
            or all(facts[name].least > 0 for part in divisors(step.tree) for name in names_in(part))
        ]
        exact = []
        while step := next(
            (s for s in steps if set(s.relation.names) - self.sources.keys() == {s.fact.id}), None
        ):
            self.sources[step.fact.id] = self._rests_on(step)
            exact.append(step)
        return exact

    def _narrowing_steps(self, relations: list[Relation], wanted: set[str]) -> list[Step]:
        heard: dict[str, set[str]] = {name: {"given"} for name in self.known}  # from which equations
        steps = []
        taken: dict[tuple[str, str], int] = {}
        for step in self.relations.steps(relations) * _PASSES:
            name, equation = step.fact.id, str(step.relation)
            others = [other for other in step.relation.names if other != name]
            news = sum(len(heard.get(other, set()) - {equation}) for other in others)
            result = self.relations.facts[step.relation.name]
            # A result that may be any positive number says nothing about its parts.
            free = result.domain == Band(low=0.0) and not heard.get(result.id, set()) - {equation}
            if name in self.known or (free and name != result.id):
                continue
            if news > taken.get((name, equation), 0):
                taken[name, equation] = news
                heard.setdefault(name, set()).add(equation)
                self.sources[name] = self._rests_on(step)
                steps.append(step)
        needed: list[Step] = []
        for step in reversed(steps):
            if step.fact.id in wanted:
                wanted.update(step.relation.names)
                needed.insert(0, step)
        return needed

    def run(
        self,
        values: dict[str, Any],
        arithmetic: Arithmetic = NUMBERS,
        note: Callable[[Any], None] | None = None,
    ) -> dict[str, Span]:
        """Add the exact values to `values`, and return the bounds. For arrays, `note` gets each check."""
        _, least, most, _ = arithmetic
        for step in self.exact:
            fact = step.fact
            value = evaluate(step.tree, values, arithmetic)
            held = values[fact.id] = least(most(value, fact.least), fact.greatest)
            if (fine := abs(value - held) <= _SLACK * (abs(held) + (fact.least <= 0))) is not True:
                self._fault(fine, note, step, values, value)
        if not (self.narrowing or self.checks):
            return {}
        spans = self._domains | {name: (value, value) for name, value in values.items()}
        for step in self.narrowing:
            low, high = bound(step.tree, spans, arithmetic)
            name = step.fact.id
            spans[name] = most(spans[name][0], low), least(spans[name][1], high)
            if (fine := _not_empty(spans[name])) is not True:
                self._fault(fine, note, step, values)
        for step in self.checks:
            low, high = bound(step.tree, spans, arithmetic)
            value = values[step.fact.id]
            slack = step.fact.tolerance or _TOLERANCE * abs(value) + ROUNDING
            if (fine := (low - slack <= value) & (value <= high + slack)) is not True:
                self._fault(fine, note, step, values)
        return spans

    def _fault(
        self,
        fine: Any,
        note: Callable[[Any], None] | None,
        step: Step,
        values: Mapping[str, float],
        value: float | None = None,
    ) -> None:
        if note:
            note(fine)
            return
        involved = self._rests_on(step)
        given = [f"{name}={number_text(values[name])}" for name in self.given if name in involved]
        listed = " and ".join(filter(None, [", ".join(given[:-1]), given[-1]]))
        effect = "cannot hold"
        if value is not None and value == value:
            effect = f"makes {step.fact.id} {value:.6g}, and {step.fact.limit_passed(value)}"
        verb = "contradict each other" if len(given) > 1 else "is impossible"
        raise KbError(f"{listed} {verb}: {step.relation} {effect}; correct or drop one fact.")
