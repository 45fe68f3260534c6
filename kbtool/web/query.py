"""Reading a request's parameters, strictly."""

from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

from kbtool.errors import KbError, quoted, unknown

MAX_PARAMETERS = 100
MAX_VALUE = 200
MAX_REPEATS = 20
_FLAGS = {"true": True, "1": True, "yes": True, "false": False, "0": False, "no": False}


class Parameter(NamedTuple):
    """One parameter of an endpoint."""

    description: str
    example: str | None = None
    required: bool = False
    repeatable: bool = False
    type: str = "string"
    alias: str | None = None


class Query:
    """The parameters that an endpoint declares, and the facts beside them. Nothing else is let through."""

    def __init__(
        self, pairs: Iterable[tuple[str, str]], declared: Mapping[str, Parameter], facts: Collection[str]
    ) -> None:
        self.facts: dict[str, str] = {}
        self._values: dict[str, list[str]] = {}
        aliases = {each.alias: name for name, each in declared.items() if each.alias}
        for count, (written, value) in enumerate(pairs, 1):
            name = aliases.get(written, written)
            if count > MAX_PARAMETERS:
                raise KbError(f"The request has more than {MAX_PARAMETERS} parameters; send fewer.")
            if name not in declared and name not in facts:
                raise unknown("parameter", name, [*declared, *facts], _hint(declared, facts))
            self._add(name, value, MAX_REPEATS if name in declared and declared[name].repeatable else 1)
            if name not in declared:
                self.facts[name] = value
        for name, each in declared.items():
            if each.required and name not in self._values:
                raise KbError(f"The parameter {name} is missing; add it, as in {name}={each.example}.")

    def _add(self, name: str, value: str, most: int) -> None:
        if not value.strip():
            raise KbError(f"{name} is empty; give it a value, or leave it out.")
        if len(value) > MAX_VALUE:
            raise KbError(f"{name} is longer than {MAX_VALUE} characters; shorten it.")
        values = self._values.setdefault(name, [])
        values.append(value)
        if most == 1 and len(values) > 1:
            raise KbError(f"{name} is given twice, as {quoted(values[0])} and {quoted(value)}; keep one.")
        if len(values) > most:
            raise KbError(f"{name} is given more than {most} times; send fewer.")

    def __getitem__(self, name: str) -> str:
        return self._values[name][0]

    def get(self, name: str) -> str | None:
        """The value of a parameter that may be left out."""
        return self[name] if name in self._values else None

    def every(self, name: str) -> list[str] | None:
        """The values of a repeatable parameter."""
        return self._values.get(name)

    def flag(self, name: str) -> bool:
        """A yes or no, which is no if left out."""
        word = (self.get(name) or "false").lower()
        if word not in _FLAGS:
            raise KbError(f"{name}={quoted(self[name])} is not a flag; write true or false.")
        return _FLAGS[word]

    def count(self, name: str, default: int, most: int) -> int:
        """A whole number from 1 to `most`."""
        text = self.get(name) or str(default)
        if not (text.isascii() and text.isdigit() and 1 <= int(text) <= most):
            raise KbError(f"{name}={quoted(text)} is not a whole number from 1 to {most}.")
        return int(text)


def _hint(declared: Collection[str], facts: Collection[str]) -> str:
    names = ", ".join(declared)
    if facts:
        return f"use {names} or a fact that /api/facts lists"
    return f"use {names}" if names else "this address takes none"
