"""The proof of EN 1993-1-9. Expected values are from the sources named, or from the formulas written here."""

import math

import numpy as np
import pytest
import rainflow
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from kbtool import KbError

EXERCISE_2 = [[129.7, 1e5], [103.8, 4e5], [64.9, 6e5], [13.0, 2e6]]
TOBOGGAN = [
    [size, 2_304_000 * share]
    for size, share in [(105.7, 0.3), (81.68, 0.3), (64.86, 0.2), (88.88, 0.15), (129.72, 0.05)]
]
GUSSET = {"record": "8.4.1", "length": 120}  # category 56


def endurance(strength, size, knee=5e6):
    """7.1(2) and 7.1(3)."""
    limit = strength * (2e6 / knee) ** (1 / 3)
    if size >= limit:
        return 2e6 * (strength / size) ** 3
    return knee * (limit / size) ** 5 if size >= limit * (knee / 1e8) ** 0.2 else math.inf


def miner(strength, blocks, **options):
    return sum(count / endurance(strength, size, **options) for size, count in blocks)


@pytest.fixture(scope="module")
def check(kb):
    """A case with γMf = 1 and, unless the normal stress names its strength, category 80."""

    def run(normal=None, **keys):
        if normal is not None and not {"detail", "notch"} & normal.keys():
            normal = {"category": 80} | normal
        case = {"edition": "ec3-2005", "gamma_mf": 1.0, "normal": normal} | keys
        return kb.verify({key: value for key, value in case.items() if value is not None})

    return run


def step(result, title):
    (found,) = (each for section in result.sections for each in section.steps if each.title == title)
    return found


def test_the_lectures_category_125(check):
    def constant(size, cycles=1e6):
        return check({"category": 125, "range": size, "cycles": cycles})

    normal = constant(100).normal
    assert (normal["fatigue_limit"], normal["cut_off"]) == approx((92.10, 50.59), abs=0.005)
    lives = [constant(size).normal["blocks"][0]["endurance"] for size in (100, 90, 50)]
    assert lives == approx([3_906_250, 5_611_438, math.inf], abs=1)
    century = constant(100, 3.65e6)
    assert century.passed
    assert step(century, "Constant range").limit == approx(102.29, abs=0.005)
    assert "Normal stress: Constant range" in constant(102.3, 3.65e6).failed


def test_the_lectures_exercise_2(check):
    result = check({"spectrum": EXERCISE_2})
    assert result.passed
    assert (result.damage, result.miner_sum) == approx((0.8101, 0.8101), abs=5e-5)
    assert result.equivalent_range == approx(74.58, abs=0.005)
    assert result.utilisation == approx(0.932, abs=5e-4)
    shares = [miner(80, [block]) / miner(80, EXERCISE_2) for block in EXERCISE_2]
    assert [block["share"] for block in result.normal["blocks"]] == approx(shares)
    assert [block["range"] for block in result.normal["blocks"]] == [size for size, _ in EXERCISE_2]


def test_exercise_2_fails_with_the_highest_partial_factor(check):
    result = check({"spectrum": EXERCISE_2}, gamma_mf=1.35)
    assert (result.verdict, result.damage) == ("failed", approx(1.993, abs=5e-4))


@pytest.mark.parametrize(("single_slope", "damage"), [(False, 0.892), (True, 0.906)])
def test_the_toboggan(check, single_slope, damage):
    result = check({"detail": {"record": "B.1.4"}, "spectrum": TOBOGGAN}, single_slope=single_slope)
    assert result.damage == approx(damage, abs=5e-4)
    assert result.normal["stress_basis"] == "hot-spot"


def test_shear_alone(check):
    result = check(shear={"category": 80, "spectrum": [[60, 1e6], [30, 1e9]]})
    assert result.damage == approx(0.1187, abs=5e-5)
    assert result.shear["cut_off"] == approx(36.58, abs=0.005)
    assert result.equivalent_range == approx(60 * 0.5**0.2)
    assert result.normal is None


def test_nothing_above_the_fatigue_limit_does_no_damage(check):
    result = check({"spectrum": [[50, 1e9]]}, period=1)
    assert (result.passed, result.damage, result.life_years) == (True, 0, math.inf)
    assert result.miner_sum == approx(miner(80, [[50, 1e9]]))
    assert "does no damage only while" in result.warnings[0]


@pytest.mark.parametrize(
    ("blocks", "factors"), [([[50, 1e9], [59, 1]], {}), ([[50, 1e9]], {"gamma_ff": 1.2, "gamma_mf": 1.0})]
)
def test_one_design_range_above_the_limit_makes_the_others_count(check, blocks, factors):
    result = check({"spectrum": blocks}, **factors)
    assert not result.passed
    assert result.damage == approx(miner(80 / factors.get("gamma_ff", 1), blocks))


def test_a_range_that_never_occurs_is_not_above_the_limit(check):
    assert check({"spectrum": [[50, 1e9], [200, 0]]}).damage == 0


def test_a_single_slope_has_no_limit_and_no_cut_off(check):
    assert check({"spectrum": [[10, 1e9]]}, single_slope=True).damage == approx(1e9 / (2e6 * 8**3))


@pytest.mark.parametrize(
    ("method", "consequence", "gamma"),
    [
        ("damage-tolerant", "low", 1.0),
        ("damage-tolerant", "high", 1.15),
        ("safe-life", "low", 1.15),
        ("safe-life", "high", 1.35),
    ],
)
def test_table_3_1(check, method, consequence, gamma):
    result = check({"spectrum": EXERCISE_2}, gamma_mf=None, method=method, consequence=consequence)
    assert (result.gamma_mf, result.damage) == (gamma, approx(miner(80 / gamma, EXERCISE_2)))


@pytest.mark.parametrize(
    "keys", [{}, {"method": "safe-life"}, {"consequence": "low"}, {"gamma_mf": 1.0, "method": "safe-life"}]
)
def test_gamma_mf_is_never_assumed(check, keys):
    with pytest.raises(KbError, match="γMf is never assumed"):
        check({"spectrum": EXERCISE_2}, **{"gamma_mf": None} | keys)


def test_gamma_ff_raises_the_ranges_but_not_the_equivalent_range(check):
    result = check({"range": 90, "cycles": 2e6}, gamma_ff=1.1, gamma_mf=1.15)
    assert result.equivalent_range == approx(90)
    assert result.utilisation == approx(1.1 * 90 * 1.15 / 80)


@pytest.mark.parametrize(("size", "passed"), [(80, True), (80.001, False)])
def test_the_limit_itself_passes(check, size, passed):
    assert check({"range": size, "cycles": 2e6}).passed is passed


@pytest.mark.parametrize(
    ("strength", "expected"),
    [
        ({"detail": {"record": "8.3.1", "thickness": 50}}, 97.50),
        ({"detail": "8.1.14 diameter=48"}, 44.46),
        ({"category": 80, "ks": 0.9}, 72),
    ],
)
def test_the_size_factor_lowers_the_whole_curve(check, strength, expected):
    blocks = [[120, 1e4], [0.6 * expected, 1e7]]
    result = check(strength | {"spectrum": blocks})
    assert result.normal["delta_sigma_c"] == approx(expected, abs=0.005)
    assert result.damage == approx(miner(expected, blocks), rel=1e-3)


@pytest.mark.parametrize(("printed", "raised"), [("36*", 40), ("45*", 50), ("56*", 63)])
def test_the_starred_alternative(check, printed, raised):
    blocks = [[100, 1e4], [0.65 * raised, 1e6], [0.5 * raised, 1e7]]
    assert check({"category": printed, "spectrum": blocks}).damage == approx(miner(int(printed[:2]), blocks))
    result = check({"category": printed, "curve": "starred", "spectrum": blocks})
    assert result.damage == approx(miner(raised, blocks, knee=1e7))
    assert "starred-curve" in result.rulings


def test_a_starred_detail_may_take_the_alternative(check):
    detail = {"family": "cover-plate", "thickness": 20, "attachment_thickness": 15}
    assert check({"detail": detail, "curve": "starred", "range": 63, "cycles": 2e6}).damage == approx(1)


def test_a_lattice_joint_has_slope_5_and_takes_k1(check):
    joint = {"section": "circular", "node": "gap-k", "member": "diagonal"}  # 1.3 in Table 4.1
    result = check({"category": 90, "curve": "lattice", "k1": joint, "spectrum": [[50, 1e6], [10, 1e9]]})
    damage = 1e6 / (2e6 * (90 / 65) ** 5) + 1e9 / (2e6 * (90 / 13) ** 5)
    assert (result.damage, result.utilisation) == approx((damage, damage**0.2))


def test_a_stud_has_slope_8(check):
    result = check(shear={"detail": "8.5.10", "range": 60, "cycles": 1e7})
    assert (result.damage, result.utilisation) == approx((5 * (60 / 90) ** 8, 5 ** (1 / 8) * 60 / 90))


@pytest.mark.parametrize(
    ("stress", "block", "message"),
    [
        ("normal", {"detail": GUSSET, "curve": "lattice"}, "belongs to 8.7.1"),
        ("shear", {"detail": "8.5.8", "curve": "stud"}, "belongs to 8.5.10"),
        ("normal", {"curve": "shear"}, "is for shear stress"),
        ("shear", {"category": 80, "curve": "normal"}, "is for normal stress"),
        ("normal", {"detail": GUSSET, "curve": "starred"}, "printed with a star"),
    ],
)
def test_a_curve_cannot_be_borrowed(check, stress, block, message):
    with pytest.raises(KbError, match=message):
        check(**{stress: block | {"range": 45, "cycles": 4e6}})


@pytest.mark.parametrize(
    ("upper", "lower", "effective"), [(100, -100, 160), (250, 50, 200), (-50, -250, 120)]
)
def test_compression_counts_60_percent(check, upper, lower, effective):
    for loading in (
        {"max": upper, "min": lower, "cycles": 1e5},
        {"history": [lower, upper], "repeats": 1e5},
        {"history": [-lower, -upper], "repeats": 1e5, "scale": -1},
        {"spectrum": [[200, 1e5, (upper + lower) / 2]]},
    ):
        result = check({"detail": GUSSET, "reduce_compression": "stress-relieved"} | loading)
        assert (result.normal["largest_range"], result.normal["effective_range"]) == approx((200, effective))
        assert result.damage == approx(1e5 / endurance(56, effective))


def test_compression_counts_in_full_unless_the_case_gives_a_ground(check):
    cycle = {"max": 100, "min": -100, "cycles": 1e5}
    assert check({"detail": GUSSET} | cycle).normal["effective_range"] == 200
    assert (
        check({"detail": "8.1.1", "reduce_compression": "unwelded"} | cycle).normal["effective_range"] == 160
    )


@pytest.mark.parametrize(
    "keys",
    [
        {"detail": GUSSET, "reduce_compression": True},
        {"detail": GUSSET, "reduce_compression": "as-welded"},
        {"detail": GUSSET, "reduce_compression": "unwelded"},
        {"stress_basis": "hot-spot", "cab": {"weld_throat": 3}, "reduce_compression": "unwelded"},
    ],
)
def test_an_as_welded_detail_is_refused_the_60_percent(check, keys):
    with pytest.raises(KbError, match="bears its whole range"):
        check({"max": 100, "min": -100, "cycles": 1e5} | keys)


@pytest.mark.parametrize(("stress", "limit"), [("normal", 352.5), ("shear", 352.5 / math.sqrt(3))])
def test_the_limits_from_yielding(check, stress, limit):
    def run(size, **keys):
        return check(**{stress: {"category": 80, "range": size, "cycles": 100}}, **keys)

    assert run(limit, fy=235, gamma_mf=1.35).passed
    assert run(limit + 0.1, fy=235).failed == (f"{stress.capitalize()} stress: Range under frequent loads",)
    assert "give `fy`" in run(limit + 0.1).left_out[0]


def test_the_limit_from_yielding_takes_the_whole_range_or_the_frequent_one(check):
    cycle = {"max": 0, "min": -400, "cycles": 100, "reduce_compression": "stress-relieved"}
    assert not check(cycle, fy=235).passed
    assert check(cycle | {"frequent_range": 300}, fy=235).passed


def test_lambda_factors(check):
    result = check({"range": 40, "lambda": [2.0, 0.9, 1.1]}, gamma_mf=1.15, fy=355, period=100)
    assert (result.equivalent_range, result.utilisation) == approx((79.2, 79.2 * 1.15 / 80))
    assert (result.passed, result.life_years) == (False, None)
    assert "give `frequent_range`" in result.left_out[0]


def test_an_equivalent_range_gets_no_fatigue_limit(check):
    assert check({"equivalent_range": 40}).utilisation == approx(0.5)


def test_stresses_that_each_hold_can_fail_together(check):
    result = check({"equivalent_range": 72}, shear={"category": 100, "equivalent_range": 80})
    assert result.utilisation == approx(0.9**3 + 0.8**5)
    assert result.failed == ("Both stresses: Interaction",)
    assert result.equivalent_range == 72


def test_the_open_stringer_takes_one_combined_range(check):
    loading = {"range": 50, "cycles": 1e6}
    assert "Δσeq" in check({"detail": "8.9.2"} | loading).warnings[0]
    with pytest.raises(KbError, match="checked on one range"):
        check({"detail": "8.9.2"} | loading, shear={"category": 100} | loading)


def test_life(check):
    assert check({"spectrum": EXERCISE_2}).life_years is None
    damage = miner(80, EXERCISE_2)
    assert check({"spectrum": EXERCISE_2}, period=20).life_years == approx(20 / damage)
    result = check({"spectrum": EXERCISE_2}, period="6 months", design_life=2)
    assert (result.passed, result.damage, result.life_years) == approx((False, 4 * damage, 0.5 / damage))


def test_life_under_both_stresses(check):
    # With the exponents of 8(3), the interaction is the sum of the two damages.
    result = check(
        {"range": 80, "cycles": 6e5}, shear={"category": 80, "range": 80, "cycles": 4e5}, period=10
    )
    assert (result.utilisation, result.life_years) == approx((0.3 + 0.2, 20))


def test_repeats_count_whole_cycles(check):
    result = check({"history": [0, 100], "repeats": 1e6})
    assert (result.damage, result.normal["residue"]) == (approx(0.9766, abs=5e-5), "repeat")


@pytest.mark.parametrize("more", [{}, {"design_life": 3}])
def test_a_life_counts_whole_cycles(check, more):
    result = check({"history": [0, 100]}, period="1 hour", **more)
    assert result.life_years == approx(endurance(80, 100) / (24 * 365.25))


def test_a_history_that_happens_once_has_half_cycles(check):
    result = check({"history": [20 * value for value in (-2, 1, -3, 5, -1, 3, -4, 4, -2)]})  # ASTM E1049
    assert result.damage == approx(miner(80, [[60, 0.5], [80, 1.5], [120, 0.5], [160, 1], [180, 0.5]]))
    assert dict(result.headline)["Checked for"].startswith("one pass")


def test_a_long_history_agrees_with_another_counter(check, tmp_path):
    samples = np.random.default_rng(1).normal(0, 30, 150_000).round(2)
    expected = miner(80, rainflow.count_cycles(samples))
    np.savetxt(tmp_path / "long.csv", samples, "%.2f", header="stress", comments="")
    for history in (samples, tmp_path / "long.csv"):
        result = check({"history": history})
        assert result.damage == approx(expected)
        blocks = result.normal["blocks"]
        assert len(blocks) <= 16
        assert sum(block["damage"] for block in blocks) == approx(expected)
        assert sum(block["count"] for block in blocks) == result.normal["cycles"]


def test_the_table_of_a_history_is_short(check):
    # 0.3 - 0.1 and 0.5 - 0.3 are one range.
    result = check({"history": [0, 100, 0.1, 0.3, 0.1, 0.5, 0.3, 0.5, 0], "repeats": 10})
    assert [block["count"] for block in result.normal["blocks"] if block["range"] < 0.3] == [20]
    (table,) = result.to_dict()["sections"][1]["tables"]
    assert [(row[0], row[2]) for row in table["rows"]] == [(100, 10), ("≤ 0.4", 30)]


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("range,count\n100,1000000\n", None),
        ("Amplitude;Lastspiele\n50,0;1.000.000\n", "doubled"),
        ("max,min,cycles\n70,-30,1e6\n", None),
        ("range [kN/cm²],count\n10,1e6\n", "converted"),
    ],
)
def test_a_spectrum_from_a_file(check, tmp_path, text, warning):
    (tmp_path / "loads.csv").write_text(text, encoding="utf-8")
    result = check({"spectrum": tmp_path / "loads.csv"})
    assert result.damage == approx(1e6 / endurance(80, 100))
    assert warning in result.warnings[0] if warning else not result.warnings


def test_strains_need_a_scale(check, tmp_path):
    (tmp_path / "gauge.csv").write_text("strain [um/m]\n0\n500\n0\n")
    with pytest.raises(KbError, match="add `scale`"):
        check({"history": tmp_path / "gauge.csv"})
    result = check({"history": tmp_path / "gauge.csv", "scale": 0.21, "kf": 1.2})
    assert result.damage == approx(1 / endurance(80, 500 * 0.21 * 1.2))


def test_local_stress_in_a_case(check):
    readings = {"rule": "a-coarse", "readings": [120, 100]}
    result = check(
        {"detail": "B.1.4", "hot_spot": readings, "cab": {"weld_throat": 3}, "spectrum": [[1, 1e5]]}
    )
    assert result.damage == approx(1e5 / endurance(100, 1.5 * 120 - 0.5 * 100))
    assert [each.result for each in result.sections[1].steps if each.symbol == "R"] == approx([3 * 2**0.5])
    notch = {"notch": {"notch_factor": 3, "notch_category": 225}, "range": 71, "cycles": 1e6}
    assert check(notch).damage == approx(0.5)
    for stress, passed in ((709, True), (711, False)):  # the toboggan example's limit is 710
        neuber = {"yield_strength": 240, "modulus": 210_000, "strain": 0.01, "stress": stress}
        assert check(notch | {"neuber": neuber}).passed is passed


def test_stress_bases_are_not_mixed(check):
    with pytest.raises(KbError, match="belongs to hot-spot stress"):
        check({"detail": GUSSET, "hot_spot": {"rule": "a-fine", "readings": [2, 1]}, "spectrum": [[1, 1]]})
    with pytest.raises(KbError, match="stress_basis"):
        check({"detail": GUSSET, "stress_basis": "hot-spot", "spectrum": [[1, 1]]})


@given(
    blocks=st.lists(st.tuples(st.floats(1, 400), st.floats(1, 1e8)), min_size=1, max_size=6),
    category=st.sampled_from([36, 71, 160]),
    gamma_ff=st.floats(1, 1.5),
    gamma_mf=st.floats(1, 1.5),
)
def test_any_spectrum_follows_annex_a(check, blocks, category, gamma_ff, gamma_mf):
    result = check({"category": category, "spectrum": blocks}, gamma_ff=gamma_ff, gamma_mf=gamma_mf)
    strength = category / gamma_mf / gamma_ff
    total = miner(strength, blocks)
    damage = total if max(blocks)[0] > strength * 0.4 ** (1 / 3) else 0
    assert (result.miner_sum, result.damage, result.utilisation**3) == approx((total, damage, damage))
    assert result.passed is (damage <= 1 + 1e-12)
