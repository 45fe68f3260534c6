"""The published JSON Schemas of the files, generated from their models."""

import json
from collections.abc import Iterator
from functools import cache
from typing import Any, Literal

from pydantic import BaseModel

from kbtool.model.base import Finding
from kbtool.schema.kinds import KINDS, kind_of
from kbtool.store.sources import Sources

DIALECT = "https://json-schema.org/draft/2020-12/schema"


@cache
def schema_text(model: type[BaseModel], mode: Literal["validation", "serialization"] = "validation") -> str:
    """A model's JSON Schema, as its file holds it."""
    schema: dict[str, Any] = {"$schema": DIALECT} | model.model_json_schema(mode=mode)
    return json.dumps(schema, indent=1, ensure_ascii=False) + "\n"


def check_schemas(sources: Sources) -> Iterator[Finding]:
    """What an editor would mark. Files that their model refused already have findings in plainer words."""
    from jsonschema import Draft202012Validator, exceptions

    for path in sources.models:
        file = sources.yaml[path]
        validator = Draft202012Validator(json.loads(schema_text(KINDS[kind_of(path) or "table"])))
        for error in validator.iter_errors(file.data):
            best = exceptions.best_match([error])
            yield file.finding(tuple(best.absolute_path), f"Against the schema: {best.message[:200]}.")
