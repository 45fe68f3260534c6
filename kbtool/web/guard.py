"""What every request must pass, and the headers that every response carries."""

import ipaddress
import re
from collections.abc import Collection

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from kbtool.errors import quoted

MAX_ADDRESS = 4096

PAGE_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    "base-uri 'none'; form-action 'self'; frame-ancestors 'none'; require-trusted-types-for 'script'"
)
# A sketch may come from a user's catalogue. Opened by itself, it can style itself and do nothing else.
SKETCH_POLICY = "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'; sandbox"
_HEADERS = {
    "Content-Security-Policy": PAGE_POLICY,
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-cache",
}


def refusal(status: int, cause: str) -> JSONResponse:
    """The response to bad input."""
    headers = {"Allow": "GET, HEAD"} if status == 405 else None
    return JSONResponse({"detail": cause.encode(errors="replace").decode()}, status, headers)


def is_loopback(host: str) -> bool:
    """Whether a name or an address, as it is written, means this machine."""
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


class Guard:
    """ASGI middleware. With `hosts`, a request must name loopback or one of them: no DNS rebinding."""

    def __init__(self, app: ASGIApp, hosts: Collection[str] | None) -> None:
        self.app, self.hosts = app, hosts

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        refused = self._refused(scope) if scope["type"] == "http" else None
        if scope.get("method") == "HEAD":  # the server drops the body
            scope = {**scope, "method": "GET"}
        await (refused or self.app)(scope, receive, send_with_headers)

    def _refused(self, scope: Scope) -> JSONResponse | None:
        host = Headers(scope=scope).get("host", "")
        match = re.fullmatch(r"(?:\[([0-9a-f:.]+)\]|([^:\[\]]+))(?::[0-9]+)?", host.lower())
        name = (match[1] or match[2]) if match else ""
        if self.hosts is not None and not (is_loopback(name) or name in self.hosts):
            return refusal(421, f"This server answers for localhost, not for {quoted(host)}; see --host.")
        if scope["method"] not in ("GET", "HEAD"):
            return refusal(405, "This server is read-only; use GET.")
        if len(scope.get("raw_path") or scope["path"]) + len(scope["query_string"]) > MAX_ADDRESS:
            return refusal(414, f"The address is longer than {MAX_ADDRESS} bytes; shorten it.")
        return None
