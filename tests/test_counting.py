from collections import Counter

import numpy as np
import pytest
import rainflow
from hypothesis import given
from hypothesis import strategies as st

from kbtool.assess.counting.counter import CycleCounter, count_cycles, stream_cycles
from kbtool.errors import KbError

ASTM = [-2, 1, -3, 5, -1, 3, -4, 4, -2]  # the worked example of ASTM E1049
RESIDUES = ["half", "repeat"]
histories = st.lists(st.integers(-4, 4), max_size=400) | st.lists(st.integers(-(10**6), 10**6), max_size=400)


def by_range(cycles):
    return dict(zip(*cycles.spectrum(), strict=True))


def tally(cycles):
    merged = cycles.merged()
    return dict(zip(zip(merged.ranges, merged.means, strict=True), merged.counts, strict=True))


def peer(history):
    """The rainflow package, which needs three samples and counts a zero range for a flat signal."""
    found = Counter()
    for size, mean, count, *_ in rainflow.extract_cycles([*history, *history[-1:]]):
        if size:
            found[size, mean] += count
    return dict(found)


def drained(history):
    """The reservoir method as it is taught: fill the event with water, and drain the lowest point first."""
    top = history.index(max(history))
    found, basins = Counter(), [history[top:] + history[: top + 1]]
    while basins:
        basin = basins.pop()
        water = np.minimum(np.maximum.accumulate(basin), np.maximum.accumulate(basin[::-1])[::-1])
        at = int(np.argmax(water - basin))
        if water[at] > basin[at]:
            found[water[at] - basin[at]] += 1
            basins += [basin[: at + 1], basin[at:]]
    return dict(found)


def shapes(n):
    steps = np.arange(n)
    sign = np.where(steps % 2, 1.0, -1.0)
    rng = np.random.default_rng(1)
    return {
        "noise": rng.integers(-(10**6), 10**6, n).astype(float),
        "coarse": rng.integers(0, 3, n).astype(float),
        "walk": np.cumsum(rng.integers(-1, 2, n)).astype(float),
        "constant": sign,
        "constant within a larger cycle": np.r_[-9, 9, sign, -9, 9],
        "converging": sign * (n - steps),
        "diverging": sign * steps,
        "nested": sign * np.abs(steps - n // 2),
        "ring-down": sign * (50 - steps % 50),
    }


@pytest.mark.parametrize(
    ("history", "half", "repeat"),
    [
        (ASTM, {3: 0.5, 4: 1.5, 6: 0.5, 8: 1, 9: 0.5}, {3: 1, 4: 1, 7: 1, 9: 1}),
        ([1, 2, 3, 4, 5], {4: 0.5}, {4: 1}),
        ([0, 100, 0], {100: 1}, {100: 1}),
        ([0, 100], {100: 0.5}, {100: 1}),
        ([3, 3, -3, -3], {6: 0.5}, {6: 1}),
        ([3, 3, 3], {}, {}),
        ([3], {}, {}),
        ([], {}, {}),
    ],
)
def test_known_histories(history, half, repeat):
    assert by_range(count_cycles(history)) == half
    assert by_range(count_cycles(history, residue="repeat")) == repeat


@given(histories)
def test_half_cycles_and_means_equal_the_rainflow_package(history):
    assert tally(count_cycles(history)) == peer(history)


@given(histories.filter(bool))
def test_repeat_equals_draining_the_reservoir(history):
    assert by_range(count_cycles(history, "repeat")) == drained(history)


@given(histories)
def test_repeat_is_what_one_more_event_adds(history):
    added = Counter(peer(history * 3))
    added.subtract(peer(history * 2))
    assert tally(count_cycles(history, "repeat")) == {key: count for key, count in added.items() if count}


@pytest.mark.parametrize("shape", shapes(2))
def test_histories_longer_than_a_block(shape):
    history = shapes(70_001)[shape]
    assert tally(count_cycles(history)) == peer(history.tolist())


@pytest.mark.parametrize("residue", RESIDUES)
@pytest.mark.parametrize("shape", shapes(2))
def test_a_hundred_chunks_count_as_one(shape, residue):
    history = shapes(20_001)[shape] * 0.1
    chunks = iter(np.array_split(history, 100))
    assert tally(count_cycles(chunks, residue)) == tally(count_cycles(history, residue))


@given(st.lists(st.lists(st.floats(-1e9, 1e9), max_size=6), max_size=40), st.sampled_from(RESIDUES))
def test_streamed_pieces_add_up_to_the_whole(chunks, residue):
    pieces = Counter()
    for cycles in stream_cycles(chunks, residue):
        pieces.update(tally(cycles))
    assert pieces == tally(count_cycles([x for chunk in chunks for x in chunk], residue))


def test_a_counter_starts_afresh_after_finishing():
    counter = CycleCounter()
    counter.feed(ASTM)
    counter.finish()
    counter.feed([0, 1])
    assert tally(counter.finish()) == {(1, 0.5): 0.5}


def test_the_history_is_left_as_it_was():
    history = np.array(ASTM, dtype=float)
    count_cycles(history, "repeat")
    assert history.tolist() == ASTM


@pytest.mark.parametrize("gap", [np.nan, np.inf, -np.inf, None, 1e308])
def test_a_gap_is_an_error_that_names_the_sample(gap):
    with pytest.raises(KbError, match="Sample 3 "):
        count_cycles([0, 10, gap, -10, 5, 0])
    with pytest.raises(KbError, match="Sample 4 "):
        count_cycles(iter([[0, 10], [1, gap]]))


def test_a_masked_sample_is_a_gap():
    with pytest.raises(KbError, match="Sample 2 "):
        count_cycles(np.ma.array([0, 99, 1], mask=[0, 1, 0]))


@pytest.mark.parametrize("history", ["history.csv", [[0, 1], [1, 5]], [1j, 2], [[1], [2, 3]], {"a": 1}])
def test_what_is_not_one_column_of_numbers_is_refused(history):
    with pytest.raises(KbError, match="A history must be"):
        count_cycles(history)


def test_unsigned_samples_do_not_wrap():
    assert by_range(count_cycles(np.array([200, 10, 200], dtype=np.uint8))) == {190: 1}


def test_every_result_names_its_rule():
    assert "ASTM E1049" in count_cycles(ASTM).rule
    assert "reservoir" in count_cycles(ASTM, "repeat").binned(5).rule
    with pytest.raises(KbError, match="did you mean 'repeat'"):
        count_cycles(ASTM, "repeats")


def test_binning_never_lowers_a_range():
    assert by_range(count_cycles(ASTM).binned(4)) == {4: 2, 8: 1.5, 12: 0.5}
    assert by_range(count_cycles([0, 0.1 + 0.2]).binned(0.1)) == {0.3: 0.5}


@pytest.mark.parametrize("width", [0, -1, np.nan, np.inf, 1e-300])
def test_a_bad_bin_width_is_refused(width):
    with pytest.raises(KbError, match="bin width"):
        count_cycles(ASTM).binned(width)
