"""The curves of AISC 360-22, Appendix 3, against its own equations."""

import math

import pytest
from pytest import approx

from kbtool.errors import KbError

AISC = "aisc-360-22"
KSI = 6.895
# Cf and the threshold in ksi, from Table. The data holds the thresholds in MPa.
CLASSES = {"A": (25, 24), "B": (12, 16), "B'": (6.1, 12), "C": (4.4, 10)}
CLASSES |= {"D": (2.2, 7), "E": (1.1, 4.5), "E'": (0.39, 2.6), "G": (0.39, 7)}


@pytest.mark.parametrize("name", CLASSES)
def test_equation_a_3_1m(kb, name):
    constant, threshold = CLASSES[name]
    curve = kb.curve(AISC, name)
    assert curve.fatigue_limit == approx(threshold * KSI, rel=0.03)
    for cycles in (2e4, 2e6, 1e9):
        line = 6900 * (constant / cycles) ** 0.333
        assert curve.strength(cycles) == approx(line)
        assert curve.strength(cycles, constant_amplitude=True) == approx(max(line, curve.fatigue_limit))
        assert curve.miner_sum([line], [cycles]) == approx(1)
    assert curve.rulings[0].id == "curve-under-spectrum"


def test_class_f_is_for_shear(kb):
    curve = kb.curve(AISC, "F")
    assert (curve.stress, curve.fatigue_limit) == ("shear", 55)
    assert curve.strength(1e5) == approx(690 * (1.5 / 1e5) ** 0.167)
    assert curve.endurance(54, constant_amplitude=True) == math.inf


@pytest.mark.parametrize(("category", "name"), [("C'", None), ("C″", None), ("C", "root")])
def test_a_root_crack_has_no_threshold(kb, category, name):
    curve = kb.curve(AISC, category, curve=name)
    assert (curve.name, curve.fatigue_limit) == ("root", None)
    assert curve.strength(2e8, constant_amplitude=True) == approx(6900 * (4.4 / 2e8) ** 0.333)


@pytest.mark.parametrize(
    ("category", "options", "message"),
    [
        (71, {}, "use one of A, B"),
        ("E", {"shear": True}, "not for shear"),
        ("C'", {"curve": "normal"}, "'root' alone"),
    ],
)
def test_what_the_edition_lacks_is_refused(kb, category, options, message):
    with pytest.raises(KbError, match=message):
        kb.curve(AISC, category, **options)


def test_a_record_applies_its_root_factor(kb):
    curve = kb.curve(f"{AISC}:5.7", crack_site="root", thickness=20, weld_leg=8)
    r_fil = (0.103 + 1.24 * 8 / 20) / 20**0.167
    assert (curve.name, curve.fatigue_limit) == ("root", None)
    assert curve.strength(1e7) == approx(6900 * r_fil * (4.4 / 1e7) ** 0.333)
