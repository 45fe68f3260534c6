"""A case as a check sees it: its keys, its edition, and the look-up of its details."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel

from kbtool.assess.calculation import Detail
from kbtool.assess.curves.build import build_curve
from kbtool.engine.core import Engine
from kbtool.engine.result import Classification
from kbtool.errors import KbError, closest, quoted
from kbtool.model.base import Finding
from kbtool.model.records import Edition
from kbtool.schema.case import Envelope, Rated
from kbtool.schema.proof import ProofFile
from kbtool.store.yaml_file import FileError, YamlFile
from kbtool.store.yaml_text import Keys
from kbtool.tables.options import Progress

M = TypeVar("M", bound=BaseModel)


class Excerpt(YamlFile):
    """Some keys of a file as a mapping of their own. An error still names the place in the whole file."""

    def __init__(
        self, whole: YamlFile, shared: Mapping[str, Any], own: Mapping[str, Any], at: Keys = ()
    ) -> None:
        """`shared` stands at the top of the file, and `own` under the keys `at`."""
        self._whole, self._shared, self._at = whole, shared.keys() - own.keys(), at
        super().__init__(whole.name, {**shared, **own}, {})

    def finding(self, keys: Keys, message: str) -> Finding:
        """A message at its line, or at its path of keys in a case that came from Python."""
        keys = keys if keys and keys[0] in self._shared else (*self._at, *keys)
        found = self._whole.finding(keys, message)
        if found.line or not keys:
            return found
        return found._replace(file=f"{found.file}, {'.'.join(map(str, keys))}")


@dataclass
class Case:
    """One crack site, or one weld group. It gathers what the look-ups and files add to the result."""

    engine: Engine
    source: YamlFile
    folder: Path
    edition_id: str | None = None
    progress: Progress | None = None
    warnings: list[str] = field(default_factory=list)
    rulings: dict[str, str] = field(default_factory=dict)
    files: list[Path] = field(default_factory=list)

    @property
    def edition(self) -> Edition:
        """The edition of a fatigue case."""
        return self.engine.base.edition(self.edition_id)

    @cached_property
    def proof(self) -> ProofFile:
        """The edition's safety format, with all that it takes over from the one it extends."""
        return ProofFile.model_validate(self.edition.documents.get("proof", {"format": 1}))

    def parse(self, model: type[M]) -> M:
        """The keys that belong to the method."""
        for key in self.source.data.keys() - model.model_fields.keys():
            match = closest(key, [*Envelope.model_fields, *model.model_fields], cutoff=0.75)
            if match in Envelope.model_fields:
                advice = f"did you mean '{match}'?" if match != key else "it belongs at the top of the case."
                raise self.error((key,), f"Unknown key {quoted(key)}; {advice}")
        return self.source.parse(model)

    def error(self, keys: Keys, message: str) -> KbError:
        """An error, placed at a key of the case."""
        return self.source.error(keys, message)

    @contextmanager
    def at(self, *keys: str | int) -> Iterator[None]:
        """Place any error that is raised inside at a key of the case."""
        try:
            yield
        except FileError:
            raise
        except KbError as error:
            raise self.error(keys, str(error)) from error

    def file(self, name: str) -> Path:
        """A file that the case names, relative to the case's folder."""
        path = self.folder / name
        if "\\" in name and not path.exists():  # a case that was written on Windows
            path = self.folder / name.replace("\\", "/")
        self.files.append(path)
        return path

    def detail(
        self, keys: Keys, rated: Rated, stress: str, defaults: Mapping[str, object] | None = None
    ) -> Detail:
        """The category of a stress. `defaults` are facts of the case, which its detail takes over."""
        if rated.category is not None and rated.detail is not None:
            raise self.error(keys, f"`{keys[-1]}` has both a category and a detail; leave one out.")
        if rated.detail is not None:
            return self.describe(self.classify((*keys, "detail"), rated.detail, stress, defaults or {}))
        if rated.category is None:
            raise self.error(keys, f"`{keys[-1]}` has no strength; add `category` or `detail`.")
        with self.at(*keys, "category"):
            curve = build_curve(self.engine, self.edition_id, rated.category, shear=stress == "shear")
        return Detail(curve.category, curve.delta_sigma_c, stress)

    def classify(
        self, keys: Keys, detail: Mapping[str, Any] | str, stress: str, defaults: Mapping[str, object]
    ) -> Classification:
        """Look a detail up, and refuse it unless that gives one category for this stress."""
        with self.at(*keys):
            target, facts = self._target(detail)
            for name, value in {**defaults, "stress": stress}.items():
                fact = self.engine.fact(name)
                if facts.get(name) is not None and fact.read(facts[name]) != fact.read(value):
                    raise KbError(
                        f"The detail has {name} = {facts[name]}, but here the case has {value}; "
                        "make them agree."
                    )
                facts[name] = value
            found = self.engine.classify(target, self.edition_id, facts)
            if found.delta_sigma_c is None:
                raise KbError(_why_not(found))
        if unused := [name for name in found.unused if name not in (*defaults, "stress")]:
            self.warnings.append(f"{found.record} does not use {', '.join(unused)}.")
        # An edition's notes speak to a look-up; the proof itself applies what they point to.
        self.warnings += [text for text in found.warnings if text not in self.edition.notes]
        texts = found.rulings
        self.rulings |= {each.id: each.text for each in self.edition.rulings.values() if each.text in texts}
        return found

    def describe(self, found: Classification) -> Detail:
        """A classified detail as a calculation shows it."""
        return Detail(
            category=found.category or "",
            strength=found.delta_sigma_c or 0.0,
            stress=found.stress,
            stress_basis=found.stress_basis,
            citation=found.citation or "",
            record=found.record,
            title=found.title,
            evidence=found.evidence,
            curve=found.curve,
            welded=found.welded,
            facts={name: value for name, value in found.facts.items() if name != "stress"},
            derived=found.derived,
            assumed={name: value for name, value in found.assumed.items() if name != "stress_basis"},
            requirements=tuple(found.requirements),
            notes=tuple(found.notes),
            also_check=tuple(found.also_check),
            sketch=self.engine.base.sketches.get(found.sketch or ""),
        )

    def _target(self, detail: Mapping[str, Any] | str) -> tuple[str, dict[str, Any]]:
        """The family or record, and the facts."""
        if isinstance(detail, str):
            target, *words = detail.split() or [""]
            facts: dict[str, Any] = dict(word.partition("=")[::2] for word in words)
            if len(facts) < len(words) or not all(facts.values()):
                raise KbError("Write each of the detail's facts once, as name=value without spaces.")
            return self._own(target), facts
        facts = dict(detail)
        named = [facts.pop(key) for key in ("family", "record") if key in facts]
        if len(named) != 1 or named[0] is None:
            raise KbError("A detail names either its `family` or its `record`; 'kbtool search' finds both.")
        if isinstance(named[0], float):
            raise KbError(f"Put the record's number in quotes: YAML reads it as the number {named[0]}.")
        return self._own(str(named[0])), facts

    def _own(self, target: str) -> str:
        """A record of an extended edition stands for the one that the case's edition has in its place."""
        prefix, colon, key = target.partition(":")
        edition: str | None = self.edition_id
        while colon and edition not in (None, prefix):
            edition = self.engine.base.edition(edition).extends
        if edition is None:
            raise KbError(
                f"{quoted(target)} is not a record of {self.edition_id}, and a category holds only within "
                "its own edition's proof; name a family, or one of this edition's records."
            )
        return f"{self.edition_id}:{key}" if colon else target


def _why_not(found: Classification) -> str:
    if found.status == "needs_input":
        values = ", ".join(f"{value:g}" for value in found.candidates)
        missing = ", ".join(found.missing)
        return f"The detail's category ({values}) depends on facts that are not given; add {missing}."
    reason = found.reason or "Give another detail, or the category outright."
    return f"{found.edition} gives this detail no category for {found.stress} stress. {reason}"
