"""A cached `kbtool classify` against the smallest typer program, each in a new process."""

import os
import subprocess
import sys
import tempfile

from tests.benchmarks.measure import Figure, best_times

BARE = "import typer\ndef main(name: str) -> None: print(name)\ntyper.run(main)"
OURS = "import sys\nfrom kbtool.__main__ import run\nsys.exit(run())"
LOOK_UP = ["classify", "longitudinal-attachment", "--edition", "ec3-2005", "length=120"]


def run():
    with tempfile.TemporaryDirectory() as scratch:
        # Both run from compiled bytecode, as they do once pip has installed them.
        env = os.environ | {
            "KBTOOL_CACHE": scratch,
            "PYTHONPYCACHEPREFIX": scratch,
            "PYTHONDONTWRITEBYTECODE": "",
        }

        def job(*args):
            return lambda: subprocess.run(
                [sys.executable, "-c", *args], env=env, check=True, capture_output=True
            )

        ours, bare = best_times(job(OURS, *LOOK_UP), job(BARE, "x"), rounds=20)
    return [
        Figure("start-up / bare typer", ours / bare, f"{ours * 1e3:.0f} ms, {bare * 1e3:.0f} ms", at_most=1.3)
    ]
