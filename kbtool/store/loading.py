"""From folders to the model, through the cache."""

import os
from collections.abc import Iterable

from kbtool.model.base import EMPTY, Base
from kbtool.store import cache
from kbtool.store.folders import Folder, all_folders


def load_base(paths: Iterable[str | os.PathLike[str]] = ()) -> Base:
    """The shipped editions, with those of the user's folders on top."""
    return load_folders(all_folders(paths))


def load_folders(folders: list[Folder]) -> Base:
    """Each folder compiled on top of those before it."""
    if not folders:
        return EMPTY
    key = cache.keys_of(folders)[-1]
    base = cache.read(key)
    if base is None:
        from kbtool.store.compiler import compile_folder
        from kbtool.store.sources import Sources

        base = compile_folder(Sources.read(folders[-1]), load_folders(folders[:-1]))
        cache.write(key, base)
    return base
