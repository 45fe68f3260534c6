"""The whole base as one JSON document, and its rows as a table."""

import json
from collections.abc import Iterator, Mapping
from typing import Any

from kbtool.engine import describe
from kbtool.engine.core import Engine
from kbtool.model.records import Edition
from kbtool.schema.base import FORMAT


def export(engine: Engine, records: list[dict[str, Any]]) -> dict[str, Any]:
    """`sources` holds the files themselves, from which `diff` can load this version again."""
    base = engine.base
    document = {
        "format": FORMAT,
        "editions": describe.editions(base),
        "families": describe.families(base),
        "facts": describe.facts(engine),
        "records": records,
        "rules": {name: _rules(edition) for name, edition in base.editions.items()},
        "shared_rules": base.documents,
        "sources": [json.loads(text) for text in base.sources],
    }
    return dict(json.loads(json.dumps(document)))


def _rules(edition: Edition) -> dict[str, Any]:
    return {
        "scope": edition.scope.text or None,
        "columns": {name: condition.text for name, condition in edition.columns.items()},
        "modifiers": [describe.modifier(each) for each in edition.modifiers.values()],
        "rulings": [
            {
                "id": each.id,
                "problem": each.problem,
                "decision": each.decision,
                "when": each.when.text or None,
            }
            for each in edition.rulings.values()
        ],
        "gaps": [
            {"families": gap.families, "when": gap.when.text, "reason": gap.reason} for gap in edition.gaps
        ],
        "curves": edition.documents.get("curves"),
        "proof": edition.documents.get("proof"),
    }


def rows(document: Mapping[str, Any]) -> Iterator[dict[str, Any]]:
    """One flat mapping for each row of an export."""
    for record in document["records"]:
        factors = {each["id"]: each for each in record["modifiers"]}
        for row in record["rows"]:
            modifiers = [factors[name] for name in row["modifiers"]]
            yield {
                "record": record["id"],
                "edition": record["edition"],
                "families": " ".join(record["families"]),
                "title": record["title"],
                "title_de": record["title_de"],
                "record_when": record["when"],
                "row_when": row["when"],
                "column": row["column"],
                "over": " ".join(record["over"]),
                "category": row["category"],
                "delta_sigma_c": row["delta_sigma_c"],
                "stress": row["stress"],
                "stress_basis": record["stress_basis"],
                "curve": row["curve"],
                "modifiers": "; ".join(
                    m["factor"] + (f" where {m['when']}" if m["when"] else "") for m in modifiers
                ),
                "requirements": " ".join(
                    each["text"] for each in record["requirements"] + row["requirements"]
                ),
                "citation": row["citation"],
                "evidence": row["evidence"],
                "normative": "yes" if record["normative"] else "no",
                "catalogue_version": record["catalogue_version"],
            }
