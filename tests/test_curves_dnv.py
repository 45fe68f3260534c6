"""The curves of DNVGL-RP-C203, April 2016."""

import math

import pytest
from pytest import approx

from kbtool.errors import KbError

DNV = "dnv-c203-2016"
# The printed limit at 1e7 cycles, the matching FAT class, and k. The data holds neither of the first two.
CLASSES = {
    "B1": (106.97, 160, 0),
    "B2": (93.59, 140, 0),
    "C": (73.10, 125, 0.05),
    "C1": (65.50, 112, 0.10),
    "C2": (58.48, 100, 0.15),
    "D": (52.63, 90, 0.20),
    "E": (46.78, 80, 0.20),
    "F": (41.52, 71, 0.25),
    "F1": (36.84, 63, 0.25),
    "F3": (32.75, 56, 0.25),
    "G": (29.24, 50, 0.25),
    "W1": (26.32, 45, 0.25),
    "W2": (23.39, 40, 0.25),
    "W3": (21.05, 36, 0.25),
}


@pytest.mark.parametrize("name", CLASSES)
def test_each_class_in_each_environment(kb, name):
    limit, fat, k = CLASSES[name]
    air, cathodic, free = (kb.curve(DNV, name, curve=each) for each in (None, "cathodic", "free-corrosion"))
    assert (air.name, air.delta_sigma_c, air.cut_off) == ("air", approx(fat, rel=1e-3), None)
    assert (air.fatigue_limit, cathodic.fatigue_limit) == approx((limit, limit), rel=1e-3)
    assert air.endurance(limit / 2) == cathodic.endurance(limit / 2) == approx(32e7, rel=3e-3)
    assert air.endurance(200) / cathodic.endurance(200) == approx(10 ** (0.2 if name[0] == "B" else 0.4))
    assert (free.fatigue_limit, free.endurance(fat)) == (None, approx(2e6 / 3, rel=3e-3))
    assert kb.curve(DNV, name, thickness=50).delta_sigma_c == approx(air.delta_sigma_c * 0.5**k)


def test_the_printed_intercepts_hold_exactly(kb):
    curve = kb.curve(DNV, "d")
    lives = 10 ** (12.164 - 3 * math.log10(100)), 10 ** (15.606 - 5 * math.log10(20))
    assert curve.endurance([100, 20]) == approx(lives, rel=1e-12)
    assert curve.miner_sum([100, 20], lives) == approx(2)


def test_thickness(kb):
    assert "holds up to 25 mm" in kb.curve(DNV, "F").notes[0]
    assert kb.curve(DNV, "F", thickness=10).segments == kb.curve(DNV, "F").segments
    thick = kb.curve(DNV, "F", thickness="40cm")
    assert thick.endurance([50, 10]) == approx(kb.curve(DNV, "F").endurance([100, 20]))
    free = [kb.curve(DNV, "C", curve="free-corrosion", thickness=each).delta_sigma_c for each in (25, 50)]
    assert free[1] / free[0] == approx(0.5**0.15)


@pytest.mark.parametrize(
    ("category", "options", "message"),
    [
        (90, {}, "use one of B1, B2"),
        ("T", {}, "use one of B1, B2"),
        ("D", {"thickness": -5}, "above 0"),
        ("D", {"thicknes": 50}, "did you mean 'thickness'"),
        ("D", {"shear": True}, "not for shear"),
        ("D", {"curve": "F"}, "give it as the category"),
    ],
)
def test_what_the_edition_lacks_is_refused(kb, category, options, message):
    with pytest.raises(KbError, match=message):
        kb.curve(DNV, category, **options)


def test_its_tables_are_not_catalogued(kb):
    assert kb.classify("cover-plate", edition=DNV).status == "not_catalogued"
