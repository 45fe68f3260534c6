"""kbtool verify"""

from pathlib import Path
from typing import Annotated

import typer

import kbtool
from kbtool.cli.options import Catalogue, Json
from kbtool.cli.output import emit
from kbtool.cli.progress import progress_bar


def verify(
    case: Annotated[
        Path, typer.Argument(metavar="CASE.yaml", help="The detail, its loading and its factors.")
    ],
    report: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also write the calculation as one HTML file.")
    ] = None,
    explain: Annotated[bool, typer.Option("--explain", help="Show every step of the calculation.")] = False,
    as_json: Json = False,
    catalogue: Catalogue = None,
) -> int:
    """Check a detail for fatigue, or a weld group for strength. Exits with 1 unless it passes."""
    from kbtool.render.calculation import calculation_view
    from kbtool.render.report import check_target, write_report

    if report:
        check_target(report, [case])  # before a long history is read
    with progress_bar("Counting") as progress:
        calculation = kbtool.load(*(catalogue or ())).verify(case, progress=progress)
    if report:
        write_report(calculation, report)
    emit(as_json, calculation.to_dict, lambda: calculation_view(calculation, explain, report))
    return 0 if calculation.passed else 1
