"""Time and memory at ten times the rows, and at ten times the catalogue. Linear growth is a ratio of 10."""

import os
import shutil
import tempfile
import tracemalloc
from pathlib import Path
from unittest.mock import patch

import numpy as np

import kbtool
from kbtool.store.folders import shipped_root
from tests.benchmarks.measure import Figure, best_times

LINEAR = 15  # leaves room for noise, and for arrays that outgrow the processor's cache


def _peak(job):
    tracemalloc.start()
    job()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def _figures(name, small, large, rounds, memory=True):
    quick, slow = best_times(small, large, rounds=rounds)
    yield Figure(f"{name}, time", slow / quick, f"{slow:.3f} s, {quick:.3f} s", at_most=LINEAR)
    if memory:
        less, more = _peak(small), _peak(large)
        yield Figure(
            f"{name}, memory", more / less, f"{more / 1e6:.1f} MB, {less / 1e6:.1f} MB", at_most=LINEAR
        )


def _rows():
    kb, random = kbtool.load(), np.random.default_rng(1)

    def job(rows):
        facts = {
            name: random.uniform(8, 300, rows) for name in ("length", "thickness", "attachment_thickness")
        }
        return lambda: kb.classify_many("edge-gusset", "fkm-iiw", **facts)

    return _figures("10 x the rows", job(1_000_000), job(10_000_000), rounds=3)


def _copies(folder, count):
    """The shipped editions again, `count` times over, under new ids."""
    root = Path(shipped_root())
    for number in range(count):
        for source in (each for top in ("catalogue", "rules") for each in (root / top).iterdir()):
            if source.is_dir() and source.name != "sketches":
                copy = shutil.copytree(source, folder / source.parent.name / f"{source.name}-{number}")
                for head in copy.glob("edition.yaml"):
                    text = head.read_text("utf-8").replace(f"id: {source.name}", f"id: {copy.name}")
                    head.write_text(text, "utf-8")
    return folder


def _catalogue(scratch):
    large = _copies(scratch / "large", 9)

    def cold(*folders):
        shutil.rmtree(scratch / "cache", ignore_errors=True)
        kbtool.load(*folders)

    def warm(*folders):
        kbtool.load(*folders).compare("longitudinal-attachment", length=120, weld_leg=6).to_dict()

    yield from _figures("10 x the catalogue, first load", cold, lambda: cold(large), rounds=1, memory=False)
    yield from _figures("10 x the catalogue, load and compare", warm, lambda: warm(large), rounds=5)


def run():
    with tempfile.TemporaryDirectory() as scratch, patch.dict(os.environ, KBTOOL_CACHE=f"{scratch}/cache"):
        return [*_rows(), *_catalogue(Path(scratch))]
