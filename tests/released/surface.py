"""Everything that a program or a stored file can depend on, one line each."""

import importlib
import inspect
import json
from pathlib import Path

import typer

import kbtool
from docs.generate.schemas import schemas
from kbtool.cli import COMMANDS
from kbtool.web.app import create_app

FILE = Path(__file__).with_name("surface.txt")


def _parameters(name, function):
    for position, each in enumerate(inspect.signature(function).parameters.values()):
        if each.name != "self":
            place = f" at {position}" if each.kind <= each.POSITIONAL_OR_KEYWORD else ""
            stars = {each.VAR_POSITIONAL: "*", each.VAR_KEYWORD: "**"}.get(each.kind, "")
            default = "" if each.default is each.empty else f" = {each.default!r}"
            yield f"python {name}({stars}{each.name}{place}{default})"


def _python(kb):
    things = {name: getattr(kbtool, name) for name in kbtool.__all__} | {"LocalStress": type(kb.local_stress)}
    for name, thing in things.items():
        yield f"python {name}"
        if inspect.isfunction(thing):
            yield from _parameters(name, thing)
            continue
        for member in (
            each for each in [*inspect.get_annotations(thing), *vars(thing)] if not each.startswith("_")
        ):
            yield f"python {name}.{member}"
            if inspect.isfunction(getattr(thing, member, None)):
                yield from _parameters(f"{name}.{member}", getattr(thing, member))


def _flags():
    for name, module in COMMANDS.items():
        app = typer.Typer(add_completion=False)
        app.command(name)(getattr(importlib.import_module(f"kbtool.cli.{module}"), name))
        for each in typer.main.get_command(app).params:
            yield from (
                f"command {name} {flag}" for flag in each.opts + each.secondary_opts if flag[0] == "-"
            )


def _paths(schema, definitions, path, inside=()):
    if (name := schema.get("$ref", "").rpartition("/")[2]) and name not in inside:
        yield from _paths(definitions[name], definitions, path, (*inside, name))
    for key, part in schema.get("properties", {}).items():
        yield f"{path}.{key}"
        yield from _paths(part, definitions, f"{path}.{key}", inside)
    parts = [
        *schema.get("anyOf", ()),
        *schema.get("oneOf", ()),
        *schema.get("patternProperties", {}).values(),
    ]
    for part in [*parts, schema.get("items"), schema.get("additionalProperties")]:
        if isinstance(part, dict):
            yield from _paths(part, definitions, path, inside)


def _keys():
    for name, text in schemas().items():
        schema = json.loads(text)
        yield from _paths(schema, schema.get("$defs", {}), f"key {name[len('schemas/') : -len('.json')]}")


def _routes(kb):
    for path, methods in create_app(kb).openapi()["paths"].items():
        yield f"route {path}"
        yield from (f"route {path}?{each['name']}" for each in methods["get"].get("parameters", ()))


def _ids(kb):
    for edition in kb.editions():
        yield f"edition {edition['id']}"
        yield from (f"curve {edition['id']} {name}" for name in edition["curves"])
    for family in kb.families():
        yield from (f"record {name} in {family['id']}" for name in family["records"])
    for fact in kb.facts():
        yield from (f"fact {fact['id']} {each}" for each in fact["values"] or [fact["unit"]])


def current(kb):
    return {*_python(kb), *_flags(), *_keys(), *_routes(kb), *_ids(kb)}


def recorded():
    return set(FILE.read_text("utf-8").splitlines())
