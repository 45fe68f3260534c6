"""The steps of a category along one dimension."""

import math
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kbtool import KbError
from kbtool.engine.sweep import sweep
from kbtool.schema.results.sweep import Result


def steps_of(kb, target, along, edition=None, start=None, stop=None, **facts):
    document = sweep(kb._engine, target, along, edition and [edition], facts, start, stop)
    Result.model_validate(document, strict=False)
    return document["results"][0]["steps"]


def test_the_bands_of_table_8_4_detail_1(kb):
    steps = steps_of(kb, "longitudinal-attachment", "length", "ec3-2005", stop=200)
    assert [(step["region"], step["delta_sigma_c"]) for step in steps] == [
        ("0 < length <= 50", 80),
        ("50 < length <= 80", 71),
        ("80 < length <= 100", 63),
        ("100 < length <= 200", 56),
    ]


def test_edges_carry_through_a_derived_fact(kb):
    # The proposal's limits of 50 and 200 mm run from toe to toe, so two legs of 6 mm come off them.
    steps = steps_of(kb, "longitudinal-attachment", "length", "stuttgart-proposal", weld_leg=6)
    assert [(step["stop"], step["includes_stop"]) for step in steps[:2]] == [(38, True), (188, True)]
    assert [step["delta_sigma_c"] for step in steps] == [80, 71, 63]


def test_a_size_factor_is_drawn_as_a_curve(kb):
    flat, falling = steps_of(kb, "ec3-2005:8.1.14", "diameter", stop=100)
    assert (flat["stop"], flat["delta_sigma_c"]) == (30, 50)
    assert (falling["category"], falling["delta_sigma_c"]) == ("50", None)
    assert len(falling["points"]) > 10
    for diameter, strength in falling["points"]:
        assert strength == pytest.approx(50 * (30 / diameter) ** 0.25)


def test_a_stretch_with_no_single_answer_has_no_line(kb):
    steps = steps_of(kb, "longitudinal-attachment", "length", "aisc-360-22")
    (open_step,) = (step for step in steps if step["status"] == "needs_input")
    assert (open_step["start"], open_step["stop"]) == (50, 100)
    assert (open_step["points"], open_step["missing"]) == ([], ["attachment_thickness"])


def test_a_stretch_that_contradicts_the_other_facts_is_impossible(kb):
    steps = steps_of(kb, "longitudinal-attachment", "length", "ec3-2005", stop=200, toe_distance=90)
    assert (steps[-1]["status"], steps[-1]["start"]) == ("impossible", pytest.approx(90))


def test_no_step_comes_of_a_dimension_that_is_all_but_zero(kb):
    facts = {"penetration": "full", "welded_from": "both-sides", "ndt": "full", "transition": "none"}
    steps = steps_of(kb, "butt-weld", "thickness", "fkm-iiw", convexity=0.1, **facts)
    assert {step["status"] for step in steps} == {"needs_input"}


def test_it_runs_past_the_last_edge_and_the_given_value(kb):
    assert 100 < steps_of(kb, "ec3-2005:8.4.1", "length")[-1]["stop"] <= 200
    assert steps_of(kb, "ec3-2005:8.4.1", "length", length=900)[-1]["stop"] > 900


@pytest.mark.parametrize(
    ("along", "options", "cause"),
    [
        ("finish", {}, "is a kind"),
        ("lenght", {}, "did you mean 'length'"),
        ("length", {"start": 80, "stop": 50}, "empty"),
        ("length", {"start": -1}, "start=-1"),
        ("length", {"stop": "inf"}, "finite"),
        ("length", {"toe_distance": 100, "weld_leg": 6}, "cannot vary"),
    ],
)
def test_a_bad_sweep_is_refused(kb, along, options, cause):
    with pytest.raises(KbError, match=cause):
        steps_of(kb, "longitudinal-attachment", along, "ec3-2005", **options)


CASES = [
    ("longitudinal-attachment", "length", {"weld_leg": 6, "attachment_thickness": 7}),
    ("edge-gusset", "radius", {"end": "radiused", "finish": "toe-ground", "length": 300, "width": 200}),
    ("cover-plate", "thickness", {"attachment_thickness": 25, "overhang": "none"}),
    ("cruciform-joint", "toe_distance", {"penetration": "fillet", "thickness": 25, "misalignment": 0}),
    ("lattice-joint", "chord_thickness", {"node": "gap-k", "section": "circular", "brace_thickness": 3}),
]


@pytest.mark.parametrize(("family", "along", "facts"), CASES, ids=[case[0] for case in CASES])
def test_the_steps_agree_with_classify(kb, family, along, facts):
    document = sweep(kb._engine, family, along, None, facts)
    for line in document["results"]:
        for before, after in pairwise(line["steps"]):
            assert before["stop"] == after["start"]
            assert before["includes_stop"] != after["includes_start"]

    @settings(max_examples=40)
    @given(st.integers(1, int(document["stop"] * 2)).map(lambda halves: halves / 2))
    def check(x):
        for line in document["results"]:
            (step,) = (
                step
                for step in line["steps"]
                if step["start"] < x < step["stop"]
                or (x, True)
                in [(step["start"], step["includes_start"]), (step["stop"], step["includes_stop"])]
            )
            try:
                result = kb.classify(family, line["edition"], **facts, **{along: x})
            except KbError:
                assert step["status"] == "impossible"
                continue
            assert (step["status"], step["record"]) == (result.status, result.record)
            if step["delta_sigma_c"] is not None:
                assert math.isclose(step["delta_sigma_c"], result.delta_sigma_c)

    check()
