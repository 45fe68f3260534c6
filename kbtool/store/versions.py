"""Loading another version of the catalogue, from a folder or an export, to compare with."""

import json
import os
from pathlib import Path

from kbtool.errors import KbError
from kbtool.model.base import EMPTY, Base
from kbtool.schema.base import FORMAT
from kbtool.store.compiler import compile_folder
from kbtool.store.folders import read_folder
from kbtool.store.sources import Sources

MAX_BYTES = 50_000_000


def load_version(path: str | os.PathLike[str], current: Base) -> Base:
    """An export stands alone. A folder replaces whatever it names in `current`."""
    name = os.path.expanduser(path)
    if not os.path.isfile(name):
        if not os.path.isdir(name):
            raise KbError(f"There is no {name}; name a catalogue folder, or a file from 'kbtool export'.")
        sources = Sources.read(read_folder(name))
        return compile_folder(sources, _without(current, sources))
    base = EMPTY
    for files in _exported_folders(name):
        base = compile_folder(Sources.of(files, f"{name}:"), base)
    return base


def _without(base: Base, sources: Sources) -> Base:
    sources.stop_on_findings()
    editions = {path.split("/")[1] for path in sources.yaml if path.endswith("/edition.yaml")}
    files = sources.plain("rules/facts.yaml", "rules/families.yaml")
    facts, families = (files.get(f"rules/{key}.yaml", {}).get(key, ()) for key in ("facts", "families"))
    return base._replace(
        facts={name: each for name, each in base.facts.items() if name not in facts},
        families={name: each for name, each in base.families.items() if name not in families},
        editions={name: each for name, each in base.editions.items() if name not in editions},
        documents={},
        sketches={},
    )


def _exported_folders(name: str) -> list[dict[str, object]]:
    refusal = KbError(f"{name} is not a JSON file from 'kbtool export' of up to {MAX_BYTES:,} bytes.")
    try:
        data = json.loads(Path(name).read_bytes()) if os.path.getsize(name) <= MAX_BYTES else None
    except OSError as error:
        raise KbError(f"Cannot read {name}: {error.strerror}.") from error
    except (ValueError, RecursionError):
        raise refusal from None
    if isinstance(data, dict) and isinstance(data.get("format"), int) and data["format"] > FORMAT:
        raise KbError(
            f"{name} has format {data['format']}, but this kbtool reads up to {FORMAT}; upgrade kbtool."
        )
    folders = data.get("sources") if isinstance(data, dict) else None
    if not isinstance(folders, list) or not all(isinstance(each, dict) for each in folders):
        raise refusal
    return folders
