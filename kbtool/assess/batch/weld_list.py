"""Classifying every row of a weld list."""

import os
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from kbtool.assess.batch.columns import (
    FAMILY_NAMES,
    RECORD_NAMES,
    Columns,
    FactColumn,
    keep_advice,
    sort_columns,
)
from kbtool.assess.batch.output import result_cells
from kbtool.engine.core import Engine
from kbtool.engine.result import Classification
from kbtool.errors import KbError, quoted
from kbtool.model.base import Base
from kbtool.tables.cells import Cell, cell_at, key_of, kind_of, text_of
from kbtool.tables.options import Progress, ReadOptions
from kbtool.tables.table import Column, Table, misfit, read_table
from kbtool.tables.writer import write_extended

File = str | os.PathLike[str]


@dataclass(frozen=True)
class BatchRow:
    """The answers for one row of a list."""

    row: int
    """As a spreadsheet or an editor numbers it."""
    results: Mapping[str, Classification]
    """By edition. Empty for a bad row; a row that names only a record has that record's edition alone."""
    error: str | None = None


class WeldList:
    """A list that is read and whose columns are understood."""

    def __init__(
        self, engine: Engine, file: File, editions: Iterable[str], keep: Sequence[str], options: ReadOptions
    ) -> None:
        self._engine = engine
        asked = [engine.base.edition(name).id for name in editions]
        self.table: Table = read_table(file, options, names=(*FAMILY_NAMES, *RECORD_NAMES), lenient=True)
        self.columns: Columns = sort_columns(engine.base, self.table, keep)
        chosen = asked or [edition.id for edition in engine.base.editions.values() if edition.records]
        # Results of an earlier run would be stale beside changed facts, so they are worked out again.
        self.editions = list(dict.fromkeys([*chosen, *self.columns.answered]))
        self._families = _family_spellings(engine.base)
        self._foreign = {each.column for each in self.columns.facts if self._is_foreign(each)}
        self._spare = [column for column in self.columns.own if self._is_spare(column)]

    def classify(self, progress: Progress | None = None) -> list[BatchRow]:
        """Every row's answers, or what is wrong with it. Rows that say the same share their answers."""
        table, columns = self.table, self.columns
        read = [*filter(None, (columns.family, columns.record)), *(each.column for each in columns.facts)]
        known: dict[Hashable, tuple[dict[str, Classification], str | None]] = {}
        rows = []
        for position, (number, cells) in enumerate(table.rows):
            if fault := self._misfit(cells):
                rows.append(BatchRow(number, {}, f"{fault[0].upper()}{fault[1:]}."))
                continue
            key = tuple(repr(_cell(cells, column)) for column in read)
            if key not in known:
                try:
                    known[key] = dict(self._answers(cells)), None
                except KbError as error:
                    known[key] = {}, str(error)
            rows.append(BatchRow(number, *known[key]))
            if progress:
                progress((position + 1) / len(table))
        return rows

    def write(self, rows: Sequence[BatchRow], output: Path) -> None:
        """Write the list with each edition's results to the right of its own columns."""
        added: dict[str, list[Cell]] = {}
        for edition in self.editions:
            known: dict[Hashable, dict[str, Cell]] = {}
            for row in rows:
                result = row.results.get(edition)
                if (key := (id(result), row.error)) not in known:
                    known[key] = result_cells(result, row.error)
                for name, cell in known[key].items():
                    added.setdefault(f"{edition} {name}", []).append(cell)
        write_extended(self.table, added, output, self.columns.mark or self.table.mark)

    def documents(self, rows: Iterable[BatchRow]) -> Iterator[dict[str, Any]]:
        """The entries of the JSON list."""
        for row in rows:
            for result in row.results.values():
                yield {"row": row.row, **result.to_dict()}
            for edition in self.editions if row.error else ():
                failure = {"status": "error", "edition": edition, "delta_sigma_c": None, "error": row.error}
                yield {"row": row.row, **failure}

    def _answers(self, cells: Sequence[Cell]) -> Iterator[tuple[str, Classification]]:
        facts = {}
        for each in self.columns.facts:
            try:
                facts[each.fact.id] = each.read(_cell(cells, each.column), self.table)
            except KbError as error:
                if each.column not in self._foreign:
                    raise
                advice = keep_advice(self.table, each.column)
                raise KbError(f"{error} No cell of the column {each.column.label} fits; {advice}.") from None
        for edition, target in self._targets(cells).items():
            result = self._engine.classify(target, edition, facts)
            result.citation  # noqa: B018  # the wording is the slow part, and belongs under the progress bar
            yield edition, result

    def _targets(self, cells: Sequence[Cell]) -> dict[str, str]:
        """What to classify in each edition: the record in its own, and the family in the others."""
        base = self._engine.base
        family, record = (text_of(_cell(cells, each)) for each in (self.columns.family, self.columns.record))
        if kind_of(record or family) == "time":
            raise KbError(
                f"{quoted(record or family)} is a date, which a spreadsheet makes of 8.4.1; "
                "write the record with its edition, as in ec3-2005:8.4.1."
            )
        if not record and (":" in family or family[:1].isdigit()):
            family, record = "", family
        if not (family or record):
            raise KbError("It names no family or record; fill one in, or delete the row.")
        if family:
            family = self._families.get(key_of(family)) or base.family(family.lower()).id
        targets = dict.fromkeys(self.editions, family) if family else {}
        if record:
            homes = [
                each for each in self.editions if record.replace("/", ".") in base.editions[each].records
            ]
            found = base.record(f"{homes[0]}:{record}" if len(homes) == 1 else record)
            if family and family not in found.families:
                raise KbError(f"{found.id} is of the family {found.families[0]}, not {family}; correct one.")
            if found.edition in self.editions:
                targets[found.edition] = found.id
            elif not family:
                raise KbError(f"{found.id} is not of the chosen editions; choose {found.edition} as well.")
        return targets

    def _misfit(self, cells: Sequence[Cell]) -> str | None:
        for column in self._spare:
            if text_of(_cell(cells, column)):
                return (
                    f"it has a cell in column {column.index + 1}, which has no name; "
                    "name the column, or put quotes around a cell with a comma in it"
                )
        return misfit(cells, self.table.layout, self.table.origin.dialect)

    def _is_spare(self, column: Column) -> bool:
        """Whether a column has no name and is nearly empty: an unquoted 12,5 spills into such a one."""
        if column.header or not column.index or self.table.delimiter != ",":
            return False
        return sum(map(bool, self.table.texts(column))) * 2 <= len(self.table)

    def _is_foreign(self, each: FactColumn) -> bool:
        """Whether no cell is a value of the fact, as where `position` holds item numbers."""
        if each.fact.unit:
            return False
        for cell in set(self.table.cells(each.column)):
            with suppress(KbError):
                if each.read(cell, self.table) is not None:
                    return False
        return True


def _family_spellings(base: Base) -> dict[str, str]:
    """Each family by its id, and by an English or German title that is its alone."""
    titles = [
        (key_of(title), each.id)
        for each in base.families.values()
        for title in {each.title, each.title_de}
        if title
    ]
    uses = Counter(key for key, _ in titles)
    return {key: name for key, name in titles if uses[key] == 1} | {
        key_of(name): name for name in base.families
    }


def _cell(cells: Sequence[Cell], column: Column | None) -> Cell:
    return cell_at(cells, column.index) if column else None
