"""The curves of IIW-1823-07."""

import math

import pytest
from pytest import approx

KNEE = 90 * 0.2 ** (1 / 3)


@pytest.mark.parametrize(
    ("name", "life"), [(None, 1e7 * 2**5), ("constant-amplitude", math.inf), ("very-high-cycle", 1e7 * 2**22)]
)
def test_the_curves_differ_only_beyond_the_knee(kb, name, life):
    curve = kb.curve("iiw-2008", 90, curve=name)
    assert curve.endurance([180, KNEE * 1.000000001, KNEE / 2]) == approx([2.5e5, 1e7, life])
    assert curve.miner_sum([180, KNEE / 2], [1e5, 1e8]) == approx(0.4 + 1e8 / life)


def test_a_bare_class_takes_the_curve_for_a_spectrum(kb):
    curve = kb.curve("iiw-2008", 90)
    assert (curve.name, curve.slope, curve.cut_off) == ("variable-amplitude", 3, None)
    assert curve.fatigue_limit == approx(0.585 * 90, rel=1e-3)


# Where each line meets the parent metal's, as a public weld-fatigue preference file for Ansys lists it.
@pytest.mark.parametrize(
    ("category", "name", "cycles"),
    [(125, None, 314_018), (100, None, 58_902), (71, None, 4_514), (50, "aluminium", 144_168)],
)
def test_no_weld_rises_above_the_parent_metal(kb, category, name, cycles):
    curve = kb.curve("iiw-2008", category, curve=name)
    parent = kb.curve("iiw-2008", 71 if name else 160, curve="parent-metal")
    assert curve.points(first=1)[1][0] == approx(cycles, rel=0.02)
    assert curve.strength(cycles / 2) == approx(parent.strength(cycles / 2))


def test_parent_metal_notch_stress_and_shear(kb):
    parent, notch = kb.curve("iiw-2008", 160), kb.curve("iiw-2008", 225)
    assert (parent.name, [part.slope for part in parent.segments]) == ("parent-metal", [5, 9])
    assert (notch.name, notch.endurance(900)) == ("notch", approx(2e6 / 64))
    shear = kb.curve("iiw-2008", 80, shear=True)
    assert (shear.endurance(8), shear.rulings[0].id) == (approx(2e11), "shear-curve")


def test_its_tables_are_not_catalogued(kb):
    assert kb.classify("cover-plate", edition="iiw-2008").status == "not_catalogued"
