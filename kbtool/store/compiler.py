"""Compiling a folder on top of what is already loaded."""

import json
from graphlib import CycleError, TopologicalSorter

from kbtool.errors import KbError, unknown
from kbtool.model.base import Base, Finding
from kbtool.schema.kinds import SHARED_DOCUMENTS
from kbtool.schema.tables import EditionFile
from kbtool.store.editions import compile_edition
from kbtool.store.sources import Sources, content_hash
from kbtool.store.vocabulary import compile_facts, compile_families
from kbtool.store.yaml_file import YamlFile


def compile_folder(sources: Sources, base: Base) -> Base:
    """`base` with the folder's additions. A FileError holds every finding of the stage that failed."""
    sources.stop_on_findings()
    facts = compile_facts(sources, base.facts)
    families = compile_families(sources, facts, base.families)
    vocabulary = sources.plain("rules/facts.yaml", "rules/families.yaml")
    base = base._replace(
        facts=facts,
        families=families,
        documents=_documents(sources, base),
        sketches=_sketches(sources, base),
        sources=(*base.sources, json.dumps(sources.plain())),
        vocabulary_hash=content_hash(base.vocabulary_hash, vocabulary)
        if vocabulary
        else base.vocabulary_hash,
    )
    headers = _headers(sources, base)
    sources.stop_on_findings()
    known = list(base.editions)
    for file, head in _parents_first(headers):
        if (not head.extends or head.extends in base.editions) and (
            edition := compile_edition(sources, file, head, base)
        ):
            base = base._replace(editions=base.editions | {head.id: edition})
    sources.stop_on_findings()
    new = sorted(headers, key=lambda name: (headers[name][1].rank, name))
    return base._replace(editions={name: base.editions[name] for name in known + new})


def _documents(sources: Sources, base: Base) -> dict[str, dict[str, object]]:
    documents = dict(base.documents)
    for name in SHARED_DOCUMENTS:
        file = sources.yaml.get(f"rules/{name}.yaml")
        if file and documents.setdefault(name, file.data) != file.data:
            sources.findings.append(
                file.finding((), "It would replace the shipped rules of this name; remove it.")
            )
    return documents


def _sketches(sources: Sources, base: Base) -> dict[str, str]:
    sketches = dict(base.sketches)
    for path, text in sources.texts.items():
        folder, _, name = path.removesuffix(".svg").rpartition("/")
        if (
            path.endswith(".svg")
            and folder == "catalogue/sketches"
            and sketches.setdefault(name, text) != text
        ):
            message = f"A sketch named '{name}' already exists; give yours a new name."
            sources.findings.append(Finding(sources.prefix + path, 1, message))
    return sketches


def _headers(sources: Sources, base: Base) -> dict[str, tuple[YamlFile, EditionFile]]:
    headers = {}
    for path, file in sources.yaml.items():
        if path.count("/") < 2:
            continue
        name = path.split("/")[1]
        found = sources.get(f"catalogue/{name}/edition.yaml", EditionFile)
        if name in base.editions:
            if found is None or found[0] is file:
                message = f"The edition '{name}' already exists; give yours a new id, with 'extends: {name}'."
                sources.findings.append(file.finding(("id",), message))
        elif found is None:
            sources.findings.append(file.finding((), f"Its edition has no catalogue/{name}/edition.yaml."))
        else:
            headers[name] = found
    for name, (file, head) in headers.items():
        with sources.at(file, ("id",)):
            if head.id in base.editions:
                raise KbError(f"The edition '{head.id}' already exists; give yours the id '{name}'.")
            if head.id != name:
                raise KbError(f"The id '{head.id}' must be the same as the folder's name, '{name}'.")
        with sources.at(file, ("extends",)):
            if head.extends and head.extends not in [*base.editions, *headers]:
                raise unknown("edition", head.extends, [*base.editions, *headers])
    return headers


def _parents_first(headers: dict[str, tuple[YamlFile, EditionFile]]) -> list[tuple[YamlFile, EditionFile]]:
    parents = {name: [head.extends] if head.extends in headers else [] for name, (_, head) in headers.items()}
    try:
        return [headers[name] for name in TopologicalSorter(parents).static_order() if name]
    except CycleError as error:
        circle = error.args[1]
        raise headers[circle[0]][0].error(
            ("extends",), f"Circular reference: {' -> '.join(circle)}."
        ) from None
