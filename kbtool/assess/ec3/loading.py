"""The loading of one stress in an EN 1993-1-9 case, as a stream of cycles."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from kbtool.assess.calculation import GIVEN, Step, num
from kbtool.assess.counting.counter import stream_cycles
from kbtool.assess.counting.result import RULES
from kbtool.assess.ec3.draft import Draft
from kbtool.assess.tally import Floats
from kbtool.errors import KbError
from kbtool.schema.case_ec3 import Samples
from kbtool.schema.reading import TableSource
from kbtool.tables.signal import open_signal
from kbtool.tables.spectrum import read_spectrum
from kbtool.tables.units import stress_factor

_KINDS = ("spectrum", "history", "range", "max", "equivalent_range")


class Piece(NamedTuple):
    """Some cycles, in the loading's own numbers."""

    ranges: Floats
    counts: Floats
    means: Floats | None


@dataclass(frozen=True)
class Loading:
    """`pieces` can be read once; a history's file is read as it goes."""

    kind: str
    """spectrum, history, constant or equivalent."""
    pieces: Iterable[Piece]
    repeats: float = 1.0
    """The factor on every count."""
    residue: str | None = None
    lambdas: tuple[float, ...] = ()


def loading(draft: Draft) -> Loading:
    """The one loading that the stress has."""
    block = draft.block
    if (block.max is None) != (block.min is None):
        raise draft.error("min" if block.max is None else "max", "`max` and `min` go together; give both.")
    named = [key for key in _KINDS if getattr(block, key) is not None]
    if len(named) > 1:
        raise draft.error(
            named[1], f"`{draft.stress}` has both `{named[0]}` and `{named[1]}`; leave one out."
        )
    if not named:
        advice = "add `spectrum`, `history`, `range` with `cycles`, or `equivalent_range`"
        raise draft.error(None, f"`{draft.stress}` has no loading; {advice}.")
    single = named[0] in ("range", "max")
    for key, value in (("cycles", block.cycles), ("lambda", block.lambdas)):
        if value is not None and not single:
            raise draft.error(key, f"`{key}` goes with `range`, not with `{named[0]}`; leave it out.")
    if single and (block.cycles is None) == (block.lambdas is None):
        raise draft.error(named[0], f"`{named[0]}` needs either `cycles` or `lambda`; give one of them.")
    if block.lambdas is not None or block.equivalent_range is not None:
        return _equivalent(draft)
    repeats = _repeats(draft)
    if block.history is not None:
        # A period gives a life, which repeats the history just as `repeats` does.
        residue = "half" if block.repeats is None and draft.given.period is None else "repeat"
        return Loading("history", _history(draft, residue), repeats, residue)
    if block.cycles is None:
        return Loading("spectrum", [_spectrum(draft)], repeats)
    piece, text = _single(draft, block.cycles)
    draft.inputs.append((draft.title, f"{text}, {num(block.cycles)} cycles"))
    return Loading("constant", [piece], repeats)


def _repeats(draft: Draft) -> float:
    repeats, period, life = draft.block.repeats, draft.given.period, draft.given.design_life
    if not (period and life):
        if repeats:
            draft.parts.append(Step("Repeats of the loading", "r", repeats, clause=GIVEN))
        return repeats or 1.0
    total = (repeats or 1.0) * life.years / period.years
    formula, numbers = "design life/period", f"({life})/({period})"
    if repeats:
        formula, numbers = f"repeats·{formula}", f"{num(repeats)}·{numbers}"
    draft.parts.append(Step("Repeats of the loading", "r", total, formula=formula, numbers=numbers))
    return total


def _unit(draft: Draft) -> str:
    return "" if draft.block.scale or draft.block.hot_spot else " MPa"


def _single(draft: Draft, count: float) -> tuple[Piece, str]:
    block, counts = draft.block, np.array([count])
    if block.max is None or block.min is None:
        size = block.range or block.equivalent_range or 0.0
        return Piece(np.array([size]), counts, None), f"range {num(size)}{_unit(draft)}"
    if block.max < block.min:
        raise draft.error("max", f"max ({num(block.max)}) is below min ({num(block.min)}); swap them.")
    piece = Piece(np.array([block.max - block.min]), counts, np.array([(block.max + block.min) / 2]))
    return piece, f"from {num(block.min)} to {num(block.max)}{_unit(draft)}"


def _equivalent(draft: Draft) -> Loading:
    if draft.block.repeats or draft.given.design_life:
        key = "repeats" if draft.block.repeats else "design_life"
        raise draft.error(None, f"An equivalent range already covers the whole life; leave out `{key}`.")
    given = draft.block.lambdas or ()
    lambdas = given if isinstance(given, tuple) else (given,)
    piece, text = _single(draft, 1.0)
    text = f"{text}, λ = {', '.join(map(num, lambdas))}" if lambdas else f"equivalent {text}"
    draft.inputs.append((draft.title, text))
    return Loading("equivalent", [piece], lambdas=lambdas)


def _spectrum(draft: Draft) -> Piece:
    given = draft.block.spectrum
    if isinstance(given, str | TableSource):
        source = TableSource(file=given) if isinstance(given, str) else given
        with draft.case.at(draft.stress, "spectrum"):
            read = read_spectrum(draft.case.file(source.file), source.read_options())
        if draft.block.scale and any("converted from" in note for note in read.notes):
            raise _scaled_twice(draft, source.file)
        draft.warn(*read.notes)
        draft.inputs.append((draft.title, f"spectrum of {_rows(len(read.ranges))} from {source.file}"))
        return Piece(read.ranges, read.counts, read.means)
    rows = given or ()
    if not rows:
        raise draft.error("spectrum", "The spectrum is empty; give rows of [range, count].")
    for index, row in enumerate(rows):
        if min(row[:2]) < 0 or len(row) != len(rows[0]):
            problem = "a negative range or count" if min(row[:2]) < 0 else "another length than the first"
            message = (
                f"Row {index + 1} has {problem}; give all as [range, count], or as [range, count, mean]."
            )
            raise draft.case.error((draft.stress, "spectrum", index), message)
    if len(rows[0]) > 2 and draft.block.reduce_compression is None:
        raise draft.error(
            "spectrum",
            "A third number in a row is a mean, which only `reduce_compression` uses; "
            "give [range, count], with no comma inside a number.",
        )
    columns = np.array(rows, dtype=np.float64).T
    draft.inputs.append((draft.title, f"spectrum of {_rows(len(rows))}"))
    return Piece(columns[0], columns[1], columns[2] if len(columns) > 2 else None)


def _rows(count: int) -> str:
    return "1 block" if count == 1 else f"{count:,} blocks"


def _history(draft: Draft, residue: str) -> Iterator[Piece]:
    given = draft.block.history
    with draft.case.at(draft.stress, "history"):
        if isinstance(given, str | TableSource):
            chunks = _samples(draft, TableSource(file=given) if isinstance(given, str) else given)
        else:
            values: Any = given.values if isinstance(given, Samples) else given
            draft.inputs.append((draft.title, f"history of {math.prod(np.shape(values)):,} samples"))
            chunks = iter([values])
        for cycles in stream_cycles(chunks, residue):
            yield Piece(cycles.ranges, cycles.counts, cycles.means)
    draft.inputs.append((f"Counting of the {draft.stress} stress", RULES[residue]))


def _samples(draft: Draft, source: TableSource) -> Iterator[Floats]:
    """The file's column, in MPa where it names a unit of stress."""
    block = draft.block
    signal = open_signal(draft.case.file(source.file), source.read_options())
    column, factor = f"'{signal.column}' of {source.file}", stress_factor(signal.unit)
    if block.hot_spot and signal.unit and factor:
        raise KbError(
            f"The column {column} holds stresses, but with `hot_spot` a history is in multiples of the "
            "reference load; leave out `hot_spot` if these are already hot-spot stresses."
        )
    if factor is None and block.scale is None and not (block.hot_spot and signal.unit == "-"):
        raise KbError(
            f"The column {column} is in {signal.unit}, which is no stress; add `scale`, the factor that "
            f"turns it into {'multiples of the reference load' if block.hot_spot else 'MPa'}."
        )
    if factor not in (None, 1):
        if block.scale:
            raise _scaled_twice(draft, source.file)
        draft.warn(f"The column {column} was converted from {signal.unit} to MPa.")
    if signal.unit is None and not (block.scale or block.hot_spot):
        draft.assumptions.append(f"The column {column} names no unit, and is taken as MPa.")
    for chunk in signal.chunks(draft.case.progress):
        yield chunk * (factor or 1.0)
    draft.warn(*signal.notes)
    unit = f" in {signal.unit}" if signal.unit else ""
    draft.inputs.append((draft.title, f"history of {signal.samples:,} samples{unit}, column {column}"))


def _scaled_twice(draft: Draft, file: str) -> KbError:
    return draft.error(
        "scale",
        f"{file} names its unit of stress, which is converted to MPa, so `scale` might convert it twice; "
        "leave it out, and give a stress concentration as `kf`.",
    )
