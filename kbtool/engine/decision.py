"""The answer for all inputs that lie in the same cells: everything but the numbers put into formulas."""

from collections.abc import Collection, Mapping
from typing import Any, NamedTuple

from kbtool.engine.diagram import leaves, prune, relabel, support
from kbtool.engine.rulebook import Match, Outcome, Rulebook
from kbtool.engine.rules import Rule
from kbtool.engine.space import Cells
from kbtool.errors import KbError
from kbtool.model.conditions import Box
from kbtool.model.formula import NUMBERS, Arithmetic, Formula, evaluate
from kbtool.model.records import Modifier


class Choice(NamedTuple):
    """A value with its factors, and the rules that all give it. The first is the one to cite."""

    rules: tuple[Rule, ...]
    modifiers: tuple[Modifier, ...]

    def tabulated(self, values: Mapping[str, Any], arithmetic: Arithmetic = NUMBERS) -> Any:
        """The value before modifiers."""
        row = self.rules[0].row
        return (
            evaluate(row.interpolation.formula.tree, values, arithmetic) if row.interpolation else row.value
        )

    def strength(self, values: Mapping[str, float]) -> float:
        """ΔσC."""
        strength: float = self.tabulated(values)
        for modifier in self.modifiers:
            factor = evaluate(modifier.factor.tree, values, NUMBERS)
            if not sensible(modifier, factor):
                raise KbError(
                    f"The {modifier.kind} '{modifier.id}' of {self.rules[0].cited.id} comes to {factor:.4g}, "
                    f"as {modifier.factor.filled(values)}; check the facts, which are outside its range."
                )
            strength *= factor
        return strength


def sensible(modifier: Modifier, factor: Any) -> Any:
    """Whether a factor, or each of an array, is what its kind can be."""
    if modifier.kind == "reduction":
        return (factor > 0) & (factor <= 1 + 1e-9)
    return (factor >= 1 - 1e-9) & (factor < 1e3)


class Decision:
    """Three-valued: it holds every outcome that the unknown facts leave possible."""

    def __init__(self, book: Rulebook, cells: Cells, known: Collection[str], diagram: Any = None) -> None:
        self.book, self.cells, self.known = book, cells, known
        space = book.space
        self.possible, self.certain = space.possible(cells), space.certain(cells)
        self.in_force = book.in_force(lambda that: not self.possible & space.mask(that))
        self.diagram = self._diagram() if diagram is None else diagram
        found = list(leaves(self.diagram)) or [()]
        self.matches: list[Match] = sorted({match for leaf in found for match in leaf})
        self.may_be_uncovered = () in found
        outcomes = {match: book.outcome(match) for match in self.matches}
        coarse = relabel(self.diagram, lambda leaf: frozenset(outcomes[match] for match in leaf))
        formulas = [formula for outcome in outcomes.values() for formula in _formulas(outcome)]
        unknown = [name for formula in formulas for name in sorted(formula.names) if name not in known]
        self.open = list(dict.fromkeys(support(coarse) + sorted(unknown)))
        self.choices: list[Choice] = []
        if not self.matches:
            absent = not book.records and book.edition.not_catalogued
            self.status = "not_catalogued" if absent else "not_covered"
        elif self.open:
            self.status = "needs_input"
        else:
            self.status = "classified"
            self.choices = self._choices(outcomes)
        plain = len(self.choices) == 1 and not self.choices[0].modifiers
        self.constant = self.choices[0].rules[0].row.value if plain else None
        self._link(refine=diagram is None and self.status == "needs_input")

    def _diagram(self) -> Any:
        book = self.book
        live = [index for index in self.in_force if self.possible & book.space.mask(book.rules[index].when)]
        mask, winners = book.matcher(book.space, live)
        if not book.named:
            return book.space.diagram(self.cells, mask, winners)
        asserted = book.space.mask(book.selectors[book.named.key])
        return book.space.diagram(self.cells, mask | asserted, lambda m: winners(m) if m & asserted else None)

    def _choices(self, outcomes: Mapping[Match, Outcome]) -> list[Choice]:
        """One, unless rules overlap. An allowance is claimed only where every possible rule surely has it."""
        book = self.book
        allowances = [
            modifier
            for modifier in book.modifiers[self.matches[0].number]
            if modifier.kind == "allowance"
            and all(modifier.id in book.rules[match.number].modifiers for match in self.matches)
            and self.certain & book.space.mask(modifier.when)
            and all(name in self.known for name in modifier.factor.names)
        ]
        choices = []
        for outcome in dict.fromkeys(outcomes.values()):
            # A star permits a better curve, so a plain row is cited where both are possible.
            same = [match for match in self.matches if outcomes[match] == outcome]
            same.sort(key=lambda match: (book.rules[match.number].row.category or "").endswith("*"))
            reductions = [book.edition.modifiers[name] for name in same[0].reductions]
            choices.append(Choice(tuple(book.rules[m.number] for m in same), (*reductions, *allowances)))
        return choices

    def _link(self, refine: bool) -> None:
        """Cells treat facts as independent. Note the combinations that an equation may rule out."""
        numbers = [name for name in support(self.diagram) if self.book.facts[name].unit] if refine else []
        self._linked, self.links = self.book.relations.linking(numbers, self.known) if numbers else ([], [])
        boxes: dict[tuple[Any, ...], Box] = {}
        if self._linked:
            prune(self.diagram, self._linked, lambda box: bool(boxes.setdefault(tuple(box.items()), box)))
        self.boxes = list(boxes.values())
        self._refined: dict[tuple[bool, ...], Decision] = {}

    def refined(self, possible: tuple[bool, ...]) -> "Decision":
        """The decision without those of `boxes` that are not possible."""
        if all(possible):
            return self
        if possible not in self._refined:
            kept = {tuple(box.items()) for box, keep in zip(self.boxes, possible, strict=True) if keep}
            diagram = prune(self.diagram, self._linked, lambda box: tuple(box.items()) in kept)
            self._refined[possible] = (
                self if diagram is None else Decision(self.book, self.cells, self.known, diagram)
            )
        return self._refined[possible]


def _formulas(outcome: Outcome) -> list[Formula]:
    return [formula for formula, _ in outcome.factors] + [
        value for value in [outcome.value] if isinstance(value, Formula)
    ]
