"""YAML text to plain data with the line of every value, within limits that keep a refusal quick."""

import codecs
import re
from collections.abc import Iterator
from typing import Any

from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError, YAMLError

from kbtool.errors import quoted
from kbtool.tables.decoding import NOT_WESTERN, has_utf8

MAX_BYTES = 1_000_000
MAX_DEPTH = 20
MAX_VALUES = 100_000

Keys = tuple[str | int, ...]

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WORDS = {"": None, "~": None, "null": None, "true": True, "false": False}
_WORDS_OF_FLOATS = {".inf": "inf", "+.inf": "inf", "-.inf": "-inf", ".nan": "nan"}
_INTEGER = re.compile(r"[+-]?[0-9]{1,18}")
_FLOAT = re.compile(r"[+-]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?")


class Unreadable(Exception):
    """Why a text cannot be read, and on which line."""

    def __init__(self, line: int, message: str) -> None:
        self.line, self.message = line, message


def decode(raw: bytes, limit: int = MAX_BYTES) -> tuple[str, str]:
    """The text, and the encoding that it was saved in."""
    if len(raw) > limit:
        raise Unreadable(1, f"The file is larger than the limit of {limit:,} bytes; split it.")
    encodings = [encoding for mark, encoding in _MARKS if raw.startswith(mark)][:1]
    if not encodings and b"\0" in raw[:2]:
        encodings = ["utf-16-be" if raw[0] == 0 else "utf-16-le"]
    encoding = encodings[0] if encodings else "utf-8"
    try:
        text = raw.decode(encoding)
    except UnicodeDecodeError as error:
        text = raw.decode("cp1252", "replace")
        if encodings or has_utf8(raw) or NOT_WESTERN.search(text):
            message = "The file is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8."
            raise Unreadable(raw.count(b"\n", 0, error.start) + 1, message) from None
        encoding = "cp1252"
    return re.sub(r"\r+\n?", "\n", text).rstrip("\x1a"), encoding


def parse(text: str) -> tuple[Any, dict[Keys, int]]:
    """The one document of a text, and the line of each value by its keys."""
    reader = _Reader(YAML(typ="safe", pure=True).parse(text))
    try:
        return reader.document(), reader.lines
    except MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        tab = "'\\t'" in str(error.problem)
        cause = "indent with spaces, not tabs" if tab else " ".join(str(error.problem).split())
        if pasted := re.search(r"(?m)^ *\xa0|[:-]\xa0", text):
            line, cause = (
                text.count("\n", 0, pasted.start()) + 1,
                "replace the no-break space with a plain one",
            )
        raise Unreadable(line, f"This is not valid YAML: {cause}.") from None
    except (YAMLError, AssertionError, ValueError) as error:
        line = text.count("\n", 0, getattr(error, "position", 0)) + 1
        raise Unreadable(line, f"This is not valid YAML: {str(error).splitlines()[0]}.") from None


def _scalar(event: Any) -> object:
    text: str = event.value
    if not text.isascii() and re.search("[\ud800-\udfff]", text):
        raise Unreadable(event.start_mark.line + 1, "A \\u escape here is not a character.")
    if event.style or event.tag:
        return text
    word = text.lower()
    if word in _WORDS:
        return _WORDS[word]
    if _INTEGER.fullmatch(text):
        return int(text)
    if word in _WORDS_OF_FLOATS or _FLOAT.fullmatch(text):
        return float(_WORDS_OF_FLOATS.get(word, text))
    return text


class _Reader:
    """Builds data from the parser's events, so that a limit stops it before the work is done."""

    def __init__(self, stream: Iterator[Any]) -> None:
        self.stream = stream
        self.lines: dict[Keys, int] = {}
        self.anchors: dict[str, Any] = {}
        self.count = 0

    def document(self) -> Any:
        documents = []
        for event in self.stream:
            if isinstance(event, events.DocumentStartEvent):
                value = self.value(next(self.stream), ())
                documents += [] if value is None else [value]
                if len(documents) > 1:
                    raise Unreadable(event.start_mark.line + 1, "A second document starts here; keep one.")
        return documents[0] if documents else None

    def admit(self, keys: Keys, line: int) -> None:
        self.count += 1
        if self.count > MAX_VALUES:
            raise Unreadable(line, f"With its aliases, the file passes the limit of {MAX_VALUES:,} values.")
        if len(keys) > MAX_DEPTH:
            raise Unreadable(line, f"The file nests deeper than the limit of {MAX_DEPTH} levels.")
        self.lines.setdefault(keys, line)

    def copy(self, value: Any, keys: Keys, line: int) -> Any:
        self.admit(keys, line)
        if isinstance(value, dict):
            return {key: self.copy(each, (*keys, key), line) for key, each in value.items()}
        if isinstance(value, list):
            return [self.copy(each, (*keys, index), line) for index, each in enumerate(value)]
        return value

    def value(self, event: Any, keys: Keys) -> Any:
        line = event.start_mark.line + 1
        if isinstance(event, events.AliasEvent):
            if event.anchor not in self.anchors:
                raise Unreadable(line, f"The alias {quoted(event.anchor)} has no finished anchor before it.")
            return self.copy(self.anchors[event.anchor], keys, line)
        self.admit(keys, line)
        if event.tag and not str(event.tag).endswith(":str"):
            raise Unreadable(line, f"The tag {quoted(event.tag)} is not supported; write plain values.")
        value: Any
        if isinstance(event, events.ScalarEvent):
            value = _scalar(event)
        elif isinstance(event, events.SequenceStartEvent):
            value = []
            while not isinstance(item := next(self.stream), events.SequenceEndEvent):
                value.append(self.value(item, (*keys, len(value))))
        else:
            value = self.mapping(keys)
        if event.anchor:
            self.anchors[event.anchor] = value
        return value

    def mapping(self, keys: Keys) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        while not isinstance(event := next(self.stream), events.MappingEndEvent):
            line = event.start_mark.line + 1
            if not isinstance(event, events.ScalarEvent):
                raise Unreadable(line, "A key must be plain text.")
            _scalar(event)
            key = event.value
            if key in mapping:
                first = self.lines[*keys, key]
                raise Unreadable(line, f"Duplicate key {quoted(key)}: it is already on line {first}.")
            self.lines[*keys, key] = line
            mapping[key] = self.value(next(self.stream), (*keys, key))
        merged = mapping.pop("<<", [])
        for defaults in merged if isinstance(merged, list) else [merged]:
            if not isinstance(defaults, dict):
                raise Unreadable(self.lines[*keys, "<<"], "The key << must name a mapping.")
            mapping = defaults | mapping
        return mapping
