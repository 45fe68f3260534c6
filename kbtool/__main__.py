"""The `kbtool` program."""

import gc
import sys


def run() -> int:
    """Start-up makes many objects and frees none, so collecting them, then or at exit, only costs time."""
    gc.set_threshold(100_000)
    from kbtool.cli import main

    code = main()
    gc.freeze()
    return code


if __name__ == "__main__":
    sys.exit(run())
