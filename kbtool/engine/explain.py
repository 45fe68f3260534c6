"""Why a row applies, why its neighbours do not, and which limit an uncovered detail passed."""

import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from kbtool.engine.decision import Decision
from kbtool.engine.plan import Plan
from kbtool.engine.rules import Rule
from kbtool.model.algebra import Span
from kbtool.model.conditions import Band, Box, Condition, box_text, test_text
from kbtool.model.records import Requirement


class Verdict(NamedTuple):
    """How the box of a condition that comes nearest to holding fares."""

    box: Box
    failed: list[str]
    undecided: list[str]


class Explainer:
    """Words for one look-up."""

    def __init__(
        self, plan: Plan, decision: Decision, values: Mapping[str, float], spans: Mapping[str, Span]
    ) -> None:
        self.plan, self.decision, self.values, self.spans = plan, decision, values, spans
        self.book, self.space = plan.book, plan.book.space

    def judge(self, condition: Condition) -> Verdict:
        """The verdict on a condition."""
        verdicts = [Verdict(box, *self.space.judge(box, self.decision.cells)) for box in condition.boxes]
        return min(verdicts, key=lambda v: (len(v.failed), len(v.undecided)), default=Verdict({}, [], []))

    def state(self, name: str) -> str:
        """What is known of a fact."""
        if name in self.values:
            return f"{name} is {self.values[name]:.{12 if name in self.plan.numbers else 6}g}"
        if name in self.plan.kinds:
            return f"{name} is {self.plan.kinds[name]}"
        if name in self.plan.assumed:
            return f"{name} is {self.plan.assumed[name]} (assumed)"
        fact = self.book.facts[name]
        low, high = self.spans.get(name, (0, math.inf))
        limits = [f"at least {low:.5g}"] * (low > 1e-3) + [f"at most {high:.5g}"] * (high < 1e5)
        return (
            f"{name} is {' and '.join(limits)}" if fact.unit and limits else "the record is of another kind"
        )

    def failure(self, verdict: Verdict) -> str:
        """The tests that fail, with what is known instead."""
        needs = " and ".join(test_text(name, verdict.box[name]) for name in verdict.failed)
        return f"needs {needs}, but {' and '.join(map(self.state, verdict.failed))}"

    def broken(self, rule: Rule) -> Requirement | None:
        """The first requirement of a rule that a given fact breaks."""
        requirements = rule.requires + rule.unlisted
        return next((r for r in requirements if not self.decision.possible & self.space.mask(r.that)), None)

    def breach(self, requirement: Requirement) -> str:
        """How a requirement is broken."""
        return f"{self.failure(self.judge(requirement.that))} ({requirement.text.rstrip('.')})"

    def _reached(self, rule: Rule) -> bool:
        return not any(self.decision.possible & self.space.mask(each.that) for each in rule.after)

    def trace(self) -> list[dict[str, Any]]:
        """One entry for each row that was read, and one for each record that was not."""
        entries = [entry for record in self.book.records for entry in self._entries(record.key)]
        records = list(dict.fromkeys(e["record"] for e in entries if e["verdict"] in ("applies", "possible")))
        entries.sort(key=lambda entry: entry["record"] not in records)
        return [entry for index, entry in enumerate(entries) if entry not in entries[:index]]

    def _entries(self, key: str) -> Iterator[dict[str, Any]]:
        record = self.book.edition.records[key]
        whole = {"record": record.id, "row": None, "category": None, "verdict": "excluded"}
        head = self.judge(self.book.selectors[key])
        if head.failed:
            yield whole | {"why": self.failure(head)}
            return
        winners = {match.number for match in self.decision.matches}
        for index, rule in enumerate(self.book.rules):
            if rule.path[0] is not record or not self._reached(rule):
                continue
            verdict, requirement = self.judge(rule.when), self.broken(rule)
            if any(name in row.column_when.names for row in rule.rows for name in verdict.failed):
                continue
            entry = whole | {"record": rule.cited.id, "row": rule.label, "category": rule.row.category}
            if requirement and requirement in rule.cited.requires:
                yield whole | {"record": rule.cited.id, "why": self.breach(requirement)}
            elif verdict.failed:
                yield entry | {"why": self.failure(verdict)}
            elif requirement:
                yield entry | {"why": self.breach(requirement)}
            elif index in winners:
                yield entry | self._support(rule, verdict)
            else:
                above = sorted({self.book.rules[i].cited.id for i in self.book.above[index] & winners})
                why = f"gives way to {', '.join(above)}" if above else "the given facts leave no room for it"
                yield entry | {"why": why}

    def _support(self, rule: Rule, verdict: Verdict) -> dict[str, str]:
        if verdict.undecided or len({match.number for match in self.decision.matches}) > 1:
            needs = box_text({name: verdict.box[name] for name in verdict.undecided})
            return {"verdict": "possible", "why": f"if {needs}" if needs else "unless another row applies"}
        conditions = [record.when for record in rule.path] + [row.when for row in rule.rows]
        own = {name for each in conditions for name in each.names}
        known = {*self.values, *self.spans, *self.plan.kinds, *self.plan.assumed}
        states = [self.state(name) for name in verdict.box if name in own and name in known]
        return {"verdict": "applies", "why": " and ".join(states) or "it has no further condition"}

    def reason(self) -> str:
        """Why there is no value."""
        book, edition = self.book, self.book.edition
        if not book.records:
            return edition.not_catalogued or f"{edition.id} has no detail of the family {book.family.id}."
        scope = self.judge(edition.scope)
        if scope.failed:
            return f"{edition.id} {self.failure(scope)}."
        stated = [gap.reason for gap in book.gaps if self.decision.certain & self.space.mask(gap.when)]
        stated += [
            f"{rule.cited.citation} has no value for {rule.row.column}."
            for rule in book.dashes
            if self.decision.certain & self.space.mask(rule.when)
        ]
        rules = [rule for rule in book.rules if self._reached(rule) and rule.when.boxes]
        misses = [miss for rule in rules if (miss := self._miss(rule))]
        nearest = [min(misses)[1]] if misses else []
        return " ".join(stated[:1] + nearest) or "No row applies to these facts."

    def _miss(self, rule: Rule) -> tuple[tuple[int, int, float], str] | None:
        """How far a rule is from applying, and why."""
        verdict, requirement = self.judge(rule.when), self.broken(rule)
        if not verdict.failed and (not requirement or requirement.otherwise):
            return None
        why = self.breach(requirement) if requirement and not verdict.failed else self.failure(verdict)
        kinds = sum(not self.book.facts[name].unit for name in verdict.failed)
        distance = sum(self._distance(name, verdict.box[name]) for name in verdict.failed)
        rank = (kinds, len(verdict.failed) + bool(requirement), distance)
        return rank, f"The nearest row, of {rule.cited.id}, {why}."

    def _distance(self, name: str, test: object) -> float:
        if not isinstance(test, Band):
            return 0.0
        low, high = (self.values[name],) * 2 if name in self.values else self.spans.get(name, (0.0, 0.0))
        return float(max(test.low - high, low - test.high, 0.0))
