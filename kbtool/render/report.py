"""A calculation as one self-contained HTML file."""

import base64
import hashlib
import importlib
import importlib.metadata
import os
import re
from collections.abc import Iterable
from importlib.resources import files
from pathlib import Path
from typing import Any

from kbtool.assess.calculation import Calculation, Figure, Step, Table
from kbtool.errors import KbError, require
from kbtool.files import write_atomically
from kbtool.render import calculation_words as words

_EXPONENT = re.compile(r"\^(?:\(([^()]*)\)|([0-9.]*[0-9]|[a-z]))")
# The indices of each Latin letter. Whatever follows a Greek letter is an index, as in ΔσE,2 or γMf.
_INDICES = {
    "D": "d",
    "F": "w,Ed x y z n ∥",
    "I": "yz y z p",
    "K": "AK BK E f",
    "L": "j",
    "M": "x y z",
    "N": "R C D L x y z",
    "R": "p",
    "T": "L",
    "a": "BK,σv BK,τ BK,⊥ BK,∥ req min 0",
    "e": "x y z",
    "f": "vw,d FAT y u t",
    "g": "y z",
    "j": "F",
    "k": "s f 1",
    "l": "min",
    "n": "pl",
    "y": "c",
    "z": "c",
}
_INDEX = re.compile(
    r"(?<![A-Za-z])(?:(Δ?[στγηλβ])([A-Za-z⊥∥0-9][A-Za-z0-9]*(?:,[a-z0-9⊥∥]+)?)|(η)([στ])|(?:"
    + "|".join(f"({letter})({indices.replace(' ', '|')})" for letter, indices in _INDICES.items())
    + r")(?![A-Za-z0-9]))"
)


def check_target(path: str | os.PathLike[str], inputs: Iterable[Path]) -> None:
    """Refuse a report that cannot be written, or that would replace an input."""
    target = Path(path)
    if any(os.path.exists(target) and each.exists() and target.samefile(each) for each in inputs):
        raise KbError(f"The report would overwrite the input {path}; give it another name.")
    if target.suffix.lower() not in (".html", ".htm"):
        raise KbError(f"A report is an HTML file, so end {path} in .html; a browser prints it to PDF.")
    if not os.path.isdir(target.parent):
        raise KbError(f"Cannot write {path}: there is no folder {target.parent}.")
    for package in ("jinja2", "matplotlib"):
        require(package, "report")


def write_report(calculation: Calculation, path: str | os.PathLike[str]) -> None:
    """Write the calculation as an HTML file that needs no other file and no network."""
    check_target(path, calculation.files)
    write_atomically(path, report_html(calculation))


def report_html(calculation: Calculation) -> str:
    """The report's text. The same calculation always gives the same text."""
    jinja2 = require("jinja2", "report")
    environment = jinja2.Environment(
        autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters |= {"image": _image, "drawn": _drawn, "maths": _maths}
    environment.tests |= {
        "step": lambda part: isinstance(part, Step),
        "table": lambda part: isinstance(part, Table),
    }
    folder = files("kbtool.render")
    template = environment.from_string(folder.joinpath("report.html.j2").read_text("utf-8"))
    html: str = template.render(
        c=calculation,
        words=words,
        style=require("markupsafe", "report").Markup(folder.joinpath("report.css").read_text("utf-8")),
        files=[(path.name, _fingerprint(path)) for path in calculation.files],
        version=_version(),
    )
    return html.encode(errors="replace").decode()  # a file's name may hold bytes that are not text


def _image(svg: str) -> str:
    """As the source of an <img>, an SVG can neither run script nor load anything."""
    return "data:image/svg+xml;base64," + base64.b64encode(svg.encode()).decode()


def _drawn(figure: Figure) -> str:
    module, _, function = figure.plot.rpartition(".")
    return _image(getattr(importlib.import_module(f"kbtool.render.{module}"), function)(**figure.arguments))


def _maths(text: str) -> Any:
    """Escaped text with its exponents raised and its indices lowered."""
    markupsafe = require("markupsafe", "report")
    html = _EXPONENT.sub(
        lambda match: f"<sup>{match[1] or match[2] or ''}</sup>", str(markupsafe.escape(text))
    )
    html = _INDEX.sub(lambda match: "{}<sub>{}</sub>".format(*filter(None, match.groups())), html)
    return markupsafe.Markup(html)


def _fingerprint(path: Path) -> str:
    try:
        if path.is_file():
            with path.open("rb") as file:
                return f"SHA-256 {hashlib.file_digest(file, 'sha256').hexdigest()[:16]}…"
    except OSError:
        pass
    return "no longer readable"


def _version() -> str:
    try:
        return f"kbtool {importlib.metadata.version('kbtool')}"
    except importlib.metadata.PackageNotFoundError:
        return "kbtool"
