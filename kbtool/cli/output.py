"""Printing that survives any code page and any pipe."""

import codecs
import io
import sys
import unicodedata
from collections.abc import Callable

_PLAIN = {"≤": "<=", "≥": ">=", "≠": "!=", "×": "x", "·": "*", "√": "sqrt", "°": " deg", "∞": "inf"}
_PLAIN |= {"ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue", "ß": "ss", "Ø": "dia "}
_PLAIN |= {"–": "-", "−": "-", "→": "->", "⊥": "_perp", "∥": "_par", "±": "+/-", "²": "^2", "³": "^3"}


def _spell(char: str) -> str:
    if char in _PLAIN:
        return _PLAIN[char]
    name = unicodedata.name(char, "")
    if name.startswith("GREEK"):
        word = name.split()[-1].replace("LAMDA", "LAMBDA")
        return (word.capitalize() if "CAPITAL" in name else word.lower()) + "_"
    return unicodedata.normalize("NFKD", char).encode("ascii", "ignore").decode() or "?"


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    text = "".join(map(_spell, error.object[error.start : error.end]))
    return text if error.object[error.end : error.end + 1].isalnum() else text.removesuffix("_"), error.end


def prepare_streams() -> None:
    """Spell out what the terminal's code page lacks: ΔσC becomes Delta_sigma_C."""
    codecs.register_error("kbtool", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="kbtool")


def emit(as_json: bool, document: Callable[[], object], text: Callable[[], str]) -> None:
    """Print the JSON document (ASCII, so any code page carries it) or the view for people."""
    if as_json:
        import json

        print(json.dumps(document(), indent=2, allow_nan=False))
    else:
        print(text())
