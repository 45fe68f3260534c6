"""Checking what records point to: their sketches, other checks, modifiers and rulings."""

import re
from collections.abc import Iterator
from xml.etree import ElementTree

from kbtool.engine.core import Engine
from kbtool.engine.lint import is_own
from kbtool.model.base import Finding
from kbtool.model.records import Edition, Record

# Each finding comes with whether it is an error; else it is a warning.
Findings = Iterator[tuple[bool, Finding]]


def sketch_labels(svg: str) -> set[str] | None:
    """The words written in a sketch, or None if it is not a plain SVG document."""
    try:
        root = None if "<!ENTITY" in svg else ElementTree.fromstring(re.sub(r"^\s*<\?xml.*?\?>", "", svg))
    except ElementTree.ParseError:
        return None
    if root is None or root.tag.rpartition("}")[2] != "svg":
        return None
    texts = ("".join(each.itertext()) for each in root.iter() if each.tag.rpartition("}")[2] == "text")
    return {word for text in texts for word in re.findall(r"\w+", text)}


def dimensions(engine: Engine, record: Record) -> list[str]:
    """The lengths and angles that a record's own rules use, with each ratio taken apart."""
    book = engine.rulebook(record.id, None)
    used = book.used(index for index, rule in enumerate(book.rules) if not rule.after)
    parts = dict.fromkeys(part for name in used for part in book.relations.inputs(name, ()))
    return [name for name in parts if book.facts[name].unit in ("mm", "deg")]


def lint_links(engine: Engine, edition: Edition) -> Findings:
    """The findings on an edition's own records."""
    own = [record for record in edition.records.values() if is_own(edition, record)]
    citations = [record.citation for record in own]
    for record in own:
        yield from _sketch(engine, record)
        yield from _other_checks(engine, edition, record)
        if citations.count(record.citation) > 1:
            message = f"Missing citation: {record.id} is cited like another record; give it its own 'detail'."
            yield False, Finding(record.file, record.line, message)


def _sketch(engine: Engine, record: Record) -> Findings:
    base = engine.base
    name = record.sketch or base.families[record.families[0]].sketch
    if name is None:
        yield False, Finding(record.file, record.line, f"{record.id} has no sketch; name one under 'sketch'.")
    elif name not in base.sketches:
        message = f"Dangling reference in {record.id}: there is no catalogue/sketches/{name}.svg."
        yield True, Finding(record.file, record.line, message)
    elif (labels := sketch_labels(base.sketches[name])) is None:
        yield True, Finding(record.file, record.line, f"The sketch {name}.svg is not a plain SVG document.")
    elif missing := [fact for fact in dimensions(engine, record) if fact not in labels]:
        message = f"The sketch {name}.svg does not label {', '.join(missing)}, which {record.id} uses."
        yield False, Finding(record.file, record.line, message)


def _other_checks(engine: Engine, edition: Edition, record: Record) -> Findings:
    checks = {(each.key, tuple(each.facts.items())) for row in record.rows for each in row.also_check}
    for key, facts in sorted(checks):
        result = engine.classify(edition.records[key].id, None, dict(facts))
        if result.status == "not_covered":
            yield (
                True,
                Finding(
                    record.file, record.line, f"'also_check' of {record.id} leads nowhere. {result.reason}"
                ),
            )
