"""The files under docs/ that are written from the models and the catalogue: python -m docs.generate"""

from pathlib import Path

from docs.generate.pages import pages
from docs.generate.schemas import schemas
from kbtool import KnowledgeBase

DOCS = Path(__file__).parent.parent
# These hold generated files alone.
FOLDERS = ("schemas", "catalogue")


def generated(kb: KnowledgeBase) -> dict[Path, str]:
    """Each file with its text."""
    return {DOCS / name: text for name, text in (schemas() | pages(kb.export())).items()}


def left_over(files: dict[Path, str]) -> list[Path]:
    """What an earlier run wrote and this one does not."""
    return [path for name in FOLDERS for path in (DOCS / name).rglob("*.*") if path not in files]
