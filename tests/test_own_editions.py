"""A user's own editions: starting one, extending a shipped one, and never replacing one."""

import json
import os

import jsonschema
import pytest
from ruamel.yaml import YAML

import kbtool
from kbtool import KbError
from tests.folders import record, write

EXTENDS = "extends: ec3-2005\n"


def test_the_starter_works(cli, tmp_path):
    folder = tmp_path / "Müller Stahl"
    started = cli("new", folder, "--json").json
    assert started["edition"] == "muller-stahl"
    assert cli("validate", folder, "--json").json["errors"] == []
    result = kbtool.load(folder).classify("edge-gusset", "muller-stahl", length=400)
    assert (result.delta_sigma_c, result.normative) == (36, False)


def test_an_editor_finds_the_starters_schemas(cli, tmp_path):
    cli("new", tmp_path, "--id", "acme")
    paths = list(tmp_path.glob("*/acme/*.yaml"))
    assert len(paths) == 3
    for path in paths:
        schema = path.parent / path.read_text("utf-8").splitlines()[0].partition("$schema=")[2]
        jsonschema.validate(YAML(typ="safe").load(path), json.loads(schema.read_text("utf-8")))


def test_new_overwrites_nothing(cli, tmp_path):
    cli("new", tmp_path, "--id", "acme")
    edited = tmp_path / "catalogue/acme/table-1.yaml"
    edited.write_text("mine")
    assert cli("new", tmp_path, "--id", "acme").code == 2
    assert edited.read_text() == "mine"
    assert cli("new", tmp_path / "other", "--id", "ec3-2005").code == 2


def test_an_extension_states_only_its_differences(tmp_path):
    kb = kbtool.load(
        write(tmp_path, record("8.4.5", "category: 36"), edition=EXTENDS + 'withdraws: ["8.4.9", "8.5.10"]\n')
    )
    changed, inherited = kb.classify("edge-gusset", "own"), kb.classify("own:8.3.1", thickness=50)
    assert (changed.delta_sigma_c, changed.citation) == (36, "ACME 7, Table 1, no. 8.4.5")
    assert inherited.delta_sigma_c == pytest.approx(112 * 0.5**0.2)
    assert inherited.citation == "ACME 7, adopting EN 1993-1-9:2005, Table 8.3, detail 1"
    assert kb.classify("small-attachment", "own", shape="stud").status == "not_covered"
    assert kb.curve("own", 125).fatigue_limit == pytest.approx(92.10, abs=0.005)
    assert kb.classify("edge-gusset", "ec3-2005").delta_sigma_c == 40


def test_a_withdrawn_record_that_another_needs(tmp_path):
    with pytest.raises(KbError, match=r"edition.yaml, line 8: 8.5.10 refers to 8.4.9"):
        kbtool.load(write(tmp_path, edition=EXTENDS + 'withdraws: ["8.4.9"]\n'))


def test_a_licence_holder_adds_the_2025_tables(tmp_path):
    kb = kbtool.load(write(tmp_path, record("1", "category: 56"), edition="extends: ec3-2025\n"))
    assert kb.curve("own:1").endurance(35) == pytest.approx(2e6 * (56 / 35) ** 3)
    assert kb.classify("cover-plate", "own").status == "not_catalogued"
    assert kb.classify("edge-gusset", "ec3-2025").status == "not_catalogued"


def test_the_environment_names_folders(tmp_path, monkeypatch, cli):
    cli("new", tmp_path / "acme")
    folders = [write(tmp_path / "a", record("1", "category: 36")), tmp_path / "acme"]
    monkeypatch.setenv("KBTOOL_CATALOGUE", os.pathsep.join(map(str, folders)))
    listed = cli("editions", "--catalogue", folders[0], "--json").json
    assert [each["id"] for each in listed if not each["shipped"]] == ["own", "acme"]


def test_own_facts_and_families(tmp_path):
    write(
        tmp_path,
        record("1", "when: pitch <= 2, category: 50", "when: pitch > 2, category: 45", family="rack"),
        facts="facts: {pitch: {title: {en: Pitch}, description: Of the teeth., unit: mm}}",
        families="families: {rack: {title: {en: Rack}, description: A toothed bar.}}",
    )
    results = kbtool.load(tmp_path).compare("rack", ["ec3-2005", "own"], pitch="0.3cm").results
    assert [(each.status, each.delta_sigma_c) for each in results] == [
        ("not_covered", None),
        ("classified", 45),
    ]


@pytest.mark.parametrize(
    ("path", "text"),
    [
        ("catalogue/ec3-2005/edition.yaml", "catalogue/own/edition.yaml"),
        ("catalogue/ec3-2005/table-8.4.yaml", "catalogue/own/table.yaml"),
        ("rules/ec3-2005/rulings.yaml", "format: 1\nrulings: {}"),
        ("rules/facts.yaml", "format: 1\nfacts: {length: {title: {en: L}, description: L., unit: deg}}"),
        ("rules/families.yaml", "format: 1\nfamilies: {cover-plate: {title: {en: B}, description: B.}}"),
        ("catalogue/sketches/bolt.svg", "<svg/>"),
    ],
)
def test_nothing_shipped_is_replaced(tmp_path, path, text):
    write(tmp_path, record("1", "category: 36"))
    (tmp_path / path).parent.mkdir(parents=True, exist_ok=True)
    (tmp_path / path).write_text((tmp_path / text).read_text() if text.endswith(".yaml") else text)
    with pytest.raises(KbError, match="already exists"):
        kbtool.load(tmp_path)


@pytest.mark.parametrize(
    ("parent", "message"), [("own", "Circular"), ("ec3-20005", "did you mean 'ec3-2005'")]
)
def test_a_bad_parent(tmp_path, parent, message):
    with pytest.raises(KbError, match=f"edition.yaml, line 7.*{message}"):
        kbtool.load(write(tmp_path, edition=f"extends: {parent}\n"))


def test_the_hash_follows_the_content_and_not_the_layout(tmp_path):
    def version(row):
        return kbtool.load(write(tmp_path, record("1", row))).classify("own:1").catalogue_version

    assert version("category: 36") == version("category:    36") != version("category: 40")
    assert version("category: 36").startswith("1.0.0+")
