from pathlib import Path

import pytest

import kbtool
from tests.released import surface, values

STORED = Path(__file__).with_name("format-1")


def test_nothing_released_is_gone_and_all_that_is_new_is_recorded(kb):
    now, released = surface.current(kb), surface.recorded()
    assert not released - now, "programs may depend on these"
    assert not now - released, "to promise these, run: python -m tests.released"


def test_a_value_changes_only_with_its_version_and_the_changelog(kb):
    now = values.current(kb.export())
    assert list(values.faults(values.recorded(), now, values.CHANGELOG.read_text("utf-8"))) == []
    assert now == values.recorded(), "run: python -m tests.released"


def test_a_changed_value_is_caught(kb):
    export, changelog = kb.export(), values.CHANGELOG.read_text("utf-8")
    old = values.current(export)
    record = export["sources"][0]["catalogue/ec3-2005/table-8.4.yaml"]["records"][0]

    def faults(entry=""):
        return " ".join(values.faults(old, values.current(export), entry + changelog))

    record["title"]["en"] = "Other words"
    assert faults() == ""
    record["rows"][0]["category"] = 90
    assert "8.4.1 changed, so raise the version of ec3-2005" in faults()
    export["editions"][0]["version"] = "99.0.0"
    assert "has no entry '## ec3-2005 99.0.0'" in faults()
    assert "Name `8.4.1`" in faults("## ec3-2005 99.0.0\n- Something.\n## ")
    assert faults("## ec3-2005 99.0.0\n- `8.4.1`: 90 up to 50 mm.\n## ") == ""


def test_a_catalogue_of_format_1_opens():
    assert kbtool.validate(STORED).errors == ()
    kb = kbtool.load(STORED)
    assert kb.classify("edge-gusset", "stored", length=400, thickness=50).delta_sigma_c == pytest.approx(
        36 * 0.5**0.2
    )
    assert kb.curve("stored", "K1").endurance(100) == pytest.approx(2e6 * 0.5**4)


@pytest.mark.parametrize(
    ("name", "key", "expected"),
    [("ec3", "damage", 0.8101), ("fkm", "utilisation", 0.858), ("weld-group", "required_throat", 5.09)],
)
def test_a_case_of_format_1_opens(kb, name, key, expected):
    assert kb.verify(STORED / f"{name}.yaml").to_dict()[key] == pytest.approx(expected, rel=2e-3)
