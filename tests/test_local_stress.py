"""Hot-spot extrapolation, the CAB radius, Neuber's support factor and notch factors."""

import numpy as np
import pytest
from pytest import approx

from kbtool.errors import KbError

STEEL = {"yield_strength": 240, "modulus": 210_000}


@pytest.fixture(scope="module")
def local(kb):
    return kb.local_stress


@pytest.mark.parametrize(
    ("rule", "points"),  # IIW-1823-07, 2.2.3.4, for t = 20
    [
        ("a-fine", (8, 20)),
        ("a-fine-quadratic", (8, 18, 28)),
        ("a-coarse", (10, 30)),
        ("b-fine", (4, 8, 12)),
        ("b-coarse", (5, 15)),
    ],
)
def test_each_rule_is_the_polynomial_through_its_points(local, rule, points):
    assert local.reference_points(rule, thickness=20) == points
    for readings in np.eye(len(points)):
        at_toe = np.polyfit(points, readings, len(points) - 1)[-1]
        assert local.hot_spot(rule, readings).stress == approx(at_toe, abs=0.005)  # printed to two decimals


def test_hot_spot_shows_its_working(local):
    result = local.hot_spot("a-fine", [120, 100])
    assert result.stress == approx(133.4)
    assert (result.formula, result.filled) == ("1.67·σ(0.4t) − 0.67·σ(1t)", "1.67·120 − 0.67·100")
    assert (result.citation, result.evidence) == ("IIW-1823-07 (2008), 2.2.3.4, eq. 2.7", "single-source")


def test_hot_spot_of_two_histories(local):
    stress = local.hot_spot("b-coarse", [np.array([0, 100, -40]), [0, 80, -20]]).stress
    assert stress.tolist() == approx([0, 110, -50])


def test_readings_in_the_wrong_order_are_flagged(local):
    assert "falls towards the toe" in local.hot_spot("a-fine", [100, 120]).notes[-1]
    assert not any("falls" in note for note in local.hot_spot("a-fine", [-120, -100]).notes)


def test_cab_radius(local):
    result = local.cab_radius(3)  # Kloninger, section E
    assert result.radius == approx(4.24, abs=0.005)
    assert (result.formula, result.filled) == ("√(2)·a", "√(2)·3")


def test_neuber(local):
    result = local.neuber(**STEEL, strain=0.01)  # Kloninger, section C
    assert result.support_factor == approx(2.96, abs=0.005)
    assert result.limit == approx(710, abs=0.5)
    assert not any("small strains" in note for note in result.notes)
    assert "small strains" in local.neuber(**STEEL, strain=0.05).notes[-1]


@pytest.mark.parametrize(
    ("factor", "notch_category", "strength", "category"),
    [
        (3, 225, 75, "71"),
        (3.8, 250, 66, "63"),
        (2.25, 225, 100, "100"),
        (1, 225, 225, "160"),
        (9, 225, 25, None),
    ],
)
def test_nominal_strength(local, factor, notch_category, strength, category):
    result = local.nominal_strength(notch_factor=factor, notch_category=notch_category)
    assert result.delta_sigma_c == approx(strength, abs=0.3)
    assert result.category == category


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda local: local.hot_spot("a-fin", [1, 2]), "did you mean 'a-fine'"),
        (lambda local: local.hot_spot("b-fine", [1, 2]), "3 readings, at 4 mm and 8 mm and 12 mm"),
        (lambda local: local.hot_spot("a-fine", 120), "2 readings"),
        (lambda local: local.hot_spot("a-fine", [1, float("nan")]), "missing or infinite"),
        (lambda local: local.hot_spot("a-fine", [[1, 2], [1]]), "equal length"),
        (lambda local: local.reference_points("a-fine"), "give its thickness"),
        (lambda local: local.cab_radius(-3), "greater than 0"),
        (lambda local: local.neuber(**STEEL, strain=1), "for 1 % give 0.01"),
        (lambda local: local.neuber(yield_strength=240, modulus=210, strain=0.01), "still elastic"),
        (lambda local: local.nominal_strength(notch_factor=0.33, notch_category=225), "at least 1"),
    ],
)
def test_bad_input(local, call, message):
    with pytest.raises(KbError, match=message):
        call(local)
