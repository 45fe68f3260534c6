"""The answer as one number varies and the other facts stay: the steps of a chart.

A number's cell moves one way as the varied fact grows, so two values with the same cells have no edge between
them, and bisection on the cells finds every edge, however narrow the band.
"""

import math
from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby, pairwise
from typing import Any, NamedTuple

from kbtool.engine.core import Engine
from kbtool.engine.plan import Plan
from kbtool.engine.relations import Schedule
from kbtool.engine.result import Classification
from kbtool.errors import KbError
from kbtool.model.conditions import Band
from kbtool.model.units import number_text, parse_number
from kbtool.model.vocabulary import Fact

_DIGITS = 8  # of an edge that an equation gives
_SEEDS = 48  # starting points, for the equations whose result turns round
_SAMPLES = 24  # straight pieces in a step whose value a formula gives
_REACH = 1e4  # how far edges are looked for when no stop is given
_NEAR_ZERO = 1e-3  # below it, edges come from the least that other dimensions can be, not from a table
_ROOM = 1.3  # how far the chart runs past its last edge
_PLAIN_STOP = {"ratio": 1.0}


class _Piece(NamedTuple):
    """One edge or the stretch between two, with its answer; None where the facts contradict each other."""

    band: Band
    result: Classification | None
    # What neighbours share if they make one step.
    key: object


class _Line:
    """One edition's answers along one fact."""

    def __init__(self, plan: Plan, values: Mapping[str, float], fact: Fact) -> None:
        self.plan, self.values, self.fact = plan, values, fact

    def at(self, x: float) -> Classification | None:
        try:
            return Classification(self.plan, {**self.values, self.fact.id: max(x, self.fact.least)})
        except KbError:
            return None

    def _state(self, x: float) -> object:
        values = {**self.values, self.fact.id: x}
        try:
            decision, _ = self.plan.decide(values)
            strengths = [choice.strength(values) for choice in decision.choices]
        except KbError:
            return None
        return decision.cells, decision.matches, decision.open, strengths and strengths.index(min(strengths))

    def edges(self, start: float, stop: float) -> list[float]:
        """The values between the ends at which the answer may change."""
        first = start if start >= self.fact.least else max(self.fact.least, min(_NEAR_ZERO, stop / 2))
        seeds = {first + (stop - first) * (index / _SEEDS) ** 3 for index in range(_SEEDS)} | {stop}
        seeds |= {x for x in [self.values.get(self.fact.id, stop)] if first < x < stop}
        todo = list(pairwise((x, self._state(x)) for x in sorted(seeds)))
        found = set()
        while todo:
            (low, below), (high, above) = todo.pop()
            if below == above:
                continue
            middle = (low + high) / 2
            if high - low <= 1e-11 * abs(middle) + 1e-14:
                found.add(round(float(f"{middle:.{_DIGITS}g}"), 12) + 0.0)
            else:
                between = middle, self._state(middle)
                todo += [((low, below), between), (between, (high, above))]
        return sorted(edge for edge in found if start < edge < stop)

    def _piece(self, low: float, high: float) -> _Piece:
        band, x = Band(low, high, low == high, low == high), max((low + high) / 2, self.fact.least)
        if (found := self.at(x)) is None:
            return _Piece(band, None, None)
        decision, _ = self.plan.decide({**self.values, self.fact.id: x})
        rows = [
            (c.rules[0].row.category, c.rules[0].row.interpolation, c.modifiers) for c in decision.choices
        ]
        return _Piece(band, found, (found.status, found.record, found.citation, found.missing, rows))

    def steps(self, start: float, stop: float, edges: Iterable[float]) -> list[list[_Piece]]:
        """The pieces from start to stop, with neighbours that have the same answer put together."""
        pieces = [self._piece(start, start)] if start >= self.fact.least else []
        for low, high in pairwise([start, *(edge for edge in edges if edge < stop), stop]):
            pieces += [self._piece(low, high), self._piece(high, high)]
        return [list(group) for _, group in groupby(pieces, key=lambda piece: piece.key)]

    def document(self, pieces: list[_Piece]) -> dict[str, Any]:
        """One step as JSON data."""
        first, last, result = pieces[0].band, pieces[-1].band, pieces[0].result
        band = Band(first.low, last.high, first.low_closed, last.high_closed)
        samples = list(self._samples(band)) if result and result.status == "classified" else []
        strengths = {each.delta_sigma_c for _, each in samples}
        categories = {each.category for _, each in samples}
        if len(strengths) == 1:
            samples = [samples[0], samples[-1]]
        return {
            "region": band.text(self.fact.id),
            "start": band.low,
            "stop": band.high,
            "includes_start": band.low_closed,
            "includes_stop": band.high_closed,
            "status": result.status if result else "impossible",
            "record": result and result.record,
            "citation": result and result.citation,
            "stress": result and result.stress,
            "category": categories.pop() if len(categories) == 1 else None,
            "delta_sigma_c": strengths.pop() if len(strengths) == 1 else None,
            "points": [[x, each.delta_sigma_c] for x, each in samples],
            "missing": result.missing if result else [],
        }

    def _samples(self, band: Band) -> Iterator[tuple[float, Classification]]:
        """Evenly spaced answers. At an open end, the one just inside."""
        width = band.high - band.low
        inset = min(width / 2, 10.0 ** (1 - _DIGITS) * max(abs(band.low), abs(band.high)))
        low, high = band.low + inset * (not band.low_closed), band.high - inset * (not band.high_closed)
        for x in [*(band.low + width * index / _SAMPLES for index in range(_SAMPLES)), band.high]:
            if (result := self.at(min(max(x, low), high))) and result.status == "classified":
                yield x, result


def sweep(
    engine: Engine,
    target: str,
    along: str,
    editions: Iterable[str] | None,
    facts: Mapping[str, object],
    start: object = None,
    stop: object = None,
) -> dict[str, Any]:
    """The steps of a family in each edition, or of a record, as the fact `along` runs from start to stop.

    Without a stop, they run a little past the last edge and past the value that `facts` gives to `along`.
    """
    fact = engine.fact(along)
    if fact.unit is None:
        raise KbError(f"{along} is a kind, and a sweep needs a number; name a dimension such as length.")
    pattern, values = engine.read(facts)
    pattern = pattern if along in pattern else (*pattern, along)
    every: Iterable[str | None] = engine.base.editions if target in engine.base.families else [None]
    plans = [engine.plan(target, name, pattern) for name in dict.fromkeys(editions or every)]
    lines = [_Line(plan, values, fact) for plan in plans]
    _check_free(plans[0], values, along)
    first = _end(fact, "start", start) if start is not None else max(fact.domain.low, -_REACH)
    reach = _end(fact, "stop", stop) if stop is not None else max(_REACH, 2 * values.get(along, 0), 2 * first)
    reach = min(reach, fact.greatest)
    if reach <= max(first, fact.least):
        raise KbError(f"The sweep is empty, from {number_text(first)} to {number_text(reach)}; widen it.")
    edges = [line.edges(first, reach) for line in lines]
    steps = [line.steps(first, reach, each) for line, each in zip(lines, edges, strict=True)]
    if stop is None:
        marks = [first, values.get(along, 0), *(each[-1][0].band.low for each in steps)]
        reach = min(_rounded_up(_ROOM * max(*marks, 0)) or _PLAIN_STOP.get(fact.unit, 100.0), reach)
        steps = [line.steps(first, reach, each) for line, each in zip(lines, edges, strict=True)]
    return {
        "family": plans[0].book.family.id,
        "along": along,
        "unit": fact.unit,
        "value": values.get(along),
        "start": first,
        "stop": reach,
        "results": [
            {
                "edition": line.plan.book.edition.id,
                "normative": line.plan.book.edition.normative,
                "steps": [line.document(pieces) for pieces in each],
                "catalogue_version": line.plan.book.edition.catalogue_version,
            }
            for line, each in zip(lines, steps, strict=True)
        ],
    }


def _check_free(plan: Plan, values: Mapping[str, float], along: str) -> None:
    """The other facts must agree with each other, and must not fix the one that varies."""
    others = {name: value for name, value in values.items() if name != along}
    schedule = Schedule(plan.book.relations, others, ())
    schedule.run(others)
    if along in schedule.known:
        sources = " and ".join(name for name in values if name in schedule.sources[along])
        raise KbError(f"{along} follows from {sources}, so it cannot vary; vary that, or leave it out.")


def _end(fact: Fact, name: str, given: object) -> float:
    number = parse_number(name, given, str(fact.unit))
    if number != fact.domain.low and not fact.least <= number <= fact.greatest:
        raise KbError(f"{name}={number_text(number)} is no {fact.id}; {fact.limit_passed(number)}.")
    return number


def _rounded_up(number: float) -> float:
    """The next round number, for the end of an axis. 0 stays 0."""
    if number < 1e-3:
        return 0.0
    power = math.floor(math.log10(number))
    ends = (float(f"{digits}e{power}") for digits in (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10))
    return next(end for end in ends if end >= number)
