"""Counting against pyLife, its growth on awkward signals, and reading a long CSV."""

import tempfile
from functools import partial
from pathlib import Path

import numpy as np

from kbtool.assess.counting.counter import count_cycles
from kbtool.tables.signal import open_signal
from tests.benchmarks.measure import Figure, best_times

SAMPLES = 10_000_000


def noise():
    white = np.random.default_rng(0).normal(0, 30, SAMPLES)
    return {"white noise": white, "smoothed noise": np.convolve(white, np.hanning(21) / 10, "same")}


def awkward(n):
    steps = np.arange(n)
    sign = np.where(steps % 2, 1.0, -1.0)
    return {"constant amplitude": sign, "nested cycles": sign * np.abs(steps - n // 2)}


def pylife(signal):
    from pylife.stress.rainflow import FourPointDetector, LoopValueRecorder

    return FourPointDetector(recorder=LoopValueRecorder()).process(signal).recorder


def against_pylife():
    for name, signal in noise().items():
        assert (count_cycles(signal).counts == 1).sum() == len(pylife(signal).values_from)
        ours, theirs = best_times(partial(count_cycles, signal), partial(pylife, signal))
        detail = f"{ours * 1e3:.0f} ms against {theirs * 1e3:.0f} ms for 1e7 samples"
        yield Figure(f"Counting {name}, speed over pyLife's", theirs / ours, detail, at_least=1.5)


def growth():
    small, large = awkward(SAMPLES // 10), awkward(SAMPLES)
    for name in small:
        short, long = best_times(
            partial(count_cycles, small[name]), partial(count_cycles, large[name]), rounds=2
        )
        detail = f"{short * 1e3:.0f} ms for 1e6 samples, {long * 1e3:.0f} ms for 1e7"
        yield Figure(f"Counting {name}, time at ten times the samples", long / short, detail, at_most=15)


def write_history(path):
    """A time and a stress in each of 1e7 rows."""
    stresses = np.random.default_rng(0).normal(0, 30, SAMPLES // 100)
    block = "".join(f"{step / 100:.2f},{stress:.4f}\n" for step, stress in enumerate(stresses))
    with path.open("w") as file:
        file.write("time,stress\n")
        file.writelines([block] * 100)


def reading():
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "history.csv"
        write_history(path)
        ours, bare = best_times(
            lambda: sum(map(len, open_signal(path).chunks())),
            lambda: np.loadtxt(path, delimiter=",", skiprows=1, usecols=1),
            rounds=1,
        )
        detail = f"{ours:.1f} s against {bare:.1f} s for 1e7 rows"
        yield Figure("Reading a CSV, time over numpy.loadtxt's", ours / bare, detail, at_most=3)


def run():
    return [*against_pylife(), *growth(), *reading()]
