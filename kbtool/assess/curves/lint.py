"""Checking that each of an edition's classes and rows has an S-N curve that can be drawn."""

from kbtool.assess.curves.build import build_curve
from kbtool.engine.core import Engine
from kbtool.engine.lint import is_own
from kbtool.engine.lint_links import Findings
from kbtool.engine.rules import rules_of
from kbtool.errors import KbError
from kbtool.model.base import Finding
from kbtool.model.records import Edition
from kbtool.store.yaml_file import YamlFile


def lint_curves(engine: Engine, edition: Edition, file: YamlFile | None) -> Findings:
    """`file` is the edition's own curves.yaml. A row without a curve can still be looked up: a warning."""
    if not edition.documents.get("curves", {}).get("curves"):
        return
    tried: set[tuple[object, str | None, str]] = set()

    def fault(category: float | str | None, curve: str | None, stress: str) -> str | None:
        """Why there is no curve; said once for the same request."""
        if (category, curve, stress) not in tried:
            tried.add((category, curve, stress))
            try:
                build_curve(engine, edition.id, category, curve=curve, shear=stress == "shear")
            except KbError as error:
                return str(error)
        return None

    for name, named in file.data.get("classes", {}).items() if file else ():
        for curve in named.get("lines") or [None]:
            if file and (message := fault(name, curve, named.get("stress", "normal"))):
                yield True, file.finding(("classes", name), message)
    for record in (each for each in edition.records.values() if is_own(edition, each)):
        for rule in (each for each in rules_of(edition, record) if not each.is_dash and not each.after):
            if message := fault(rule.row.category or rule.row.lowest, rule.curve, rule.row.stress):
                yield (
                    False,
                    Finding(record.file, rule.rows[0].line, f"No S-N curve for {record.id}: {message}"),
                )
