"""The S-N curve of a category or of a detail."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from kbtool.assess.curves.choice import Category, Curves
from kbtool.assess.curves.shape import draw
from kbtool.assess.curves.sn import Curve, Ruling, Segment
from kbtool.errors import KbError, closest, quoted
from kbtool.model.units import parse_number
from kbtool.schema.curves import CurvesFile, Lines, Series, Shape

if TYPE_CHECKING:
    from kbtool.engine.core import Engine
    from kbtool.engine.result import Classification

__all__ = ["Curve", "Ruling", "Segment", "build_curve", "category_series", "curve_of"]

_MAX_GAMMA = 10


def build_curve(
    engine: "Engine",
    edition: str | None = None,
    category: float | str | None = None,
    *,
    detail: str | None = None,
    curve: str | None = None,
    shear: bool = False,
    gamma_mf: float | str = 1.0,
    single_slope: bool = False,
    **facts: Any,
) -> Curve:
    """The curve of a category, or of a detail (a record or a family) with its facts.

    A record's id may stand in place of the edition. `curve` names another curve than the ordinary one.
    """
    if detail is None and isinstance(edition, str) and ":" in edition:
        edition, detail = None, edition
    if detail is not None:
        if category is not None:
            raise KbError(f"Both a category and the detail {quoted(detail)} are given; leave one out.")
        if shear and facts.setdefault("stress", "shear") != "shear":
            raise KbError(f"Shear is asked for, but stress is {quoted(facts['stress'])}; leave one out.")
        found = engine.classify(detail, edition, facts)
        return curve_of(engine, found, curve=curve, gamma_mf=gamma_mf, single_slope=single_slope)
    if edition is None:
        raise KbError("A curve needs an edition and a category, such as ec3-2005 and 71, or a record.")
    curves = _curves(engine, edition)
    if category is None:
        raise KbError(f"A curve of {curves.edition} needs a detail or a category; {curves.advice()}.")
    rated = curves.category(category)
    name, shape = curves.choose(rated, curve, "shear" if shear else None)
    _refuse_facts(curves.edition, shape, facts)
    result = _assemble(engine, curves, rated, name, facts.get("thickness"), gamma_mf, single_slope)
    return replace(result, notes=(*_bare_notes(curves, rated, shape), *result.notes))


def curve_of(
    engine: "Engine",
    classification: "Classification",
    *,
    curve: str | None = None,
    gamma_mf: float | str = 1.0,
    single_slope: bool = False,
) -> Curve:
    """The curve of a classified detail, with its modifiers applied."""
    found = classification
    if found.delta_sigma_c is None or found.tabulated is None or found.category is None:
        raise KbError(_why_not(found))
    if curve and curve != found.curve:
        if found.curve:
            raise KbError(f"{found.record} has the curve '{found.curve}' alone; name no other curve.")
        # Another detail's flatter curve would lengthen this one's life at small ranges.
        records = engine.base.editions[found.edition].records.values()
        if owners := [each.key for each in records if any(row.curve == curve for row in each.rows)]:
            owned = f"belongs to {', '.join(owners)}, not to {found.record}"
            raise KbError(f"The curve '{curve}' {owned}; leave out `curve`.")
    curves = _curves(engine, found.edition)
    rated = Category(found.category, found.tabulated, curves.file.classes.get(found.category))
    name, shape = curves.choose(rated, curve or found.curve, found.stress)
    if shape.starred_step and found.alternatives:
        raise KbError(f"The curve '{name}' needs one record, and several may apply; name the record.")
    result = _assemble(engine, curves, rated, name, found.facts.get("thickness"), gamma_mf, single_slope)
    if found.delta_sigma_c != found.tabulated:
        result = result.scaled(found.delta_sigma_c / found.tabulated)
    return replace(result, record=found.record, detail=found)


def category_series(engine: "Engine", edition: str, stress: str = "normal") -> Series:
    """The steps in which an edition's categories rise."""
    return _curves(engine, edition).series(stress)


def _curves(engine: "Engine", edition: str) -> Curves:
    found = engine.base.edition(edition)
    file = CurvesFile.model_validate(found.documents.get("curves", {"format": 1}))
    if not file.curves:
        raise KbError(f"{found.id} has no S-N curves; add them in rules/{found.id}/curves.yaml.")
    return Curves(found.id, file)


def _assemble(
    engine: "Engine",
    curves: Curves,
    rated: Category,
    name: str,
    thickness: object,
    gamma_mf: float | str,
    single_slope: bool,
) -> Curve:
    edition, shape, named = engine.base.edition(curves.edition), curves.file.curves[name], rated.named
    gamma = _partial_factor(gamma_mf)
    millimetres = None if thickness is None else parse_number("thickness", thickness, "mm")
    if millimetres is not None and millimetres <= 0:
        raise KbError(f"thickness is {millimetres:g}; give the plate's thickness in mm, above 0.")
    notes = [*shape.notes, *(named.notes if named else ())]
    if shape.starred_step:
        printed, rated = rated.text, curves.raised(rated, name)
        notes.insert(0, f"Category {printed} is raised to {rated.text}, with a later fatigue limit.")
    lines = named.lines.get(name) if named else None
    rulings = dict.fromkeys((*shape.rulings, *(named.rulings if named else ())))
    try:
        drawn = draw(shape, rated.strength, lines, named.threshold if named else None)
        if missing := [ruling for ruling in rulings if ruling not in edition.rulings]:
            raise KbError(f"it names the ruling '{missing[0]}', which does not exist")
        factor, correction = _thickness_factor(shape, lines, millimetres)
    except KbError as error:
        raise KbError(
            f"In rules/{edition.id}/curves.yaml, the curve '{name}' cannot be drawn "
            f"for category {rated.text}: {str(error).rstrip('.')}."
        ) from error
    if single_slope:
        drawn = drawn.with_single_slope()
        notes.append("One slope throughout, as asked: the edition's knees, limit and cut-off are left out.")
    curve = Curve(
        edition=edition.id,
        category=rated.text,
        name=name,
        title=shape.title,
        stress=shape.stress,
        delta_sigma_c=drawn.strength,
        gamma_mf=gamma,
        single_slope=bool(single_slope),
        segments=tuple(part.times(1 / gamma) for part in drawn.segments),
        fatigue_limit=drawn.fatigue_limit and drawn.fatigue_limit * (1 / gamma),
        fatigue_limit_cycles=drawn.fatigue_limit_cycles,
        cut_off_cycles=drawn.cut_off_cycles,
        citation=shape.citation,
        evidence=shape.evidence,
        rulings=tuple(Ruling(ruling, edition.rulings[ruling].text) for ruling in rulings),
        notes=tuple(notes),
        normative=edition.normative,
        catalogue_version=edition.catalogue_version,
    )
    return curve.scaled(factor, correction)


def _partial_factor(given: float | str) -> float:
    with suppress(KbError):
        if 1 <= (gamma := parse_number("gamma_mf", given, "ratio")) <= _MAX_GAMMA:
            return gamma
    raise KbError(
        f"γMf is {quoted(given)}; it divides the strength, so give a number from 1 to {_MAX_GAMMA}."
    )


def _thickness_factor(shape: Shape, lines: Lines | None, thickness: float | None) -> tuple[float, str | None]:
    """The factor on the strength, and the note that explains it."""
    if (rule := shape.thickness) is None:
        return 1.0, None
    exponent = lines.thickness_exponent if lines and lines.thickness_exponent is not None else rule.exponent
    if exponent is None:
        raise KbError("its thickness correction has no exponent")
    limit = f"{rule.reference:g}"
    if exponent == 0:
        return 1.0, "This category has no thickness correction: its exponent is 0."
    if thickness is None:
        return 1.0, (
            f"No thickness is given, so the curve holds up to {limit} mm. "
            f"Above that it falls by ({limit}/t)^{exponent:g}: give the thickness."
        )
    if thickness <= rule.reference:
        return 1.0, f"A thickness of {thickness:g} mm needs no correction: the curve holds up to {limit} mm."
    factor = float((rule.reference / thickness) ** exponent)
    return factor, (
        f"Corrected for thickness by ({limit}/{thickness:g})^{exponent:g} = {factor:.4f} ({rule.citation})."
    )


def _refuse_facts(edition: str, shape: Shape, facts: Mapping[str, object]) -> None:
    """A bare category has no rows to choose between, so a fact would be silently ignored."""
    known = ["curve", "shear", "gamma_mf", "single_slope", *(["thickness"] if shape.thickness else [])]
    for name in facts:
        if name not in known:
            match = closest(name, known, cutoff=0.75)
            advice = (
                f"did you mean '{match}'?" if match else "name a record or family instead, or leave it out."
            )
            raise KbError(f"A bare category of {edition} takes no {quoted(name)}; {advice}")


def _bare_notes(curves: Curves, rated: Category, shape: Shape) -> list[str]:
    series = curves.file.series.get(shape.stress)
    if shape.ordinary is True and series and not rated.named and rated.strength not in series.categories:
        return [f"{rated.text} is not in the edition's series of categories for {shape.stress} stress."]
    return []


def _why_not(found: "Classification") -> str:
    if found.missing:
        needed = ", ".join(found.missing)
        return f"The category in {found.edition} depends on facts that are not given; add {needed}."
    return f"{found.edition} gives this detail no category, and so no curve. {found.reason or ''}".strip()
