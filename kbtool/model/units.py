"""Numbers as engineers type them: 12cm, 0.5in, 12,5, 1/4, 15%."""

import math
import re

from kbtool.errors import KbError, quoted

_UNITS = {
    "mm": {"mm": 1.0, "cm": 10.0, "m": 1000.0, "in": 25.4, "inch": 25.4, '"': 25.4, "ft": 304.8},
    "deg": {"deg": 1.0, "°": 1.0, "degrees": 1.0, "grad": 1.0},
    "MPa": {"mpa": 1.0, "n/mm2": 1.0, "n/mm²": 1.0, "ksi": 6.894757293168},
    "ratio": {"%": 0.01},
}
_ADVICE = {
    "mm": "a length in mm, cm, m or in",
    "deg": "an angle in degrees",
    "MPa": "a stress in MPa or ksi",
    "ratio": "a plain ratio such as 0.25, 1/4 or 25%",
}
_DIGITS = r"(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][+-]?[0-9]+)?"
_NUMBER = rf"([+-]?{_DIGITS})(?:\s*([/:])\s*({_DIGITS}))?\s*([^0-9.,\s]\S*)?"


def number_text(value: float) -> str:
    """A number without a needless .0 or rounding noise."""
    return f"{value:.12g}"


def parse_number(name: str, value: object, unit: str) -> float:
    """A finite number in `unit`. `name` is what the error calls it."""
    if isinstance(value, str):
        number = _read(name, value, unit)
    elif isinstance(value, bool) or not hasattr(value, "__float__") or getattr(value, "shape", ()) != ():
        raise KbError(f"{name} must be one number, not {quoted(value)}; give {_ADVICE[unit]}.")
    else:
        try:
            number = float(value)
        except (OverflowError, TypeError, ValueError):
            number = math.nan
    if not math.isfinite(number):
        raise KbError(f"{name} is not a finite number; give {_ADVICE[unit]}, or leave it out.")
    return number


def _read(name: str, text: str, unit: str) -> float:
    match = re.fullmatch(_NUMBER, text.strip().replace("−", "-")) if len(text) < 80 else None
    if not match or (match[2] == ":" and unit != "ratio"):
        raise KbError(f"{name}={quoted(text)} is not a finite number; give {_ADVICE[unit]}.")
    number = _decimal(name, match[1])
    if match[3]:
        number /= _decimal(name, match[3]) or math.nan
    if not match[4]:
        return number
    factor = _UNITS[unit].get(match[4].lower())
    if factor is None:
        raise KbError(f"{name} cannot be in {quoted(match[4])}; give {_ADVICE[unit]}.")
    return number if factor == 1 else float(number_text(number * factor))


def _decimal(name: str, digits: str) -> float:
    if re.fullmatch(r"[+-]?[1-9][0-9]{0,2},[0-9]{3}", digits):
        whole, point = digits.replace(",", ""), number_text(float(digits.replace(",", ".")))
        raise KbError(f"{name}={digits} is ambiguous; write {whole} or {point}.")
    return float(digits.replace(",", "."))
