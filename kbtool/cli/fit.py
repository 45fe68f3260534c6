"""kbtool fit"""

from contextlib import suppress
from pathlib import Path
from typing import Annotated, Any

import typer

import kbtool
from kbtool.cli.options import Catalogue, Json
from kbtool.cli.output import emit
from kbtool.cli.reading import Decimal, Delimiter, Encoding, HeaderRow, Sheet
from kbtool.errors import KbError, quoted


def _text(metavar: str, help_text: str) -> Any:
    return typer.Option(metavar=metavar, help=help_text)


def fit(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="The tests: CSV, text or xlsx.")],
    where: Annotated[
        list[str] | None, _text("NAME=V1,V2", "Only rows with these values. Repeatable.")
    ] = None,
    by: Annotated[str | None, _text("NAME", "Evaluate each value of this column on its own.")] = None,
    slope: Annotated[str | None, _text("M|free", "The slope m; without it, that of welded details.")] = None,
    deviation: Annotated[str | None, _text("S", "A known standard deviation of log N.")] = None,
    notch_factor: Annotated[
        str | None, _text("K|NAME", "Multiply the ranges by this factor, or by this column.")
    ] = None,
    edition: Annotated[
        str,
        typer.Option("--edition", "-e", metavar="ID", help="Whose series of categories to round down to."),
    ] = "ec3-2005",
    plot: Annotated[Path | None, _text("FILE", "Draw the tests and lines: .png, .svg or .pdf.")] = None,
    save: Annotated[Path | None, _text("DIR", "Write the result into this catalogue folder.")] = None,
    record: Annotated[
        str | None, _text("EDITION:ID", "With --save: the new record, such as lab:bush.")
    ] = None,
    family: Annotated[str | None, _text("NAME", "With --save: the family of the detail.")] = None,
    when: Annotated[
        str | None, _text("CONDITION", 'With --save: its limits, such as "length <= 30".')
    ] = None,
    title: Annotated[str | None, _text("TEXT", "The title of the record and of the plot.")] = None,
    overwrite: Annotated[bool, typer.Option("--overwrite", help="With --save: replace that record.")] = False,
    column: Annotated[str | None, _text("NAME", "The column of stress ranges, if it is not found.")] = None,
    cycles_column: Annotated[str | None, _text("NAME", "The column of cycles, if it is not found.")] = None,
    decimal: Decimal = None,
    delimiter: Delimiter = None,
    encoding: Encoding = None,
    sheet: Sheet = None,
    header_row: HeaderRow = None,
    as_json: Json = False,
    catalogue: Catalogue = None,
) -> None:
    """Derive a detail category from fatigue tests, and keep it as a record of your own."""
    from kbtool.render.fit import fit_text, groups_text

    if save is None and (record or family or when or overwrite):
        raise KbError("--record, --family, --when and --overwrite describe a saved record; add --save DIR.")
    if save and by:
        raise KbError(
            f"--save writes one record, so choose one group with --where {by}=VALUE in place of --by."
        )
    if plot and plot.exists() and file.exists() and plot.samefile(file):
        raise KbError(f"The plot would overwrite {file}; give it another name.")
    kb = kbtool.load(*(catalogue or ()))
    options: dict[str, Any] = {
        "where": _selection(where or []),
        "slope": _number(slope and slope.lower()),
        "deviation": _number(deviation),
        "notch_factor": _number(notch_factor),
        "edition": edition,
        "column": column,
        "cycles_column": cycles_column,
        "decimal": decimal,
        "delimiter": delimiter,
        "encoding": encoding,
        "sheet": sheet,
        "header_row": header_row,
        "spelling": "flag",
    }
    drawn = f"\n\nWrote {plot}" if plot else ""
    if by is not None:
        groups = kb.fit_groups(file, by, **options)
        _draw(plot, groups.groups, title or f"{file.name}, by {groups.by}")
        emit(as_json, groups.to_dict, lambda: groups_text(groups) + drawn)
        return
    if save and not (record and family):
        raise KbError("--save needs a name and a family, as in --record lab:bush --family small-attachment.")
    result = kb.fit(file, **options)
    _draw(plot, {result.source: result}, title or result.source)
    saved = None
    if save and record and family:
        saved = kb.save_fit(
            result, save, record=record, family=family, when=when, title=title, overwrite=overwrite
        )
    emit(
        as_json,
        lambda: result.to_dict() | ({"saved": saved._asdict()} if saved else {}),
        lambda: fit_text(result, saved) + drawn,
    )


def _number(text: str | None) -> float | str | None:
    """A number, also with a decimal comma. Other text is left for the evaluation to take or refuse."""
    with suppress(ValueError):
        return float(text.replace(",", ".")) if text else text
    return text


def _selection(words: list[str]) -> dict[str, str]:
    selection: dict[str, str] = {}
    for word in words:
        name, equals, values = (part.strip() for part in word.partition("="))
        if not name or not equals:
            raise KbError(f"--where {quoted(word)} names no values; write it like --where series=11,12.")
        if name in selection:
            raise KbError(f"--where names {quoted(name)} twice; list its values once, with commas.")
        selection[name] = values
    return selection


def _draw(path: Path | None, fits: dict[str, Any], title: str) -> None:
    if path:
        from kbtool.render.fit_plot import fit_figure
        from kbtool.render.plots import save_figure

        save_figure(fit_figure(fits, title), path)
