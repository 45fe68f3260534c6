"""Reading a case file, and refusing the numbers of cycles that YAML would read too small."""

import os
import re
from collections.abc import Iterator
from typing import Any

from kbtool.store.yaml_file import YamlFile, read_yaml
from kbtool.store.yaml_text import Keys

# YAML reads 100.000 as 100, and 100,000 within brackets as 100 followed by 0.
_MARKED = re.compile(r"(?<![0-9.])([1-9][0-9]{0,2})(?:(\.[0-9]{3})|,0[0-9]{2})(?![0-9.eE])")


def read_case(path: str | os.PathLike[str]) -> YamlFile:
    """The case in a YAML file."""
    source = read_yaml(path)
    lines = source.text.split("\n")
    marked = {number: found for number, line in enumerate(lines, 1) if (found := [*_MARKED.finditer(line)])}
    for keys, count in _counts(source.data, ()):
        for match in marked.get(source.line(keys), ()):
            if count == float(match[1] + (match[2] or "")):
                plain = re.sub("[.,]", "", match[0])
                raise source.error(
                    keys,
                    f"The count {match[0]} is ambiguous; write {plain} or {count:g}, whichever is meant.",
                )
    return source


def _counts(data: Any, keys: Keys) -> Iterator[tuple[Keys, float]]:
    """Every number of cycles or repeats, with its place."""
    if isinstance(data, dict | list):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            yield from _counts(value, (*keys, key))
    elif isinstance(data, int | float) and (
        keys[-1] in ("cycles", "repeats") or (keys[-3:-2] == ("spectrum",) and keys[-1] == 1)
    ):
        yield keys, data
