"""`classify_many` on the columns that users have. That it equals `classify` is in test_properties.py."""

import numpy as np
import pandas as pd
import pytest

from kbtool import KbError

STIFFENER = "ec3-2005:8.4.1"  # 80 up to 50 mm, 71 to 80 mm, 63 to 100 mm, then 56


def test_an_array_with_unknowns(kb):
    many = kb.classify_many(
        "longitudinal-attachment", edition="ec3-2005", length=np.array([50, 50.1, np.nan, 120])
    )
    np.testing.assert_array_equal(many.delta_sigma_c, [80, 71, np.nan, 56])
    assert list(many.status) == ["classified", "classified", "needs_input", "classified"]
    assert list(many.record) == [STIFFENER, STIFFENER, None, STIFFENER]


@pytest.mark.parametrize(
    "column",
    [
        [40, None, 90],
        ["4cm", "", "90"],
        np.ma.array([40, 1, 90], mask=[False, True, False]),
        np.array([40, np.nan, 90], dtype=np.float32),
        pd.Series([40, None, 90], dtype="Int64"),
        pd.Series([40, None, 90], dtype="Float64", index=[7, 8, 9]),
        pd.Series(["40", None, "90"], dtype="string"),
    ],
)
def test_each_way_to_leave_a_number_out(kb, column):
    np.testing.assert_array_equal(kb.classify_many(STIFFENER, length=column).delta_sigma_c, [80, np.nan, 63])


@pytest.mark.parametrize("dtype", [object, "category", "string"])
def test_a_data_frame_with_kinds(kb, dtype):
    frame = pd.DataFrame(
        {"length": [120, 120, 120], "material": pd.Series(["steel", "Aluminium", None], dtype=dtype)}
    )
    assert list(kb.classify_many("fkm-iiw:521", **frame).delta_sigma_c) == [71, 25, 71]


def test_formulas_apply_to_whole_arrays_and_keep_their_shape(kb):
    thickness = np.array([[10, 25], [50, 100]])
    expected = 112 * np.minimum(1, (25 / thickness) ** 0.2)
    np.testing.assert_allclose(
        kb.classify_many("ec3-2005:8.3.1", thickness=thickness).delta_sigma_c, expected
    )


def test_one_value_stands_for_all_rows(kb):
    many = kb.classify_many("stuttgart-proposal:8-1", length=[38, 39, 188, 189], weld_leg=6)
    assert list(many.delta_sigma_c) == [80, 71, 71, 63]


def test_no_rows(kb):
    many = kb.classify_many(STIFFENER, length=[])
    assert (len(many), list(many.status), list(many.category)) == (0, [], [])


@pytest.mark.parametrize(
    ("facts", "message"),
    [
        ({"length": [10, -1]}, "position 1.*greater than 0"),
        ({"length": [10, 20, np.inf]}, "position 2.*finite"),
        ({"length": [10, 20], "finish": ["as-welded", "grund"]}, "position 1.*grund"),
        ({"length": [10, 120], "toe_distance": [20, 100]}, "position 1.*contradict"),
        ({"length": [10, 20], "weld_leg": [1, 2, 3]}, "differ in size"),
        ({"length": pd.Series([1, 2]), "weld_leg": pd.Series([1, 2], index=[1, 0])}, "different indexes"),
        ({"lenght": [10]}, "did you mean 'length'"),
    ],
)
def test_a_bad_row_is_named(kb, facts, message):
    with pytest.raises(KbError, match=message):
        kb.classify_many(STIFFENER, **facts)
