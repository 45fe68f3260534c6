"""The public Python API."""

import os
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from kbtool.engine import describe
from kbtool.engine.compare import Comparison, compare
from kbtool.engine.core import Engine
from kbtool.engine.result import Classification
from kbtool.errors import unknown
from kbtool.store.loading import load_base

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

    from kbtool.assess.calculation import Calculation
    from kbtool.assess.curves.build import Curve
    from kbtool.assess.fit.result import Fit, FitGroups, SavedRecord
    from kbtool.assess.local_stress import LocalStress
    from kbtool.engine.many import Classifications
    from kbtool.engine.search import Index
    from kbtool.tables.options import Progress

File = str | os.PathLike[str]
Version = str | tuple[str, File]


class KnowledgeBase:
    """The editions that `load` found. Immutable, picklable, and safe to share between threads."""

    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._index: Index | None = None

    def __reduce__(self) -> tuple[type, tuple[Engine]]:
        return KnowledgeBase, (self._engine,)

    def classify(self, target: str, /, edition: str | None = None, **facts: object) -> Classification:
        """Classify a detail by a record's id, or by a family and an edition.

        Facts are numbers (mm, degrees), or text such as "12cm" or "tapered". None means unknown.
        """
        return self._engine.classify(target, edition, facts)

    def classify_many(self, target: str, /, edition: str | None = None, **facts: object) -> "Classifications":
        """Classify each row of numpy arrays, pandas columns or lists. NaN and None mean unknown."""
        from kbtool.engine.many import classify_many

        return classify_many(self._engine, target, edition, facts)

    def compare(self, family: str, /, editions: Iterable[str] | None = None, **facts: object) -> Comparison:
        """Classify a detail in every edition, or in those named."""
        return compare(self._engine, family, editions, facts)

    def search(self, text: str, *, limit: int = 20) -> list[dict[str, Any]]:
        """Records and families that match a name or a number, the best first."""
        from kbtool.engine.search import Index

        self._index = self._index or Index(self._engine.base)
        return self._index.search(text, limit)

    def show(self, record: str) -> dict[str, Any]:
        """A record with its rows, requirements, rulings and test evidence."""
        base = self._engine.base
        found = base.record(record)
        shown = describe.show(base, found)
        if found.support:
            from kbtool.assess.support import evidence

            shown["support"] = evidence(base, found)
        return shown

    def editions(self) -> list[dict[str, Any]]:
        """The loaded editions."""
        return describe.editions(self._engine.base)

    def families(self) -> list[dict[str, Any]]:
        """The kinds of detail that the editions share."""
        return describe.families(self._engine.base)

    def facts(self, family: str | None = None) -> list[dict[str, Any]]:
        """The facts that describe a detail: all, or those that one family's rules use."""
        return describe.facts(self._engine, family)

    def diff(
        self, before: Version, after: Version, /, family: str | None = None, **facts: object
    ) -> dict[str, Any]:
        """The regions in which two editions differ. Facts fix what they name, such as `weld_leg=6`.

        An edition's id, paired with the path of a catalogue folder or an export, names that version of it.
        """
        from kbtool.engine.diff import diff

        return diff(self._version(before), self._version(after), family, facts)

    def _version(self, version: Version) -> tuple[Engine, str]:
        if not isinstance(version, tuple):
            return self._engine, version
        from kbtool.store.versions import load_version

        return Engine(load_version(version[1], self._engine.base)), version[0]

    def export(self) -> dict[str, Any]:
        """Every record, as `show` gives it, and all the rules."""
        from kbtool.engine.export import export

        editions = self._engine.base.editions.values()
        return export(
            self._engine, [self.show(each.id) for edition in editions for each in edition.records.values()]
        )

    def sketch(self, name: str) -> str:
        """The SVG text of a sketch that a record, family or result names. A user's is passed on unchecked."""
        sketches = self._engine.base.sketches
        if name not in sketches:
            raise unknown("sketch", name, sketches, "a record's `sketch` names one")
        return sketches[name]

    def curve(
        self,
        edition: str | None = None,
        category: float | str | None = None,
        *,
        detail: str | None = None,
        curve: str | None = None,
        shear: bool = False,
        gamma_mf: float | str = 1.0,
        single_slope: bool = False,
        **facts: object,
    ) -> "Curve":
        """The S-N curve of a category, or of a `detail` (a record or a family) with its facts.

        A record's id may stand in place of the edition. `curve` names another curve than the ordinary one.
        """
        from kbtool.assess.curves.build import build_curve

        return build_curve(
            self._engine,
            edition,
            category,
            detail=detail,
            curve=curve,
            shear=shear,
            gamma_mf=gamma_mf,
            single_slope=single_slope,
            **facts,
        )

    def verify(
        self,
        case: File | Mapping[str, Any],
        *,
        folder: File | None = None,
        progress: "Progress | None" = None,
    ) -> "Calculation":
        """Check a case, given as the path of a YAML file or as a mapping with the same keys.

        The files that it names are relative to `folder`: by default the case file's, or the current one.
        """
        from kbtool.assess.verify import verify

        return verify(self._engine, case, folder=folder, progress=progress)

    def fit(
        self,
        tests: File | None = None,
        *,
        ranges: "ArrayLike | None" = None,
        cycles: "ArrayLike | None" = None,
        run_outs: "ArrayLike | None" = None,
        **options: Any,
    ) -> "Fit":
        """Derive a category from the tests in a file, or from `ranges` in MPa and `cycles`.

        The options are `where`, `slope`, `deviation`, `notch_factor`, `edition`, `cycles_column` and those
        of the table reader, each named like its flag of `kbtool fit`.
        """
        from kbtool.assess.fit.derive import fit

        return fit(self._engine, tests, ranges=ranges, cycles=cycles, run_outs=run_outs, **options)

    def fit_groups(self, tests: File, by: str, **options: Any) -> "FitGroups":
        """`fit` for each value of the column `by`, with the same options."""
        from kbtool.assess.fit.derive import fit_groups

        return fit_groups(self._engine, tests, by, **options)

    def save_fit(
        self,
        fit: "Fit",
        folder: File,
        *,
        record: str,
        family: str,
        when: str | None = None,
        title: str | None = None,
        overwrite: bool = False,
    ) -> "SavedRecord":
        """Write a fit into a catalogue folder as `record`, such as "lab:bush". Both are made if need be."""
        from kbtool.assess.fit.record import save_fit

        return save_fit(
            self._engine,
            fit,
            folder,
            record=record,
            family=family,
            when=when,
            title=title,
            overwrite=overwrite,
        )

    @property
    def local_stress(self) -> "LocalStress":
        """Hot-spot extrapolation, the CAB radius, Neuber's support factor and notch factors."""
        from kbtool.assess.local_stress import LocalStress

        return LocalStress(self._engine)


def load(*catalogues: File) -> KnowledgeBase:
    """The shipped editions, with those in the folders of KBTOOL_CATALOGUE and those named here."""
    return KnowledgeBase(Engine(load_base(catalogues)))
