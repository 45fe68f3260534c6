"""Compiling one edition: its header, its rules and its tables, on top of the edition that it extends."""

from typing import Any

from kbtool.errors import KbError, unknown
from kbtool.model.base import Base, Finding
from kbtool.model.condition_text import parse_condition
from kbtool.model.conditions import ALWAYS
from kbtool.model.records import Edition, Modifier, Record, Ruling
from kbtool.schema.kinds import EDITION_DOCUMENTS
from kbtool.schema.rules import ModifiersFile
from kbtool.schema.tables import EditionFile, TableFile
from kbtool.store.references import check_references, refuse_links_to
from kbtool.store.sources import Sources, content_hash
from kbtool.store.tables import TableCompiler, category_value
from kbtool.store.vocabulary import parse_formula
from kbtool.store.yaml_file import YamlFile


def compile_edition(sources: Sources, file: YamlFile, head: EditionFile, base: Base) -> Edition | None:
    """The edition, or None if it has findings."""
    before = len(sources.findings)
    parent = base.editions[head.extends] if head.extends else None
    edition = _with_rules(sources, _header(sources, file, head, base, parent), base)
    for name in (name for name in head.rulings if name not in edition.rulings):
        error = unknown("ruling", name, edition.rulings, f"add it to rules/{head.id}/rulings.yaml")
        sources.findings.append(file.finding(("rulings",), str(error)))
    if len(sources.findings) == before:
        with sources.at(file, ("withdraws",)):
            inherited = _inherited(edition, parent, head.withdraws)
            edition = _with_tables(sources, edition._replace(records=inherited), base)
    if len(sources.findings) == before:
        with sources.at(file, ("withdraws",)):
            refuse_links_to(edition, head.withdraws)
            sources.findings += check_references(edition)
    return edition if len(sources.findings) == before else None


def _header(
    sources: Sources, file: YamlFile, head: EditionFile, base: Base, parent: Edition | None
) -> Edition:
    scope, columns = (parent.scope, dict(parent.columns)) if parent else (ALWAYS, {})
    with sources.at(file, ("scope",)):
        scope = parse_condition(head.scope, base.facts) if head.scope else scope
    for name, condition in head.columns.items():
        with sources.at(file, ("columns", name)):
            columns[name] = parse_condition(condition, base.facts)
    own = sources.plain(f"catalogue/{head.id}/", f"rules/{head.id}/")
    digest = content_hash(own, base.vocabulary_hash, parent.catalogue_version if parent else None)
    texts = {path.rpartition("/")[2]: text for path, text in own.items() if isinstance(text, str)}
    return Edition(
        id=head.id,
        title=head.title.en,
        title_de=head.title.de,
        version=head.version,
        catalogue_version=f"{head.version}+{digest}",
        cite_as=head.cite_as,
        normative=head.normative,
        shipped=not sources.prefix,
        description=head.description,
        aliases=head.aliases,
        extends=head.extends,
        scope=scope,
        columns=columns,
        not_catalogued=head.not_catalogued or (parent.not_catalogued if parent else None),
        safety_format=head.safety_format or (parent.safety_format if parent else None),
        notes=(parent.notes if parent else ()) + head.notes,
        records={},
        gaps=parent.gaps if parent else (),
        modifiers=parent.modifiers if parent else {},
        rulings=parent.rulings if parent else {},
        general_rulings=(parent.general_rulings if parent else ()) + head.rulings,
        documents=parent.documents if parent else {},
        files=(parent.files if parent else {}) | texts,
    )


def _merged(old: dict[str, Any], new: dict[str, Any]) -> dict[str, Any]:
    both = [key for key in new if isinstance(old.get(key), dict) and isinstance(new[key], dict)]
    cited = [key for key in both if "citation" in new[key]]  # one value with its source is replaced whole
    return old | new | {key: old[key] | new[key] for key in both if key not in cited}


def _with_rules(sources: Sources, edition: Edition, base: Base) -> Edition:
    modifiers, rulings, documents = dict(edition.modifiers), dict(edition.rulings), dict(edition.documents)
    if found := sources.get(f"rules/{edition.id}/modifiers.yaml", ModifiersFile):
        for name, each in found[1].modifiers.items():
            when = ALWAYS
            with sources.at(found[0], ("modifiers", name, "when")):
                when = parse_condition(each.when, base.facts)
            with sources.at(found[0], ("modifiers", name, "factor")):
                factor = parse_formula(each.factor, base.facts)
                modifiers[name] = Modifier(
                    name, each.title, each.kind, when, factor, each.citation, each.evidence
                )
    own: dict[str, str] = {}
    for kind in ("rulings", *EDITION_DOCUMENTS):
        file = sources.yaml.get(f"rules/{edition.id}/{kind}.yaml")
        if file is None:
            continue
        if kind in EDITION_DOCUMENTS:
            documents[kind] = _merged(documents.get(kind, {}), file.data)
        for name, ruling in file.data.get("rulings", {}).items():
            with sources.at(file, ("rulings", name)):
                if own.setdefault(name, file.name) != file.name:
                    raise KbError(f"Duplicate ruling '{name}': it is already in {own[name]}.")
                when = parse_condition(ruling.get("when"), base.facts)
                rulings[name] = Ruling(name, ruling["problem"], ruling["decision"], when)
    return edition._replace(modifiers=modifiers, rulings=rulings, documents=documents)


def _inherited(edition: Edition, parent: Edition | None, withdrawn: tuple[str, ...]) -> dict[str, Record]:
    records = parent.records if parent else {}
    for key in withdrawn:
        if key not in records:
            raise unknown("record", key, records, "only a record of the extended edition can be withdrawn")
    return {
        key: record._replace(
            edition=edition.id,
            citation=f"{edition.cite_as}, adopting {record.citation}",
            over=tuple(other for other in record.over if other not in withdrawn),
            rows=tuple(
                row._replace(
                    value=category_value(row.category, edition) if row.category else None,
                    rulings=tuple(dict.fromkeys(row.rulings + edition.general_rulings)),
                    column_when=edition.columns.get(row.column or "", ALWAYS),
                )
                for row in record.rows
            ),
        )
        for key, record in records.items()
        if key not in withdrawn
    }


def _with_tables(sources: Sources, edition: Edition, base: Base) -> Edition:
    own: dict[str, Record] = {}
    gaps = list(edition.gaps)
    for path, table in sources.models.items():
        if path.startswith(f"catalogue/{edition.id}/") and isinstance(table, TableFile):
            compiler = TableCompiler(sources, sources.yaml[path], base, edition)
            gaps += compiler.gaps(table)
            for record in compiler.records(table):
                first = own.setdefault(record.key, record)
                if first is not record:
                    message = (
                        f"Duplicate id '{record.key}': it is already in {first.file}, line {first.line}."
                    )
                    sources.findings.append(Finding(record.file, record.line, message))
    records = edition.records | own
    return edition._replace(
        records={key: records[key] for key in sorted(records, key=_natural)}, gaps=tuple(gaps)
    )


def _natural(key: str) -> list[tuple[int, str]]:
    """Sorts 8.2.1 before 8.10.1."""
    return [(len(part) if part.isdigit() else 99, part) for part in key.replace("-", ".").split(".")]
