"""Editions, families, facts and records as JSON data."""

import math
from typing import Any

from kbtool.engine.answer import check_text, citation_of
from kbtool.engine.core import Engine
from kbtool.engine.rules import Rule, rules_of
from kbtool.model.base import Base
from kbtool.model.records import Edition, Modifier, Record, Requirement
from kbtool.model.vocabulary import Family


def editions(base: Base) -> list[dict[str, Any]]:
    """Every edition."""
    return [
        {
            "id": each.id,
            "title": each.title,
            "title_de": each.title_de,
            "description": each.description,
            "cite_as": each.cite_as,
            "normative": each.normative,
            "shipped": each.shipped,
            "extends": each.extends,
            "records": len(each.records),
            "curves": list(each.documents.get("curves", {}).get("curves", ())),
            "not_catalogued": each.not_catalogued,
            "safety_format": each.safety_format,
            "version": each.version,
            "catalogue_version": each.catalogue_version,
        }
        for each in base.editions.values()
    ]


def _records(base: Base, family: Family) -> list[Record]:
    return [
        r for edition in base.editions.values() for r in edition.records.values() if family.id in r.families
    ]


def families(base: Base) -> list[dict[str, Any]]:
    """Every family."""
    return [
        {
            "id": family.id,
            "title": family.title,
            "title_de": family.title_de,
            "description": family.description,
            "facts": list(family.facts),
            "editions": list(dict.fromkeys(record.edition for record in records)),
            "records": [record.id for record in records],
            "sketch": family.sketch,
        }
        for family in base.families.values()
        for records in [_records(base, family)]
    ]


def facts(engine: Engine, family: str | None = None) -> list[dict[str, Any]]:
    """Every fact, or those that a family's rules can use, its own first."""
    base = engine.base
    chosen = None if family is None else base.family(family)
    defaults, equals = (chosen.defaults, chosen.equals) if chosen else ({}, {})
    return [
        {
            "id": fact.id,
            "title": fact.title,
            "title_de": fact.title_de,
            "description": fact.description,
            "unit": fact.unit,
            "min": fact.domain.low if fact.unit and fact.domain.low_closed else None,
            "max": fact.domain.high if math.isfinite(fact.domain.high) else None,
            "values": dict(fact.values),
            "default": defaults.get(fact.id, fact.default),
            "equals": formula.text if (formula := equals.get(fact.id, fact.equals)) else None,
        }
        for fact in (base.facts[name] for name in (_facts_of(engine, chosen) if chosen else base.facts))
    ]


def _facts_of(engine: Engine, family: Family) -> list[str]:
    names = list(family.facts)
    for edition in engine.base.editions:
        book = engine.rulebook(family.id, edition)
        names += book.used(range(len(book.rules)))
    for name in names:  # grows as it goes, by the parts of each derived fact
        for formula in (engine.base.facts[name].equals, family.equals.get(name)):
            names += [part for part in (formula.names if formula else ()) if part not in names]
    return list(dict.fromkeys(names))


def show(base: Base, record: Record) -> dict[str, Any]:
    """A record with its references resolved. `support` is left to the caller, who may recompute it."""
    edition = base.editions[record.edition]
    rules = [rule for rule in rules_of(edition, record) if rule.when.boxes and not rule.after]
    rows = [rule for rule in rules if not rule.is_dash]
    modifiers = [
        edition.modifiers[name] for name in dict.fromkeys(n for rule in rows for n in rule.modifiers)
    ]
    rulings = dict.fromkeys(name for rule in rules for name in rule.rulings)
    return {
        "id": record.id,
        "edition": edition.id,
        "title": record.title,
        "title_de": record.title_de,
        "description": record.description,
        "families": list(record.families),
        "table": record.table,
        "citation": record.citation,
        "evidence": record.evidence,
        "basis": record.basis,
        "checked_by": record.checked_by,
        "normative": edition.normative,
        "stress_basis": record.stress_basis,
        "welded": record.welded,
        "when": record.when.text or None,
        "over": [edition.records[key].id for key in record.over],
        "rows": [_row(edition, rule) for rule in rows],
        "no_value": list(dict.fromkeys(rule.label for rule in rules if rule.is_dash)),
        "requirements": [_requirement(edition, each) for each in record.requires],
        "modifiers": [modifier(each) for each in modifiers],
        "also_check": list(dict.fromkeys(check_text(edition, c) for rule in rows for c in rule.also_check)),
        "rulings": [edition.rulings[name].text for name in rulings],
        "notes": [*record.notes, *edition.notes],
        "support": [],
        "sketch": record.sketch or base.families[record.families[0]].sketch,
        "catalogue_version": edition.catalogue_version,
    }


def modifier(each: Modifier) -> dict[str, Any]:
    """A modifier."""
    return {
        "id": each.id,
        "title": each.title,
        "kind": each.kind,
        "when": each.when.text or None,
        "factor": each.factor.text,
        "citation": each.citation,
        "evidence": each.evidence,
    }


def _requirement(edition: Edition, requirement: Requirement) -> dict[str, Any]:
    otherwise = edition.records[requirement.otherwise].id if requirement.otherwise else None
    return {"text": requirement.text, "that": requirement.that.text or None, "otherwise": otherwise}


def _row(edition: Edition, rule: Rule) -> dict[str, Any]:
    line = rule.row.interpolation
    ends = [value for _, value in line.points] if line else []
    return {
        "when": rule.condition or None,
        "column": rule.row.column,
        "category": rule.row.category or f"{ends[0]:g} to {ends[1]:g}",
        "delta_sigma_c": rule.row.lowest,
        "interpolation": {"along": line.along, "points": [list(each) for each in line.points]}
        if line
        else None,
        "stress": rule.row.stress,
        "curve": rule.curve,
        "refers_to": rule.path[-1].id if len(rule.path) > 1 else None,
        "citation": citation_of(rule),
        "evidence": rule.evidence,
        "modifiers": list(rule.modifiers),
        "requirements": [_requirement(edition, r) for r in rule.requires if r not in rule.cited.requires],
    }
