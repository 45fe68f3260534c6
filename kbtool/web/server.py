"""Opening the port and running the application on it."""

import errno
import os
import socket

import uvicorn

from kbtool.api import KnowledgeBase
from kbtool.errors import KbError, quoted
from kbtool.web.app import create_app
from kbtool.web.guard import is_loopback


class Server:
    """Listens from the moment that it is made, and answers while it runs."""

    def __init__(self, kb: KnowledgeBase, host: str, port: int) -> None:
        self._socket = _listen(host, port)
        address, port = self._socket.getsockname()[:2]
        self.local = is_loopback(address)
        shown = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(address, address)
        self.url = f"http://[{shown}]:{port}/" if ":" in shown else f"http://{shown}:{port}/"
        app = create_app(kb, [host.lower()] if self.local else None)
        config = uvicorn.Config(app, log_level="warning", ws="none", lifespan="off", server_header=False)
        self._server = uvicorn.Server(config)

    def run(self) -> None:
        """Answer until stopped or interrupted."""
        with self._socket:
            self._server.run([self._socket])

    def stop(self) -> None:
        """Make `run` return, from another thread."""
        self._server.should_exit = True


def _listen(host: str, port: int) -> socket.socket:
    not_here = KbError(f"--host {quoted(host)} is not an address of this machine; try 127.0.0.1.")
    if not host.strip():  # which would mean every address
        raise not_here
    try:
        family, _, _, _, address = min(socket.getaddrinfo(host.strip("[]"), port, type=socket.SOCK_STREAM))
        return socket.create_server(address, family=family)
    except (socket.gaierror, UnicodeError):
        raise not_here from None
    except OSError as error:
        if error.errno == errno.EADDRNOTAVAIL:
            raise not_here from None
        cause = (
            "is in use"
            if error.errno == errno.EADDRINUSE
            else f"is refused ({os.strerror(error.errno or 0)})"
        )
        raise KbError(f"Port {port} {cause}; name another with --port, or 0 for any free one.") from None
