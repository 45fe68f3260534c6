"""The test evidence behind the proposals."""

import sys

import pytest
from pytest import approx

from kbtool.assess.support import evidence
from kbtool.render.support import support_lines
from kbtool.schema.results.fit import SupportEntry


@pytest.fixture(scope="module")
def base(kb):
    return kb._engine.base


def proposal(base, key):
    return evidence(base, base.record(f"stuttgart-proposal:{key}"))


def test_every_proposal_has_evidence_and_reservations(base):
    for key in base.edition("stuttgart-proposal").records:
        entries = [SupportEntry.model_validate(entry) for entry in proposal(base, key)]
        assert entries and all(entry.strength for entry in entries)
        assert any(entry.reservations for entry in entries)
        assert max(map(len, support_lines(proposal(base, key)))) <= 76


@pytest.mark.parametrize(
    ("key", "figures"),  # Tab. 5-2
    [
        ("8-1", (339, 3.25, 74)),
        ("8-2", (136, 4.63, 58)),
        ("8-3", (1564, 7.87, 80)),
        ("8-4", (224, 3.25, 51)),
        ("8-5", (237, 5.21, 84)),
    ],
)
def test_tests_that_are_not_shipped_are_quoted(base, key, figures):
    entry = proposal(base, key)[0]
    assert (entry["tests"], entry["scatter"], entry["strength"]) == figures
    assert support_lines([entry])[0].endswith("(quoted)")


@pytest.mark.parametrize(("key", "tests", "printed"), [("8-5", 15, 94), ("8-9", 68, 84), ("8-10", 57, 102)])
def test_shipped_tests_are_recomputed(base, key, tests, printed):
    entry = proposal(base, key)[-1]
    assert (entry["recomputed"], entry["tests"], entry["note"]) == (True, tests, None)
    assert entry["printed"]["strength"] == printed != entry["strength"] == approx(printed, abs=0.5)


def test_a_figure_that_does_not_reproduce_is_pointed_out(base):
    assert "  The tests give 86.9 MPa, not the printed 91." in support_lines(proposal(base, "8-8"))


def test_without_scipy_the_figures_are_quoted(base, monkeypatch):
    monkeypatch.setitem(sys.modules, "scipy", None)
    (entry,) = proposal(base, "8-10")
    assert (entry["recomputed"], entry["strength"]) == (False, 102)
    assert "needs scipy" in entry["note"]


def test_a_selection_that_finds_nothing_is_quoted_with_the_cause(base):
    record = base.record("stuttgart-proposal:8-10")
    (entry,) = evidence(base, record._replace(support=(record.support[0] | {"where": {"series": ["4"]}},)))
    assert (entry["recomputed"], entry["strength"]) == (False, 102)
    assert "has series = '4'" in entry["note"]


def test_show_gives_the_evidence(cli):
    assert "57 tests, ΔσC 101.8 MPa" in cli("show", "stuttgart-proposal:8-10").out
