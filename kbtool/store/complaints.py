"""Pydantic's errors, reworded as one sentence for each place in a file."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from pydantic import BaseModel, ValidationError

from kbtool.errors import closest, quoted
from kbtool.store.yaml_text import Keys

_EXPECTED = {
    "string_type": "text",
    "float_type": "a number",
    "float_parsing": "a number",
    "finite_number": "a finite number",
    "int_type": "a whole number",
    "int_parsing": "a whole number",
    "int_from_float": "a whole number",
    "bool_type": "true or false",
    "bool_parsing": "true or false",
    "tuple_type": "a list",
    "list_type": "a list",
    "dict_type": "a mapping",
    "model_type": "a mapping",
    "model_attributes_type": "a mapping",
}


def complaints(error: ValidationError, data: Any, model: type[BaseModel]) -> Iterator[tuple[Keys, str]]:
    """Each place that is wrong, with the reason. A misspelt key comes before the key that is then missing."""
    places: dict[Keys, list[Any]] = {}
    for item in sorted(error.errors(), key=lambda item: item["type"] != "extra_forbidden"):
        places.setdefault(_keys(item, data), []).append(item)
    for keys, items in places.items():
        # A union fails once for each of its members; the one that got furthest is the one that was meant.
        if not any(len(other) > len(keys) and other[: len(keys)] == keys for other in places):
            yield keys, _sentence(keys, items, model)


def _keys(item: Any, data: Any) -> Keys:
    keys: list[str | int] = []
    for part in item["loc"]:
        in_list = isinstance(data, list | tuple) and isinstance(part, int) and part < len(data)
        if in_list or (isinstance(data, Mapping) and part in data):
            keys.append(part)
            data = data[part]
    return (*keys, item["loc"][-1]) if item["type"] == "missing" else tuple(keys)


def _known_keys(model: type[BaseModel]) -> set[str]:
    schema = model.model_json_schema()
    return {key for part in [schema, *schema.get("$defs", {}).values()] for key in part.get("properties", ())}


def _sentence(keys: Keys, items: list[Any], model: type[BaseModel]) -> str:
    name = next((key for key in reversed(keys) if isinstance(key, str)), "the file")
    item = next((each for each in items if each["type"] not in _EXPECTED), items[0])
    kind, value = item["type"], item["input"]
    if kind == "extra_forbidden":
        match = closest(name, _known_keys(model) - {name})
        return f"Unknown key {quoted(name)}; " + (f"did you mean '{match}'?" if match else "remove it.")
    if kind == "missing":
        return f"The key '{name}' is missing." if keys[-1] == name else f"An entry of '{name}' is too short."
    if kind in ("value_error", "assertion_error"):
        text = str(item["ctx"]["error"]).rstrip(".")
        return text if text.endswith("?") else text + "."
    shown = "empty" if value is None else quoted(value)
    wants_number = kind in ("float_type", "int_type") or name == "format"
    if wants_number and isinstance(value, str) and re.fullmatch(r"-?\d+(\.\d+)?(e\d+)?", value):
        return f"'{name}' must be a number, but is the text {shown}; remove the quotes."
    if kind == "string_pattern_mismatch":
        return f"'{name}' cannot be {shown}: it must match {item['ctx']['pattern']}."
    if kind not in _EXPECTED:
        return f"'{name}' cannot be {shown}: {item['msg'][0].lower()}{item['msg'][1:]}."
    if kind == "string_type" and isinstance(value, int | float):
        return f"'{name}' must be text, so put it in quotes: YAML reads this as {value}."
    expected = " or ".join(dict.fromkeys(_EXPECTED[each["type"]] for each in items))
    return f"'{name}' must be {expected}, but is {shown}."
