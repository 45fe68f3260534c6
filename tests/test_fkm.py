"""The FKM single-stage proof. No published example was found, so the values come from its formulas."""

import math
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from kbtool.errors import KbError
from kbtool.schema.results.verify import Result

EXAMPLE = Path(__file__).parents[1] / "docs" / "examples" / "fkm-notch.yaml"
CASE = {"edition": "fkm-iiw", "cycles": 5e6, "thickness": 20, "residual_stress": "high", "consequence": "low"}


def stress(amplitude=10, mean=0, **more):
    return {"category": 100, "amplitude": amplitude, "mean": mean, **more}


@pytest.fixture(scope="module")
def prove(kb):
    def run(**keys):
        case = CASE | {"transverse": stress()} | keys
        return kb.verify({key: value for key, value in case.items() if value is not None})

    return run


def test_the_example(cli):
    run = cli("verify", EXAMPLE, "--json")
    Result.model_validate_json(run.out, strict=True)
    result = run.json
    assert (run.code, result["passed"], result["j_f"]) == (0, True, 1.25)
    assert {name: each["utilisation"] for name, each in result["components"].items()} == approx(
        {"transverse": 0.601, "longitudinal": 0.370, "shear": 0.354}, abs=5e-4
    )
    assert result["utilisation"] == approx(0.858, abs=5e-4)
    assert [ruling["id"] for ruling in result["rulings"]] == ["knee-normal-stress"]
    assert any("K_V" in line for line in result["left_out"])


def test_the_report_shows_each_factor_and_a_diagram_for_each_stress(cli, tmp_path):
    assert cli("verify", EXAMPLE, "--report", tmp_path / "proof.html").code == 0
    page = (tmp_path / "proof.html").read_text(encoding="utf-8")
    assert "225·0.369·1" in page
    assert "1 / (1 + 0.15·0.5)" in page
    assert page.count("<img") == 3


@pytest.mark.parametrize(
    ("mean", "factor", "region"),
    [
        (-30, 1 / 0.7, "R > 1"),
        (-10, 1 / 0.7, "R ≤ 0"),
        (-5, 1 / 0.85, "R ≤ 0"),
        (0, 1, "R ≤ 0"),
        (10, 1 / 1.3, "R ≤ 0"),
        (20, 3.3 / (1.3 * 3.6), "0 < R < 0.5"),
        (30, 3.3 / (3 * 1.69), "R ≥ 0.5"),
        (300, 3.3 / (3 * 1.69), "R ≥ 0.5"),
    ],
)
def test_the_four_mean_stress_regions(prove, mean, factor, region):
    result = prove(residual_stress="low", transverse=stress(10, mean))
    assert result.utilisation == approx(1.15 * 10 / (36.9 * 1.54 * factor))
    assert next(step for step in result.sections[1].steps if step.symbol == "KAK").note.endswith(
        f"is {region}."
    )


@pytest.mark.parametrize(
    ("mean", "factor"), [(5, 1 / 1.085), (20, 3.17 / 1.17 / 3.34), (50, 3.17 / 3 / 1.17**2)]
)
@pytest.mark.parametrize("sign", [1, -1])
def test_a_mean_shear_stress_never_helps(prove, mean, factor, sign):
    result = prove(residual_stress="low", cycles=1e8, transverse=None, shear=stress(10, sign * mean))
    assert result.utilisation == approx(1.15 * 10 / (22.9 * 1.3 * factor))


@pytest.mark.parametrize(
    ("level", "normal", "shear"),
    [("high", 1, 1), ("moderate", 1.26 / 1.15, 1.15 / 1.09), ("low", 1.54 / 1.3, 1.3 / 1.17)],
)
def test_table_4_4_2(prove, level, normal, shear):
    parts = prove(
        residual_stress=level, cycles=1e9, transverse=stress(10, 10), shear=stress(10, 10)
    ).components
    assert (parts["transverse"]["strength"], parts["shear"]["strength"]) == approx(
        (36.9 * normal, 22.9 * shear)
    )


@pytest.mark.parametrize(
    ("consequence", "factors"), [("high", [1.4, 1.2]), ("medium", [1.25, 1.1]), ("low", [1.15, 1])]
)
def test_table_4_5_3(prove, consequence, factors):
    results = [prove(consequence=consequence, inspected=inspected) for inspected in (False, True)]
    assert [result.utilisation for result in results] == approx([factor * 10 / 36.9 for factor in factors])


@pytest.mark.parametrize(
    ("cycles", "normal", "shear"),
    [(1e3, 5000 ** (1 / 3), 10), (625e3, 2, 160**0.2), (1e7, 1, 10**0.2), (1e9, 1, 1)],
)
def test_the_factor_for_the_number_of_cycles(prove, cycles, normal, shear):
    parts = prove(cycles=cycles, shear=stress()).components
    assert (parts["transverse"]["k_bk"], parts["shear"]["k_bk"]) == approx((normal, shear))


@pytest.mark.parametrize(("name", "shear"), [("transverse", False), ("shear", True)])
@pytest.mark.parametrize("cycles", [1e5, 2e6, 1e9])
def test_the_proof_and_the_curve_agree(kb, prove, name, shear, cycles):
    amplitude = prove(cycles=cycles, shear=stress()).components[name]["strength"]
    curve = kb.curve("fkm-iiw", 100, shear=shear)
    assert 2 * amplitude == approx(curve.strength(cycles, constant_amplitude=True), rel=0.002)


def test_the_thickness_factor(prove):
    assert prove(thickness=25).components["transverse"]["f_t"] == 1
    assert prove(thickness=10, thickness_exponent=0.3).components["transverse"]["f_t"] == 1
    thick = prove(thickness=50, thickness_exponent=0.3, longitudinal=stress(thickness_exponent=0.1))
    assert [each["strength"] for each in thick.components.values()] == approx(
        [36.9 * 0.5**0.3, 36.9 * 0.5**0.1]
    )
    assert "thickness-exponent" in thick.rulings


def test_components_that_each_hold_can_fail_together(prove):
    result = prove(cycles=1e9, inspected=True, transverse=stress(0.8 * 36.9), shear=stress(0.6 * 22.9))
    assert result.utilisation == approx(0.4 + math.sqrt(0.4**2 + 0.6**2))
    assert result.failed == ("Combined stress: Combined utilisation",)


def test_a_stress_without_amplitude_adds_nothing(prove):
    result = prove(residual_stress="low", longitudinal=stress(0, 200))
    assert result.utilisation == approx(1.15 * 10 / (36.9 * 1.54))


def test_a_detail_gives_the_class(prove):
    detail = {"family": "longitudinal-attachment", "length": 120, "material": "aluminium"}
    result = prove(transverse={"detail": detail, "amplitude": 5})
    assert result.utilisation == approx(1.15 * 5 / (25 * 0.369))
    assert result.sections[1].detail.record == "fkm-iiw:521"


def test_the_details_of_one_weld_have_one_material(prove):
    detail = {"record": "fkm-iiw:521", "length": 120, "material": "aluminium"}
    with pytest.raises(KbError, match="material = aluminium"):
        prove(
            transverse={"detail": detail, "amplitude": 5},
            longitudinal={"detail": {"record": "fkm-iiw:323"}, "amplitude": 5},
        )


def test_a_toe_does_not_pass_while_its_root_is_unchecked(prove):
    detail = {"record": "fkm-iiw:611", "crack_site": "toe"}
    result = prove(transverse={"detail": detail, "amplitude": 1})
    assert (result.verdict, bool(result.unchecked)) == ("incomplete", True)


def test_it_warns_where_yielding_may_govern(prove):
    assert not prove(fy=355).warnings
    assert "10,000 cycles" in prove(cycles=100).warnings[0]
    assert "0.75·fy" in prove(fy=235, transverse=stress(160)).warnings[0]


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"thickness": None}, "thickness"),
        ({"thickness": 26}, "add thickness_exponent, one of 0.1, 0.2, 0.3"),
        ({"thickness": 26, "thickness_exponent": 0.03}, "use one of 0.1, 0.2, 0.3"),
        ({"residual_stress": "medium"}, "high, moderate, low"),
        ({"consequence": "moderate"}, "high, medium, low"),
        ({"cycles": 0}, "cycles"),
        ({"transverse": None}, "has no stress"),
        ({"transverse": stress(-10)}, "amplitude"),
        ({"transverse": stress(math.nan)}, "amplitude"),
        ({"transverse": {"category": 100, "range": 20}}, "range|amplitude"),
        ({"transverse": {"category": 100, "amplitude": 20}, "residual_stress": "low"}, "add `mean`"),
        ({"transverse": {"detail": {"record": "fkm-iiw:521"}, "amplitude": 5}}, "length"),
        ({"shear": {"detail": {"record": "fkm-iiw:521", "length": 50}, "amplitude": 5}}, "shear"),
    ],
)
def test_a_case_that_cannot_be_proved_is_refused(prove, keys, message):
    with pytest.raises(KbError, match=message):
        prove(**keys)


@given(st.floats(0.01, 200), st.floats(-400, 400), st.floats(0, 50), st.floats(0, 50))
def test_more_amplitude_or_more_tension_never_helps(prove, amplitude, mean, more_amplitude, more_mean):
    before = prove(residual_stress="low", transverse=stress(amplitude, mean))
    after = prove(residual_stress="low", transverse=stress(amplitude + more_amplitude, mean + more_mean))
    assert after.utilisation >= before.utilisation * (1 - 1e-12)


@pytest.mark.parametrize(("name", "highest"), [("transverse", 225), ("shear", 160)])
def test_a_class_above_all_of_the_guidelines_is_flagged(prove, name, highest):
    assert not prove(**{name: stress(category=highest)}).warnings
    assert f"no class above {highest}" in prove(**{name: stress(category=250)}).warnings[0]


@pytest.mark.parametrize("record", ["611", "612", "614", "812", "832"])
def test_one_row_of_a_record_does_not_stand_for_its_other_crack_site(prove, record):
    def site(place):
        return {"detail": f"{record} crack_site={place}", "amplitude": 5}

    assert prove(transverse=site("toe")).unchecked == (f"fkm-iiw:{record} crack_site=root",)
    assert prove(transverse=site("toe"), also_check=[{"transverse": site("root")}]).passed
