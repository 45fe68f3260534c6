"""Opening a user's file, and finding out its type and encoding."""

import codecs
import os
import re
from pathlib import Path
from typing import BinaryIO

from kbtool.errors import KbError
from kbtool.tables.options import ReadOptions

_BOMS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_UNREADABLE = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Excel file",
    b"%PDF": "a PDF",
    b"\x1f\x8b": "compressed",
}
# Western text has no four accented letters in a row; other scripts read as cp1252 do.
NOT_WESTERN = re.compile("\ufffd|[^\x00-\x7f\xa0]{4}")


def open_bytes(path: str | os.PathLike[str]) -> BinaryIO:
    """The file, open for reading."""
    try:
        if Path(path).exists() and not Path(path).is_file():
            raise KbError(f"Cannot read {path}: it is not an ordinary file; name a CSV, text or xlsx file.")
        return open(path, "rb")
    except KbError:
        raise
    except (OSError, ValueError) as error:
        raise KbError(f"Cannot read {path}: {getattr(error, 'strerror', None) or error}.") from error


def is_workbook(path: str | os.PathLike[str]) -> bool:
    """Whether the file is an xlsx workbook, whatever its name says."""
    with open_bytes(path) as file:
        start = file.read(4)
    for magic, what in _UNREADABLE.items():
        if start.startswith(magic):
            raise KbError(f"Cannot read {path}: it is {what}; save the table as plain xlsx or CSV.")
    return start == b"PK\x03\x04"


def decode(data: bytes, name: str, options: ReadOptions, *, whole: bool = True) -> tuple[str, str]:
    """The text, with its byte-order mark if it has one, and the encoding. `data` may be just the start."""
    marked = next((encoding for bom, encoding in _BOMS if data.startswith(bom)), None)
    encoding = marked or options.encoding or _unmarked_utf16(data)
    try:
        text = codecs.getincrementaldecoder(encoding or "utf-8")().decode(data, final=whole)
    except UnicodeError as error:
        at = getattr(error, "start", 0)
        if encoding or has_utf8(data):
            line = data.count(b"\n", 0, at) + 1
            raise KbError(
                f"{name}, row {line}: a character is not valid {encoding or 'utf-8'}; retype it and save the "
                f"file as UTF-8, or name the encoding, such as {options.advice('encoding', 'cp1252')}."
            ) from error
        text, encoding = data.decode("cp1252", "replace"), "cp1252"
        odd = NOT_WESTERN.search(text)
        if odd and "\0" not in text:
            line = text.count("\n", 0, odd.start()) + 1
            raise KbError(
                f"{name}, row {line}: the text is neither UTF-8 nor Western European; "
                f"name its encoding, such as {options.advice('encoding', 'cp1251')}."
            ) from error
    start = text[:4096]
    if len(re.findall("[\x00-\x08\x0e-\x19]", start)) * 20 > len(start) + 20:
        raise KbError(f"Cannot read {name}: it is not text; save the table as CSV or xlsx.")
    return text, encoding or "utf-8"


def _unmarked_utf16(data: bytes) -> str | None:
    even, odd = data[:2000:2], data[1:2000:2]
    if odd.count(0) * 2 > len(odd) and not even.count(0):
        return "utf-16-le"
    return "utf-16-be" if even.count(0) * 2 > len(even) and not odd.count(0) else None


def has_utf8(data: bytes) -> bool:
    """Whether most of what is not ASCII is UTF-8, so that the rest is damage and not a code page."""
    text = data.decode("utf-8", "replace")
    broken = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - broken >= broken
