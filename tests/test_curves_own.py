"""Curves in a user's own edition: any shape as data, and a clear word for a faulty one."""

import json
import math

import numpy as np
import pytest
from pytest import approx

import kbtool
from kbtool.errors import KbError

SOURCE = {"title": "Ours", "citation": "Works standard 7", "evidence": "source-text", "ordinary": True}
TWO = [{"slope": 3, "to": 1e7}, {"slope": 5}]


@pytest.fixture
def own(tmp_path):
    def load(shape=None, extends=None, name="ours", **keys):
        head = {
            "id": "works",
            "title": {"en": "Works"},
            "version": "1.0.0",
            "cite_as": "WS",
            "normative": False,
        }
        files = {"catalogue/works/edition.yaml": head | ({"extends": extends} if extends else {})}
        if shape:
            files["rules/works/curves.yaml"] = {"curves": {name: SOURCE | shape}, **keys}
        for path, content in files.items():
            (tmp_path / path).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / path).write_text(json.dumps({"format": 1, **content}))
        return kbtool.load(tmp_path)

    return load


def test_knees_on_both_sides_of_the_reference_point(own):
    ends = [(4, 2e4), (2, 2e5), (3, 2e7), (4.5, 2e8)]
    curve = own({"segments": [{"slope": m, "to": n} for m, n in ends]}).curve("works", 100)
    falls = [1 / 4, 1 / 2, 1 / 3, 1 / 3, 1 / 4.5]  # in decades of stress for each decade of cycles
    cycles = 2 * 10.0 ** np.arange(3, 9)
    expected = 100 * 10 ** (sum(falls[:3]) - np.cumsum([0, *falls]))
    assert curve.strength(cycles) == approx(expected)
    assert curve.endurance(expected[:-1]) == approx(cycles[:-1])
    assert curve.miner_sum(expected[:-1], cycles[:-1]) == approx(5)
    assert (curve.slope, curve.cut_off, curve.endurance(expected[-1] * 0.99)) == (
        3,
        approx(expected[-1]),
        math.inf,
    )


def test_an_extending_edition_replaces_one_curve_and_keeps_the_rest(own):
    kb = own({"segments": TWO}, extends="ec3-2005", name="normal")
    curve = kb.curve("works:8.4.1", length=120)
    assert (curve.citation, curve.cut_off, curve.endurance(35)) == (
        "Works standard 7",
        None,
        approx(8_192_000),
    )
    assert kb.curve("works", 90, curve="stud").rulings[0].id == "stud-curve"


def test_an_edition_without_curves_says_where_to_add_them(own):
    with pytest.raises(KbError, match=r"rules/works/curves\.yaml"):
        own().curve("works", 80)


def test_two_ordinary_curves_are_never_chosen_between_by_order(own):
    with pytest.raises(KbError, match="more than one ordinary curve"):
        own({"segments": TWO}, extends="ec3-2005").curve("works", 80)


@pytest.mark.parametrize(
    ("shape", "named", "message"),
    [
        ({"segments": [{"slope": 3}, {"slope": 5}]}, {}, "needs `to`"),
        ({"segments": [{"slope": 3, "to": 1e8}, {"slope": 5, "to": 1e7}]}, {}, "more cycles"),
        ({"segments": [{"slope": 3, "to": 1e5}]}, {}, "cut-off lies before"),
        ({"segments": [{"slope": 0.333}]}, {}, "between 1 and 100"),
        ({"segments": [{"slope": "1 / length"}]}, {}, "name no fact"),
        ({"segments": TWO, "rulings": ["lost"]}, {}, "'lost'"),
        ({"segments": TWO, "fatigue_limit": "threshold"}, {}, "needs a `threshold`"),
        ({"segments": TWO, "upper_bound": {"strength": 80, "slope": 5}}, {}, "above its `upper_bound`"),
        ({"segments": TWO}, {"lines": {"ours": {"log_a": [12.164]}}}, "one entry for each"),
        ({"segments": TWO}, {"lines": {"ours": {"log_a": [12.164, 15.066]}}}, "not at the knee"),
        ({"segments": TWO}, {"lines": {"ours": {"log_a": [1.4e12, 4e15]}}}, "too large"),
        ({"segments": TWO}, {"lines": {"ours": {"log_a": [-1e4, -1e4]}}}, "too large or too small"),
    ],
)
def test_a_faulty_curve_is_refused_with_its_file(own, shape, named, message):
    with pytest.raises(KbError, match=rf"curves\.yaml.*{message}"):
        own(shape, classes={"X": {"strength": 90, **named}}).curve("works", "X")
