"""The application: which address gives what."""

import json
from collections.abc import Callable, Collection
from importlib import resources

from fastapi import FastAPI, Request, Response
from starlette.exceptions import HTTPException

from kbtool.api import KnowledgeBase
from kbtool.errors import KbError, quoted
from kbtool.web import description
from kbtool.web.endpoints import ENDPOINTS, Endpoint
from kbtool.web.geometries import geometries
from kbtool.web.guard import SKETCH_POLICY, Guard, refusal
from kbtool.web.query import Query

_TYPES = {"html": "text/html", "css": "text/css", "js": "text/javascript", "svg": "image/svg+xml"}


def create_app(kb: KnowledgeBase, hosts: Collection[str] | None = ()) -> FastAPI:
    """The API and the page. It answers for loopback and `hosts`, or for any host if that is None."""
    app = FastAPI(
        title="kbtool",
        version="1",
        description=description.SUMMARY,
        docs_url=None,
        redoc_url=None,
        redirect_slashes=False,
    )
    app.add_middleware(Guard, hosts=hosts)
    app.add_exception_handler(KbError, lambda _, error: refusal(400, str(error)))
    app.add_exception_handler(HTTPException, _not_found)
    for name, endpoint in ENDPOINTS.items():
        for in_path in dict.fromkeys([(), endpoint.path]):
            # A record may be written with a slash, as in ec3-2005:8.4/1.
            parts = ["{record:path}" if part == "record" else f"{{{part}}}" for part in in_path]
            route = app.get("/".join(["/api", name, *parts]), **description.operation(name, in_path))
            route(_handler(kb, endpoint))
    _add_page(app, kb)
    return app


def _json(document: object) -> Response:
    return Response(json.dumps(document, allow_nan=False), media_type="application/json")


def _not_found(request: Request, error: Exception) -> Response:
    path = quoted(request.scope["path"])
    return refusal(404, f"There is nothing at {path}; /openapi.json lists the addresses.")


def _handler(kb: KnowledgeBase, endpoint: Endpoint) -> Callable[[Request], Response]:
    facts = [fact["id"] for fact in kb.facts()] if endpoint.takes_facts else []

    def handle(request: Request) -> Response:
        pairs = [*request.path_params.items(), *request.query_params.multi_items()]
        return _json(endpoint.answer(kb, Query(pairs, endpoint.parameters, facts)))

    return handle


def _add_page(app: FastAPI, kb: KnowledgeBase) -> None:
    """Files and sketches are looked up by name in memory, so no request leads to a path."""
    files = {
        file.name: (file.read_bytes(), _TYPES[suffix])
        for file in resources.files("kbtool.web").joinpath("static").iterdir()
        if (suffix := file.name.rpartition(".")[2]) in _TYPES
    }

    @app.get("/static/{name}", include_in_schema=False)
    async def static(name: str) -> Response:
        if name not in files:
            raise HTTPException(404)
        return Response(files[name][0], media_type=files[name][1])

    @app.get("/", include_in_schema=False)
    async def page() -> Response:
        return await static("index.html")

    @app.get("/page/geometries", include_in_schema=False)
    def pictures(family: str = "") -> Response:
        return _json(geometries(kb._engine, family))

    @app.get(
        "/sketches/{name}.svg",
        operation_id="sketch",
        summary="The sketch that a record, a family or a result names.",
        response_class=Response,
        responses={200: {"content": {_TYPES["svg"]: {}}}, "4XX": {"model": description.Refusal}},
    )
    def sketch(name: str) -> Response:
        try:
            text = kb.sketch(name)
        except KbError as error:
            return refusal(404, str(error))
        return Response(text, media_type=_TYPES["svg"], headers={"Content-Security-Policy": SKETCH_POLICY})
