"""The test evidence behind a record, recomputed where its tests are in the catalogue."""

from importlib.util import find_spec
from typing import Any

from kbtool.errors import KbError
from kbtool.model.base import Base
from kbtool.model.records import Record

_FIGURES = ("tests", "scatter", "strength")


def evidence(base: Base, record: Record) -> list[dict[str, Any]]:
    """One entry for each of the record's `support`. An entry that is not `recomputed` is quoted."""
    entries = []
    for support in record.support:
        printed = {name: support.get(name) for name in _FIGURES}
        figures, note = None, None
        if support.get("data") and find_spec("scipy") is None:
            note = 'Recomputing it needs scipy; add that with pip install ".[fit]" in the kbtool checkout.'
        elif support.get("data"):
            try:
                figures = _recomputed(base, record, support)
            except KbError as error:
                note = f"It could not be recomputed. {error}"
        if figures and printed["strength"] and abs(figures["strength"] - printed["strength"]) > 1:
            note = f"The tests give {figures['strength']:.1f} MPa, not the printed {printed['strength']:g}."
        entries.append(
            {
                "citation": support["citation"],
                "recomputed": figures is not None,
                **(figures or printed),
                "printed": printed,
                "reservations": list(support.get("reservations", ())),
                "note": note,
            }
        )
    return entries


def _recomputed(base: Base, record: Record, support: dict[str, Any]) -> dict[str, float]:
    # Imported here, so that evidence which is only quoted loads neither numpy nor pydantic.
    from kbtool.assess.fit.evaluation import line_of
    from kbtool.assess.fit.specimens import from_table, select
    from kbtool.schema.statistics import StatisticsFile
    from kbtool.tables.table import parse_table

    name, rules = support["data"], StatisticsFile.model_validate(base.documents["statistics"])
    text = base.edition(record.edition).files[name]
    table = select(parse_table(text, name), support.get("where") or {})
    line = line_of(from_table(table, name), rules, rules.method.slope, None)
    strength = line.strength(rules.method.reference_cycles)
    return {"tests": line.n, "scatter": rules.scatter.ratio(line.s), "strength": strength}
