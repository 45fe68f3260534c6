"""The peak memory of `kbtool verify` on a long CSV history, in a new process. It needs Linux."""

import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

from tests.benchmarks.measure import Figure

ROWS = 10_000_000
BLOCK = 100_000
LIMIT_MB = 300
CASE = "edition: ec3-2005\ngamma_mf: 1.15\nnormal: {category: 71, history: history.csv, repeats: 1}\n"
# The peak that getrusage gives would include this process's own, which a child inherits.
VERIFY = """
import re, sys
from kbtool.cli import main
main(["verify", sys.argv[1], "--json", "--report", sys.argv[2]])
print(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1], file=sys.stderr)
"""


def write_case(folder, rows):
    """White noise, which has more cycles than a measured history, beside a column of time."""
    random = np.random.default_rng(0)
    with (folder / "history.csv").open("w") as file:
        file.write("time [s],stress [MPa]\n")
        for start in range(0, rows, BLOCK):
            samples = enumerate(random.normal(0, 15, BLOCK).tolist(), start)
            file.write("".join(f"{index / 100:.2f},{stress:.3f}\n" for index, stress in samples))
    (folder / "case.yaml").write_text(CASE)


def _verify(rows):
    """The peak in MB, and the time in seconds."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        write_case(folder, rows)
        command = [sys.executable, "-c", VERIFY, folder / "case.yaml", folder / "report.html"]
        start = time.perf_counter()
        done = subprocess.run(command, check=True, capture_output=True, text=True)
        seconds = time.perf_counter() - start
    # Two in three samples of white noise are turning points.
    assert abs(json.loads(done.stdout)["normal"]["cycles"] / rows - 1 / 3) < 0.01
    return int(done.stderr.split()[-1]) * 1024 / 1e6, seconds


def run():
    if sys.platform != "linux":
        return []
    (small, _), (large, seconds) = _verify(ROWS // 10), _verify(ROWS)
    detail = (
        f"{ROWS:,} rows with a report: {large:.0f} MB in {seconds:.1f} s; a tenth of them: {small:.0f} MB"
    )
    return [Figure(f"peak memory of verify / {LIMIT_MB} MB", large / LIMIT_MB, detail, at_most=1)]
