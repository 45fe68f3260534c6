"""Terminal views of a classification and of a comparison."""

from collections.abc import Mapping
from typing import Any

from kbtool.engine.compare import Comparison
from kbtool.engine.result import Classification
from kbtool.render.text import listed, section, strength, table, wrap

NOT_NORMATIVE = "not normative"
_BASES = {"hot-spot": " on hot-spot stress", "notch": " on notch stress"}
_MARKS = {"applies": "yes", "possible": "maybe", "excluded": "no"}

Facts = Mapping[str, Mapping[str, Any]]


def _symbol(result: Classification) -> str:
    return "ΔτC" if result.stress == "shear" else "ΔσC"


def _candidates(result: Classification) -> str:
    options = [strength(value) for value in result.candidates]
    return listed([*options, "no row at all"] if result.may_be_uncovered else options, "or")


def _assumed(assumed: Mapping[str, str]) -> list[str]:
    return (
        wrap(", ".join(f"{name}={value}" for name, value in assumed.items()), "Assumed: ", "  ")
        if assumed
        else []
    )


def _factors(result: Classification) -> list[str]:
    return [
        f"× {each['factor']:.4g} = {each['formula']}: {each['title'].rstrip('.')} ({each['citation']})"
        for each in result.modifiers
    ]


def fact_hint(fact: Mapping[str, Any]) -> str:
    """What to type for a fact."""
    return " | ".join(fact["values"]) if fact["values"] else fact["unit"]


def classification(result: Classification, facts: Facts, explain: bool = False) -> str:
    """The number and its source first, then what it rests on."""
    mark = "" if result.normative else f", {NOT_NORMATIVE}"
    if result.delta_sigma_c is not None:
        value = (
            f"{_symbol(result)} = {strength(result.delta_sigma_c)} MPa{_BASES.get(result.stress_basis, '')}"
        )
        lines = [f"{value} (category {result.category}{mark})", *wrap(str(result.citation))]
        lines += wrap(f"{result.title} ({result.record}; evidence: {result.evidence})")
        lines += section("Modifiers", _factors(result))
        if result.alternatives:
            lines += wrap(
                f"The same value follows from {listed(result.alternatives)}, which may apply instead."
            )
    elif result.status == "needs_input":
        lines = wrap(f"Needs input: {_symbol(result)} depends on {listed(result.missing)}.")
        lines += wrap(f"{result.citation or result.edition}{mark}")
        lines += wrap(f"Tabulated values still possible, before modifiers: {_candidates(result)}.")
        lines += section(
            "Give", (f"{n} ({fact_hint(facts[n])}): {facts[n]['description']}" for n in result.missing)
        )
    else:
        lines = wrap(
            f"{result.status.replace('_', ' ').capitalize()} in {result.edition}{mark}. {result.reason}"
        )
    lines += section("Holds provided that", result.requirements)
    lines += section("Also check", result.also_check)
    lines += section("Note", result.warnings + result.notes)
    if explain or result.status == "classified":
        lines += section("Rulings", result.rulings)
    lines += _assumed(result.assumed)
    if result.unused:
        lines += wrap(", ".join(result.unused), "Not used here: ", "  ")
    return "\n".join(lines + _trace(result) if explain else lines)


def _trace(result: Classification) -> list[str]:
    lines = [""]
    if result.derived:
        lines += wrap(
            ", ".join(f"{name}={value:.6g}" for name, value in result.derived.items()), "Derived: ", "  "
        )
    rows = []
    for entry in result.trace:
        row = f"{entry['row']}: " if entry["row"] and entry["verdict"] == "applies" else ""
        key = entry["record"].partition(":")[2]
        rows.append([_MARKS[entry["verdict"]], key, entry["category"] or "", row + entry["why"]])
    lines += ["Why:", *table(rows, "  ")] if rows else []
    return [*lines, f"Catalogue: {result.edition} {result.catalogue_version}"]


def comparison(compared: Comparison) -> str:
    """A table of the editions, then what each one's answer rests on."""
    shown = [result for result in compared.results if result.status != "not_catalogued"]
    ratios = {
        each.edition: f"×{each.ratio:.2f}" for each in compared.life_ratios if len(compared.life_ratios) > 1
    }
    lines = []
    if shown:
        head = [
            "Edition",
            _symbol(shown[0]),
            "Life" if ratios else "",
            f"Source{_BASES.get(shown[0].stress_basis, '')}",
        ]
        rows = [head, *([r.edition, _value(r), ratios.get(r.edition, ""), _source(r)] for r in shown)]
        lines += table([row if ratios else [*row[:2], row[3]] for row in rows])
    if absent := [result.edition for result in compared.results if result not in shown]:
        lines += wrap(", ".join(absent), "Tables not catalogued: ", "  ")
    for result in shown:
        items = _factors(result) + [f"Provided that: {text}" for text in result.requirements]
        items += [f"Also check {text}" for text in result.also_check] + result.warnings
        if result.status == "classified" and result.rulings:
            items.append(
                f"Rests on {len(result.rulings)} ruling{'s' * (len(result.rulings) > 1)}; see 'classify'."
            )
        lines += ["", *section(result.edition, items)] if items else []
    lines += ["", *_assumed({name: value for result in shown for name, value in result.assumed.items()})]
    if unused := [name for name in (shown[0].facts if shown else ()) if all(name in r.unused for r in shown)]:
        lines += wrap(", ".join(unused), "Not used by any edition: ", "  ")
    if ratios:
        reference = compared.life_ratios[0].reference
        lines += wrap(
            f"Life is relative to {reference}, on each curve's first slope, with no safety factors."
        )
    if len(shown) > 1:
        lines += wrap("The editions' safety formats differ, so ΔσC alone does not compare designs.")
    return "\n".join(lines).rstrip()


def _value(result: Classification) -> str:
    if result.delta_sigma_c is None:
        return "?" if result.status == "needs_input" else "-"
    return strength(result.delta_sigma_c)


def _source(result: Classification) -> str:
    mark = "" if result.normative else f" [{NOT_NORMATIVE}]"
    if result.status == "needs_input":
        return f"{_candidates(result)}: depends on {listed(result.missing)}{mark}"
    if result.status != "classified":
        return f"Not covered. {result.reason}{mark}"
    category = "" if result.category == _value(result) else f"Category {result.category}: "
    return f"{category}{result.citation}{mark}"
