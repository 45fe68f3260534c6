"""S-N curves and the Miner sum, from Python."""

import dataclasses
import math
import pickle

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from kbtool.assess.curves.build import category_series
from kbtool.errors import KbError

# A lecture's exercise on EN 1993-1-9, for category 80.
EXERCISE = [129.7, 103.8, 64.9, 13.0], [1e5, 4e5, 6e5, 2e6]


def test_category_125_gives_the_lectures_figures(kb):
    curve = kb.curve("ec3-2005", 125)
    assert (curve.name, curve.slope) == ("normal", 3)
    assert (curve.fatigue_limit, curve.cut_off) == approx((92.10, 50.59), abs=0.005)
    assert curve.endurance(100) == 3_906_250
    assert curve.endurance(90) == approx(5_611_438, abs=1)
    assert curve.endurance(50) == math.inf
    assert curve.strength(3.65e6) == approx(102.29, abs=0.005)


def test_the_lectures_spectrum(kb):
    assert kb.curve("ec3-2005", 80).miner_sum(*EXERCISE) == approx(0.8101, abs=5e-5)
    assert kb.curve("ec3-2005", 80, gamma_mf=1.35).miner_sum(*EXERCISE) == approx(1.993, abs=5e-4)


def test_the_toboggan_with_the_standards_curve_and_with_one_slope(kb):
    # P. Kloninger, Betriebsfestigkeitsnachweis nach DIN EN 1993-1-9, prints 0.91 for one slope.
    ranges, counts = [105.7, 81.68, 64.86, 88.88, 129.72], 2_304_000 * np.array([0.3, 0.3, 0.2, 0.15, 0.05])
    single = kb.curve("ec3-2005", 100, single_slope=True)
    assert kb.curve("ec3-2005", 100).miner_sum(ranges, counts) == approx(0.892, abs=5e-4)
    assert single.miner_sum(ranges, counts) == approx(0.906, abs=5e-4)
    assert (single.fatigue_limit, single.cut_off, single.endurance(10)) == (None, None, approx(2e9))


def test_shear_has_a_cut_off_and_no_knee(kb):
    curve = kb.curve("ec3-2005", 80, shear=True)
    assert (curve.name, curve.stress, curve.slope, curve.fatigue_limit) == ("shear", "shear", 5, None)
    assert curve.cut_off == approx(36.58, abs=0.005)
    assert curve.miner_sum([60, 30], [1e6, 1e9]) == approx(0.1187, abs=5e-5)


def test_gamma_divides_everything_but_the_category(kb):
    curve = kb.curve("ec3-2005", 125, gamma_mf=1.25)
    assert curve.delta_sigma_c == 125
    assert (curve.fatigue_limit, curve.cut_off) == approx((73.68, 40.47), abs=0.005)
    assert (curve.endurance(100), curve.strength(2e6)) == approx((2e6, 100))


def test_the_cut_off_itself_does_damage_and_the_limit_itself_does_none_at_constant_amplitude(kb):
    curve = kb.curve("ec3-2005", 71)
    below, above = np.nextafter(curve.cut_off, 0), np.nextafter(curve.fatigue_limit, 99)
    assert curve.endurance([curve.cut_off, below]) == approx([1e8, math.inf])
    assert curve.miner_sum([curve.cut_off, below], 1e8) == approx(1)
    assert curve.endurance([above, curve.fatigue_limit], constant_amplitude=True) == approx([5e6, math.inf])
    assert curve.strength(1e12) == curve.cut_off
    assert curve.strength(1e12, constant_amplitude=True) == curve.fatigue_limit
    assert [curve.segment_at(value).slope for value in (100, 40, curve.cut_off)] == [3, 5, 5]
    assert curve.segment_at(below) is None


@pytest.mark.parametrize(("printed", "raised"), [("36*", 40), ("45*", 50), ("56*", 63)])
def test_a_starred_category_may_rise_one_step_with_a_later_limit(kb, printed, raised):
    ordinary, starred = kb.curve("ec3-2005", printed), kb.curve("ec3-2005", printed, curve="starred")
    assert (ordinary.name, ordinary.delta_sigma_c) == ("normal", int(printed[:2]))
    assert (starred.category, starred.delta_sigma_c) == (str(raised), raised)
    assert starred.fatigue_limit == approx(raised * 0.2 ** (1 / 3))
    assert printed in starred.notes[0]


@pytest.mark.parametrize(
    ("edition", "name", "slope", "ruling"),
    [
        ("ec3-2005", "lattice", 5, "lattice-curve"),
        ("ec3-2005", "stud", 8, "stud-curve"),
        ("fkm-iiw", "normal", 3, "curve-under-spectrum"),
        ("fkm-iiw", "shear", 5, "curve-under-spectrum"),
    ],
)
def test_a_line_without_a_sourced_knee_runs_on_and_says_so(kb, edition, name, slope, ruling):
    curve = kb.curve(edition, 90, curve=name)
    assert (curve.cut_off, curve.endurance(9)) == (None, approx(2e6 * 10**slope))
    assert ruling in [each.id for each in curve.rulings]


def test_the_fkm_limits_are_twice_the_guidelines_amplitudes(kb):
    assert kb.curve("fkm-iiw", 100).fatigue_limit == approx(2 * 36.9, rel=0.002)
    assert kb.curve("fkm-iiw", 100, shear=True).fatigue_limit == approx(2 * 22.9, rel=0.002)


def test_the_proposal_is_marked_and_never_above_the_standards_curve(kb):
    proposal, cycles = kb.curve("stuttgart-proposal", 71), np.geomspace(1e4, 1e10, 50)
    assert not proposal.normative
    assert proposal.endurance(45) == approx(2e6 * (71 / 45) ** 3)
    assert (proposal.strength(cycles) <= kb.curve("ec3-2005", 71).strength(cycles) * (1 + 1e-12)).all()


def test_a_detail_brings_its_category_and_its_source(kb):
    by_record = kb.curve("ec3-2005:8.4.1", length=120)
    by_family = kb.curve("ec3-2005", detail="longitudinal-attachment", length=120)
    assert by_record == by_family
    assert (by_record.record, by_record.delta_sigma_c) == ("ec3-2005:8.4.1", 56)
    assert "Table 8.4" in by_record.detail.citation


def test_a_size_factor_lowers_the_whole_curve(kb):
    curve = kb.curve("ec3-2005:8.3.1", thickness=50)
    assert (curve.category, curve.delta_sigma_c) == ("112", approx(97.50, abs=0.005))
    assert (curve.fatigue_limit, curve.cut_off) == approx((97.5 * 0.7368, 97.5 * 0.4047), abs=0.01)


def test_a_record_brings_its_own_curve_and_keeps_it(kb):
    stud = kb.curve("ec3-2005:8.5.10")
    assert (stud.name, stud.stress, stud.slope) == ("stud", "shear", 8)
    with pytest.raises(KbError, match="has the curve 'stud' alone"):
        kb.curve("ec3-2005:8.5.10", curve="shear")


def test_a_category_off_the_series_is_drawn_with_a_note(kb):
    assert "not in the edition's series" in kb.curve("ec3-2005", "74,5").notes[0]
    assert kb.curve("ec3-2005", np.int64(71)).notes == ()
    assert category_series(kb._engine, "ec3-2005", "shear").categories == (80, 100)


@pytest.mark.parametrize(
    ("arguments", "options", "message"),
    [
        ((), {}, "needs an edition and a category"),
        (("ec3-2005",), {}, "needs a detail or a category"),
        (("ec-2005", 71), {}, "did you mean 'ec3-2005'"),
        (("ec3-2005", "E"), {}, "has no category 'E'"),
        (("ec3-2005", math.nan), {}, "has no category"),
        (("ec3-2005", True), {}, "has no category"),
        (("ec3-2005", -71), {}, "no fatigue strength"),
        (("ec3-2005", 71e6), {}, "no fatigue strength"),
        (("ec3-2005", "71*"), {}, r"36\*, 45\*, 56\*"),
        (("ec3-2005", 56), {"curve": "starred"}, "56 has none"),
        (("ec3-2005", 71), {"curve": "latice"}, "did you mean 'lattice'"),
        (("ec3-2005", 71), {"curve": "lattice", "shear": True}, "is for normal stress"),
        (("ec3-2005", 71), {"gamma_mf": 0.87}, "divides the strength"),
        (("ec3-2005", 71), {"gamma_mf": math.nan}, "divides the strength"),
        (("ec3-2005", 71), {"gamma_Mf": 1.15}, "did you mean 'gamma_mf'"),
        (("ec3-2005", 112), {"thickness": 50}, "takes no 'thickness'; name a record"),
        (("stuttgart-proposal", 80), {"shear": True}, "no ordinary curve for shear"),
        (("ec3-2005:8.4.1",), {}, "add length"),
        (("ec3-2005:8.4.1", 56), {"length": 120}, "leave one out"),
        (("ec3-2005:8.4.1",), {"length": 120, "material": "aluminium"}, "no category"),
        (("ec3-2005:8.4.1",), {"length": 120, "curve": "shear"}, "is for shear stress"),
    ],
)
def test_a_curve_that_cannot_be_chosen_is_refused(kb, arguments, options, message):
    with pytest.raises(KbError, match=message):
        kb.curve(*arguments, **options)


@pytest.mark.parametrize("bad", [-1, math.nan, math.inf, None])
def test_a_bad_range_or_count_is_refused_with_its_place(kb, bad):
    curve, good = kb.curve("ec3-2005", 71), [1.0] * 9001
    for call, what in (
        (lambda values: curve.miner_sum(values, good), "stress range"),
        (lambda values: curve.miner_sum(good, values), "count"),
        (curve.endurance, "stress range"),
        (curve.strength, "number of cycles"),
    ):
        with pytest.raises(KbError, match=f"{what} at index 9000"):
            call([*good[1:], bad])


@pytest.mark.parametrize(
    ("ranges", "counts", "message"),
    [
        ([80, 90], [1, 2, 3], "one count for each range"),
        ([80, 90], [[1], [2]], "one count for each range"),
        ([[80, 1e5], [90, 1e5]], 1, "pairs of a range and a count"),
        (["80"], 1, "must be a number"),
        ([80 + 1j], 1, "must be a number"),
        (np.ma.masked_greater([80, 900], 500), 1, "masked"),
    ],
)
def test_arrays_that_could_be_misread_are_refused(kb, ranges, counts, message):
    with pytest.raises(KbError, match=message):
        kb.curve("ec3-2005", 71).miner_sum(ranges, counts)


def test_numbers_arrays_and_columns(kb):
    curve = kb.curve("ec3-2005", 80)
    assert type(curve.endurance(80)) is type(curve.strength(2e6)) is type(curve.damage(80)) is float
    assert curve.endurance([[80, 0, 160]]).tolist() == [[2e6, math.inf, 2.5e5]]
    assert curve.miner_sum(pd.Series([80, 160]), pd.Series([1e6, 1e5])) == approx(0.9)
    assert curve.damage([80, 160, 10], [1e6, 1e5, 1e9]) == approx([0.5, 0.4, 0])
    assert (curve.miner_sum([], []), curve.miner_sum(80, 1e6)) == (0, approx(0.5))
    assert curve.miner_sum([1e300, 80], [0, 1e6]) == approx(0.5)
    assert curve.miner_sum([1e300, 80]) == math.inf


def test_a_curve_is_immutable_and_survives_pickling(kb):
    curve = kb.curve("ec3-2005:8.4.1", length=120, gamma_mf=1.15)
    copy = pickle.loads(pickle.dumps(curve))
    assert (copy, hash(copy), copy.to_dict(60, 1e6)) == (curve, hash(curve), curve.to_dict(60, 1e6))
    with pytest.raises(dataclasses.FrozenInstanceError):
        curve.gamma_mf = 1


def _by_the_standard(category, stress_range):
    limit = category * (2 / 5) ** (1 / 3)
    if stress_range >= limit:
        return 2e6 * (category / stress_range) ** 3
    return 5e6 * (limit / stress_range) ** 5 if stress_range >= limit * (5 / 100) ** (1 / 5) else math.inf


@given(st.sampled_from([36, 71, 160]), st.lists(st.tuples(st.floats(0, 500), st.floats(0, 1e7)), max_size=30))
def test_the_miner_sum_follows_clause_7_1(kb, category, blocks):
    expected = sum(count / _by_the_standard(category, stress_range) for stress_range, count in blocks)
    ranges, counts = [block[0] for block in blocks], [block[1] for block in blocks]
    assert kb.curve("ec3-2005", category).miner_sum(ranges, counts) == approx(expected, rel=1e-9)


@pytest.mark.parametrize("arrange", [np.array, np.sort, lambda values: np.sort(values)[::-1]])
def test_a_long_spectrum_in_any_order(kb, arrange):
    ranges = arrange(np.random.default_rng(1).rayleigh(30, 30_000))
    expected = sum(1 / _by_the_standard(71, value) for value in ranges.tolist())
    assert kb.curve("ec3-2005", 71).miner_sum(ranges) == approx(expected, rel=1e-9)
