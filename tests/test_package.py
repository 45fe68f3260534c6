"""The package as it is installed and imported."""

import ast
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
MAIN_JOB = ["compare", "longitudinal-attachment", "length=120", "weld_leg=6", "--json"]
LAYERS = ["cli", "web", "api validation", "render", "assess", "engine", "store", "schema", "tables", "model"]


def run(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, check=False, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture
def source(tmp_path):
    folder = tmp_path / "source"
    for name in ("kbtool", "catalogue", "rules"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    return folder


def wheel(source):
    run(sys.executable, "-m", "hatchling", "build", "--target", "wheel", cwd=source)
    return next((source / "dist").glob("*.whl"))


def git_url(source):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    git = ["git", "-C", source, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for words in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Test"]):
        run(*git, *words)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize("origin", [wheel, git_url])
def test_an_install_runs_outside_the_checkout(origin, source, tmp_path):
    target = tmp_path / "site"
    offline = ["--no-deps", "--no-index", "--no-build-isolation", "--no-compile"]
    run(sys.executable, "-m", "pip", "install", *offline, "--target", target, origin(source))
    outside = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(target)}}
    assert str(target) in run(sys.executable, "-c", "import kbtool; print(kbtool.__file__)", **outside)
    results = json.loads(run(next(target.glob("*/kbtool*")), *MAIN_JOB, **outside))["results"]
    assert [each["delta_sigma_c"] for each in results[:3]] == [56, 71, 71]
    for name, home in (
        ("kbtool", "kbtool"),
        ("catalogue", "kbtool/data/catalogue"),
        ("rules", "kbtool/data/rules"),
    ):
        files = [path.relative_to(source / name) for path in (source / name).rglob("*.*")]
        assert [path for path in files if not (target / home / path).exists()] == []
    assert (target / "kbtool/py.typed").exists()


@pytest.mark.parametrize(
    ("code", "allowed"),
    [
        ("import kbtool", set()),
        ("import kbtool; kbtool.load().compare('edge-gusset', length=200).to_dict()", set()),
        (
            "from kbtool.cli import main; main(['classify', 'ec3-2005:8.4.1', 'length=120'])",
            {"typer", "pydantic"},
        ),
    ],
)
def test_a_cached_look_up_imports_nothing_heavy(kb, code, allowed):
    loaded = run(sys.executable, "-c", f"{code}; import sys; print(*sys.modules)", cwd=ROOT).split()
    heavy = {"typer", "numpy", "pydantic", "ruamel.yaml", "jsonschema", "scipy", "matplotlib", "rich"}
    assert heavy.intersection(loaded) <= allowed  # typer may bring pydantic with it


def test_imports_run_one_way():
    rank = {name: index for index, layer in enumerate(LAYERS) for name in layer.split()}
    upwards = []
    for path in (ROOT / "kbtool").rglob("*.py"):
        layer = path.relative_to(ROOT / "kbtool").parts[0].removesuffix(".py")
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            module = (node.module or "").split(".") if isinstance(node, ast.ImportFrom) else []
            if module[:1] == ["kbtool"] and rank.get("".join(module[1:2]), 99) < rank.get(layer, 0):
                upwards.append(f"{path.name} imports {node.module}")
    assert upwards == []
