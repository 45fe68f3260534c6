"""Writing a fit as a record of a user's own edition."""

import io
import json
import os
import re
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML

from kbtool.assess.fit import documents
from kbtool.assess.fit.result import Fit, SavedRecord
from kbtool.engine.core import Engine
from kbtool.engine.lint import lint_rows
from kbtool.errors import KbError, quoted
from kbtool.files import write_atomically
from kbtool.model.base import Base
from kbtool.model.condition_text import parse_condition
from kbtool.model.records import Edition
from kbtool.schema.base import FORMAT
from kbtool.store import yaml_text
from kbtool.store.compiler import compile_folder
from kbtool.store.folders import Folder, all_folders, read_folder
from kbtool.store.loading import load_folders
from kbtool.store.sources import Sources

_RECORD = re.compile(r"([a-z0-9][a-z0-9-]{0,59}):([A-Za-z0-9][A-Za-z0-9._-]{0,59})")
# A record states these two itself; they are no part of its condition.
_STRESS_FACTS = {"stress", "stress_basis"}


def save_fit(
    engine: Engine,
    fit: Fit,
    folder: str | os.PathLike[str],
    *,
    record: str,
    family: str,
    when: str | None = None,
    title: str | None = None,
    overwrite: bool = False,
) -> SavedRecord:
    """Write `fit` into a catalogue folder as `record`, such as "lab:bush". Both are made if need be.

    `when` is the condition under which the record applies. Nothing is written unless the result is valid.
    """
    _check_fit(fit)
    named = _RECORD.fullmatch(record)
    if named is None or named[1] == "sketches":
        raise KbError(
            f"{quoted(record)} is not a record's id; write an edition of your own and a name, as in lab:bush."
        )
    name, key = named.groups()
    if name in engine.base.editions and engine.base.editions[name].shipped:
        raise KbError(f"The edition {name} is shipped with kbtool; name one of your own, as in lab:{key}.")
    root = Path(folder).expanduser()
    present = _present(root)
    below = _base_below(engine.base, present)
    before = compile_folder(Sources.read(present), below)
    conditions = _conditions(before, family, when)
    table, data = (f"catalogue/{name}/fit-{key}{suffix}" for suffix in (".yaml", ".csv"))
    _check_place(fit, before.editions.get(name), key, root / table, root / data, overwrite)
    title = title or f"{before.family(family).title}, tested ({key})"
    document = documents.table_document(fit, key, family, conditions, title, Path(data).name)
    document |= documents.gaps_document(key, family, parse_condition(conditions, before.facts))
    # In this order the folder loads after each file, should the writing be cut short.
    files = _edition_files(fit, name, present) | {data: documents.tests_csv(fit), table: _dump(document)}
    staged = present._replace(files=present.files | {path: text.encode() for path, text in files.items()})
    _check_rows(before, compile_folder(Sources.read(staged), below), name)
    _write(root, files)
    return SavedRecord(record, str(root / table), "; ".join(conditions))


def _check_fit(fit: Fit) -> None:
    if not isinstance(fit, Fit):
        raise KbError("Only the result of one fit can be saved; for groups, pass one of their `groups`.")
    if fit.free_slope:
        raise KbError(
            "With a free slope the bound is curved, which no category describes; fix the slope to save it."
        )
    if fit._tests.shear:
        raise KbError("A fit is saved as a record for normal stress; write one for shear stress by hand.")


def _present(root: Path) -> Folder:
    if root.exists() and not root.is_dir():
        raise KbError(f"{root} is a file; name a folder to save the record in.")
    if any(next(root.glob(f"{top}/**/*.y*ml"), None) for top in ("catalogue", "rules")):
        return read_folder(str(root))
    return Folder(f"{root.as_posix()}/", {})


def _base_below(loaded: Base, folder: Folder) -> Base:
    """What the folder builds on: all that is loaded, up to the folder itself."""
    own = {path.rpartition(".")[0] + ".yaml" for path in folder.files if Path(path).stem == "edition"}
    content = json.loads(json.dumps(Sources.read(folder).plain()))
    layers = [json.loads(text) for text in loaded.sources[1:]]
    position = next((at for at, layer in enumerate(layers) if own & layer.keys() or layer == content), None)
    if position is None:
        return loaded
    base = load_folders(all_folders(())[:1])
    for layer in layers[:position]:
        base = compile_folder(Sources.of(layer, "loaded/"), base)
    return base


def _conditions(base: Base, family_id: str, when: str | None) -> list[str]:
    """The user's condition, and the plain form of each kind that it leaves open: tests on steel say nothing
    of aluminium."""
    family, condition = base.family(family_id), parse_condition(when or None, base.facts)
    if not condition.boxes:
        raise KbError(f"No detail meets the condition {quoted(when)}; correct its limits.")
    if _STRESS_FACTS & set(condition.names):
        raise KbError(
            "The fit itself sets the kind and basis of the stress; leave them out of the condition."
        )
    plain = {
        name: family.defaults.get(name, base.facts[name].default)
        for name in ("material", "joining", *family.facts)
        if name in base.facts and name not in {*condition.names, *_STRESS_FACTS}
    }
    return [*filter(None, [condition.text]), *(f"{name} = {kind}" for name, kind in plain.items() if kind)]


def _check_place(
    fit: Fit, edition: Edition | None, key: str, table: Path, data: Path, overwrite: bool
) -> None:
    records = edition.records if edition else {}
    if edition and edition.normative:
        raise KbError(
            f"The edition {edition.id} is normative, and a fit is not; save it under another edition."
        )
    if key in records and not overwrite:
        raise KbError(f"The record {records[key].id} exists; give another id, or overwrite it (--overwrite).")
    there = [each.key for each in records.values() if Path(each.file).expanduser() == table]
    if key in records and there != [key]:
        raise KbError(
            f"The record {records[key].id} has no file of its own that fit wrote; edit {records[key].file} "
            "by hand, or give another id."
        )
    for path in (table, data):
        if os.path.lexists(path) and key not in records:
            raise KbError(f"{path} is in the way; move it, or give the record another id.")
    with suppress(OSError):
        if fit._tests.file and data.samefile(fit._tests.file):
            raise KbError(f"Saving would overwrite the tests in {data}; evaluate a copy of that file.")


def _check_rows(before: Base, after: Base, edition: str) -> None:
    """Refuse what `validate` would newly find, such as an overlap with another record."""
    found = [finding.message for finding in lint_rows(Engine(after), after.editions[edition])]
    if found and edition in before.editions:
        old = {finding.message for finding in lint_rows(Engine(before), before.editions[edition])}
        found = [message for message in found if message not in old]
    if found:
        raise KbError(
            f"The record does not fit into {edition} ({found[0].rpartition('; ')[0] or found[0]}); "
            "change its condition (--when), or save it under another edition."
        )


def _edition_files(fit: Fit, name: str, present: Folder) -> dict[str, str]:
    """The edition's header with its next version, and its curves if they lack the record's."""
    files = {}
    path, head = _existing(present, f"catalogue/{name}/edition")
    if head:
        major, minor, _ = head["version"].split(".")
        head["version"] = f"{major}.{int(minor) + 1}.0"
    files[path] = _dump(head or documents.edition_document(name))
    path, curves = _existing(present, f"rules/{name}/curves")
    curves = curves or {"format": FORMAT}
    if documents.curve_name(fit) not in curves.setdefault("curves", {}):
        curves["curves"][documents.curve_name(fit)] = documents.curve_document(fit)
        files[path] = _dump(curves)
    return files


def _yaml() -> YAML:
    """Keeps the comments and the quotes of a user's file."""
    yaml = YAML()
    yaml.preserve_quotes, yaml.width = True, 110
    yaml.indent(mapping=2, sequence=4, offset=2)
    return yaml


def _existing(folder: Folder, stem: str) -> tuple[str, Any]:
    for path in (f"{stem}.yaml", f"{stem}.yml"):
        if path in folder.files:
            return path, _yaml().load(yaml_text.decode(folder.files[path])[0].replace("\r\n", "\n"))
    return f"{stem}.yaml", None


def _dump(document: Mapping[str, Any]) -> str:
    stream = io.StringIO()
    _yaml().dump(document, stream)
    return stream.getvalue()


def _write(root: Path, files: Mapping[str, str]) -> None:
    """Write all the files, or leave the folder as it was."""
    made: list[Path] = []
    replaced: dict[Path, bytes | None] = {}
    try:
        for name, text in files.items():
            path = root / name
            for parent in reversed(path.parents):
                if not parent.exists():
                    parent.mkdir()
                    made.append(parent)
            old = path.read_bytes() if path.is_file() else None
            write_atomically(path, text)
            replaced[path] = old
    except BaseException as error:
        for path, old in reversed(replaced.items()):
            with suppress(OSError, KbError):
                path.unlink() if old is None else write_atomically(path, old)
        for parent in reversed(made):
            with suppress(OSError):
                parent.rmdir()
        if isinstance(error, OSError):
            raise KbError(f"Cannot write {error.filename or root}: {error.strerror or error}.") from error
        raise
