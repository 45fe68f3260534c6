"""A joint with several crack sites."""

import pytest
from pytest import approx

from kbtool import KbError

TOE = {"record": "8.5.1", "toe_distance": 45, "penetration": "fillet"}  # category 80
ROOT = {"record": "8.5.3", "crack_site": "root", "penetration": "fillet"}  # 36*, and 80 in shear
ROOT_SITE = "ec3-2005:8.5.3 crack_site=root"


def at(detail, size):
    return {"detail": detail, "range": size, "cycles": 2e6}


@pytest.fixture(scope="module")
def check(kb):
    return lambda **keys: kb.verify({"edition": "ec3-2005", "gamma_mf": 1.0, "normal": at(TOE, 64)} | keys)


@pytest.mark.parametrize(
    "detail",
    [TOE, {"family": "cruciform-joint", "toe_distance": 45}, TOE | {"penetration": "partial"}, "B.1.7"],
)
def test_a_toe_does_not_pass_while_its_root_is_unchecked(check, detail):
    result = check(normal=at(detail, 64))
    assert (result.passed, result.verdict, result.failed) == (False, "incomplete", ())
    assert [site.startswith(ROOT_SITE) for site in result.unchecked] == [True]


def test_full_penetration_has_no_root(check):
    assert check(normal=at(TOE | {"penetration": "full"}, 64)).passed


def test_a_root_does_not_pass_while_its_toe_is_unchecked(check):
    result = check(normal=at(ROOT, 30), shear=at(ROOT, 30))
    assert (result.passed, result.unchecked) == (False, ("ec3-2005:8.5.1 crack_site=toe",))


def test_the_root_needs_both_its_stresses(check):
    assert check(also_check=[{"normal": at(ROOT, 30)}]).unchecked == ("ec3-2005:8.5.3 stress=shear",)
    assert check(shear=at(ROOT, 30)).verdict == "incomplete"


def test_a_bare_category_does_not_stand_for_a_named_site(check):
    result = check(also_check=[{"normal": {"category": "36*", "range": 30, "cycles": 2e6}}])
    assert result.unchecked == (ROOT_SITE,)


@pytest.mark.parametrize(("size", "governing", "passed"), [(27, "Toe", True), (40, "Root", False)])
def test_the_worst_site_governs(check, size, governing, passed):
    result = check(also_check=[{"normal": at(ROOT, size), "shear": at(ROOT, 40)}])
    root = (size / 36) ** 3 + 0.5**5
    assert [site["utilisation"] for site in result.sites] == approx([0.8, root])
    assert (result.passed, result.governing_site, result.unchecked) == (passed, governing, ())
    assert result.utilisation == approx(max(0.8, root))


def test_the_life_is_the_shortest_of_all_sites(check):
    result = check(period=10, also_check=[{"normal": at(ROOT, 32.4), "shear": at(ROOT, 40)}])
    assert result.governing_site == "Toe"
    assert result.life_years == approx(10 / (0.9**3 + 0.5**5))
    assert dict(result.headline)["Life"] == "13.2 years, at Root"


def test_a_site_without_a_life_leaves_the_joint_without_one(check):
    result = check(period=10, also_check=[{"normal": {"category": 80, "equivalent_range": 60}}])
    assert result.life_years is None
    assert "Life" not in dict(result.headline)


def test_a_site_takes_over_the_factors_unless_it_has_its_own(check):
    site = {"normal": {"category": 80, "equivalent_range": 40}}
    result = check(gamma_mf=1.15, also_check=[site, site | {"method": "safe-life", "consequence": "high"}])
    assert [each["utilisation"] for each in result.sites[1:]] == approx([0.5 * 1.15, 0.5 * 1.35])


@pytest.mark.parametrize(
    "keys",
    [
        {"also_check": [{"normal": at(ROOT, 35)}, {"shear": at(ROOT, 75)}]},
        {"shear": at(ROOT, 50), "also_check": [{"normal": at(ROOT, 35)}]},
    ],
)
def test_splitting_the_stresses_cannot_skip_their_interaction(check, keys):
    with pytest.raises(KbError, match="give both in one site"):
        check(**keys)


@pytest.mark.parametrize("name", [ROOT_SITE, "8.5.3", "8.5/3 crack_site=root"])
def test_a_waiver(check, name):
    result = check(waive={name: "See calculation 12."})
    assert (result.passed, result.unchecked, result.waived) == (True, (), {ROOT_SITE: "See calculation 12."})


@pytest.mark.parametrize(
    ("waive", "message"),
    [
        ({"8.5.3": "-"}, "Give the reason"),
        ({"8.5.3": True}, "must be text"),
        ({"root": "Thick."}, "names no"),
    ],
)
def test_a_waiver_needs_a_site_and_a_reason(check, waive, message):
    with pytest.raises(KbError, match=message):
        check(waive=waive)
