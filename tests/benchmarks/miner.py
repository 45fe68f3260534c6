"""The Miner sum against fatpack's, on the same curve and the same ranges."""

import math

import fatpack
import numpy as np

import kbtool
from tests.benchmarks.measure import Figure, best_times

RANGES = 1_000_000


def run():
    ours, theirs = kbtool.load().curve("ec3-2005", 71), fatpack.TriLinearEnduranceCurve(71.0)
    random = np.random.default_rng(0)
    # In no order, and on all three parts of the curve.
    ranges, counts = random.rayleigh(30, RANGES), random.choice([0.5, 1.0], RANGES)
    return [
        _compare("whole cycles", lambda: ours.miner_sum(ranges), theirs, ranges),
        _compare("with counts", lambda: ours.miner_sum(ranges, counts), theirs, np.c_[ranges, counts]),
    ]


def _compare(name, job, peer, table):
    assert math.isclose(job(), peer.find_miner_sum(table), rel_tol=1e-9)
    own, other = best_times(job, lambda: peer.find_miner_sum(table))
    detail = f"{RANGES:,} ranges: {own * 1e3:.1f} ms against {other * 1e3:.1f} ms"
    return Figure(f"Miner sum against fatpack, {name}", other / own, detail, at_least=3)
