"""A classification as the cells that are added to a weld list."""

from collections.abc import Iterator

from kbtool.assess.batch.columns import RESULT_KEYS
from kbtool.engine.result import Classification
from kbtool.tables.cells import Cell


def result_cells(result: Classification | None, error: str | None) -> dict[str, Cell]:
    """One edition's cells. They are empty where the row names a record of another edition."""
    cells: dict[str, Cell] = dict.fromkeys(RESULT_KEYS)
    if error:
        return cells | {"status": "error", "remarks": error}
    if result is None:
        return cells
    category, strength = result.category, result.delta_sigma_c
    return cells | {
        "status": result.status,
        "category": float(category) if category and category.replace(".", "", 1).isdecimal() else category,
        "delta_sigma_c": None if strength is None else round(float(strength), 2),
        "citation": result.citation,
        "remarks": " ".join(_remarks(result)),
    }


def cautions(result: Classification) -> Iterator[str]:
    """What must be seen beside the number: open questions, an unusual stress and the joint's other checks."""
    if result.status == "needs_input":
        candidates = ", ".join(f"{value:.4g}" for value in result.candidates)
        uncovered = ", or not covered" if result.may_be_uncovered else ""
        yield f"Needs {', '.join(result.missing)} (tabulated: {candidates}{uncovered})."
    if result.reason:
        yield result.reason
    elif result.stress != "normal" or result.stress_basis != "nominal":
        yield f"For {result.stress_basis} {result.stress} stress."
    if result.also_check:
        yield f"Also check {'; '.join(result.also_check)}."


def _remarks(result: Classification) -> Iterator[str]:
    if not result.normative:
        yield "Not normative."
    yield from cautions(result)
    if not result.reason:
        for modifier in result.modifiers:
            yield f"{modifier['title'].rstrip('.')}: factor {modifier['factor']:.3f}."
        if result.assumed:
            yield f"Assumed: {', '.join(f'{name}={value}' for name, value in result.assumed.items())}."
        if result.unused:
            yield f"Not used: {', '.join(result.unused)}."
        if result.requirements:
            yield f"Holds provided that: {' '.join(result.requirements)}"
        yield from result.warnings
        yield from result.notes
        yield from (f"Ruling: {ruling}" for ruling in result.rulings)
    yield f"Catalogue {result.catalogue_version}."
