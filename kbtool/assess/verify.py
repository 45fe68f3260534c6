"""From a case to its calculation: finds the method, runs it on each crack site, and settles the verdict."""

import importlib
import os
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from types import ModuleType
from typing import Any

from kbtool.assess import sites
from kbtool.assess.calculation import Calculation, Detail
from kbtool.assess.case import Case, Excerpt
from kbtool.assess.case_file import read_case
from kbtool.engine.core import Engine
from kbtool.errors import KbError, quoted
from kbtool.schema.case import Envelope
from kbtool.schema.case_ec3 import Samples
from kbtool.store.yaml_file import YamlFile
from kbtool.store.yaml_text import MAX_DEPTH
from kbtool.tables.options import Progress

# A site that states its partial factor in one way takes over no other way from the top of the case.
_REPLACES = {"gamma_mf": ("method", "consequence"), "method": ("gamma_mf",), "consequence": ("gamma_mf",)}


def verify(
    engine: Engine,
    case: str | os.PathLike[str] | Mapping[str, Any],
    *,
    folder: str | os.PathLike[str] | None = None,
    progress: Progress | None = None,
) -> Calculation:
    """Check a case, given as the path of a YAML file or as a mapping with the same keys.

    The files that it names are relative to `folder`: by default the case file's, or the current one.
    `progress` is called with the share of each history that is counted.
    """
    if isinstance(case, Mapping):
        source, files = YamlFile.of(_as_data(case), "The case"), []
    elif isinstance(case, str | os.PathLike):
        source, files = read_case(case), [Path(case)]
    else:
        raise KbError(f"A case is the path of a YAML file or a mapping, not {quoted(case)}.")
    common = {key: value for key, value in source.data.items() if key in Envelope.model_fields}
    rest = {key: value for key, value in source.data.items() if key not in common}
    top = Excerpt(source, common, {})
    envelope = top.parse(Envelope)
    home = Path(folder) if folder is not None else files[0].parent if files else Path()
    first = Case(engine, Excerpt(source, rest, {}), home, envelope.edition, progress)
    if envelope.kind == "weld-group":
        result = _weld_group(first, top)
    else:
        result = _fatigue(first, source, envelope)
        unchecked = sites.open_sites(engine.base, result)
        waived = sites.waive(top, unchecked, envelope.waive)
        result = replace(result, waived=waived, unchecked=tuple(s for s in unchecked if s not in waived))
    return replace(
        result,
        kind=envelope.kind,
        title=envelope.title or result.title,
        files=tuple(path.absolute() for path in (*files, *result.files)),
    )


def _weld_group(case: Case, top: YamlFile) -> Calculation:
    for key in ("edition", "also_check", "waive"):
        if key in top.data:
            raise top.error((key,), f"A weld group is a static check, which takes no `{key}`; remove it.")
    result = _run(importlib.import_module("kbtool.assess.weld_group.check"), case)
    return replace(result, catalogue_version=result.catalogue_version or case.engine.base.vocabulary_hash)


def _fatigue(first: Case, source: YamlFile, envelope: Envelope) -> Calculation:
    editions = first.engine.base.editions
    able = ", ".join(name for name, each in editions.items() if each.documents.get("proof", {}).get("method"))
    if envelope.edition is None:
        raise first.error((), f"The case names no `edition`; add one of {able}, or `kind: weld-group`.")
    with first.at("edition"):
        edition = first.edition
        if first.proof.method is None:
            raise KbError(
                f"This catalogue has no sourced safety format for {edition.id}, so it gives no verdict; "
                f"use one of {able}, or 'kbtool curve' for its curves."
            )
    method = importlib.import_module(f"kbtool.assess.{first.proof.method}.proof")
    parts, titles = [_run(method, first)], [None, *(entry.get("title") for entry in envelope.also_check)]
    for index, entry in enumerate(envelope.also_check):
        own = {key: value for key, value in entry.items() if key != "title"}
        dropped = {*method.STRESSES, *(other for key in own for other in _REPLACES.get(key, ()))}
        shared = {key: value for key, value in first.source.data.items() if key not in dropped}
        excerpt = Excerpt(source, shared, own, ("also_check", index))
        Excerpt(source, {}, {"title": entry.get("title")}, ("also_check", index)).parse(Envelope)
        parts.append(_run(method, Case(first.engine, excerpt, first.folder, edition.id, first.progress)))
    if record := sites.split_stresses(parts):
        message = f"The normal and the shear stress of {record} act together; give both in one site."
        raise source.error(("also_check",), message)
    result = sites.combine(_site_titles(titles, parts), parts) if envelope.also_check else parts[0]
    return replace(
        result,
        method=first.proof.method,
        edition=edition.id,
        normative=edition.normative,
        catalogue_version=edition.catalogue_version,
    )


def _run(method: ModuleType, case: Case) -> Calculation:
    result: Calculation = method.check(case)
    return replace(
        result,
        warnings=tuple(dict.fromkeys((*case.warnings, *result.warnings))),
        rulings={**case.rulings, **result.rulings},
        files=tuple(dict.fromkeys((*case.files, *result.files))),
    )


def _site_titles(titles: list[str | None], parts: list[Calculation]) -> list[str]:
    """A site without a title goes by its detail. No two are the same."""
    names: list[str] = []
    for number, (title, part) in enumerate(zip(titles, parts, strict=True), 1):
        detail = next((each.detail for each in part.sections if each.detail and each.detail.record), None)
        name = title or (_site_of(detail) if detail else f"Site {number}")
        names.append(f"{name} ({number})" if name in names else name)
    return names


def _site_of(detail: Detail) -> str:
    site = {**detail.assumed, **detail.facts}.get("crack_site") if detail.stress == "normal" else None
    return str(site).capitalize() if site else f"Detail {(detail.record or '').partition(':')[2]}"


def _as_data(value: Any, key: object = None, depth: int = 0) -> Any:
    """Paths, arrays and numpy's numbers as the plain data that a YAML file would give."""
    if depth > MAX_DEPTH:
        raise KbError(f"The case nests deeper than the limit of {MAX_DEPTH} levels.")
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, Mapping):
        return {str(name): _as_data(item, name, depth + 1) for name, item in value.items()}
    if key == "history" and hasattr(value, "__array__"):
        return Samples(value)
    if hasattr(value, "tolist"):
        return value.tolist()
    if isinstance(value, list | tuple):
        return [_as_data(item, None, depth + 1) for item in value]
    return value
