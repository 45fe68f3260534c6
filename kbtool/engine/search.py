"""Finding records and families by English or German words, with typos, or by their number."""

import re
import unicodedata
from collections.abc import Iterable
from difflib import SequenceMatcher
from typing import Any, NamedTuple

from kbtool.errors import KbError
from kbtool.model.base import Base
from kbtool.model.records import Edition, Record

MAX_LENGTH = 200

_FILLERS = "table tab tabelle detail details no nr case fall row a an the of on in at to with and for"
_FILLERS += " der die das den ein eine mit und am auf im von fur"
_CATEGORY_WORDS = {"fat", "category", "kerbfall", "class", "klasse"}


def _words(text: str) -> list[str]:
    """Längssteife, Laengssteife and Langssteife are one word."""
    plain = "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c))
    return re.findall(r"[^\W\d_]+|\d+", re.sub("(?<=[aou])e", "", plain))


class _Entry(NamedTuple):
    hit: dict[str, Any]
    record: Record | None
    title: list[list[str]]
    weights: dict[str, float]


def _weights(*fields: tuple[float, Iterable[str | None]]) -> dict[str, float]:
    """Each word with the weight of the heaviest field that has it."""
    ordered = sorted(fields, key=lambda field: field[0])
    return {word: weight for weight, texts in ordered for text in texts for word in _words(text or "")}


def _likeness(word: str, other: str) -> float:
    if word == other:
        return 1.0
    if len(word) < 3 or word.isdigit():
        return 0.0
    if other.startswith(word) or (len(word) > 4 and word in other):
        return 0.6 + 0.3 * len(word) / len(other)
    matcher = SequenceMatcher(None, word, other)
    close = len(word) > 3 and min(matcher.real_quick_ratio(), matcher.quick_ratio()) >= 0.75
    ratio = matcher.ratio() if close else 0.0
    if ratio >= 0.75:
        return ratio**2
    return 0.5 * len(other) / len(word) if len(other) > 4 and other in word else 0.0


class Index:
    """The words of every record and family."""

    def __init__(self, base: Base) -> None:
        self.base = base
        self.entries = [
            self._of_record(r) for edition in base.editions.values() for r in edition.records.values()
        ]
        for family in base.families.values():
            titles = [family.title, family.title_de, family.id]
            hit = {"id": family.id, "kind": "family", "title": family.title, "title_de": family.title_de}
            hit |= {"family": family.id, "citation": None, "sketch": family.sketch}
            weights = _weights((3, titles), (2.5, family.keywords), (1, [family.description]))
            self.entries.append(_Entry(hit | {"categories": [], "normative": None}, None, [], weights))
        self.vocabulary = {word for entry in self.entries for word in entry.weights}

    def _of_record(self, record: Record) -> _Entry:
        families = [self.base.families[name] for name in record.families]
        titles = [record.title, record.title_de]
        hit: dict[str, Any] = {
            "id": record.id,
            "kind": "record",
            "title": record.title,
            "title_de": record.title_de,
        }
        hit |= {
            "family": families[0].id,
            "citation": record.citation,
            "sketch": record.sketch or families[0].sketch,
        }
        columns = list(self.base.editions[record.edition].columns)[:1]
        rows = sorted((r for r in record.rows if r.column in (None, *columns)), key=lambda r: -(r.value or 0))
        hit["categories"] = list(dict.fromkeys(row.category for row in rows if row.category))
        hit["normative"] = self.base.editions[record.edition].normative
        of_family = [text for f in families[:1] for text in (f.title, f.title_de, f.id, *f.keywords)]
        others = [record.description, record.stress_basis, *(row.column for row in record.rows if row.value)]
        weights = _weights((3, titles), (2.5, record.keywords), (2, of_family), (1, others))
        return _Entry(hit, record, [_words(title) for title in titles if title], weights)

    def search(self, text: str, limit: int) -> list[dict[str, Any]]:
        """The best matches first."""
        if not isinstance(text, str) or not _words(text) or len(text) > MAX_LENGTH:
            raise KbError(f"Search for a name or a number of up to {MAX_LENGTH} characters, such as 8.4/1.")
        if limit < 1:
            raise KbError("The limit must be at least 1.")
        editions, words = self._without_edition(_words(text))
        fillers = set(_words(_FILLERS))
        words = [word for word in words if word not in fillers] or ([] if editions else words)
        similar = {
            word: {other: like for other in self.vocabulary if (like := _likeness(word, other))}
            for word in words
        }
        scored = []
        for entry in self.entries:
            if not editions or (entry.record and entry.record.edition in editions):
                score = _by_number(entry.record, words, text) if entry.record else 0.0
                score += 200.0 * (text.strip() == entry.hit["id"])
                scored.append((score or (_by_words(entry, similar) if words else 1.0), entry))
        scored.sort(key=lambda each: -each[0])
        best = [entry for score, entry in scored[:limit] if score > 0 and score >= 0.3 * scored[0][0]]
        return [entry.hit | {"categories": list(entry.hit["categories"])} for entry in best]

    def _without_edition(self, words: list[str]) -> tuple[set[str], list[str]]:
        """The editions that the longest phrase names, as in "FKM 521", and the other words."""
        found: dict[tuple[int, int], set[str]] = {}
        for edition in (each for each in self.base.editions.values() if each.records):
            for phrase in _phrases(edition):
                for start in range(len(words)):
                    if phrase and words[start : start + len(phrase)] == phrase:
                        found.setdefault((len(phrase), start), set()).add(edition.id)
        if not found:
            return set(), words
        length, start = max(found)
        more, rest = self._without_edition(words[:start] + words[start + length :])
        return found[length, start] | more, rest


def _phrases(edition: Edition) -> list[list[str]]:
    names = [edition.id, edition.id.partition("-")[0], edition.cite_as, *edition.aliases]
    return [_words(name) for name in names] + [
        _words(name)[:-1] for name in names if re.search(r":\d+$", name)
    ]


def _by_number(record: Record, words: list[str], text: str) -> float:
    """8.4/1, "Table 8.4, detail 1" and 8.4.1 name one record, 8.4 its table, FAT 71 a category."""
    key = _words(record.key)
    if _CATEGORY_WORDS.intersection(words) and len(words) == 2:
        return 50.0 * any((row.category or "").rstrip("*").casefold() in words for row in record.rows)
    if not any(word.isdigit() for word in words):
        return 0.0
    if words == key:
        return 100.0 + 10 * text.strip().casefold().replace("/", ".").endswith(record.key.casefold())
    if words in (key[: len(words)], _words(record.table)[1:]):
        return 60.0 + 45 * (record.table.casefold() in text.casefold())
    numbers = [word for word in words if word.isdigit()]
    return 80.0 * (numbers == key)


def _by_words(entry: _Entry, similar: dict[str, dict[str, float]]) -> float:
    scores = [
        max(
            (like * entry.weights[other] for other, like in likes.items() if other in entry.weights),
            default=0.0,
        )
        for likes in similar.values()
    ]
    # Among equals, the record whose title says little else is the plain form that was meant.
    matched = {other for likes in similar.values() for other in likes}
    plainness = max((sum(word in matched for word in t) / len(t) for t in entry.title if t), default=0.3)
    return (sum(scores) + plainness) * (sum(map(bool, scores)) / len(scores)) ** 2
