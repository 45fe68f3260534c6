"""Watching the time beside a signal, which shows where a logger has dropped or reordered rows."""

from collections.abc import Callable, Sequence
from contextlib import suppress

import numpy as np
from numpy.typing import NDArray

from kbtool.tables.cells import Cell, CellError, shown_mark, text_of, to_number
from kbtool.tables.options import ReadOptions

Floats = NDArray[np.float64]

STAMP = "S40"
"""The numpy type that holds a timestamp's text."""
_TURN = 43_200  # seconds; a clock is read on a 12-hour dial, so that no date and no AM or PM matters
_WORTH = np.array([36_000, 3_600, 0, 600, 60, 0, 10, 1, 0, 1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6])
_ANY = ReadOptions()


def clock_seconds(stamps: NDArray[np.bytes_]) -> Floats:
    """The time of day in each stamp: 0 for a bare date, and NaN for what starts with no digit."""
    chars = np.ascontiguousarray(stamps).view(np.uint8).reshape(len(stamps), stamps.itemsize)
    colons = (chars == ord(":")).argmax(axis=1)
    seconds = np.zeros(len(chars))
    for colon in np.flatnonzero(np.bincount(colons)[1:]) + 1:
        rows = np.flatnonzero(colons == colon)
        clock = np.zeros((15, len(rows)), dtype=np.uint8)  # hh:mm:ss.ffffff, a character in each line
        found = chars[rows, max(colon - 2, 0) : colon + 13].T
        clock[int(colon == 1) :][: len(found)] = found
        is_digit = (clock - ord("0")) < 10
        digits = (clock - ord("0")) * is_digit
        digits[6:] *= clock[5] == ord(":")
        digits[9:] *= np.logical_and.accumulate(is_digit[9:]) & ~np.isin(clock[8], list(b"+- "))
        seconds[rows] = np.einsum("i,ij", _WORTH, digits)
    seconds[(chars[:, 0] - ord("0")) >= 10] = np.nan
    return seconds


class TimeAxis:
    """A column of timestamps, seconds or running numbers. Its first cells set the usual step."""

    def __init__(self, index: int, stamped: bool, first_cells: Sequence[Cell]) -> None:
        self.index, self.stamped = index, stamped
        self._mark = shown_mark(first_cells) or "."
        times = self.read(first_cells)
        self.complete = bool(np.isnan(times).mean() < 0.5)
        """Whether every sample should have a time. Some loggers stamp only the first of a burst."""
        steps = self._steps(times)
        self.in_order = not (steps < 0).any()
        steps = np.sort(steps[steps > 0])
        usual, long = (steps[int(share * (len(steps) - 1))] if len(steps) else np.inf for share in (0.5, 0.9))
        # Turning points and a solver's own steps are uneven by nature, and can only be out of order.
        self._longest = 1.6 * long if long < 2.5 * usual else np.inf
        self.restart()

    def restart(self) -> None:
        """Forget what was seen."""
        self._last = np.nan
        self.jumps = self.first_jump = 0

    def read(self, cells: Sequence[Cell]) -> Floats:
        """The cells as times; NaN for one that is none."""
        if self.stamped:
            texts = [text_of(cell).encode("ascii", "replace") for cell in cells]
            return clock_seconds(np.array(texts, dtype=STAMP))
        times = np.full(len(cells), np.nan)
        for at, cell in enumerate(cells):
            with suppress(CellError):
                times[at] = to_number(cell, self._mark, _ANY)
        return times

    def watch(self, times: Floats, row_of: Callable[[int], int]) -> None:
        """Count the jumps in the next times. `row_of` gives the row of one of them."""
        if not len(times):
            return
        steps = self._steps(np.concatenate(([self._last], times)))
        jumps = np.flatnonzero((steps < 0) | (steps > self._longest))
        if len(jumps):
            self.first_jump = self.first_jump or row_of(int(jumps[0]))
            self.jumps += len(jumps)
        self._last = times[-1]

    def _steps(self, times: Floats) -> Floats:
        with np.errstate(over="ignore"):
            steps = np.diff(times)
        if self.stamped:
            turned = (steps < 0) | (steps >= _TURN)
            steps[turned] %= _TURN
        return steps
