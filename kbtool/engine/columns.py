"""Users' arrays of facts, checked, and split into groups of rows that can share a plan."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from kbtool.engine.core import Engine
from kbtool.errors import KbError
from kbtool.model.vocabulary import Fact

_TABLE = 1 << 16


def distinct(codes: Iterable[tuple[Any, int]], size: int) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Number the distinct rows of some columns, each given with its count of values; and one row of each."""
    combined: Any = np.zeros(size, dtype=np.intp)
    count = 1
    for column, values in codes:
        if count * values > max(_TABLE, 4 * size):
            combined, rows = _renumbered(combined, count)
            count = len(rows)
        if count > 1:
            combined *= values
        combined += column
        count *= values
    return _renumbered(combined, count)


def _renumbered(combined: NDArray[np.intp], count: int) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    some_row = np.full(count, -1, dtype=np.intp)
    some_row[combined] = np.arange(len(combined))
    present = some_row >= 0
    return (np.cumsum(present) - 1)[combined], some_row[present]


def members(
    labels: NDArray[np.intp], count: int, wanted: Sequence[int] | None = None
) -> Iterator[tuple[int, NDArray[np.intp]]]:
    """The rows of each label, or of the wanted ones, in time that does not grow with their number."""
    wanted = range(count) if wanted is None else wanted
    if len(wanted) <= 8:
        yield from ((label, np.flatnonzero(labels == label)) for label in wanted)
        return
    order = np.argsort(labels.astype(np.min_scalar_type(count)), kind="stable")
    ends = np.concatenate([[0], np.cumsum(np.bincount(labels, minlength=count))])
    yield from ((label, order[ends[label] : ends[label + 1]]) for label in wanted)


def _is_empty(value: object) -> bool:
    """None, NaN, pandas' NA and blank text all mean unknown."""
    return (
        value is None or str(value).strip() in ("", "<NA>") or (not isinstance(value, str) and value != value)
    )


class Columns:
    """Numbers as floats with NaN for unknown; kinds as positions in their values, with 0 for unknown."""

    def __init__(self, engine: Engine, facts: Mapping[str, object]) -> None:
        self.facts = {name: engine.fact(name) for name in facts}
        indexes = [
            index for value in facts.values() if hasattr(index := getattr(value, "index", None), "equals")
        ]
        if any(not index.equals(indexes[0]) for index in indexes):  # type: ignore[union-attr]
            raise KbError("The pandas columns have different indexes; take them from one table.")
        read = {name: self._read(self.facts[name], value) for name, value in facts.items()}
        shapes = {name: column.shape for name, column in read.items() if column.shape}
        if len(set(shapes.values())) > 1:
            listed = ", ".join(f"{name} {' x '.join(map(str, shape))}" for name, shape in shapes.items())
            raise KbError(
                f"The arrays differ in size ({listed}); give one value for each row, or one for all."
            )
        self.shape = next(iter(shapes.values()), (1,))
        self.size = int(np.prod(self.shape))
        self.columns = {name: column.reshape(-1) if column.shape else column for name, column in read.items()}

    def _read(self, fact: Fact, value: object) -> NDArray[Any]:
        if isinstance(value, np.ma.MaskedArray):
            value = np.where(np.ma.getmaskarray(value), np.array(None), value.data.astype(object))
        array = np.asarray(value, dtype=object if isinstance(value, list | tuple) else None)
        if fact.unit and array.dtype.kind == "O" and set(map(type, array.flat)) <= {int, float, type(None)}:
            array = array.astype(np.float64)
        if fact.unit and array.dtype.kind in "iuf":
            # A float32 of 50.1 is 50.09999847: read it as the decimal that it stands for.
            numbers = _widened(array) if array.dtype == np.float32 else array.astype(np.float64, copy=False)
            if (outside := (numbers < fact.least) | (numbers > fact.greatest)).any():
                position = int(np.argmax(outside))
                self._one(fact, numbers.flat[position], position if array.shape else None)
            return numbers
        cells = array.reshape(-1).tolist()
        read: dict[object, float] = {}
        try:
            for cell in dict.fromkeys(cells):
                read[cell] = self._one(fact, cell, None)
        except KbError:
            self._one(fact, cell, cells.index(cell) if array.shape else None)
        except TypeError:
            raise KbError(f"{fact.id} must be one value, or an array of single values.") from None
        column = np.fromiter(map(read.__getitem__, cells), np.float64 if fact.unit else np.intp, len(cells))
        return column.reshape(array.shape)

    def _one(self, fact: Fact, value: object, position: int | None) -> float:
        if _is_empty(value):
            return np.nan if fact.unit else 0
        try:
            read = fact.read(value)
        except KbError as error:
            raise (error if position is None else KbError(f"At position {position}: {error}")) from None
        return list(fact.values).index(read) + 1 if isinstance(read, str) else read

    def row(self, position: int) -> dict[str, float | str]:
        """The known facts of one row."""
        facts: dict[str, float | str] = {}
        for name, column in self.columns.items():
            value = column[position] if column.shape else column[()]
            if self.facts[name].unit and not np.isnan(value):
                facts[name] = float(value)
            elif not self.facts[name].unit and value:
                facts[name] = list(self.facts[name].values)[value - 1]
        return facts

    def groups(self) -> Iterator[tuple[tuple[Any, ...], NDArray[np.intp], dict[str, NDArray[np.float64]]]]:
        """Each pattern of facts, with its rows and their numbers."""
        codes = [
            (np.isnan(column), 2) if self.facts[name].unit else (column, len(self.facts[name].values) + 1)
            for name, column in self.columns.items()
            if column.shape
        ]
        codes = [code for code in codes if code[0].any()]
        parts = [np.arange(self.size)] if self.size else []
        if codes:
            labels, firsts = distinct(codes, self.size)
            parts = [rows for _, rows in members(labels, len(firsts))]
        for rows in parts:
            known = self.row(rows[0])
            pattern = tuple(
                (name, value) if isinstance(value, str) else name for name, value in known.items()
            )
            whole = {
                name: np.broadcast_to(self.columns[name], self.size) for name in known if name in pattern
            }
            yield pattern, rows, {name: column[rows] if codes else column for name, column in whole.items()}


def _widened(numbers: NDArray[np.float32]) -> NDArray[np.float64]:
    wide = numbers.astype(np.float64)
    with np.errstate(all="ignore"):
        scale = 10.0 ** (5 - np.floor(np.log10(np.abs(wide))))
        short = np.round(wide * scale) / scale
    return np.where(short.astype(np.float32) == numbers, short, wide)
