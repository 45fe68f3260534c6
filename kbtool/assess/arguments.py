"""Checks on the numbers that callers pass from Python."""

import math
from numbers import Real

import numpy as np
from numpy.typing import ArrayLike, NDArray

from kbtool.errors import KbError, quoted


def positive(what: str, value: object) -> float:
    """`value` as a float, if it is a finite number above 0."""
    if isinstance(value, bool) or not isinstance(value, Real) or not 0 < float(value) < math.inf:
        raise KbError(f"The {what} must be a number greater than 0, not {quoted(value)}.")
    return float(value)


def finite_array(what: str, values: ArrayLike) -> NDArray[np.float64]:
    """A copy of `values` as floats, if all are finite numbers."""
    try:
        given = np.asarray(values)
        if given.dtype.kind not in "iufO":
            raise TypeError
        array = given.astype(np.float64)
    except (TypeError, ValueError, OverflowError):
        raise KbError(f"The {what} must be numbers, in lists or arrays of equal length.") from None
    if np.ma.is_masked(values) or not np.isfinite(array).all():
        raise KbError(f"The {what} hold a missing or infinite value; give a finite number for each.")
    return array
