"""Prints every benchmark's ratios, or those of the modules named: python -m tests.benchmarks [NAME]..."""

import importlib
import pkgutil
import sys

from tests import benchmarks

NAMES = [
    each.name
    for each in pkgutil.iter_modules(benchmarks.__path__)
    if each.name not in ("__main__", "measure")
]


def main(names):
    if unknown := set(names) - set(NAMES):
        sys.exit(f"Unknown benchmark {', '.join(sorted(unknown))}; use one of {', '.join(NAMES)}.")
    missed = 0
    for name in names or NAMES:
        for figure in importlib.import_module(f"tests.benchmarks.{name}").run():
            target = f">= {figure.at_least:g}" if figure.at_least else f"<= {figure.at_most:g}"
            verdict = "ok" if figure.holds else "MISSED"
            print(
                f"{figure.name:<58}{figure.ratio:>10.2f}  {target:<8}{verdict:<7}{figure.detail}", flush=True
            )
            missed += not figure.holds
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
