"""The one kind of error that users see, and help for wording it."""

import difflib
import importlib
from collections.abc import Iterable
from types import ModuleType


class KbError(ValueError):
    """Bad input. The message is one sentence: what is wrong, where, and what to do instead."""


def closest(word: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The known name that `word` most likely misspells."""
    by_lower = {name.lower(): name for name in known}
    matches = difflib.get_close_matches(word.lower()[:100], by_lower, n=1, cutoff=cutoff)
    return by_lower[matches[0]] if matches else None


def quoted(value: object) -> str:
    """A user's value, short and on one line, for a message."""
    text = str(value)
    return repr(text if len(text) <= 60 else text[:57] + "...")


def unknown(what: str, word: object, known: Iterable[str], hint: str = "") -> KbError:
    """The error for a name that does not exist, with the nearest one, a hint or the choices."""
    names = list(known)
    match = closest(str(word), names)
    advice = f"did you mean '{match}'?" if match else (hint or f"use one of {', '.join(names)}") + "."
    return KbError(f"Unknown {what} {quoted(word)}; {advice}")


def require(module: str, extra: str) -> ModuleType:
    """Import an optional package, or name the command that adds it."""
    try:
        return importlib.import_module(module)
    except ImportError as error:
        raise KbError(
            f"This needs the package {module.partition('.')[0]}; "
            f'add it by running pip install ".[{extra}]" in the kbtool checkout.'
        ) from error
