"""`diff` between editions, and between two versions of one."""

import json

import pytest

from tests.folders import record, write


def plain(document):
    return {(c["region"], c["before"], c["after"]) for c in document["changes"] if c["plain"]}


def test_the_edge_gusset_as_welded(cli):
    document = cli("diff", "ec3-2005", "stuttgart-proposal", "--family", "edge-gusset", "--json").json
    assert {(before, after) for _, before, after in plain(document)} == {(40, 56)}


def test_regions_follow_the_band_edges_of_both(kb):
    """EN 8.4/1 has edges at 50, 80 and 100; FKM 521 at 50, 150 and 300."""
    changes = kb.diff("ec3-2005", "fkm-iiw", "longitudinal-attachment")["changes"]
    found = {
        (c["before"], c["after"]): c["conditions"]["length"]
        for c in changes
        if c["plain"] and c["before_records"] == ["ec3-2005:8.4.1"]
    }
    assert found.keys() == {(63, 71), (56, 71), (56, 63), (56, 50)}
    assert found[63, 71] == {"above": 80, "at_most": 100}
    assert found[56, 71] == {"above": 100, "at_most": 150}


def test_different_measures_are_named_or_fixed(kb):
    pair = ("ec3-2005", "stuttgart-proposal", "longitudinal-attachment")
    assert any("toe_distance" in note and "weld_leg" in note for note in kb.diff(*pair)["notes"])
    fixed = {
        (c["before"], c["after"]): c["conditions"]["length"]
        for c in kb.diff(*pair, weld_leg=6)["changes"]
        if c["plain"] and c["after"]
    }
    assert fixed[80, 71] == {"above": 50 - 12, "at_most": 50} and fixed[56, 63] == {"above": 200 - 12}


@pytest.mark.parametrize("family", ["longitudinal-attachment", "edge-gusset", "cover-plate", "bolt"])
def test_each_regions_example_classifies_as_the_diff_says(kb, family):
    changes = kb.diff("ec3-2005", "fkm-iiw", family)["changes"]
    assert changes
    for change in changes:
        for edition, side in (("ec3-2005", "before"), ("fkm-iiw", "after")):
            candidates = kb.classify(family, edition, **change["example"]).candidates
            assert candidates == ([change[side]] if change[side] else []), change


def test_what_only_one_covers(kb):
    document = kb.diff("ec3-2005", "stuttgart-proposal")
    assert "bolt" in document["only_before"] and document["only_after"] == []
    brazed = [c for c in document["changes"] if "stuttgart-proposal:8-10" in c["after_records"]]
    assert {(c["before"], c["after"]) for c in brazed} == {(None, 100)}


def test_an_edition_without_tables_is_not_said_to_cover_nothing(kb):
    document = kb.diff("ec3-2005", "ec3-2025")
    assert document["changes"] == [] and any("not catalogued" in note for note in document["notes"])


def test_two_folders_of_one_edition(cli, tmp_path):
    rows = "when: length <= {0}, category: 45", "when: length > {0}, category: 40"
    old, new = (
        write(tmp_path / str(edge), record("1", *(r.format(edge) for r in rows))) for edge in (100, 150)
    )
    (change,) = cli("diff", f"own@{old}", f"own@{new}", "--json").json["changes"]
    assert (change["before"], change["after"]) == (40, 45) and change["region"].endswith(
        "100 < length <= 150"
    )


def test_an_export_against_the_installed_version(cli, kb, tmp_path):
    export = kb.export()
    records = export["sources"][0]["catalogue/ec3-2005/table-8.4.yaml"]["records"]
    next(each for each in records if each["id"] == "8.4.5")["rows"][0]["category"] = 45
    (tmp_path / "old.json").write_text(json.dumps(export))
    document = cli("diff", f"ec3-2005@{tmp_path / 'old.json'}", "ec3-2005", "--json").json
    assert {(c["family"], c["before"], c["after"]) for c in document["changes"]} == {("edge-gusset", 45, 40)}
    assert document["before"]["catalogue_version"] != document["after"]["catalogue_version"]


@pytest.mark.parametrize("content", ["{", "[]", '{"sources": 3}', '{"format": 2}'])
def test_a_file_that_is_no_export(cli, tmp_path, content):
    (tmp_path / "old.json").write_text(content)
    done = cli("diff", f"ec3-2005@{tmp_path / 'old.json'}", "ec3-2005")
    assert done.code == 2 and "old.json" in done.err
