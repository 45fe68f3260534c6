"""The command `curve`."""

import re
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

import kbtool
from kbtool.assess.curves.options import read_cycles, side_by_side
from kbtool.cli.facts import parse_facts
from kbtool.cli.options import Catalogue, Json
from kbtool.cli.output import emit
from kbtool.errors import KbError, quoted
from kbtool.model.units import parse_number

if TYPE_CHECKING:
    from kbtool.assess.curves.build import Curve

Words = Annotated[
    list[str] | None,
    typer.Argument(
        metavar="[RECORD|FAMILY] [NAME=VALUE]...", help="A detail and its facts, in place of --category."
    ),
]
Editions = Annotated[
    list[str] | None, typer.Option("--edition", "-e", metavar="E", help="Repeat it to overlay editions.")
]
Categories = Annotated[
    list[str] | None,
    typer.Option("--category", metavar="C", help="Such as 71, '36*' or F3. One for all curves, or one each."),
]
Names = Annotated[
    list[str] | None,
    typer.Option(
        "--curve", metavar="NAME", help="Another curve than the ordinary one. One for all, or one each."
    ),
]
Shear = Annotated[bool, typer.Option("--shear", help="The curve for shear stress.")]
Gamma = Annotated[str, typer.Option("--gamma-mf", metavar="G", help="The partial factor on the strength.")]
Range = Annotated[
    str | None, typer.Option("--range", metavar="S", help="Give the endurance at this stress range in MPa.")
]
Cycles = Annotated[
    str | None, typer.Option("--cycles", metavar="N", help="Give the strength at this number of cycles.")
]
SingleSlope = Annotated[bool, typer.Option("--single-slope", help="One line, with no limit and no cut-off.")]
Plot = Annotated[
    Path | None, typer.Option("--plot", metavar="FILE", help="Draw the curves as .png, .svg or .pdf.")
]


def curve(
    words: Words = None,
    editions: Editions = None,
    categories: Categories = None,
    names: Names = None,
    shear: Shear = False,
    gamma_mf: Gamma = "1",
    stress_range: Range = None,
    cycles: Cycles = None,
    single_slope: SingleSlope = False,
    plot: Plot = None,
    as_json: Json = False,
    catalogue: Catalogue = None,
) -> None:
    """The S-N curve of a category or a detail: its limits, and a life or a strength on it."""
    from kbtool.render.curve import curves_text

    detail = words[0] if words and "=" not in words[0] else None
    if detail and re.fullmatch(r"[0-9]+\*?|[A-Z][0-9']*", detail) and not categories:
        raise KbError(
            f"{quoted(detail)} is not a record or a family; for a category, write --category {detail}."
        )
    facts: dict[str, Any] = parse_facts((words or [])[1 if detail else 0 :])
    at_range = None if stress_range is None else parse_number("--range", stress_range, "MPa")
    at_cycles = None if cycles is None else read_cycles("--cycles", cycles)
    options: dict[str, Any] = {
        "detail": detail,
        "shear": shear,
        "gamma_mf": gamma_mf,
        "single_slope": single_slope,
    }
    for name in facts.keys() & {"edition", "category", "curve", *options}:
        raise KbError(f"{quoted(name)} is not a fact; see 'kbtool curve --help' for the option that sets it.")
    kb = kbtool.load(*(catalogue or ()))
    curves = [
        kb.curve(edition, category, curve=name, **options, **facts)
        for edition, category, name in side_by_side("--", edition=editions, category=categories, curve=names)
    ]
    documents = [each.to_dict(at_range, at_cycles) for each in curves]
    if plot:
        _draw(curves, at_range, at_cycles, plot)
    emit(
        as_json,
        lambda: documents[0] if len(documents) == 1 else {"results": documents},
        lambda: curves_text(curves, at_range, at_cycles) + (f"\n\nWrote {plot}" if plot else ""),
    )


def _draw(curves: list["Curve"], at_range: float | None, at_cycles: float | None, path: Path) -> None:
    from kbtool.render.plots import save_figure, sn_figure

    marks = []
    for each in curves:
        if at_range is not None:
            marks.append((each.endurance(at_range), at_range, f"Endurance at {at_range:g} MPa"))
        if at_cycles is not None:
            marks.append((at_cycles, each.strength(at_cycles), f"Strength at {at_cycles:,.0f} cycles"))
    save_figure(sn_figure(curves, marks=marks, title=curves[0].citation if len(curves) == 1 else None), path)
