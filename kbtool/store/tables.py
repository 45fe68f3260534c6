"""Compiling a printed table into records and gaps."""

import re
from collections.abc import Iterable, Iterator

from kbtool.errors import KbError, unknown
from kbtool.model.base import Base
from kbtool.model.condition_text import parse_condition
from kbtool.model.conditions import ALWAYS, Band, Condition, all_of, common
from kbtool.model.formula import Formula
from kbtool.model.records import Edition, Gap, Interpolation, OtherCheck, Record, Requirement, Row
from kbtool.model.units import number_text
from kbtool.schema import tables as schema
from kbtool.store.sources import Sources
from kbtool.store.vocabulary import parse_formula
from kbtool.store.yaml_file import YamlFile
from kbtool.store.yaml_text import Keys


def category_value(category: str, edition: Edition) -> float:
    """The strength that a printed category stands for."""
    classes = edition.documents.get("curves", {}).get("classes", {})
    if category in classes:
        strength = Formula(str(classes[category]["strength"]))
        if not isinstance(strength.tree, float) or strength.tree <= 0:
            raise KbError(f"The strength of class {category} must be a constant above 0.")
        return strength.tree
    if re.fullmatch(r"[0-9]+(\.[0-9]+)?(e[+-][0-9]{1,2})?\*?", category) and float(category.rstrip("*")) > 0:
        return float(category.rstrip("*"))
    raise unknown("category", category, classes, 'write a number, "36*", or a class of curves.yaml')


class TableCompiler:
    """Compiles one table of an edition whose rules are already compiled."""

    def __init__(self, sources: Sources, file: YamlFile, base: Base, edition: Edition) -> None:
        self.sources, self.file, self.base, self.edition = sources, file, base, edition

    def gaps(self, table: schema.TableFile) -> Iterator[Gap]:
        """The regions that the table leaves open."""
        for index, gap in enumerate(table.gaps):
            keys = ("gaps", index)
            with self.sources.at(self.file, keys):
                yield Gap(self._families(gap.family, keys), self._when(gap.when, keys), gap.reason)

    def records(self, table: schema.TableFile) -> list[Record]:
        """The table's records."""
        records = []
        for index, record in enumerate(table.records):
            with self.sources.at(self.file, ("records", index)):
                records.append(self._record(table, record, ("records", index)))
        return records

    def _when(self, source: str | tuple[str, ...] | None, keys: Keys, key: str = "when") -> Condition:
        try:
            return parse_condition(source, self.base.facts)
        except KbError as error:
            raise self.file.error((*keys, key), str(error)) from None

    def _known(self, what: str, names: Iterable[str], known: Iterable[str], keys: Keys, hint: str) -> None:
        for name in names:
            if name not in known:
                raise self.file.error(keys, str(unknown(what, name, known, hint)))

    def _families(self, family: str | tuple[str, ...], keys: Keys) -> tuple[str, ...]:
        names = (family,) if isinstance(family, str) else tuple(dict.fromkeys(family))
        if not names:
            raise self.file.error((*keys, "family"), "Name at least one family.")
        self._known("family", names, self.base.families, (*keys, "family"), "'kbtool families' lists them")
        return names

    def _requires(self, owner: schema.Record | schema.Row, keys: Keys) -> tuple[Requirement, ...]:
        requires = []
        for index, each in enumerate(owner.requires):
            place = (*keys, "requires", index)
            if isinstance(each, str):
                requires.append(Requirement(each, ALWAYS, None))
            elif each.otherwise and not each.that:
                raise self.file.error(
                    place, "'otherwise' needs 'that', the condition which a fact can break."
                )
            else:
                requires.append(Requirement(each.text, self._when(each.that, place, "that"), each.otherwise))
        return tuple(requires)

    def _checks(self, owner: schema.Record | schema.Row, keys: Keys) -> tuple[OtherCheck, ...]:
        checks = []
        for index, each in enumerate(owner.also_check):
            place = (*keys, "also_check", index)
            self._when(tuple(f"{name} = {value}" for name, value in each.facts.items()), place, "facts")
            checks.append(OtherCheck(each.record, dict(each.facts), self._when(each.when, place)))
        return tuple(checks)

    def _names(self, owner: schema.Record | schema.Row, keys: Keys) -> None:
        edition = self.edition
        curves = edition.documents.get("curves", {}).get("curves", {})
        for key, what, names, known in (
            ("modifiers", "modifier", owner.modifiers, edition.modifiers),
            ("rulings", "ruling", owner.rulings, edition.rulings),
            ("curve", "curve", [owner.curve] if owner.curve else [], curves),
        ):
            self._known(what, names, known, (*keys, key), f"add it to rules/{edition.id}/{what}s.yaml")

    def _record(self, table: schema.TableFile, record: schema.Record, keys: Keys) -> Record:
        self._names(record, keys)
        evidence = record.evidence or table.evidence
        if ("checked" in (evidence, *(row.evidence for row in record.rows))) != bool(record.checked_by):
            raise KbError(
                "The evidence level 'checked' and 'checked_by', the person who did it, go together."
            )
        data = [each.data for each in record.support if each.data]
        self._known("file", data, self.edition.files, (*keys, "support"), "put it beside this table")
        when, checks = self._when(record.when, keys), self._checks(record, keys)
        rows: list[Row] = []
        for index, row in enumerate(record.rows):
            place = (*keys, "rows", index)
            with self.sources.at(self.file, place):
                self._names(row, place)
                shared = Row(
                    number=index + 1,
                    line=self.file.line(place),
                    when=self._when(row.when, place),
                    column=None,
                    column_when=ALWAYS,
                    category=None,
                    value=None,
                    interpolation=None,
                    refers=(row.as_,) if row.as_ else row.as_one_of,
                    refers_whole=bool(row.as_one_of),
                    stress=row.stress or record.stress,
                    curve=row.curve or record.curve,
                    evidence=row.evidence or evidence,
                    modifiers=tuple(dict.fromkeys(record.modifiers + row.modifiers)),
                    requires=self._requires(row, place),
                    also_check=checks + self._checks(row, place),
                    rulings=record.rulings + row.rulings + self.edition.general_rulings,
                )
                rows += self._values(row, shared, when)
        return Record(
            edition=self.edition.id,
            key=record.id,
            table=table.table,
            citation=f"{self.edition.cite_as}, {table.table}"
            + (f", {record.detail}" if record.detail else ""),
            title=record.title.en,
            title_de=record.title.de,
            description=record.description,
            keywords=record.keywords,
            families=self._families(record.family, keys),
            when=when,
            over=record.over,
            rows=tuple(rows),
            requires=self._requires(record, keys),
            notes=record.notes,
            stress_basis=record.stress_basis,
            welded=record.welded,
            evidence=evidence,
            basis=table.basis,
            checked_by=record.checked_by,
            support=tuple(each.model_dump(mode="json") for each in record.support),
            sketch=record.sketch,
            file=self.file.name,
            line=self.file.line(keys),
        )

    def _values(self, row: schema.Row, shared: Row, record_when: Condition) -> list[Row]:
        if sum(map(bool, (row.category, row.interpolate, row.as_, row.as_one_of))) != 1:
            raise KbError("A row needs exactly one of 'category', 'interpolate', 'as' and 'as_one_of'.")
        if row.interpolate:
            line = self._interpolation(row.interpolate, all_of([record_when, shared.when]))
            return [shared._replace(interpolation=line)]
        if not isinstance(row.category, dict):
            return [self._with_category(shared, row.category)]
        columns = self.edition.columns
        for column in row.category:
            if column not in columns:
                raise unknown("column", column, columns, "declare it under 'columns' in edition.yaml")
        return [
            self._with_category(shared._replace(column=column, column_when=columns[column]), category)
            for column, category in row.category.items()
        ]

    def _with_category(self, row: Row, category: float | str | None) -> Row:
        if category is None:
            return row
        text = category if isinstance(category, str) else number_text(category)
        return row._replace(category=text, value=category_value(text, self.edition))

    def _interpolation(self, line: schema.Interpolation, when: Condition) -> Interpolation:
        (x0, y0), (x1, y1) = sorted(line.points)
        parse_formula(line.along, self.base.facts)
        if x0 == x1:
            raise KbError("The two points of an interpolation must differ.")
        tests = [box.get(line.along, Band()) for box in when.boxes]
        if any(common(test, Band(x0, x1, True, True)) != test for test in tests):
            raise KbError(f"The row would extrapolate; limit its 'when' to {x0:g} <= {line.along} <= {x1:g}.")
        a, b, c, d = map(number_text, (x0, y0, x1, y1))
        formula = Formula(f"{b} + ({d} - {b}) * ({line.along} - {a}) / ({c} - {a})")
        return Interpolation(formula, line.along, ((x0, y0), (x1, y1)))
