"""A progress bar for long runs."""

import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, nullcontext

from kbtool.tables.options import Progress

_DELAY = 0.3  # seconds; a short run shows nothing and does not import rich


@contextmanager
def progress_bar(label: str) -> Iterator[Progress]:
    """Yield a function that takes the share done. It draws on standard error, if that is a terminal."""
    due = time.monotonic() + _DELAY if sys.stderr.isatty() else float("inf")
    draw: Progress | None = None
    with ExitStack() as stack:

        def report(done: float) -> None:
            nonlocal draw
            if draw is None and time.monotonic() >= due:
                draw = stack.enter_context(_drawing(label))
            if draw:
                draw(done)

        yield report


@contextmanager
def waiting(label: str, *, long: bool) -> Iterator[None]:
    """Show that a `long` step is under way, where it cannot tell how far it has come."""
    with _drawing(label, total=None) if long and sys.stderr.isatty() else nullcontext():
        yield


@contextmanager
def _drawing(label: str, total: float | None = 1.0) -> Iterator[Progress]:
    import rich.console
    import rich.progress

    console = rich.console.Console(stderr=True)
    with rich.progress.Progress(console=console, transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(label, total=total)
        yield lambda done: bar.update(task, completed=done)
