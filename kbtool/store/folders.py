"""Finding catalogue folders, and reading their files as bytes."""

import os
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from kbtool.errors import KbError

MAX_FILES = 5000
MAX_BYTES = 5_000_000
YAML = (".yaml", ".yml")

PACKAGE = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))


class Folder(NamedTuple):
    """The files under catalogue/ and rules/, by their path within the folder."""

    # What errors put before a file's path. Empty for the shipped folder.
    prefix: str
    files: dict[str, bytes]


def shipped_root() -> str:
    """A wheel holds the data inside the package; a checkout holds it beside the package."""
    inside = os.path.join(PACKAGE, "data")
    return inside if os.path.isdir(inside) else os.path.dirname(PACKAGE)


def all_folders(paths: Iterable[str | os.PathLike[str]]) -> list[Folder]:
    """The shipped folder, those of KBTOOL_CATALOGUE, then `paths`; each once."""
    named = os.environ.get("KBTOOL_CATALOGUE", "").split(os.pathsep)
    folders = {os.path.realpath(shipped_root()): Folder("", _files(shipped_root()))}
    for path, origin in [(each, " (from KBTOOL_CATALOGUE)") for each in named if each] + [
        (os.fspath(each), "") for each in paths
    ]:
        if os.path.realpath(path) not in folders:
            folders[os.path.realpath(path)] = read_folder(path, origin)
    return list(folders.values())


def read_folder(path: str, origin: str = "") -> Folder:
    """A user's folder."""
    root = os.path.expanduser(path)
    if not os.path.isdir(root):
        raise KbError(f"The catalogue {path}{origin} is not a folder; 'kbtool new DIR' starts one.")
    files = _files(root)
    if not any(name.endswith(YAML) for name in files):
        raise KbError(
            f"The folder {path}{origin} has no YAML files under catalogue/ or rules/; "
            "name the folder that holds those two."
        )
    return Folder(os.path.join(path, "").replace(os.sep, "/"), files)


def _files(root: str) -> dict[str, bytes]:
    files: dict[str, bytes] = {}
    try:
        for name in sorted(each for top in ("catalogue", "rules") for each in _names(root, top)):
            if len(files) == MAX_FILES:
                raise KbError(f"{root} holds more than the limit of {MAX_FILES} files.")
            with open(os.path.join(root, name), "rb") as stream:
                size = os.fstat(stream.fileno()).st_size
                files[name] = stream.read(min(size, MAX_BYTES) + 1)
    except OSError as error:
        raise KbError(f"Cannot read {error.filename}: {error.strerror}.") from error
    return files


def _names(root: str, inner: str) -> Iterator[str]:
    if inner.count("/") > 3 or not os.path.isdir(os.path.join(root, inner)):
        return
    with os.scandir(os.path.join(root, inner)) as entries:
        for entry in entries:
            stem, suffix = os.path.splitext(entry.name)
            if stem.startswith((".", "~", "#")):  # what editors and file managers leave behind
                continue
            if entry.is_dir():
                yield from _names(root, f"{inner}/{entry.name}")
            elif suffix.lower() in (*YAML, ".csv", ".svg") or (
                stem.lower().endswith(".yaml") and suffix == ".txt"
            ):
                if not entry.is_file():
                    raise KbError(f"Cannot read {entry.path}: it is not an ordinary file.")
                yield f"{inner}/{entry.name}"
