"""The published JSON Schemas accept what the program really reads and prints."""

import json
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator
from ruamel.yaml import YAML

from kbtool.cli import COMMANDS

ROOT = Path(__file__).parent.parent
RUNS = [
    "editions",
    "families",
    "facts",
    "facts butt-weld",
    "search gusset",
    "show stuttgart-proposal:8-1",
    "classify ec3-2005:8.3.1 thickness=50",
    "compare edge-gusset length=200 end=radiused radius=200",
    "compare transverse-attachment toe_distance=90",
    "diff ec3-2005 fkm-iiw --family cover-plate",
    "export",
    "new TMP/own",
    "validate tests/released/format-1",
    "curve --edition ec3-2005 --category 71 --range 10 --cycles 1e6",
    "count docs/examples/history.csv",
    "batch docs/examples/weld-list.csv",
    "fit docs/examples/tests.csv --by joining",
    "verify docs/examples/cruciform.yaml",
    "verify docs/examples/fkm-notch.yaml",
    "verify docs/examples/weld-group.yaml",
]


def errors(schema, document):
    validator = Draft202012Validator(json.loads(schema.read_text("utf-8")))
    return [f"{list(each.path)}: {each.message[:200]}" for each in validator.iter_errors(document)]


@pytest.mark.parametrize("words", RUNS)
def test_a_result_fits_its_schema(cli, words, tmp_path, monkeypatch):
    monkeypatch.chdir(ROOT)
    document = cli(*(word.replace("TMP", str(tmp_path)) for word in words.split()), "--json").json
    assert errors(ROOT / f"docs/schemas/results/{words.split()[0]}.json", document) == []


def test_every_command_that_ends_is_among_them():
    assert {words.split()[0] for words in RUNS} == COMMANDS.keys() - {"serve"}


def test_every_shipped_file_names_the_schema_that_it_fits():
    for path in (path for top in ("catalogue", "rules") for path in (ROOT / top).rglob("*.yaml")):
        schema = path.read_text("utf-8").splitlines()[0].removeprefix("# yaml-language-server: $schema=")
        assert errors(path.parent / schema, YAML(typ="safe").load(path)) == [], path


@pytest.mark.parametrize("path", sorted((ROOT / "docs/examples").glob("*.yaml")), ids=lambda path: path.name)
def test_an_example_case_fits_its_schema(path):
    case = YAML(typ="safe").load(path)
    kind = case.get("kind") or case["edition"].partition("-")[0]
    assert errors(ROOT / f"docs/schemas/cases/{kind}.json", case) == []
    assert errors(ROOT / f"docs/schemas/cases/{kind}.json", case | {"gama_mf": 1})
