import json
import os
from typing import NamedTuple

import pytest
from hypothesis import settings

import kbtool
from kbtool.cli import main

settings.register_profile("kbtool", derandomize=True, deadline=None, database=None, max_examples=100)
settings.load_profile("kbtool")


class Run(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture(scope="session", autouse=True)
def _private_environment(tmp_path_factory):
    os.environ["KBTOOL_CACHE"] = str(tmp_path_factory.mktemp("cache"))
    os.environ.pop("KBTOOL_CATALOGUE", None)


@pytest.fixture(scope="session")
def kb(_private_environment):
    return kbtool.load()


@pytest.fixture
def cli(capsys):
    """Runs the tool in this process: cli("count", path, "--json").json"""

    def run(*args):
        capsys.readouterr()
        code = main([str(arg) for arg in args])
        return Run(code, *capsys.readouterr())

    return run
