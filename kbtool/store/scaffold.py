"""Writing a starter folder for a user's own edition."""

import re
import shutil
import unicodedata
from collections.abc import Collection
from pathlib import Path

from kbtool.errors import KbError, quoted
from kbtool.files import write_atomically
from kbtool.schema.kinds import KINDS
from kbtool.store.schemas import schema_text


def write_starter(folder: Path, edition: str | None, taken: Collection[str]) -> tuple[str, list[Path]]:
    """The edition's id and its files. No file that is there is overwritten."""
    name = _name_from(folder, taken) if edition is None else edition
    if not re.fullmatch(r"[a-z0-9][a-z0-9-]{0,79}", name):
        raise KbError(f"The id {quoted(name)} must be small letters, digits and hyphens, such as acme-2026.")
    if name in taken:
        raise KbError(f"The edition '{name}' already exists; choose another with --id.")
    templates = sorted(Path(__file__).with_name("starter").glob("*/*.yaml"))
    files = {folder / each.parent.name / name / each.name: each.read_text("utf-8") for each in templates}
    homes = {path.parent for path in files}
    if there := next((home for home in sorted(homes) if home.exists()), None):
        raise KbError(f"{there} already exists; name another folder, or another edition with --id.")
    schemas = {folder / "schemas" / f"{kind}.json": schema_text(model) for kind, model in KINDS.items()}
    try:
        for path, text in (schemas | files).items():
            path.parent.mkdir(parents=True, exist_ok=True)
            if not path.exists():
                write_atomically(path, text.replace("EDITION_ID", name))
    except (OSError, KbError) as error:
        for home in homes:
            shutil.rmtree(home, ignore_errors=True)
        raise KbError(f"Cannot write to {folder}: {getattr(error, 'strerror', error)}.") from error
    return name, list(files)


def _name_from(folder: Path, taken: Collection[str]) -> str:
    plain = unicodedata.normalize("NFKD", folder.resolve().name).encode("ascii", "ignore").decode().lower()
    name = "-".join(re.findall(r"[a-z0-9]+", plain))[:70] or "own"
    return f"{name}-own" if name in taken else name
