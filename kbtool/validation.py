"""`validate`: every check of a catalogue folder, from its syntax to its meaning."""

import os
from collections.abc import Iterator
from typing import Any, NamedTuple

from kbtool.assess.curves.lint import lint_curves
from kbtool.engine.core import Engine
from kbtool.engine.lint import lint_rows
from kbtool.engine.lint_links import Findings, lint_links
from kbtool.errors import unknown
from kbtool.model.base import EMPTY, Base, Finding
from kbtool.model.records import Edition
from kbtool.schema.kinds import EDITION_DOCUMENTS
from kbtool.store.compiler import compile_folder
from kbtool.store.folders import all_folders
from kbtool.store.loading import load_folders
from kbtool.store.schemas import check_schemas
from kbtool.store.sources import Sources
from kbtool.store.yaml_file import FileError
from kbtool.store.yaml_text import Keys


class Validation(NamedTuple):
    """What `validate` found. Each finding has `file`, `line`, `message` and `example`."""

    errors: tuple[Finding, ...]
    warnings: tuple[Finding, ...]
    editions: tuple[str, ...]
    records: int

    def to_dict(self) -> dict[str, Any]:
        """The JSON that `kbtool validate --json` prints."""
        return {
            "errors": [finding._asdict() for finding in self.errors],
            "warnings": [finding._asdict() for finding in self.warnings],
            "editions": list(self.editions),
            "records": self.records,
        }


def validate(*catalogues: str | os.PathLike[str]) -> Validation:
    """Check the folders named here and in KBTOOL_CATALOGUE; with none, the shipped one."""
    folders = all_folders(catalogues)
    found: list[tuple[bool, Finding]] = []
    checked: list[Edition] = []
    try:
        base = load_folders(folders[:1]) if len(folders) > 1 else EMPTY
        for folder in folders[1:] or folders:
            sources = Sources.read(folder)
            sources.findings += check_schemas(sources)
            before, base = base, compile_folder(sources, base)
            checked += [edition for name, edition in base.editions.items() if name not in before.editions]
            found += _meaning(sources, before, base)
    except FileError as error:
        found += [(True, finding) for finding in error.findings]
    ordered = sorted(dict.fromkeys(found), key=lambda each: each[1][:2])
    return Validation(
        errors=tuple(finding for is_error, finding in ordered if is_error),
        warnings=tuple(finding for is_error, finding in ordered if not is_error),
        editions=tuple(edition.id for edition in checked),
        records=sum(len(edition.records) for edition in checked),
    )


def _meaning(sources: Sources, before: Base, base: Base) -> Findings:
    engine = Engine(base)
    for file in sources.yaml.values():
        if file.encoding == "cp1252":
            yield (
                False,
                file.finding((), "The file is not UTF-8, and was read as Windows-1252; save it as UTF-8."),
            )
    for name, family in base.families.items():
        if name not in before.families and family.sketch and family.sketch not in base.sketches:
            message = f"Dangling reference in {name}: there is no catalogue/sketches/{family.sketch}.svg."
            yield True, Finding(family.file, family.line, message)
    for edition in (each for name, each in base.editions.items() if name not in before.editions):
        faults = list(lint_rows(engine, edition))
        yield from ((True, finding) for finding in faults)
        if not any("cannot be checked" in finding.message for finding in faults):
            yield from lint_links(engine, edition)
        yield from ((True, finding) for finding in _unknown_rulings(sources, edition))
        yield from ((False, finding) for finding in _never_named(sources, edition))
        yield from lint_curves(engine, edition, sources.yaml.get(f"rules/{edition.id}/curves.yaml"))


def _unknown_rulings(sources: Sources, edition: Edition) -> Iterator[Finding]:
    def named(data: object, keys: Keys) -> Iterator[tuple[Keys, object]]:
        for key, value in data.items() if isinstance(data, dict) else ():
            if key == "rulings" and isinstance(value, list):
                yield from (((*keys, key), name) for name in value)
            yield from named(value, (*keys, key))

    for kind in EDITION_DOCUMENTS:
        if file := sources.yaml.get(f"rules/{edition.id}/{kind}.yaml"):
            for keys, name in named(file.data, ()):
                if name not in edition.rulings:
                    error = unknown("ruling", name, edition.rulings, "add it under 'rulings'")
                    yield file.finding(keys, f"Dangling reference. {error}")


def _never_named(sources: Sources, edition: Edition) -> Iterator[Finding]:
    rows = [row for record in edition.records.values() for row in record.rows]
    for kind, named in (
        ("modifiers", {name for row in rows for name in row.modifiers}),
        ("rulings", {name for row in rows for name in row.rulings}),
    ):
        file = sources.yaml.get(f"rules/{edition.id}/{kind}.yaml")
        for name in file.data[kind] if file else ():
            if file and name not in named and repr(name) not in repr(edition.documents):
                yield file.finding((kind, name), f"No record names '{name}', so it has no effect.")
