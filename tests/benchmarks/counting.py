"""Counting against pyLife, its growth on awkward signals, and streaming a long CSV."""

import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import numpy as np

from kbtool.assess.counting import count_cycles
from kbtool.tables.signal import open_signal
from tests.benchmarks.measure import Figure, best_times

SAMPLES = 10_000_000
# A child's ru_maxrss starts at its parent's, so Linux's own high-water mark is read instead.
STREAM = """
import pathlib, re, sys
from kbtool.assess.counting import stream_cycles
from kbtool.tables.signal import open_signal
total = sum(cycles.total for cycles in stream_cycles(open_signal(sys.argv[1]).chunks()))
print(re.search(r"VmHWM:\\s*(\\d+)", pathlib.Path("/proc/self/status").read_text())[1])
"""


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


def streaming():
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
        if sys.platform == "linux":
            child = subprocess.run([sys.executable, "-c", STREAM, path], capture_output=True, check=True)
            peak = int(child.stdout) * 1024 / 1e6
            yield Figure(
                "Counting a 1e7-row CSV, memory over 300 MB", peak / 300, f"{peak:.0f} MB", at_most=1
            )


def run():
    return [*against_pylife(), *growth(), *streaming()]


if __name__ == "__main__":
    for figure in run():
        print(f"{figure.name}: {figure.ratio:.2f} ({figure.detail}){'' if figure.holds else ' MISSED'}")
