"""The HTTP API, and the command that serves it."""

import json
import re
import socket
import subprocess
import sys
from pathlib import Path
from urllib.parse import urlsplit

import httpx
import jsonschema
import pytest
from fastapi.testclient import TestClient
from hypothesis import given, settings
from hypothesis import strategies as st

from kbtool.web.app import create_app
from kbtool.web.endpoints import ENDPOINTS

STIFFENER = "family=longitudinal-attachment"


@pytest.fixture(scope="module")
def client(kb):
    return TestClient(create_app(kb), base_url="http://localhost")


@pytest.fixture(scope="module")
def openapi(client):
    return client.get("/openapi.json").json()


def test_the_manuals_requests_answer(client):
    manual = (Path(__file__).parents[1] / "docs/web.md").read_text("utf-8")
    addresses = re.findall(r"^curl 'http://127.0.0.1:8000(.*)'$", manual, re.M)
    assert [client.get(address).json()["delta_sigma_c"] for address in addresses] == [56, 56]


@pytest.mark.parametrize(
    ("address", "command"),
    [
        ("search?q=Längssteife", "search Längssteife"),
        ("search?text=8.4/1&limit=2", "search 8.4/1 --limit 2"),
        ("show?record=stuttgart-proposal:8-1", "show stuttgart-proposal:8-1"),
        ("show/ec3-2005:8.4/1", "show ec3-2005:8.4.1"),
        (
            f"classify?{STIFFENER}&edition=ec3-2005&length=12cm",
            "classify longitudinal-attachment -e ec3-2005 length=12cm",
        ),
        ("classify?record=fkm-iiw:521", "classify fkm-iiw:521"),
        ("classify/cover-plate?edition=ec3-2025", "classify cover-plate -e ec3-2025"),
        (
            f"compare?{STIFFENER}&length=120&weld_leg=6",
            "compare longitudinal-attachment length=120 weld_leg=6",
        ),
        ("compare/bolt?edition=fkm-iiw&edition=ec3-2005", "compare bolt -e fkm-iiw -e ec3-2005"),
        ("diff?before=ec3-2005&after=fkm-iiw&family=bolt", "diff ec3-2005 fkm-iiw --family bolt"),
        (
            "diff/ec3-2005/stuttgart-proposal?family=edge-gusset&weld_leg=6",
            "diff ec3-2005 stuttgart-proposal --family edge-gusset weld_leg=6",
        ),
        (
            "curve?edition=ec3-2005&category=80&shear=true&gamma_mf=1.15&range=60&cycles=500,000",
            "curve -e ec3-2005 --category 80 --shear --gamma-mf 1.15 --range 60 --cycles 5e5",
        ),
        (
            "curve?edition=ec3-2005&edition=ec3-2025&category=56",
            "curve -e ec3-2005 -e ec3-2025 --category 56",
        ),
        ("curve/fkm-iiw:521?length=120&single_slope=1", "curve fkm-iiw:521 length=120 --single-slope"),
        ("editions", "editions"),
        ("families", "families"),
        ("facts?family=bolt", "facts bolt"),
    ],
)
def test_the_json_is_the_tools_and_fits_the_description(client, openapi, cli, address, command):
    response = client.get(f"/api/{address}")
    assert response.status_code == 200
    assert response.json() == cli(*command.split(), "--json").json
    described = openapi["paths"][f"/api/{command.split()[0]}"]["get"]["responses"]["200"]
    schema = described["content"]["application/json"]["schema"]
    jsonschema.validate(response.json(), schema | {"components": openapi["components"]})


def test_the_main_look_up(client):
    results = client.get(f"/api/compare?{STIFFENER}&length=120&weld_leg=6").json()["results"]
    assert [result["delta_sigma_c"] for result in results[:3]] == [56, 71, 71]


def test_a_sweep(client):
    document = client.get("/api/sweep/fkm-iiw:521?along=length&stop=40cm").json()
    assert [(step["stop"], step["category"]) for step in document["results"][0]["steps"]] == [
        (50, "80"),
        (150, "71"),
        (300, "63"),
        (400, "50"),
    ]


@pytest.mark.parametrize(
    ("address", "status", "cause"),
    [
        ("/api/classify", 400, "Name a family or a record"),
        (f"/api/classify?{STIFFENER}", 400, "edition=ec3-2005"),
        (f"/api/classify?{STIFFENER}&record=fkm-iiw:521", 400, "leave one out"),
        ("/api/compare?family=cover-plat", 400, "did you mean 'cover-plate'"),
        (f"/api/compare?{STIFFENER}&lenght=5", 400, "did you mean 'length'"),
        (f"/api/compare?{STIFFENER}&length=-5", 400, "length"),
        (f"/api/compare?{STIFFENER}&length=nan", 400, "finite"),
        (f"/api/compare?{STIFFENER}&length=1,200", 400, "ambiguous"),
        (f"/api/compare?{STIFFENER}&length=", 400, "length is empty"),
        (f"/api/compare?{STIFFENER}&length=5&length=6", 400, "twice"),
        (f"/api/compare?{STIFFENER}&length=%ff%00", 400, "length"),
        (f"/api/compare?{STIFFENER}&length=100&weld_leg=6&toe_distance=50", 400, "toe_distance"),
        (f"/api/compare?{STIFFENER}&length={'1' * 201}", 400, "200 characters"),
        (f"/api/compare?{STIFFENER}{'&edition=fkm-iiw' * 21}", 400, "more than 20"),
        ("/api/show?record=ec3-2005:99", 400, "ec3-2005:99"),
        ("/api/search", 400, "q is missing"),
        ("/api/search?q=weld&limit=501", 400, "1 to 500"),
        ("/api/curve?edition=ec3-2005&category=71&shear=perhaps", 400, "true or false"),
        ("/api/curve?edition=ec3-2005&category=71&cycles=many", 400, "not a number"),
        ("/api/editions?x=1", 400, "takes none"),
        ("/api/verify", 404, "/openapi.json"),
        ("/sketches/nothing.svg", 404, "Unknown sketch"),
        ("/page/geometries", 400, "family"),
        (f"/api/search?q={'a' * 4096}", 414, "4096 bytes"),
    ],
    ids=lambda value: str(value)[:60],
)
def test_bad_input_is_refused_with_its_cause(client, address, status, cause):
    response = client.get(address)
    assert response.status_code == status
    assert cause in response.json()["detail"]


ODD = [
    "0",
    "-1",
    "1e308",
    "1e-320",
    "1e999",
    "nan",
    "1/0",
    "12cm",
    "1,200",
    "*",
    ":",
    "ec3-2005:",
    "\0",
    "²",
    "é",
]
GOOD = {
    "search": {"q": "weld"},
    "show": {"record": "ec3-2005:8.7.1"},
    "classify": {"record": "ec3-2005:8.1.14", "diameter": "40"},
    "compare": {"family": "cover-plate", "thickness": "20", "attachment_thickness": "20"},
    "diff": {"before": "ec3-2005", "after": "aisc-360-22", "family": "bolt", "diameter": "40"},
    "curve": {"edition": "dnv-c203-2016", "category": "D", "thickness": "40", "range": "50", "cycles": "1e6"},
    "sweep": {"record": "ec3-2005:8.1.14", "along": "diameter", "diameter": "40"},
    "facts": {"family": "bolt"},
}


@pytest.mark.parametrize("name", GOOD)
def test_an_odd_value_is_never_a_server_error(client, name):
    assert client.get(f"/api/{name}", params=GOOD[name]).status_code == 200
    keys = st.sampled_from(sorted({*ENDPOINTS[name].parameters, *GOOD[name]}))

    @settings(max_examples=40)
    @given(st.dictionaries(keys, st.sampled_from(ODD) | st.text(max_size=6), min_size=1, max_size=2))
    def check(changes):
        response = client.get(f"/api/{name}", params=GOOD[name] | changes)
        assert response.status_code == 200 or (response.status_code == 400 and response.json()["detail"])

    check()


@pytest.mark.parametrize("method", ["POST", "PUT", "PATCH", "DELETE"])
def test_it_is_read_only(client, method):
    response = client.request(method, "/api/editions")
    assert (response.status_code, response.headers["allow"]) == (405, "GET, HEAD")


def test_no_request_names_a_path(client, cli, tmp_path):
    export = tmp_path / "old.json"
    export.write_text(cli("export", "--json").out)
    response = client.get("/api/diff", params={"before": f"ec3-2005@{export}", "after": "ec3-2005"})
    assert response.status_code == 400
    assert "reads no path" in response.json()["detail"]
    assert client.get("/api/editions", params={"catalogue": str(tmp_path)}).status_code == 400
    assert client.get("/static/..%2Fapp.py").status_code == 404


def test_it_answers_only_to_this_machines_names(kb, client):
    for host in ["localhost:8000", "127.0.0.1:8000", "[::1]:8000"]:
        assert client.get("/api/editions", headers={"host": host}).status_code == 200
    assert client.get("/api/editions", headers={"host": "office.test"}).status_code == 421
    shared = TestClient(create_app(kb, None), base_url="http://office.test")
    assert shared.get("/api/editions").status_code == 200


def test_the_description_states_the_limits(openapi):
    assert "4096 bytes" in openapi["info"]["description"]
    assert all(list(path) == ["get"] for path in openapi["paths"].values())


def test_no_fact_has_the_name_of_a_parameter(kb):
    names = {name for endpoint in ENDPOINTS.values() for name in endpoint.parameters} | {"sketch"}
    assert not names & {fact["id"] for fact in kb.facts()}


def test_a_picture_never_fills_in_how_a_weld_was_made_or_tested(client):
    def geometries(family):
        return {each["sketch"]: each for each in client.get(f"/page/geometries?family={family}").json()}

    assert geometries("longitudinal-attachment")["longitudinal-attachment-tapered"]["sets"] == {
        "end": "tapered"
    }
    assert geometries("butt-weld")["butt-weld-tapered"]["sets"] == {}
    butt = geometries("longitudinal-weld")["longitudinal-weld-butt"]
    assert (butt["sets"], butt["presumes"]["weld_run"]) == ({}, "unbroken")


def test_serve_listens_on_loopback():
    command = [sys.executable, "-m", "kbtool", "serve", "--port", "0", "--json"]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, text=True, cwd=Path(__file__).parent.parent
    ) as server:
        try:
            url = json.loads("".join(server.stdout.readline() for _ in range(3)))["url"]
            assert urlsplit(url).hostname == "127.0.0.1"
            with httpx.Client(trust_env=False, timeout=120) as http:
                assert http.get(f"{url}api/classify/ec3-2005:8.4.1?length=120").json()["category"] == "56"
                assert "<title>kbtool" in http.get(url).text
                assert http.head(url).status_code == 200
        finally:
            server.terminate()


def test_a_port_in_use_is_named(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        run = cli("serve", "--port", port)
    assert run.code == 2
    assert f"Port {port} is in use" in run.err


def test_an_empty_host_does_not_open_every_address(cli):
    run = cli("serve", "--host", "")
    assert run.code == 2
    assert "not an address" in run.err


def test_a_missing_extra_is_named(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "fastapi", None)
    run = cli("serve")
    assert run.code == 2
    assert '".[serve]"' in run.err
