"""Units in column headers and in unit rows."""

import re
import unicodedata

_KSI = 6.894757293168361
_TO_MPA = {"mpa": 1.0, "n/mm2": 1.0, "nmm-2": 1.0, "mn/m2": 1.0, "gpa": 1e3, "kn/mm2": 1e3, "kn/cm2": 10.0}
_TO_MPA |= {"kpa": 1e-3, "kn/m2": 1e-3, "pa": 1e-6, "n/m2": 1e-6, "n/cm2": 0.01}
_TO_MPA |= {"ksi": _KSI, "psi": _KSI / 1e3}
_STRAIN = r"[uμm]m/m|[uμ](?:e|ε|eps|strain)|microstrain"
# These may end a header without brackets, as in length_mm. The others are also ordinary words or symbols.
_PLAIN = re.compile(
    r"mm|cm|μm|um|inch|ft|deg|rad|°c?|degc|kn|mn|knm|kips?|lbf|kgf?|ms|sec|hz|mv|mv/v|bar|%|‰|" + _STRAIN
)
_SHORT = re.compile(
    r"-+|–|s|min|h|d|m|in|N|Nm|V|A|K|g|TS|RN|(?i:grad|degrees?|seconds?|se[ck]\.|units?|einheit|text|lw)"
)
_QUOTIENT = re.compile(r"[^\W\d_]{1,3}/[^\W\d_]{1,3}[23]?")
_BRACKETS = re.compile(r"(.*?)(?:\bin)?\s*(?:\[([^\[\]]*)\]|\(([^()]*)\))", re.DOTALL)
_INNER = re.compile(r"[\[({]([^\[\](){}]+)[\])}]")
_STATED = re.compile(
    r"\b(?:(?:dimensions?|lengths?|\w*ma(?:ß|ss)e|abmessungen|längen|stress(?:es)?|ranges?|\w*spannung(?:en)?"
    r"|schwingbreiten?|strains?|dehnung(?:en)?|values|\w*werte|angaben)(?: are| sind)? in"
    r"|units?|einheit(?:en)?)[:= ]+[\[(]?([^\s\]),;]+)",
    re.IGNORECASE,
)
_WIDE = str.maketrans("（）［］", "()[]")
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


def is_load(unit: str) -> bool:
    """Whether this is a unit of stress, strain, force or moment."""
    return _plain(unit) in _TO_MPA or bool(re.fullmatch(_STRAIN + "|kn|mn|knm|kips?|lbf", _plain(unit)))


def same_unit(one: str, other: str) -> bool:
    """Whether two spellings mean one unit, as MPa and N/mm² do."""
    factor = stress_factor(one)
    return _plain(one) == _plain(other) or (factor is not None and factor == stress_factor(other))


def clash(one: str, other: str) -> bool:
    """Whether these are two different units of stress, or of length."""
    both = {_plain(one), _plain(other)}
    return (both <= _TO_MPA.keys() or both <= {"mm", "cm", "m", "in", "ft"}) and not same_unit(one, other)


def stated_units(title: str) -> list[str]:
    """The units that a title gives for the whole table, as in "All dimensions in cm" or "Unit: ksi"."""
    found = (unit.rstrip(".") for unit in _STATED.findall(title[:1000]))
    return [unit for unit in found if _certain(unit) or unit.lower() in ("m", "in", "inches", "zoll")]


def split_unit(header: str) -> tuple[str, str | None]:
    """A header's name and unit: "length [cm]", "length (cm)", "length in cm" or "length_cm"."""
    if len(header) > 200:
        return header, None
    if _certain(header):
        return header, header
    header = header.translate(_WIDE)
    inner = [match for match in _INNER.finditer(header) if _certain(match[1])]
    if inner and (inner[-1].end() < len(header) or header.endswith("}")):  # "stress [ksi] top"
        return " ".join(header.replace(inner[-1][0], " ").split()) or header, inner[-1][1].strip()
    if match := _BRACKETS.fullmatch(header):
        return match[1].strip() or header, (match[2] or match[3] or "").strip() or None
    if match := _SUFFIX.fullmatch(header):
        name, unit = (part for part in match.groups() if part is not None)
        if _certain(unit) or (is_unit(unit) and re.search(r"\s(in|/)\s", header)):
            return name.strip(), unit
    return header, None
