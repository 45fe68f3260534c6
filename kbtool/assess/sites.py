"""A joint's crack sites: which are still unchecked, and one calculation for all that are checked."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from kbtool.assess.calculation import LIFE, Calculation, Detail, Section, ratio
from kbtool.errors import quoted
from kbtool.model.base import Base
from kbtool.store.yaml_file import YamlFile


class Site(NamedTuple):
    """An entry of `also_check`, such as "ec3-2005:8.5.3 stress=shear"."""

    key: str
    """The record's id within its edition."""
    facts: frozenset[str]

    @classmethod
    def of(cls, text: str) -> "Site":
        """Read it, with or without the edition."""
        record, *facts = text.split() or [""]
        return cls(record.rpartition(":")[2].replace("/", "."), frozenset(facts))


def open_sites(base: Base, calculation: Calculation) -> list[str]:
    """The sites that the details name and that no section checks."""
    details = [section.detail for section in calculation.sections if section.detail]
    named = dict.fromkeys(site for detail in details for site in detail.also_check)
    return [site for site in named if not any(_checks(base, detail, site) for detail in details)]


def _checks(base: Base, detail: Detail, site: str) -> bool:
    """A category given outright checks no named site, since nothing shows that it is the site's."""
    record, *words = site.split()
    if detail.record != record:
        return False
    wanted = dict(word.partition("=")[::2] for word in words)
    stresses = {row.stress for row in base.record(record).rows}
    wanted.setdefault("stress", stresses.pop() if len(stresses) == 1 else "normal")
    held = {**detail.assumed, **detail.facts, "stress": detail.stress, "stress_basis": detail.stress_basis}
    return all(held.get(name, value) == value for name, value in wanted.items())


def waive(source: YamlFile, sites: Sequence[str], reasons: Mapping[str, str]) -> dict[str, str]:
    """The reason for each waived site. A waiver names one open site, so it never covers more than meant."""
    waived: dict[str, str] = {}
    for name, reason in reasons.items():
        wanted = Site.of(name)
        same = [site for site in sites if Site.of(site) == wanted]
        fits = same or [
            site for site in sites if Site.of(site).key == wanted.key and wanted.facts <= Site.of(site).facts
        ]
        if len(fits) != 1:
            raise source.error(("waive", name), _no_such_site(name, fits or sites, several=bool(fits)))
        if not any(char.isalnum() for char in reason):
            raise source.error(("waive", name), f"Give the reason why {fits[0]} needs no check.")
        waived[fits[0]] = reason.strip()
    return waived


def _no_such_site(name: str, sites: Sequence[str], several: bool) -> str:
    choices = " or ".join(f"'{site}'" for site in sites)
    if several:
        return f"The waiver {quoted(name)} fits more than one crack site; write {choices}."
    advice = f"write {choices}, or remove it" if sites else "remove it"
    return f"The waiver {quoted(name)} names no crack site that is left unchecked; {advice}."


def split_stresses(parts: Sequence[Calculation]) -> str | None:
    """A record with its normal stress in one site and its shear in another: that skips the interaction."""
    held = [{(s.detail.record, s.detail.stress) for s in part.sections if s.detail} for part in parts]
    for record, _ in (pair for site in held for pair in site if pair[0]):
        both = {(record, "normal"), (record, "shear")}
        if both <= set().union(*held) and not any(both <= site for site in held):
            return record
    return None


def combine(titles: Sequence[str], parts: Sequence[Calculation]) -> Calculation:
    """One calculation of several sites. At the top level: the governing site's figures, the shortest life."""
    named = list(zip(titles, parts, strict=True))
    title, worst = max(named, key=lambda each: (each[1].verdict == "failed", each[1].utilisation))
    sites = [
        {"title": name, "holds": part.passed, "utilisation": part.utilisation, **part.values}
        for name, part in named
    ]
    values = {**worst.values, "governing_site": title, "sites": sites}
    summary = [
        (name, f"utilisation {ratio(part.utilisation)}, {'holds' if part.passed else 'fails'}")
        for name, part in named
    ]
    headline = [pair for pair in worst.headline if pair[0] != LIFE]
    if "life_years" in values:
        values["life_years"], line = _shortest_life(named)
        headline += line
    return replace(
        worst,
        utilisation=max(part.utilisation for part in parts),
        values=values,
        headline=(*summary, ("Governing site", title), *headline),
        sections=tuple(_within(name, section) for name, part in named for section in part.sections),
        inputs=_inputs(named),
        assumptions=_merged([(name, part.assumptions) for name, part in named]),
        warnings=_merged([(name, part.warnings) for name, part in named]),
        left_out=_merged([(name, part.left_out) for name, part in named]),
        rulings={name: text for part in parts for name, text in part.rulings.items()},
        files=tuple(dict.fromkeys(path for part in parts for path in part.files)),
    )


def _shortest_life(named: Sequence[tuple[str, Calculation]]) -> tuple[float | None, list[tuple[str, str]]]:
    """The joint's life and its headline. The site with the highest utilisation need not crack first."""
    if any(part.life_years is None for _, part in named):
        return None, []
    name, first = min(named, key=lambda each: each[1].life_years)
    where = f", at {name}" if math.isfinite(first.life_years) else ""
    return first.life_years, [(LIFE, dict(first.headline)[LIFE] + where)]


def _within(site: str, section: Section) -> Section:
    return replace(section, title=f"{site}: {section.title}")


def _inputs(named: Sequence[tuple[str, Calculation]]) -> tuple[tuple[str, str], ...]:
    """Two sites' loadings are their own, even where the words for them are the same."""
    stresses = {section.title for _, part in named for section in part.sections if section.detail}
    common = (pair for pair in named[0][1].inputs if all(pair in part.inputs for _, part in named))
    shared = [pair for pair in common if pair[0] not in stresses]
    own = [
        (f"{site}: {pair[0]}", pair[1]) for site, part in named for pair in part.inputs if pair not in shared
    ]
    return (*shared, *own)


def _merged(named: Sequence[tuple[str, Sequence[str]]]) -> tuple[str, ...]:
    """What holds for every site is said once; the rest names its site."""
    shared = [text for text in named[0][1] if all(text in texts for _, texts in named)]
    return (*shared, *(f"{site}: {text}" for site, texts in named for text in texts if text not in shared))
