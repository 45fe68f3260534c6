"""A fit as the contents of catalogue files."""

import math
from typing import Any

from kbtool.assess.fit.result import Fit
from kbtool.model.conditions import Band, Condition, box_text
from kbtool.schema.base import FORMAT

Document = dict[str, Any]
# One laboratory's tests are one source, however carefully they were evaluated.
_EVIDENCE = "single-source"


def curve_name(fit: Fit) -> str:
    """The name of the record's curve, such as fit-m3."""
    return f"fit-m{fit.slope:g}".replace(".", "-")


def edition_document(edition: str) -> Document:
    """A new edition for the user's own tests."""
    return {
        "format": FORMAT,
        "id": edition,
        "title": {"en": f"Own fatigue tests ({edition})"},
        "version": "1.0.0",
        "cite_as": f"Own tests ({edition})",
        "normative": False,
        "description": "Categories derived from fatigue tests with kbtool fit.",
    }


def curve_document(fit: Fit) -> Document:
    """The tests say nothing of a knee or a cut-off, so the curve has neither."""
    return {
        "title": f"The line of the tests, m = {fit.slope:g}, with no fatigue limit and no cut-off",
        "segments": [{"slope": fit.slope}],
        "citation": "Own tests in the finite-life range",
        "evidence": _EVIDENCE,
    }


def table_document(fit: Fit, key: str, family: str, when: list[str], title: str, data: str) -> Document:
    """The record, with its evidence. `data` is the name of the file of its tests."""
    support: Document = {
        "citation": f"Own tests: {fit.source}",
        "tests": fit.n,
        "scatter": round(fit.scatter, 2),
        "strength": round(fit.delta_sigma_c, 1),
    }
    # Evidence is recomputed by the default method, so a result by another one is quoted.
    if fit.slope == fit._rules.method.slope and not fit.known_deviation:
        support["data"] = data
    if fit.warnings:
        support["reservations"] = list(fit.warnings)
    deviation = f"{'known' if fit.known_deviation else 'estimated'} s = {fit.s:.3f}"
    record = {
        "id": key,
        "title": {"en": title},
        "family": family,
        "when": when,
        "stress_basis": fit.stress_basis,
        "curve": curve_name(fit),
        "requires": ["The detail is made and loaded like the specimens."],
        "rows": [{"category": _category(fit)}],
        "support": [support],
    }
    basis = f"Evaluated by kbtool fit from {data}, with m = {fit.slope:g} and {deviation}."
    return {
        "format": FORMAT,
        "table": f"evaluation {key}",
        "title": {"en": title},
        "evidence": _EVIDENCE,
        "basis": " ".join([basis, f"Method: {fit.citation}.", *fit.notes]),
        "records": [record],
    }


def gaps_document(key: str, family: str, when: Condition) -> Document:
    """States that the tests give no value beyond the record's limits, which `validate` would else report."""
    gaps = []
    for box in when.boxes:
        kinds = {name: test for name, test in box.items() if not isinstance(test, Band)}
        for name, test in box.items():
            if isinstance(test, Band):
                below = Band(high=test.low, high_closed=not test.low_closed)
                above = Band(low=test.high, low_closed=not test.high_closed)
                gaps += [box_text({name: side} | kinds) for side in (below, above) if side.low < side.high]
    reason = f"It is beyond the limits of the tests behind {key}."
    return {"gaps": [{"family": family, "when": gap, "reason": reason} for gap in gaps]} if gaps else {}


def tests_csv(fit: Fit) -> str:
    """The tests as they were evaluated, with those that were left out."""
    tests = fit._tests
    rows = (
        f"{stress:.10g},{math.ceil(cycles)},{'run-out' if run_out else 'failure'}\n"
        for stress, cycles, run_out in zip(tests.ranges, tests.cycles, tests.run_outs, strict=True)
    )
    return "stress_range,cycles,outcome\n" + "".join(rows)


def _category(fit: Fit) -> float:
    """Outside the series, the strength in whole MPa."""
    value = float(fit.category or math.floor(fit.delta_sigma_c))
    return int(value) if value.is_integer() else value
