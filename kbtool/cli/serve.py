"""serve."""

import sys
from typing import Annotated

import typer

from kbtool.api import load
from kbtool.cli.options import Catalogue, Json
from kbtool.cli.output import emit
from kbtool.errors import require


def serve(
    port: Annotated[int, typer.Option(min=0, max=65535, metavar="P", help="0 takes any free port.")] = 8000,
    host: Annotated[
        str, typer.Option(metavar="ADDRESS", help="Any but loopback lets other machines in, with no login.")
    ] = "127.0.0.1",
    as_json: Json = False,
    catalogue: Catalogue = None,
) -> None:
    """Serve the web page and the read-only HTTP API on this machine."""
    require("fastapi", "serve")
    require("uvicorn", "serve")
    from kbtool.web.server import Server

    server = Server(load(*(catalogue or ())), host, port)
    if not server.local:
        print("Warning: whoever can reach this port can read every loaded catalogue.", file=sys.stderr)
    emit(
        as_json,
        lambda: {"url": server.url},
        lambda: f"Open {server.url} in a browser; Ctrl+C stops the server.\nAPI: {server.url}openapi.json",
    )
    sys.stdout.flush()
    server.run()
