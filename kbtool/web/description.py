"""The OpenAPI description of the endpoints."""

import importlib
from typing import Any

from kbtool.schema.base import Model
from kbtool.web.endpoints import ENDPOINTS
from kbtool.web.guard import MAX_ADDRESS
from kbtool.web.query import MAX_PARAMETERS, MAX_REPEATS, MAX_VALUE, Parameter

SUMMARY = (
    "Fatigue detail categories, with the same JSON as `kbtool --json`. Read-only. "
    f"An address holds up to {MAX_ADDRESS} bytes and {MAX_PARAMETERS} parameters, a value up to {MAX_VALUE} "
    f"characters, and a repeatable parameter up to {MAX_REPEATS} values."
)
_FACTS = {
    "name": "facts",
    "in": "query",
    "description": "What is known, each as a parameter of its own, such as `length=120`. See /api/facts.",
    "style": "form",
    "explode": True,
    "schema": {"type": "object", "additionalProperties": {"type": "string", "maxLength": MAX_VALUE}},
}


class Refusal(Model):
    """Bad input."""

    detail: str
    """One sentence: what is wrong, and what to send instead."""


def operation(name: str, in_path: tuple[str, ...]) -> dict[str, Any]:
    """FastAPI's arguments for describing an endpoint, with these of its parameters in the path."""
    endpoint = ENDPOINTS[name]
    skipped = {"family"} if "record" in in_path else set()
    parameters = [
        _parameter(key, each, key in in_path, bool(skipped) and "family" in endpoint.parameters)
        for key, each in endpoint.parameters.items()
        if key not in skipped
    ]
    return {
        "operation_id": f"{name}_by_id" if in_path else name,
        "summary": endpoint.answer.__doc__,
        "response_model": importlib.import_module(f"kbtool.schema.results.{name}").Result,
        "responses": {"4XX": {"model": Refusal, "description": "Bad input, with its cause."}},
        "openapi_extra": {"parameters": parameters + [_FACTS] * endpoint.takes_facts},
    }


def _parameter(name: str, parameter: Parameter, in_path: bool, or_family: bool) -> dict[str, Any]:
    schema: dict[str, Any] = {"type": parameter.type}
    if parameter.type == "string":
        schema |= {"minLength": 1, "maxLength": MAX_VALUE}
    if parameter.repeatable:
        schema = {"type": "array", "items": schema, "maxItems": MAX_REPEATS}
    words = "A record's or a family's id." if in_path and or_family else parameter.description
    described: dict[str, Any] = {
        "name": name,
        "in": "path" if in_path else "query",
        "required": in_path or parameter.required,
        "description": words + (f" `{parameter.alias}` is another name for it." if parameter.alias else ""),
        "schema": schema,
    }
    if parameter.example:
        described["example"] = [parameter.example] if parameter.repeatable else parameter.example
    return described
