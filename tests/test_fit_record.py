"""From the test bench to a cited record of a user's own edition."""

from pathlib import Path

import pytest
from pytest import approx

import kbtool
from kbtool.assess.fit import record as fit_record
from kbtool.assess.support import evidence
from kbtool.errors import KbError
from kbtool.schema.results.fit import Result

TESTS = Path(__file__).parents[1] / "docs/examples/tests.csv"
BUSH = {"record": "lab:bush", "family": "small-attachment", "when": "length <= 30"}


@pytest.fixture(scope="module")
def welded(kb):
    """Series 15 of the thesis: 93.7 MPa."""
    return kb.fit(TESTS, where={"joining": "welded"})


@pytest.fixture
def folder(kb, welded, tmp_path):
    kb.save_fit(welded, tmp_path / "lab", **BUSH)
    return tmp_path / "lab"


def contents(root):
    return {path: path.is_file() and path.read_bytes() for path in root.rglob("*")}


def test_two_commands_give_a_cited_category(cli, tmp_path):
    words = ["--record", "lab:bush", "--family", "small-attachment", "--when", "length <= 30", "--json"]
    Result.model_validate(cli("fit", TESTS, "--where", "joining=welded", "--save", tmp_path, *words).json)
    found = cli("compare", "small-attachment", "length=30", "weld_leg=5", "--catalogue", tmp_path, "--json")
    results = {result["edition"]: result for result in found.json["results"]}
    own = results["lab"]
    assert (own["delta_sigma_c"], own["normative"], own["evidence"]) == (90, False, "single-source")
    assert own["citation"].startswith("Own tests")
    assert results["stuttgart-proposal"]["delta_sigma_c"] == 80
    checked = cli("validate", "--catalogue", tmp_path, "--json")
    assert (checked.code, checked.json["errors"], checked.json["warnings"]) == (0, [], [])


@pytest.mark.parametrize("facts", [{"length": 31}, {"material": "aluminium"}, {"joining": "brazed"}])
def test_the_record_claims_no_more_than_was_tested(folder, facts):
    result = kbtool.load(folder).classify("small-attachment", edition="lab", **{"length": 30} | facts)
    assert result.status == "not_covered"


def test_the_record_has_its_evidence_and_a_curve_without_a_limit(folder):
    own = kbtool.load(folder)
    (entry,) = evidence(own._engine.base, own._engine.base.record("lab:bush"))
    assert (entry["recomputed"], entry["tests"], entry["strength"]) == (True, 15, approx(93.7, abs=0.05))
    assert "scatter is small" in entry["reservations"][0]
    assert own.curve("lab:bush", length=30).endurance(9) == approx(2e9)


def test_another_method_is_quoted_and_keeps_its_slope(kb, tmp_path):
    kb.save_fit(kb.fit(TESTS, slope=3.5, notch_factor=3), tmp_path, **BUSH)
    own = kbtool.load(tmp_path)
    record = own._engine.base.record("lab:bush")
    assert record.stress_basis == "notch"
    assert not evidence(own._engine.base, record)[0]["recomputed"]
    assert own.curve("lab:bush", length=30, stress_basis="notch").slope == 3.5


@pytest.mark.parametrize("loaded", [False, True])
def test_adding_to_an_edition_keeps_what_is_there(kb, cli, folder, loaded):
    head = folder / "catalogue/lab/edition.yaml"
    head.write_text("# Prüflabor\n" + head.read_text(encoding="utf-8"), encoding="utf-16")
    saver = kbtool.load(folder) if loaded else kb
    brazed = kb.fit(TESTS, where={"joining": "brazed"})
    saver.save_fit(brazed, folder, record="lab:1.10", family="small-attachment", when="joining = brazed")
    own = kbtool.load(folder)
    for joining, category in (("welded", 90), ("brazed", 100)):
        result = own.classify("small-attachment", edition="lab", length=30, joining=joining)
        assert result.delta_sigma_c == category
    assert result.catalogue_version.startswith("1.1.0+")
    assert head.read_text(encoding="utf-8").startswith("# Prüflabor\n")
    assert cli("validate", "--catalogue", folder).code == 0


def test_adding_to_a_starter_folder(kb, cli, welded, tmp_path):
    assert cli("new", tmp_path / "ours").code == 0
    kb.save_fit(welded, tmp_path / "ours", **BUSH)
    assert cli("validate", "--catalogue", tmp_path / "ours").code == 0


@pytest.mark.parametrize(
    "when",
    [None, "length = 30", "20 < length < 3cm and thickness >= 100/3", "shape = bush or toe_distance <= 50"],
)
def test_any_condition_validates(kb, cli, welded, tmp_path, when):
    kb.save_fit(welded, tmp_path, **BUSH | {"when": when})
    assert cli("validate", "--catalogue", tmp_path).code == 0


def test_overwriting_when_asked(kb, folder):
    kb.save_fit(kb.fit(TESTS, where={"joining": "welded"}, deviation=0.186), folder, **BUSH, overwrite=True)
    assert kbtool.load(folder).classify("lab:bush", length=30).delta_sigma_c == 71


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({}, "lab:bush exists"),
        ({"record": "lab:other", "when": "length <= 40"}, "both apply where .*length <= 30"),
        ({"record": "ec3-2005:bush"}, "shipped"),
        ({"record": "bush"}, "as in lab:bush"),
        ({"record": "lab:../bush"}, "not a record's id"),
        ({"record": "lab:b", "family": "small-atachment"}, "did you mean"),
        ({"record": "lab:b", "when": "lenght < 3"}, "did you mean 'length'"),
        ({"record": "lab:b", "when": "50 < length < 40"}, "No detail meets"),
        ({"record": "lab:b", "when": "stress = shear"}, "leave them out"),
    ],
)
def test_a_refusal_changes_nothing(kb, folder, changes, message):
    pooled = kb.fit(TESTS, deviation=0.2)
    before = contents(folder)
    with pytest.raises(KbError, match=message):
        kb.save_fit(pooled, folder, **BUSH | changes)
    assert contents(folder) == before


def test_what_cannot_be_saved(kb, welded, folder):
    with pytest.raises(KbError, match="fix the slope"):
        kb.save_fit(kb.fit(TESTS, slope="free"), folder, **BUSH, overwrite=True)
    with pytest.raises(KbError, match="would overwrite the tests"):
        kb.save_fit(kb.fit(folder / "catalogue/lab/fit-bush.csv"), folder, **BUSH, overwrite=True)
    head = folder / "catalogue/lab/edition.yaml"
    head.write_text(head.read_text().replace("normative: false", "normative: true"))
    with pytest.raises(KbError, match="is normative"):
        kb.save_fit(welded, folder, **BUSH, overwrite=True)


@pytest.mark.parametrize("record", ["lab:long", "other:long"])
def test_a_full_disk_leaves_the_folder_as_it_was(kb, welded, folder, monkeypatch, record):
    write = fit_record.write_atomically

    def failing(path, content):
        if path.name == "fit-long.yaml":
            raise KbError("No space left on device.")
        write(path, content)

    monkeypatch.setattr(fit_record, "write_atomically", failing)
    before = contents(folder)
    with pytest.raises(KbError, match="No space"):
        kb.save_fit(welded, folder, record=record, family="small-attachment", when="length > 30")
    assert contents(folder) == before
