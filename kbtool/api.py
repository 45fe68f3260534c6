"""The public Python API."""

import os
from typing import Any

from kbtool.engine.core import Engine
from kbtool.engine.result import Classification
from kbtool.store.loading import load_base


class KnowledgeBase:
    """The loaded editions."""

    def __init__(self, engine: Engine) -> None:
        self._engine = engine

    def classify(self, target: str, /, edition: str | None = None, **facts: object) -> Classification:
        """Classify."""
        return self._engine.classify(target, edition, facts)

    def curve(self, *args: Any, **options: Any) -> Any:
        """An S-N curve."""
        from kbtool.assess.curves import build_curve

        return build_curve(self._engine, *args, **options)

    def verify(self, *args: Any, **options: Any) -> Any:
        """Check a case."""
        from kbtool.assess.verify import verify

        return verify(self._engine, *args, **options)

    def fit(self, *args: Any, **options: Any) -> Any:
        """Evaluate tests."""
        from kbtool.assess.fit import fit

        return fit(self._engine, *args, **options)

    def fit_groups(self, *args: Any, **options: Any) -> Any:
        """Evaluate tests by group."""
        from kbtool.assess.fit import fit_groups

        return fit_groups(self._engine, *args, **options)

    def save_fit(self, *args: Any, **options: Any) -> Any:
        """Write a fit as a record."""
        from kbtool.assess.fit_record import save_fit

        return save_fit(self._engine, *args, **options)

    @property
    def local_stress(self) -> Any:
        """Local stress methods."""
        from kbtool.assess.local_stress import LocalStress

        return LocalStress(self._engine)


def load(*catalogues: str | os.PathLike[str]) -> KnowledgeBase:
    """Load."""
    return KnowledgeBase(Engine(load_base(catalogues)))
