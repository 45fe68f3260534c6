"""Everything that is loaded, as plain immutable data."""

from typing import Any, NamedTuple

from kbtool.errors import KbError, quoted, unknown
from kbtool.model.records import Edition, Record
from kbtool.model.vocabulary import Fact, Family


class Finding(NamedTuple):
    """Something wrong in a file, with an input that shows it where there is one."""

    file: str
    line: int
    message: str
    example: str | None = None

    def __str__(self) -> str:
        return (
            f"{self.file}, line {self.line}: {self.message}" if self.line else f"{self.file}: {self.message}"
        )


class Base(NamedTuple):
    """The shared vocabulary and the editions."""

    facts: dict[str, Fact]
    families: dict[str, Family]
    editions: dict[str, Edition]
    documents: dict[str, dict[str, Any]]
    sketches: dict[str, str]
    # For each folder, its files as one JSON text. Only an export reads them.
    sources: tuple[str, ...]
    vocabulary_hash: str

    def edition(self, name: object) -> Edition:
        """The edition with this id."""
        if not isinstance(name, str) or name not in self.editions:
            raise unknown("edition", name, self.editions)
        return self.editions[name]

    def family(self, name: object) -> Family:
        """The family with this id."""
        if not isinstance(name, str) or name not in self.families:
            found = [
                edition.records[name].id for edition in self.editions.values() if name in edition.records
            ]
            if found or ":" in str(name):
                advice = f"the record's id is {found[0]}" if found else "a record belongs to one edition"
                raise KbError(f"{quoted(name)} is not a family; {advice}, and 'kbtool families' lists them.")
            raise unknown("family", name, self.families, "'kbtool families' lists them")
        return self.families[name]

    def record(self, name: str) -> Record:
        """The record with this id. As engineers write it, 8.4/1 stands for 8.4.1."""
        name = str(name)
        prefix, colon, key = name.partition(":")
        if name in self.families:
            raise KbError(f"{name} is a family, not a record; 'kbtool search {name}' lists its records.")
        if not colon:
            ids = [record.id for edition in self.editions.values() for record in edition.records.values()]
            same = [each for each in ids if each.endswith(":" + name.replace("/", "."))]
            raise unknown(
                "record", name, same or ids, f"its id is {same[0]}" if same else "try 'kbtool search'"
            )
        edition = self.edition(prefix)
        record = edition.records.get(key.replace("/", "."))
        if record is None:
            if not edition.records and edition.not_catalogued:
                raise KbError(f"{edition.id} has no records here. {edition.not_catalogued}")
            ids = [each.id for each in edition.records.values()]
            raise unknown("record", name, ids, "try 'kbtool search'")
        return record


EMPTY = Base({}, {}, {}, {}, {}, (), "")
