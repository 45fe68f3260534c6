"""Compiled folders in the user's cache folder. A stale, broken or unwritable cache only costs time."""

import hashlib
import io
import os
import pickle
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any

from kbtool.errors import KbError
from kbtool.files import write_atomically
from kbtool.model import base, conditions, formula, records, vocabulary
from kbtool.model.base import Base
from kbtool.store.folders import PACKAGE, Folder

KEPT = 20

_TYPES = {
    (module.__name__, name): value
    for module in (base, conditions, formula, records, vocabulary)
    for name, value in vars(module).items()
    if isinstance(value, type) and value.__module__ == module.__name__
}


class _ModelOnly(pickle.Unpickler):
    def find_class(self, module: str, name: str) -> Any:
        return _TYPES[module, name]


def keys_of(folders: list[Folder]) -> list[str]:
    """For each folder, a hash of its content, of the folders before it and of the code that compiles them."""
    digest = hashlib.sha256(sys.version.encode())
    for package in ("model", "schema", "store"):
        with suppress(OSError), os.scandir(os.path.join(PACKAGE, package)) as entries:
            stamps = [(e.name, e.stat().st_size, e.stat().st_mtime_ns) for e in entries if e.is_file()]
            digest.update(repr(sorted(stamps)).encode())
    keys = []
    for folder in folders:
        for name, content in folder.files.items():
            digest.update(ascii((folder.prefix, name, len(content))).encode())
            digest.update(content)
        keys.append(digest.hexdigest()[:32])
    return keys


def _path(key: str) -> Path:
    folder = os.environ.get("KBTOOL_CACHE")
    if not folder:
        from platformdirs import user_cache_dir

        folder = user_cache_dir("kbtool", appauthor=False)
    return Path(folder, f"{key}.kbcache")


def _seal(key: str, body: bytes) -> bytes:
    return hashlib.sha256(key.encode() + body).digest()


def read(key: str) -> Base | None:
    """What was compiled under this key, if it is there and whole."""
    with suppress(Exception):
        content = _path(key).read_bytes()
        if content[:32] == _seal(key, content[32:]):
            found = _ModelOnly(io.BytesIO(content[32:])).load()
            return found if isinstance(found, Base) else None
    return None


def write(key: str, compiled: Base) -> None:
    """Keep what was compiled, and drop the oldest entries."""
    body = pickle.dumps(compiled, protocol=5)
    with suppress(OSError, KbError):
        path = _path(key)
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, _seal(key, body) + body)
        for old in sorted(path.parent.glob("*.kbcache"), key=os.path.getmtime)[:-KEPT]:
            old.unlink()
