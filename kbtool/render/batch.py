"""A classified weld list, for a terminal."""

import textwrap
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby

from kbtool.assess.batch.output import cautions
from kbtool.assess.batch.weld_list import BatchRow, WeldList
from kbtool.engine.result import Classification
from kbtool.render.plain import grid, printable

_WIDTH = 80
_LABEL = 24
_ERRORS_SHOWN = 50


def _wrapped(text: str, indent: str = "") -> str:
    return textwrap.fill(
        printable(text),
        _WIDTH,
        initial_indent=indent,
        subsequent_indent=indent + "  ",
        break_on_hyphens=False,
    )


def _cell(row: BatchRow, edition: str) -> str:
    result: Classification | None = row.results.get(edition)
    if result is None:
        return "error" if row.error else ""
    if result.delta_sigma_c is None:
        return result.status.replace("_", " ")
    return f"{result.delta_sigma_c:.4g} ({(result.record or '').partition(':')[2]})"


def _labels(weld_list: WeldList) -> list[str]:
    """The user's first column, which is commonly the weld's number; else what each row is."""
    table, columns = weld_list.table, weld_list.columns
    shown = [each for each in columns.own if each.header][:1] or [
        *filter(None, (columns.record, columns.family))
    ]
    texts = [next(filter(None, cells), "") for cells in zip(*map(table.texts, shown), strict=True)]
    labels = map(printable, [shown[0].header if len(shown) == 1 else "detail", *texts])
    return [label if len(label) <= _LABEL else label[: _LABEL - 3] + "..." for label in labels]


def _tables(weld_list: WeldList, rows: Sequence[BatchRow]) -> Iterator[str]:
    """One table, or several if the editions do not fit side by side."""
    left = [["row", *(str(row.row) for row in rows)], _labels(weld_list)]
    groups: list[list[list[str]]] = [[]]
    for edition in weld_list.editions:
        column = [edition, *(_cell(row, edition) for row in rows)]
        if groups[-1] and sum(max(map(len, each)) + 2 for each in (*left, *groups[-1], column)) - 2 > _WIDTH:
            groups.append([])
        groups[-1].append(column)
    for group in groups:
        yield "\n".join(grid(list(zip(*left, *group, strict=True)), right={0}))


def _cautions(weld_list: WeldList, rows: Sequence[BatchRow]) -> Iterator[str]:
    """Each remark once for each edition, with the rows that it concerns."""
    for edition in weld_list.editions:
        numbers: dict[str, list[int]] = {}
        for row in rows:
            if result := row.results.get(edition):
                for text in (*cautions(result), *(() if result.reason else result.warnings)):
                    numbers.setdefault(text, []).append(row.row)
        lines = [_wrapped(f"{_spans(each)}: {text}", "  ") for text, each in numbers.items()]
        yield from [edition, *lines] if lines else ()


def _spans(numbers: Sequence[int]) -> str:
    """Such as "Rows 2-5, 8"."""
    runs = [[n for _, n in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])]
    spans = (f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
    return f"Row{'s' if len(numbers) > 1 else ''} {', '.join(spans)}"


def _summary(weld_list: WeldList, rows: Sequence[BatchRow]) -> Iterator[str]:
    for edition in weld_list.editions:
        results = [row.results[edition] for row in rows if edition in row.results]
        counts = Counter(result.status for result in results)
        tally = ", ".join(f"{count:,} {status.replace('_', ' ')}" for status, count in sorted(counts.items()))
        if results:
            yield _wrapped(f"{edition}{'' if results[0].normative else ' (not normative)'}: {tally}")
    columns = weld_list.columns
    facts = [each.fact.id + (f" [{each.unit.strip()}]" if each.unit else "") for each in columns.facts]
    yield _wrapped(f"Read as facts: {', '.join(facts) or 'no column'}")
    if own := [column.header for column in columns.own if column.header]:
        yield _wrapped(f"Your own columns: {', '.join(own)}")
    distinct = {id(result): result for row in rows for result in row.results.values()}
    assumed = {f"{name}={value}" for result in distinct.values() for name, value in result.assumed.items()}
    if assumed:
        yield _wrapped(f"Assumed where not given: {', '.join(sorted(assumed))}")


def batch_view(weld_list: WeldList, rows: Sequence[BatchRow], written: str | None) -> str:
    """The table of results; or, once they are in a file, how many there are of each status."""
    summary = "\n".join(_summary(weld_list, rows))
    if written:
        return f"Wrote {len(rows):,} row{'' if len(rows) == 1 else 's'} to {written}\n{summary}"
    parts = [
        "ΔσC in MPa, and the record that gives it",
        *_tables(weld_list, rows),
        "\n".join(_cautions(weld_list, rows)),
        summary,
        "--output FILE or --json adds citations, assumptions, requirements and rulings.",
    ]
    return "\n\n".join(filter(None, parts))


def errors_view(name: str, rows: Sequence[BatchRow]) -> str:
    """The bad rows by number; empty if there is none."""
    bad = [row for row in rows if row.error]
    lines = [printable(f"Error: {name}, row {row.row}: {row.error}") for row in bad[:_ERRORS_SHOWN]]
    if len(bad) > _ERRORS_SHOWN:
        lines.append(
            f"... and {len(bad) - _ERRORS_SHOWN:,} more bad rows; --output and --json hold them all."
        )
    return "\n".join(lines)
