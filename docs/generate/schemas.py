"""The JSON Schemas of catalogue files, case files and results."""

import importlib
import pkgutil

from kbtool.schema import results
from kbtool.schema.case import Envelope
from kbtool.schema.case_ec3 import Ec3Case
from kbtool.schema.fkm import FkmCase
from kbtool.schema.kinds import KINDS
from kbtool.schema.weld_group import WeldGroupCase
from kbtool.store.schemas import schema_text


class Ec3CaseFile(Ec3Case, Envelope):
    """A case for the proof of EN 1993-1-9."""


class FkmCaseFile(FkmCase, Envelope):
    """A case for the FKM proof."""


class WeldGroupCaseFile(WeldGroupCase, Envelope):
    """A case for the static check of a fillet-weld group."""


def schemas() -> dict[str, str]:
    """By their path under docs/."""
    texts = {f"schemas/{kind}.json": schema_text(model) for kind, model in KINDS.items()}
    for name, case in {"ec3": Ec3CaseFile, "fkm": FkmCaseFile, "weld-group": WeldGroupCaseFile}.items():
        texts[f"schemas/cases/{name}.json"] = schema_text(case)
    for module in pkgutil.iter_modules(results.__path__):
        model = importlib.import_module(f"{results.__name__}.{module.name}").Result
        texts[f"schemas/results/{module.name}.json"] = schema_text(model, "serialization")
    return texts
