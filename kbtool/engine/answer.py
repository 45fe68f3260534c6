"""A decision and its numbers, written out as the document that users read."""

from collections.abc import Iterable, Iterator
from typing import Any

from kbtool.engine.decision import Choice
from kbtool.engine.explain import Explainer
from kbtool.engine.rules import Rule
from kbtool.model.conditions import box_text
from kbtool.model.records import EVIDENCE, Edition, OtherCheck

_CONTEXT = ("material", "stress", "stress_basis")


def _each_once(items: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(items))


def citation_of(rule: Rule) -> str:
    """Where the value is printed, through any reference."""
    source = rule.path[-1]
    if source is rule.cited:
        return source.citation
    _, table, rest = source.citation.rpartition(source.table)
    return f"{rule.cited.citation}, as {table}{rest}"


def check_text(edition: Edition, check: OtherCheck) -> str:
    """Another check, as the words that follow `kbtool classify`."""
    return " ".join(
        [edition.records[check.key].id, *(f"{name}={value}" for name, value in check.facts.items())]
    )


def interpolated_category(value: float) -> str:
    """How a value between two printed rows is shown."""
    return f"{value:.4g}"


class Answer(Explainer):
    """Builds the keys of a classification, all but the trace."""

    def document(self) -> dict[str, Any]:
        """The result as JSON data."""
        plan, decision, book, edition = self.plan, self.decision, self.book, self.book.edition
        choice = min(decision.choices, key=lambda each: each.strength(self.values), default=None)
        rules = list(choice.rules) if choice else [book.rules[match.number] for match in decision.matches]
        records = list({rule.cited.key: rule.cited for rule in rules}.values())
        record = records[0] if choice or len(records) == 1 else book.named
        reached = [index for index, rule in enumerate(book.rules) if self._reached(rule)]
        used = book.used(reached)
        kinds = plan.assumed | plan.kinds
        document: dict[str, Any] = {
            "status": decision.status,
            "edition": edition.id,
            "family": book.family.id,
            "record": record.id if record else None,
            "title": record.title if record else None,
            "category": None,
            "delta_sigma_c": None,
            "tabulated": None,
            "modifiers": [],
            "stress": rules[0].row.stress if rules else kinds.get("stress", book.default("stress")),
            "stress_basis": record.stress_basis
            if record
            else kinds.get("stress_basis", book.default("stress_basis")),
            "curve": None,
            "welded": any(each.welded for rule in rules for each in rule.path) if rules else None,
            "citation": record.citation if record else None,
            "evidence": min((rule.evidence for rule in rules), key=EVIDENCE.index, default=None),
            "normative": edition.normative,
            "candidates": self._candidates(rules),
            "missing": self._missing(),
            "may_be_uncovered": decision.may_be_uncovered and decision.status == "needs_input",
            "reason": None if rules else self.reason(),
            "alternatives": [each.id for each in records if each is not record],
            "requirements": self._requirements(rules, every=choice is not None),
            "assumed": {name: value for name, value in plan.assumed.items() if name in used},
            "unused": self._unused(reached, used) if book.records else [],
            "warnings": _each_once(self._warnings(rules, choice)),
            "rulings": _each_once(
                edition.rulings[name].text
                for rule in rules or (book.rules if book.named else ())
                for name in rule.rulings
                if decision.possible & self.space.mask(edition.rulings[name].when)
            ),
            "notes": _each_once(note for each in records for note in each.notes) if record else [],
            "also_check": _each_once(
                check_text(edition, check)
                for rule in rules
                for check in rule.also_check
                if decision.possible & self.space.mask(check.when)
            ),
            "facts": {name: self.values[name] for name in plan.numbers} | plan.kinds,
            "derived": {
                name: self.values[name] for name in used if name in self.values.keys() - plan.numbers
            },
            "sketch": (record.sketch if record else None) or book.family.sketch,
            "catalogue_version": edition.catalogue_version,
        }
        return document | self._value(choice) if choice else document

    def _unused(self, reached: list[int], used: list[str]) -> list[str]:
        """The kinds that no rule reads, and the numbers that none reads for a detail of the given kinds."""
        plan, book = self.plan, self.book
        alive = plan.possible_if_not(plan.assumed)
        fitting = [index for index in reached if alive & self.space.mask(book.rules[index].when)]
        checks = [name for rule in book.rules for check in rule.also_check for name in check.when.names]
        kinds = [name for name in plan.kinds if name not in used and name not in checks]
        return plan.idle((book.used(fitting) or used) + checks) + kinds

    def _value(self, choice: Choice) -> dict[str, Any]:
        rule, tabulated = choice.rules[0], choice.tabulated(self.values)
        evidence = [rule.evidence, *(modifier.evidence for modifier in choice.modifiers)]
        return {
            "category": rule.row.category or interpolated_category(tabulated),
            "delta_sigma_c": choice.strength(self.values),
            "tabulated": tabulated,
            "modifiers": [
                {
                    "id": modifier.id,
                    "title": modifier.title,
                    "factor": modifier.factor.evaluate(self.values),
                    "formula": modifier.factor.filled(self.values),
                    "citation": modifier.citation,
                }
                for modifier in choice.modifiers
            ],
            "curve": rule.curve,
            "citation": citation_of(rule),
            "evidence": min(evidence, key=EVIDENCE.index),
        }

    def _candidates(self, rules: list[Rule]) -> list[float]:
        values: set[float] = set()
        for row in (rule.row for rule in rules):
            if row.interpolation is None:
                values.add(row.value or 0.0)
            elif row.interpolation.along in self.values:
                values.add(row.interpolation.formula.evaluate(self.values))
            else:
                values.update(value for _, value in row.interpolation.points)
        return sorted(values)

    def _inputs(self, names: Iterable[str]) -> list[str]:
        return _each_once(each for name in names for each in self.book.relations.inputs(name, self.values))

    def _missing(self) -> list[str]:
        """Kinds come first, since they decide which dimensions matter; then in the family's order."""
        first, facts = self.book.family.facts, self.book.facts
        return sorted(
            self._inputs(self.decision.open),
            key=lambda name: (bool(facts[name].unit), first.index(name) if name in first else len(first)),
        )

    def _requirements(self, rules: list[Rule], every: bool) -> list[str]:
        """Those of every rule that may be the one; while the value is open, only those that all share."""
        lists = [[each.text for each in rule.requires] for rule in rules]
        texts = [text for each in lists for text in each if every or all(text in other for other in lists)]
        named = self.book.named
        if named and rules and (asserted := self._asserted(named.when.boxes)):
            texts.insert(0, f"The detail is of this record's kind: {asserted}.")
        return _each_once(texts)

    def _asserted(self, boxes: Iterable[Any]) -> str:
        """The part of a named record's `when` that no given fact bears out."""
        given = {*self.values, *self.plan.kinds, *self.plan.assumed}
        options = [
            box_text({name: test for name, test in box.items() if name not in given})
            for box in boxes
            if not self.space.judge(box, self.decision.cells)[0]
        ]
        return " or ".join(_each_once(options)) if all(options) else ""

    def _warnings(self, rules: list[Rule], choice: Choice | None) -> Iterator[str]:
        edition = self.book.edition
        if len(self.decision.choices) > 1:
            ids = _each_once(each.rules[0].cited.id for each in self.decision.choices)
            yield f"Rows of {' and '.join(ids)} overlap here, so the lowest is taken; run 'kbtool validate'."
        for rule in rules:
            for record, requirement in zip(rule.path, rule.after, strict=False):
                source = next((each for each in rule.path if requirement in each.requires), record)
                yield f"{source.id} {self.breach(requirement)}, so {requirement.otherwise} applies."
        for line in (rule.row.interpolation for rule in rules if not choice):
            if line and line.along not in self.values:
                low, high = sorted(value for _, value in line.points)
                yield f"Any value from {low:g} to {high:g} is possible, interpolated along {line.along}."
        claimed = [modifier.id for modifier in choice.modifiers] if choice else []
        for modifier in (edition.modifiers[name] for rule in rules for name in rule.modifiers):
            possible = self.decision.possible & self.space.mask(modifier.when)
            if choice and modifier.kind == "allowance" and modifier.id not in claimed and possible:
                names = [*self.judge(modifier.when).undecided, *modifier.factor.names]
                inputs = self._inputs(name for name in names if name not in self.values)
                advice = f"give {' and '.join(inputs)}" if inputs else "name the record"
                yield f"Not claimed: {modifier.title.rstrip('.')}. To claim it, {advice}."
        yield from self._overlooked()
        yield from edition.notes

    def _overlooked(self) -> Iterator[str]:
        """A number that only counts for another kind than the assumed one hints at a forgotten fact."""
        book, space = self.book, self.space
        alive = space.possible(self.plan.cells)
        live = book.used(i for i, rule in enumerate(book.rules) if alive & space.mask(rule.when))
        if not (idle := self.plan.idle(live)):
            return
        sources, assumed_kinds = self.plan.sources(live), self.plan.assumed.keys() - _CONTEXT
        near = self.plan.possible_if_not(assumed_kinds)
        rules = [rule for rule in book.rules if not rule.after and near & space.mask(rule.when)]
        judged = [(box, space.judge(box, self.plan.cells)[0]) for rule in rules for box in rule.when.boxes]
        for name in idle:
            hints = [
                {each: box[each] for each in failed}
                for box, failed in judged
                if assumed_kinds.issuperset(failed)
                and any(name in sources.get(tested, ()) for tested in box if tested in self.values)
            ]
            if hint := min(hints, key=len, default=None):
                assumed = " and ".join(f"{each} = {self.plan.assumed[each]}" for each in hint)
                yield f"{name} has no effect while {assumed} is assumed; it counts where {box_text(hint)}."
