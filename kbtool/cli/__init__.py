"""The command line. Only the command that is run is imported, which keeps start-up short."""

import importlib
import io
import os
import sys
from collections.abc import Sequence

from kbtool.errors import KbError, unknown

# Command name: its module in this package. The function has the command's name.
COMMANDS = {
    "search": "browse",
    "show": "browse",
    "classify": "lookup",
    "compare": "lookup",
    "batch": "batch",
    "diff": "diff",
    "editions": "browse",
    "families": "browse",
    "facts": "browse",
    "curve": "curve",
    "count": "count",
    "verify": "verify",
    "fit": "fit",
    "validate": "catalogue",
    "new": "catalogue",
    "export": "catalogue",
    "serve": "serve",
}
CLOSED_PIPE = 141  # what a shell reports for any program whose reader has gone
HELP = """Fatigue detail categories as rules: look up, compare and apply them, with their source.

Try: kbtool compare longitudinal-attachment length=120 weld_leg=6"""


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command and return its exit code."""
    from kbtool.cli.output import prepare_streams

    prepare_streams()
    try:
        code = _run(list(sys.argv[1:] if argv is None else argv))
        sys.stdout.flush()
    except KbError as error:
        print(f"Error: {error}", file=sys.stderr)
        return 2
    except BrokenPipeError:
        if isinstance(sys.stdout, io.TextIOWrapper):  # else Python fails again as it flushes at exit
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return CLOSED_PIPE
    except KeyboardInterrupt:
        return 130
    return code


def _run(args: list[str]) -> int:
    import typer

    if args == ["--version"]:
        from importlib.metadata import version

        print(f"kbtool {version('kbtool')}")
        return 0
    first = args[0] if args else "--help"
    if first not in COMMANDS and not first.startswith("-"):
        raise unknown("command", first, COMMANDS)
    app = typer.Typer(help=HELP, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)
    alone = first in COMMANDS
    for name in [first] if alone else COMMANDS:
        command = getattr(importlib.import_module(f"kbtool.cli.{COMMANDS[name]}"), name)
        app.command(name, short_help=(command.__doc__ or "").partition("\n")[0])(command)
    name = f"kbtool {first}" if alone else "kbtool"
    try:
        code = app(args[1:] if alone else args or [first], prog_name=name, standalone_mode=False)
    except typer.Abort:
        return 130
    except SystemExit as error:
        if isinstance(error.__context__, BrokenPipeError):  # typer would exit as if a check had failed
            return CLOSED_PIPE
        raise
    except Exception as error:
        # Usage errors come from click or from typer's own copy of it, depending on the version.
        if not hasattr(error, "format_message"):
            raise
        raise KbError(f"{error.format_message().rstrip('.')}; see '{name} --help'.") from error
    return code if isinstance(code, int) else 0
