"""A calculation in the terminal."""

import os
import textwrap
from collections.abc import Iterable, Iterator

from kbtool.assess.calculation import Calculation, Detail, Section, Step, Table
from kbtool.render import calculation_words as words
from kbtool.render.plain import grid, printable

_WIDTH = 80
_LABEL = 28


def calculation_view(
    calculation: Calculation, explain: bool = False, report: str | os.PathLike[str] | None = None
) -> str:
    """The verdict, the checks and the warnings; with `explain`, every input, step and assumption too."""
    standing = "" if calculation.normative else " (not normative)"
    lines = [
        *_wrap(f"{words.VERDICTS[calculation.verdict]}: {words.verdict(calculation)}"),
        *_wrap(f"{calculation.title}, to {calculation.standard}{standing}"),
        *_pairs(calculation.headline),
    ]
    if explain and calculation.inputs:
        lines += ["", "Inputs", *_pairs(calculation.inputs)]
    for section in calculation.sections:
        if explain or section.detail or any(step.limit is not None for step in section.steps):
            lines += ["", *_section(calculation, section, explain)]
    lines += _listed(
        "Unchecked: add each under `also_check`, or give a reason under `waive`", calculation.unchecked
    )
    lines += _listed("Waived", [f"{site}: {reason}" for site, reason in calculation.waived.items()])
    lines += _listed("Warnings", calculation.warnings)
    lines += _listed("Rulings", calculation.rulings.values())
    lines += _listed("Assumptions", calculation.assumptions if explain else ())
    lines += _listed("Left out", calculation.left_out)
    lines += [
        "",
        *_wrap(
            f"Catalogue {calculation.catalogue_version}."
            + ("" if explain else " --explain shows every step.")
        ),
    ]
    if report:
        lines.append(f"Wrote {printable(os.fspath(report))}")
    return "\n".join(lines)


def _wrap(text: str, first: str = "", rest: str = "  ") -> list[str]:
    return textwrap.wrap(
        printable(text), _WIDTH, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False
    )


def _pairs(pairs: Iterable[tuple[str, str]]) -> Iterator[str]:
    for label, value in pairs:
        if len(label) < _LABEL - 1:
            yield from _wrap(value, f"  {printable(label):{_LABEL}}", " " * (_LABEL + 2))
        else:
            yield from _wrap(label, "  ")
            yield from _wrap(value, " " * (_LABEL + 2), " " * (_LABEL + 2))


def _listed(title: str, items: Iterable[str]) -> list[str]:
    lines = [line for item in items for line in _wrap(item, "  - ", "    ")]
    return ["", title, *lines] if lines else []


def _section(calculation: Calculation, section: Section, explain: bool) -> Iterator[str]:
    detail = section.detail
    yield from _wrap(f"{section.title}, {words.category(detail)}" if detail else section.title)
    if detail:
        yield from _detail(detail, explain)
    for part in section.parts:
        if isinstance(part, Step) and explain:
            yield from _step(calculation, part)
        elif isinstance(part, Step) and part.limit is not None:
            yield from _pairs([(part.title, f"{words.result(part)}  {'ok' if part.passed else 'FAILS'}")])
        elif isinstance(part, Table) and explain:
            yield from _table(part)


def _detail(detail: Detail, explain: bool) -> Iterator[str]:
    source = f"{detail.citation} ({detail.evidence})" if detail.evidence else detail.citation.capitalize()
    basis = f"{detail.stress_basis} stress" if detail.stress_basis else ""
    texts = ["; ".join(filter(None, (source, basis, detail.curve and f"curve '{detail.curve}'")))]
    if explain:
        texts += [f"{detail.record}: {detail.title}" if detail.record else ""]
        texts += [f"Given: {words.facts(detail.facts)}" if detail.facts else ""]
        texts += [f"Derived: {words.facts(detail.derived)}" if detail.derived else "", *detail.notes]
    texts += [f"Assumed: {words.facts(detail.assumed)}" if detail.assumed else ""]
    for text in texts:
        yield from _wrap(text, "  ", "    ")
    if detail.requirements:
        yield "  Holds provided that:"
        for text in detail.requirements:
            yield from _wrap(text, "    - ", "      ")


def _step(calculation: Calculation, step: Step) -> Iterator[str]:
    clause = words.clause(calculation, step)
    yield from _wrap(step.title + (f" [{clause}]" if clause else ""), "  ", "      ")
    symbol, *sides = words.equation(step)
    sides[-1] += {None: "", True: "  ok", False: "  FAILS"}[step.passed]
    if len(whole := " = ".join((symbol, *sides))) <= _WIDTH - 4:
        yield f"    {printable(whole)}"
    else:
        for index, side in enumerate(sides):
            lead = f"    {'' if index else symbol:{len(symbol)}} = "
            yield from _wrap(side, lead, " " * len(lead))
    yield from _wrap(step.note, "    ", "    ")


def _table(table: Table) -> Iterator[str]:
    rows = [table.columns, *([printable(words.cell(value)) for value in row] for row in table.rows)]
    yield from _wrap(table.title, "  ")
    yield from (f"    {line}" for line in grid(rows, right=range(len(table.columns))))
    yield from _wrap(table.note, "    ", "    ")
