"""The curves of EN 1993-1-9:2025. The ratios are from its Figures 8.1 to 8.4, as Blueprints gives them."""

import pytest
from pytest import approx

from kbtool.errors import KbError


def test_category_56_lasts_less_long_than_in_2005(kb):
    assert kb.curve("ec3-2025", 56).endurance(35) == approx(8_192_000)
    assert kb.curve("ec3-2005", 56).endurance(35) == approx(11_385_093, abs=1)
    assert kb.curve("ec3-2025", 56).miner_sum([35, 20], [4_096_000, 1e9]) == approx(0.5)


@pytest.mark.parametrize(
    ("category", "options", "figure", "slope", "limit", "cut_off"),
    [
        (160, {"curve": "light-notch"}, "8.1a", 5, 1, 0.647),
        (100, {"curve": "sharp-notch"}, "8.1b", 3, 1, 0.457),
        (71, {}, "8.2a", 3, 0.737, 0.405),
        (70.9, {}, "8.2b", 3, 0.585, 0.369),
        (90, {"curve": "lattice"}, "8.3", 5, 0.725, 0.561),
        (80, {"shear": True}, "8.4", 5, 0.457, 0.457),
    ],
)
def test_the_six_shapes(kb, category, options, figure, slope, limit, cut_off):
    curve = kb.curve("ec3-2025", category, **options)
    assert (curve.citation.split()[-1], curve.slope, curve.evidence) == (figure, slope, "single-source")
    assert (curve.fatigue_limit / category, curve.cut_off / category) == approx((limit, cut_off), abs=5e-4)


def test_gamma_does_not_move_a_category_to_the_other_shape(kb):
    assert kb.curve("ec3-2025", 71, gamma_mf=1.35).name == "welded"


def test_a_low_category_cannot_take_the_better_shape(kb):
    with pytest.raises(KbError, match="for categories from 71"):
        kb.curve("ec3-2025", 56, curve="welded")


def test_its_tables_are_not_catalogued(kb):
    found = kb.classify("longitudinal-attachment", edition="ec3-2025", length=120)
    assert (found.status, found.delta_sigma_c) == ("not_catalogued", None)
    with pytest.raises(KbError, match="not public"):
        kb.curve("ec3-2025", detail="longitudinal-attachment", length=120)
