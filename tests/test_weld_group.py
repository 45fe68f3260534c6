"""The static check of fillet-weld groups, against a published example and independent calculations."""

import json
import math
from itertools import pairwise
from pathlib import Path

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from pytest import approx
from ruamel.yaml import YAML

from kbtool.assess.weld_group.lines import Lines
from kbtool.errors import KbError
from kbtool.schema.results.verify import Result
from kbtool.schema.weld_group import Segment

EXAMPLE = Path(__file__).parents[1] / "docs/examples/weld-group.yaml"
CHANNEL = YAML(typ="safe").load(EXAMPLE)
CENTRED = {"eccentricity": [0, 0, 0]}


def weld(start, end, side=None):
    return {"from": list(start), "to": list(end)} | ({"side": side} if side else {})


def case(**changes):
    """One S235 weld, 100 mm along y, pulled along itself."""
    base = {"kind": "weld-group", "material": "S235", "throat": 5, "segments": [weld((0, 0), (100, 0))]}
    return base | {"load": {"force": [0, 100, 0], **CENTRED}} | changes


def channel(*sides, **changes):
    segments = [each | {"side": side} for each, side in zip(CHANNEL["segments"], sides, strict=True)]
    return CHANNEL | {"method": "directional", "segments": segments} | changes


def test_the_published_example(cli):
    run = cli("verify", EXAMPLE, "--json")
    result = run.json
    Result.model_validate(result)
    assert run.code == 0
    assert result["centroid"] == approx([51, 0], abs=0.05)
    assert result["governing_point"] == approx([124, -125], abs=0.05)
    assert result["line_force"] == approx([-243, 747, 966], abs=1)
    assert result["resultant"] == approx(1245, abs=1)
    assert result["fvw_d"] == approx(245, abs=0.5)
    assert result["required_throat"] == approx(1245 / 245, abs=0.01)
    assert result["beta_lw"] == 1
    assert result["method"] == "simplified"


def test_the_examples_own_5_mm_are_not_quite_enough(kb):
    result = kb.verify(CHANNEL | {"throat": 5})
    assert not result.passed
    assert result.utilisation == approx(1245 / 245 / 5, abs=0.003)


def test_the_side_of_the_fillet_matters_in_the_directional_method(kb):
    # The example's own formula at its point, with either sign of the cross term, over fu / (βw·γM2).
    squares, cross = 2 * 243**2 + 3 * 747**2 + 2 * 966**2, 2 * 243 * 966
    better, worse = math.sqrt(squares - cross) / 424, math.sqrt(squares + cross) / 424
    assert (round(better, 2), round(worse, 2)) == (4.21, 4.79)
    assert kb.verify(channel("right", "right", "left")).required_throat == approx(better, abs=0.005)
    assert kb.verify(channel("right", "right", "right")).required_throat == approx(worse, abs=0.005)
    unstated = kb.verify(CHANNEL | {"method": "directional"})
    assert unstated.required_throat == approx(worse, abs=0.005)
    assert set(unstated.rulings) == {"weld-side", "directional-limit"}
    assert any("worse side" in text for text in unstated.assumptions)


@pytest.mark.parametrize(
    ("material", "strength"),
    [
        ({"material": "S235"}, 208),  # Kloninger, G8
        ({"material": "s355", "fu": 490}, 490 / 3**0.5 / 0.9 / 1.25),
        ({"material": 1.4401}, 245),
        ({"material": "stainless-steel", "fu": 600}, 600 / 3**0.5 / 1.25),
        ({"material": "CuAl7"}, 400 / 3**0.5 / 1.1 / 1.25),
        ({"material": None, "fu": 770, "beta_w": 1.1, "gamma_m2": 1.35}, 770 / 3**0.5 / 1.1 / 1.35),
    ],
)
def test_design_shear_strength(kb, material, strength):
    result = kb.verify(case(**material))
    assert result.fvw_d == approx(strength, rel=1e-3)
    assert result.required_throat == approx(1000 / strength, rel=1e-3)


def test_braze_is_not_normative(kb):
    result = kb.verify(case(material="CuAl7", method="directional"))
    assert not result.normative
    assert "braze-formula" in result.rulings
    assert kb.verify(case()).normative


def test_values_above_the_materials_are_flagged(kb):
    assert len(kb.verify(case(fu=510, beta_w=0.7)).warnings) == 2
    assert not kb.verify(case(fu=340, beta_w=0.9)).warnings


@pytest.mark.parametrize(
    ("force", "throat"),
    [
        ([0, 100, 0], 1000 * 3**0.5 / 360),  # along the weld; fu / (βw·γM2) is 360 for S235
        ([0, 0, 100], 1000 * 2**0.5 / 360),  # across it
        ([100, 0, 0], 1000 * 2**0.5 / 360),
        ([60, 0, 60], 600 * 2**0.5 * 3**0.5 / 360),  # in the throat's plane: shear alone
        ([60, 0, -60], 600 * 2**0.5 / (0.9 * 360 / 1.25)),  # normal to the throat: the limit of σ⊥ governs
    ],
)
def test_directional_method_on_one_weld(kb, force, throat):
    segments = [weld((0, 0), (100, 0), "left")]
    result = kb.verify(case(method="directional", segments=segments, load={"force": force, **CENTRED}))
    assert result.required_throat == approx(throat)
    assert result.utilisation == approx(throat / 5)
    checks = [step.result for step in result.sections[3].steps if step.limit]
    assert max(checks) == approx(result.utilisation)


def test_long_joint(kb):
    long = case(segments=[weld((0, 0), (1500, 0))], load={"force": [0, 1200, 0], **CENTRED})
    result = kb.verify(long)
    assert result.beta_lw == approx(0.8)  # 1.2 - 0.2·1500 / (150·5)
    assert result.utilisation == approx(800 / (5 * 0.8 * 207.846), rel=1e-5)
    at_limit = kb.verify(long | {"throat": result.required_throat})
    assert at_limit.utilisation == approx(1)
    assert at_limit.passed
    assert kb.verify(long | {"joint_length": 0}).beta_lw == 1


def test_a_joint_too_long_for_any_resistance_fails(kb):
    result = kb.verify(case(joint_length=6000))
    assert not result.passed
    assert result.utilisation == math.inf
    Result.model_validate(json.loads(json.dumps(result.to_dict(), allow_nan=False)))


def test_least_dimensions(kb):
    light = {"force": [0, 1, 0], **CENTRED}
    assert kb.verify(case(load=light, throat=3)).passed
    assert kb.verify(case(load=light, throat=2.9)).failed == ("Least dimensions: Throat",)
    assert kb.verify(case(load=light, throat=17)).failed == ("Least dimensions: Shortest weld",)
    corner = [weld((0, 0), (20, 0)), weld((20, 0), (20, 20))]
    assert kb.verify(case(load=light, segments=corner)).passed
    assert not kb.verify(case(load=light, segments=[*corner, weld((50, 0), (79, 0))])).passed
    pair = [weld((0, 0), (20, 0), "left"), weld((20, 0), (0, 0), "left")]
    assert not kb.verify(case(load=light, segments=pair)).passed


def test_a_double_fillet_on_one_line_carries_twice_as_much(kb):
    pair = [weld((0, 0), (100, 0), "left"), weld((0, 0), (100, 0), "right")]
    assert kb.verify(case(segments=pair)).resultant == approx(500)


def test_bending_of_one_slanted_weld(kb):
    # 6M/L² about the axis across a weld of length 100 that runs along (0.6, 0.8).
    result = kb.verify(case(segments=[weld((0, 0), (60, 80))], load={"moment": [0, 0.8, -0.6]}))
    assert result.resultant == approx(6 * 1e6 / 100**2)


def test_a_ring_in_torsion(kb):
    corners = [(50 * math.cos(angle), 50 * math.sin(angle)) for angle in np.linspace(0, 2 * math.pi, 73)]
    ring = [weld(*ends) for ends in pairwise(corners)]
    result = kb.verify(case(segments=ring, load={"moment": [10, 0, 0]}))
    assert result.resultant == approx(10e6 / (2 * math.pi * 50**2), rel=0.003)
    assert result.passed


places = st.tuples(st.integers(-300, 300), st.integers(-300, 300))
groups = st.lists(st.tuples(places, places).filter(lambda ends: ends[0] != ends[1]), min_size=2, max_size=5)
vectors = st.tuples(*[st.integers(-200, 200)] * 3)


@given(groups, vectors, vectors)
def test_the_forces_are_in_equilibrium_with_the_load(ends, force, moment):
    lines = Lines.of([Segment.model_validate(weld(*each)) for each in ends])
    assume(not lines.straight)
    force, moment = 1e3 * np.array(force), 1e5 * np.array(moment)
    forces = lines.forces(force, moment)
    total, turning = np.zeros(3), np.zeros(3)
    for (start, end), (first, last) in zip(np.array(ends, dtype=float), forces, strict=True):
        for share, weight in ((0, 1 / 6), (0.5, 4 / 6), (1, 1 / 6)):  # Simpson's rule, exact here
            part = (first + share * (last - first)) * weight * math.dist(start, end)
            total += part
            turning += np.cross([0, *(start + share * (end - start) - lines.centroid)], part)
    assert total == approx(force, abs=0.1)
    assert turning == approx(moment, abs=10)


def springs_throat(segments, force, at, method):
    """The throat for S235, from a rigid plate on many equal springs. It uses no centroid and no inertia."""
    places, weights, frames = [], [], []
    for (y0, z0), (y1, z1), side in segments:
        start, end = np.array([0, y0, z0], dtype=float), np.array([0, y1, z1], dtype=float)
        along = (end - start) / math.dist(start, end)
        fillet = np.cross([1, 0, 0], along) * (1 if side == "left" else -1)
        in_throat = (fillet + np.array([1, 0, 0])) / math.sqrt(2)
        places += list(np.linspace(start, end, 41))
        weights += [w * math.dist(start, end) / 120 for w in [1, *[4, 2] * 19, 4, 1]]
        frames += [np.array([np.cross(along, in_throat), in_throat, along])] * 41
    moves = [np.hstack([np.eye(3), np.cross(np.eye(3), place).T]) for place in places]
    stiffness = sum(weight * move.T @ move for weight, move in zip(weights, moves, strict=True))
    motion = np.linalg.solve(stiffness, 1e3 * np.r_[force, np.cross(at, force)])
    normal, across, along = np.array([f @ m @ motion for f, m in zip(frames, moves, strict=True)]).T
    if method == "simplified":
        return np.sqrt(3 * (normal**2 + across**2 + along**2)).max() / 360
    return max(np.sqrt(normal**2 + 3 * (across**2 + along**2)).max() / 360, np.abs(normal).max() / 259.2)


@settings(max_examples=40)
@given(
    st.sampled_from(
        [
            [((0, 0), (200, 0)), ((0, 0), (0, 90))],
            [((-80, 100), (0, 100)), ((0, 100), (0, -100)), ((0, -100), (120, -100))],
            [((510, 20), (640, 75)), ((430, -60), (470, 160)), ((700, 0), (705, -90))],
        ]
    ),
    st.lists(st.sampled_from(["left", "right"]), min_size=3, max_size=3),
    vectors.filter(any),
    vectors,
    st.sampled_from(["simplified", "directional"]),
)
def test_unsymmetric_groups_agree_with_a_spring_model(kb, ends, sides, force, at, method):
    segments = [(*each, side) for each, side in zip(ends, sides, strict=False)]
    load = {"force": list(force), "at": list(at)}
    result = kb.verify(case(method=method, segments=[weld(*s) for s in segments], load=load, joint_length=0))
    assert result.required_throat == approx(springs_throat(segments, force, at, method), rel=1e-6)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"material": "S690"}, "'S690' is not held; use one of S235"),
        ({"material": "S355"}, "add `fu`"),
        ({"material": None, "fu": 360}, "both `fu` and `beta_w`"),
        ({"material": "CuAl7", "fu": 510}, "breaks in its filler"),
        ({"fu": 360e6}, "fu"),
        ({"throat": 0}, "throat"),
        ({"segments": [weld((5, 5), (5, 5))]}, "Segment 1 has no length"),
        ({"segments": [weld((0, 0), (100, 0)), weld((150, 0), (50, 0))]}, "1 and 2 lie on each other"),
        ({"segments": [weld((0, 0), (90, 0), "left"), weld((90, 0), (0, 0), "right")]}, "on each other"),
        ({"segments": [weld((0, 0), (math.nan, 0))]}, "to"),
        ({"load": {"force": [0, 100, 0]}}, "where the force acts"),
        ({"load": {"force": [0, 0, 0], **CENTRED}}, "load is zero"),
        ({"load": {"force": [0, 0, 10], "eccentricity": [50, 0, 0]}}, "cannot carry the 0.5 kNm"),
    ],
)
def test_bad_cases_are_refused(kb, changes, message):
    with pytest.raises(KbError, match=message):
        kb.verify(case(**changes))


def test_the_report_has_the_figure_and_the_clauses(cli, tmp_path):
    report = tmp_path / "weld.html"
    assert cli("verify", EXAMPLE, "--report", report).code == 0
    page = report.read_text(encoding="utf-8")
    for text in ("image/svg+xml", "EN 1993-1-8, 4.5.3.3", "EN 1993-1-8, 4.11", "1,245", "5.09 mm"):
        assert text in page


def test_the_figure_rings_the_governing_point(kb):
    from kbtool.render.weld_group_plot import weld_group_figure

    figure = weld_group_figure(**kb.verify(CHANNEL).sections[0].parts[0].arguments)
    (ring,) = [line for line in figure.axes[0].lines if line.get_markersize() == 20]
    assert ring.get_xydata().tolist() == [approx([175, -125])]
