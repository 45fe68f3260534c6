"""Units in column headers and in unit rows."""

import re
import unicodedata

_KSI = 6.894757293168361
_TO_MPA = {"mpa": 1.0, "n/mm2": 1.0, "nmm-2": 1.0, "mn/m2": 1.0, "gpa": 1e3, "kn/mm2": 1e3, "kn/cm2": 10.0}
_TO_MPA |= {"kpa": 1e-3, "kn/m2": 1e-3, "pa": 1e-6, "n/m2": 1e-6, "n/cm2": 0.01}
_TO_MPA |= {"ksi": _KSI, "psi": _KSI / 1e3}
# These may end a header without brackets, as in length_mm. The others are also ordinary words or symbols.
_PLAIN = re.compile(
    r"mm|cm|μm|um|inch|ft|deg|rad|°c?|degc|kn|mn|knm|kips?|lbf|kg|ms|sec|hz|mv|mv/v|bar|%|‰"
    r"|[uμm]m/m|[uμ](?:e|ε|eps|strain)|microstrain"
)
_SHORT = re.compile(r"-+|–|s|min|h|d|m|in|N|Nm|V|A|K|g|(?i:grad|degrees?|seconds?|units?|einheit|text|lw)")
_QUOTIENT = re.compile(r"[^\W\d_]{1,3}/[^\W\d_]{1,3}[23]?")
_BRACKETS = re.compile(r"(.*?)(?:\bin)?\s*(?:\[([^\[\]]*)\]|\(([^()]*)\))", re.DOTALL)
_SUFFIX = re.compile(r"(.+?)(?:\s+in\s+|\s+/\s+|,\s*|\s+)(\S+)|(.+)_([^\s_]+)|(.+?)/(\S+)", re.DOTALL)


def _plain(unit: str) -> str:
    return re.sub(r"[\s^*·]", "", unicodedata.normalize("NFKC", unit)).replace("−", "-").lower()


def stress_factor(unit: str | None) -> float | None:
    """The factor from `unit` to MPa: 1 if there is no unit, None if it is not a stress."""
    return 1.0 if unit is None else _TO_MPA.get(_plain(unit))


def _certain(text: str) -> bool:
    return _plain(text) in _TO_MPA or bool(_PLAIN.fullmatch(_plain(text)))


def is_unit(text: str) -> bool:
    """Whether a cell holds nothing but a unit."""
    bracketed = text[:1] + text[-1:] in ("[]", "()")
    return bracketed or _certain(text) or bool(_SHORT.fullmatch(text) or _QUOTIENT.fullmatch(text))


def split_unit(header: str) -> tuple[str, str | None]:
    """A header's name and unit: "length [cm]", "length (cm)", "length in cm" or "length_cm"."""
    if len(header) > 200:
        return header, None
    if _certain(header):
        return header, header
    if match := _BRACKETS.fullmatch(header):
        return match[1].strip() or header, (match[2] or match[3] or "").strip() or None
    if match := _SUFFIX.fullmatch(header):
        name, unit = (part for part in match.groups() if part is not None)
        if _certain(unit) or (is_unit(unit) and re.search(r"\s(in|/)\s", header)):
            return name.strip(), unit
    return header, None
