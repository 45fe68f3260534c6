"""A YAML file as plain data, which can say where in it something is wrong."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from kbtool.errors import KbError
from kbtool.model.base import Finding
from kbtool.schema.base import FORMAT
from kbtool.store import yaml_text
from kbtool.store.complaints import complaints
from kbtool.store.yaml_text import Keys

M = TypeVar("M", bound=BaseModel)


class FileError(KbError):
    """One or more findings. The message is the first."""

    def __init__(self, findings: list[Finding]) -> None:
        super().__init__(findings)
        self.findings = findings

    def __str__(self) -> str:
        return str(self.findings[0])


class YamlFile:
    """The mapping at the top of a file."""

    def __init__(
        self, name: str, data: Any, lines: Mapping[Keys, int], encoding: str = "utf-8", text: str = ""
    ) -> None:
        self.name, self._lines, self.encoding, self.text = name, lines, encoding, text
        if not isinstance(data, Mapping):
            raise self.error((), "The file is empty." if data is None else "Expected lines of 'key: value'.")
        self.data: dict[str, Any] = dict(data)
        version = self.data.get("format")
        if isinstance(version, int | float) and version > FORMAT:
            message = f"The file has format {version}, but this kbtool reads up to {FORMAT}; upgrade kbtool."
            raise self.error(("format",), message)

    @classmethod
    def of(cls, data: Mapping[str, Any], name: str) -> "YamlFile":
        """Data that came from Python, and so has no lines."""
        return cls(name, data, {})

    @classmethod
    def from_bytes(cls, raw: bytes, name: str) -> "YamlFile":
        """A file's content, in any encoding that people save."""
        try:
            text, encoding = yaml_text.decode(raw)
            data, lines = yaml_text.parse(text)
        except yaml_text.Unreadable as error:
            raise FileError([Finding(name, error.line, error.message)]) from None
        return cls(name, data, {(): 1} | lines, encoding, text)

    def line(self, keys: Keys) -> int:
        """The line of a value, or of the nearest one around it."""
        while keys and keys not in self._lines:
            keys = keys[:-1]
        return self._lines.get(keys, 0)

    def finding(self, keys: Keys, message: str) -> Finding:
        """A message, placed at a value."""
        return Finding(self.name, self.line(keys), message)

    def error(self, keys: Keys, message: str) -> KbError:
        """An error, placed at a value."""
        return FileError([self.finding(keys, message)])

    def parse(self, model: type[M]) -> M:
        """The data as a model."""
        try:
            return model.model_validate(self.data)
        except ValidationError as error:
            raise FileError([self.finding(*each) for each in complaints(error, self.data, model)]) from None


def read_yaml(path: str | os.PathLike[str]) -> YamlFile:
    """Read a user's file."""
    try:
        with Path(path).open("rb") as stream:
            raw = stream.read(yaml_text.MAX_BYTES + 1)
    except OSError as error:
        raise KbError(f"Cannot read {path}: {error.strerror or error}.") from error
    return YamlFile.from_bytes(raw, str(path))
