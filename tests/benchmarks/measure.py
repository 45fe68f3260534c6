"""Timing two things in turn, so that the machine's load falls on both alike."""

import time
from typing import NamedTuple


class Figure(NamedTuple):
    name: str
    ratio: float
    detail: str
    at_least: float | None = None
    at_most: float | None = None

    @property
    def holds(self):
        return (self.at_least or 0) <= self.ratio <= (self.at_most or float("inf"))


def best_times(*jobs, rounds=5):
    """The shortest time of each job in seconds, after one round of warming up."""
    times = [[] for _ in jobs]
    for _ in range(rounds + 1):
        for job, taken in zip(jobs, times, strict=True):
            start = time.perf_counter()
            job()
            taken.append(time.perf_counter() - start)
    return [min(taken[1:]) for taken in times]
