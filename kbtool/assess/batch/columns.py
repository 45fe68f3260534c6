"""Which columns of a weld list are facts, and what their cells say."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass

from kbtool.errors import KbError, closest, quoted
from kbtool.model.base import Base
from kbtool.model.units import parse_number
from kbtool.model.vocabulary import Fact
from kbtool.tables.cells import (
    Cell,
    CellError,
    key_of,
    kind_of,
    shown_mark,
    split_quantity,
    text_of,
    to_number,
)
from kbtool.tables.layout import chosen_column, listed
from kbtool.tables.table import Column, Table
from kbtool.tables.units import split_unit

FAMILY_NAMES = ("family", "Familie")
RECORD_NAMES = ("record", "Datensatz")
RESULT_KEYS = ("status", "category", "delta_sigma_c", "citation", "remarks")
_UNKNOWN = ("", "-", "–", "—")
_UNKNOWN_SIZE = ("?", "n/a", "k.a.", "unknown", "unbekannt")  # not for a kind, which would get its default
_SHORT_UNIT = re.compile(r"(.+)[ _/](m|in)")  # only after a fact are these surely units
_OTHER_LENGTHS = ("cm", "m", "in", "inch", "inches", "zoll", "ft")
_NEARLY = 0.8  # lenght and widht are this close to a fact; note is not, to node


@dataclass(frozen=True)
class FactColumn:
    """A column that holds a fact."""

    fact: Fact
    column: Column
    unit: str
    """Of the numbers that state none themselves; empty for the fact's own."""
    mark: str | None
    """The decimal mark, for a number that does not show its own."""

    def read(self, cell: Cell, table: Table) -> float | str | None:
        """The cell's value, or None if the fact is unknown."""
        text = text_of(cell)
        if text in _UNKNOWN or (self.fact.unit and text.lower() in _UNKNOWN_SIZE):
            return None
        if text.startswith("=") and table.origin.sheet:
            raise KbError(
                f"The formula for {self.fact.id} has no saved value; save the file from a spreadsheet."
            )
        if self.fact.unit is None:
            return self.fact.read(text)
        quantity = split_quantity(cell) if isinstance(cell, str) else None
        if quantity:
            digits, rest = quantity
            mark = table.options.mark or shown_mark([digits]) or self.mark
            try:
                number = to_number(digits, mark, table.options, commas_delimit=table.delimiter == ",")
            except CellError as error:
                raise KbError(f"{self.fact.id}: {error}.") from None
            text = text if rest[:1] in ("/", ":") else f"{number:.15g} {rest}".strip()
        return self.fact.read(text + self.unit if text[-1].isdigit() else text)


@dataclass(frozen=True)
class Columns:
    """The columns of a weld list, by what they hold."""

    family: Column | None
    record: Column | None
    facts: tuple[FactColumn, ...]
    own: tuple[Column, ...]
    answered: tuple[str, ...]
    """The editions whose results an earlier run has added."""

    @property
    def mark(self) -> str | None:
        """The decimal mark of the dimensions."""
        return next((each.mark for each in self.facts if each.mark), None)


def sort_columns(base: Base, table: Table, keep: Collection[str]) -> Columns:
    """Sort the columns. One that may have been meant as a fact is an error, unless it is in `keep`."""
    kept = [chosen_column(table.columns, name, table.name) for name in keep]
    family, record = (
        found if (found := table.find(*names)) not in kept else None for names in (FAMILY_NAMES, RECORD_NAMES)
    )
    if not (family or record):
        raise KbError(
            f"{table.name} has no column 'family' or 'record' (it has {listed(table.columns)}); "
            "add one that says what each detail is."
        )
    results = {f"{edition} {key}": edition for edition in base.editions for key in RESULT_KEYS}
    spellings = _spellings(base.facts)
    facts: dict[str, FactColumn] = {}
    own = []
    for column in table.columns:
        if column in (family, record) or column.header in results:
            continue
        fact = spellings.get(key_of(column.name)) or spellings.get(key_of(column.header))
        stated = column.unit
        if fact is None and (short := _SHORT_UNIT.fullmatch(column.header)):
            fact, stated = spellings.get(key_of(short[1])), short[2]
        if fact is None or column in kept:
            own.append(column)
        elif fact.id in facts:
            raise KbError(
                f"{table.name}: the columns {facts[fact.id].column.label} and {column.label} both give "
                f"{fact.id}; rename one, or {keep_advice(table, column)}."
            )
        else:
            facts[fact.id] = FactColumn(
                fact, column, _unit(fact, stated, column, table), _mark(column, table)
            )
    for column in own:
        meant = None if column in kept else next(_meant(column, table, spellings, facts), None)
        if meant:
            meant += f" [{column.unit}]" if column.unit else ""
            raise KbError(
                f"{table.name}: the column {column.label} looks like '{meant}'; "
                f"rename it to that, or {keep_advice(table, column)}."
            )
    _check_headings(table, [*filter(None, (family, record))], facts.values(), spellings)
    answered = dict.fromkeys(results[column.header] for column in table.columns if column.header in results)
    return Columns(family, record, tuple(facts.values()), tuple(own), tuple(answered))


def _check_headings(
    table: Table, naming: Sequence[Column], facts: Collection[FactColumn], spellings: Mapping[str, Fact]
) -> None:
    """Refuse a list where a row above or below the header changes what a column means."""
    for each in facts:
        if each.fact.unit == "mm" and not each.unit:
            table.check_title(each.column, lambda unit: unit.lower() in _OTHER_LENGTHS)
    number, below = table.rows[0]
    if not any(table.texts(column)[0] for column in naming):
        sizes = [
            below[each.column.index] for each in facts if each.fact.unit and each.column.index < len(below)
        ]
        words = [cell for cell in sizes if kind_of(cell) == "text"]
        words += [cell for cell in below if key_of(text_of(cell)) in spellings]
        if words:
            raise KbError(
                f"{table.name}, row {number}: {quoted(words[0])} looks like a second line of the header; "
                "name each column in one row, as in 'length [in]'."
            )
    number = table.layout.header_row - 1
    above = dict(table.origin.rows[:number]).get(number, ()) if table.options.header_row is None else ()
    for each in facts:
        # A group's name stands over its first column. In the table's first column it is a title.
        group = next(filter(None, map(text_of, reversed(above[1 : each.column.index + 1]))), "")
        meant = spellings.get(key_of(group + each.column.name), each.fact)
        if meant is not each.fact:
            raise KbError(
                f"{table.name}: the column {each.column.label} stands below {quoted(group)}; rename it to "
                f"'{meant.id}', or give {table.options.advice('header_row', number + 1)} "
                f"if it is {each.fact.id}."
            )


def keep_advice(table: Table, column: Column) -> str:
    """How to say that a column is no fact."""
    name = column.header or str(column.index + 1)
    option = table.options.advice("keep", name)
    return f"give {option} if it is your own"


def _spellings(facts: Mapping[str, Fact]) -> dict[str, Fact]:
    """Each fact by its id, and by an English or German title that is its alone."""
    titled: dict[str, dict[str, Fact]] = {}
    for fact in facts.values():
        for title in filter(None, (fact.title, fact.title_de)):
            titled.setdefault(key_of(split_unit(title)[0]), {})[fact.id] = fact
    unique = {key: next(iter(found.values())) for key, found in titled.items() if key and len(found) == 1}
    return unique | {key_of(fact.id): fact for fact in facts.values()}


def _unit(fact: Fact, unit: str | None, column: Column, table: Table) -> str:
    if fact.unit is None or unit in (None, "-", "1") or column.header in (fact.title, fact.title_de):
        return ""
    try:
        parse_number(fact.id, f"1 {unit}", fact.unit)
    except KbError as error:
        raise KbError(
            f"{table.name}, column {column.label}: {fact.id} cannot be in {quoted(unit)}; "
            f"correct the unit, or {keep_advice(table, column)}."
        ) from error
    return f" {unit}"


def _mark(column: Column, table: Table) -> str | None:
    """Lists are typed by hand, so a mark counts only if no cell of the column contradicts it."""
    quantities = (split_quantity(cell) for cell in set(table.cells(column)) if isinstance(cell, str))
    shown = {shown_mark(quantity[:1]) for quantity in quantities if quantity} - {None}
    mark = table.options.mark or (shown.pop() if len(shown) == 1 else None if shown else table.mark)
    return None if mark == "." and table.delimiter == "," else mark  # there, 1,200 stays ambiguous


def _meant(
    column: Column, table: Table, spellings: Mapping[str, Fact], given: Collection[str]
) -> Iterator[str]:
    """The facts that a column nearly spells, or whose default its values would overrule."""
    names = {key: fact.id for key, fact in spellings.items()} | {"family": "family", "record": "record"}
    if match := closest(key_of(column.name), names, _NEARLY):
        yield names[match]
    keys = set(map(key_of, set(table.texts(column))))
    for fact in spellings.values():
        if fact.default and fact.id not in given and _overrule(keys, fact):
            yield fact.id


def _overrule(keys: set[str], fact: Fact) -> bool:
    """Whether any cell names another kind than the default. The rest may be the user's words, as S355 is."""
    others = fact.values.keys() - {fact.default, "yes", "no", "none"}
    return not keys.isdisjoint(map(key_of, others))
