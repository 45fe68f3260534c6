"""kbtool count"""

import math
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from kbtool.cli.options import Catalogue, Json
from kbtool.cli.output import emit
from kbtool.cli.progress import progress_bar
from kbtool.cli.reading import Column, Decimal, Delimiter, Encoding, HeaderRow, Sheet
from kbtool.errors import KbError
from kbtool.tables.options import ReadOptions

if TYPE_CHECKING:
    from kbtool.assess.counting.result import Cycles, Floats


def count(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A history: CSV, text or xlsx.")],
    column: Column = None,
    scale: Annotated[
        float, typer.Option(metavar="X", help="A factor on every sample, such as 0.21 from um/m to MPa.")
    ] = 1.0,
    residue: Annotated[
        str,
        typer.Option(
            metavar="half|repeat",
            help="half: rainflow with half cycles. repeat: the reservoir method, for a repeating event.",
        ),
    ] = "half",
    bin_width: Annotated[
        float | None, typer.Option("--bin", metavar="WIDTH", help="Raise each range to a multiple of this.")
    ] = None,
    means: Annotated[bool, typer.Option("--means", help="List each cycle's mean as well.")] = False,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write the spectrum as CSV or xlsx.")
    ] = None,
    decimal: Decimal = None,
    delimiter: Delimiter = None,
    encoding: Encoding = None,
    sheet: Sheet = None,
    header_row: HeaderRow = None,
    as_json: Json = False,
    catalogue: Catalogue = None,
) -> None:
    """Count the cycles of a measured history, by rainflow or the reservoir method."""
    import numpy as np

    from kbtool.assess.counting.counter import count_cycles
    from kbtool.render.count import count_view
    from kbtool.tables.signal import open_signal
    from kbtool.tables.writer import check_output, write_rows

    if not math.isfinite(scale) or scale == 0:
        raise KbError(f"--scale must be a finite number other than 0, not {scale:g}.")
    if bin_width is not None:
        count_cycles([]).binned(bin_width)  # a bad width is refused before a long file is read
    if output:
        check_output(output, file)
    signal = open_signal(file, ReadOptions(column, decimal, delimiter, encoding, sheet, header_row, "flag"))
    with progress_bar("Counting") as progress, np.errstate(over="ignore"):
        cycles = count_cycles((scale * chunk for chunk in signal.chunks(progress)), residue)
    cycles = _without_noise(cycles)
    listed = _columns(cycles if bin_width is None else cycles.binned(bin_width), means)
    if output:
        unit = f" [{signal.unit}]" if signal.unit and scale == 1 else ""
        header = [name if name == "count" else name + unit for name in listed]
        write_rows(output, header, _rows(listed))
    summary: dict[str, Any] = {
        "residue": cycles.residue,
        "rule": cycles.rule,
        "file": str(file),
        "column": signal.column,
        "unit": signal.unit,
        "scale": scale,
        "bin_width": bin_width,
        "samples": signal.samples,
        "total": cycles.total,
        "largest": cycles.largest,
        "notes": list(signal.notes),
    }
    emit(
        as_json,
        lambda: summary | {"cycles": [dict(zip(listed, row, strict=True)) for row in _rows(listed)]},
        lambda: count_view(summary, listed, str(output) if output else None),
    )


def _without_noise(cycles: "Cycles") -> "Cycles":
    """Rounded to 13 digits of the largest sample, so that 0.4 - 0.1 and 0.5 - 0.2 are listed as one range."""
    size = max(cycles.largest, float(abs(cycles.means).max(initial=0.0)))
    if not 1e-9 < size < 1e13:
        return cycles
    digits = 13 - math.ceil(math.log10(size))
    ranges = cycles.ranges.round(digits)
    ranges[ranges == 0] = cycles.ranges[ranges == 0]
    return replace(cycles, ranges=ranges, means=cycles.means.round(digits) + 0.0)


def _columns(cycles: "Cycles", means: bool) -> dict[str, "Floats"]:
    if means:
        merged = cycles.merged()
        return {"range": merged.ranges, "mean": merged.means, "count": merged.counts}
    return dict(zip(("range", "count"), cycles.spectrum(), strict=True))


def _rows(columns: dict[str, "Floats"]) -> Iterator[tuple[float, ...]]:
    return zip(*(map(float, values) for values in columns.values()), strict=True)
