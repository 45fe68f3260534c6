"""The manual is run, not only read.

In a page's order, in a scratch folder that holds docs/examples/:

    console   each `$ kbtool` line runs, and must print the lines below it, in order; `...` is ignored
    python    runs, with one namespace for the page
    sh        a line that starts with kbtool runs in a shell; .ci/run runs the README's two that install
    yaml      is saved, if its first line is a comment that holds only a path
"""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from docs.generate import generated, left_over

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page):
    return re.findall(r"^```(console|python|sh|yaml)\n(.*?)^```", page.read_text("utf-8"), re.S | re.M)


def run_console(cli, text):
    for command, shown in re.findall(r"^\$ kbtool ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", text, re.M):
        words = shlex.split(command.replace("\\\n", " "), comments=True)
        if words[0] == "serve":  # it would never return; test_web_api.py starts it
            words.append("--help")
            shown = ""
        done = cli(*words)
        assert done.code != 2 or shown.startswith("Error"), f"{command}: {done.err}"
        printed = iter(line.rstrip() for line in (done.out + done.err).splitlines())
        for line in (line for line in shown.splitlines() if line.strip() != "..."):
            assert line in printed, f"{command} does not print {line!r}:\n{done.out}{done.err}"


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page)], ids=lambda page: page.name)
def test_the_examples_run(page, cli, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "docs/examples", tmp_path / "docs/examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}")
    namespace = {"__name__": "manual"}
    for language, text in blocks(page):
        if language == "console":
            run_console(cli, text)
        elif language == "python":
            exec(compile(text, str(page), "exec"), namespace)
        elif language == "sh" and text.startswith("kbtool"):
            assert subprocess.run(text, shell=True, capture_output=True, check=True).stdout
        elif language == "yaml" and (path := re.match(r"# (\S+\.yaml)\n", text)):
            Path(path[1]).parent.mkdir(parents=True, exist_ok=True)
            Path(path[1]).write_text(text, "utf-8")


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.M)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", [*PAGES, ROOT / "CHANGELOG.md"], ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists() and (not anchor or anchor in anchors(target)), f"{path}#{anchor}"


def test_the_readme_lists_every_page():
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in PAGES[0].read_text("utf-8")] == []


def test_generated_files_are_current(kb):
    files = generated(kb)
    stale = [path for path, text in files.items() if not path.exists() or path.read_text("utf-8") != text]
    assert stale + left_over(files) == [], "run: python -m docs.generate"
