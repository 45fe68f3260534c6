"""The HTML report of a calculation."""

import base64
import hashlib
import os
import shutil
import sys
from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree

import pytest
from pytest import approx

from kbtool import write_report
from kbtool.assess.calculation import Figure

EXAMPLES = Path(__file__).parents[1] / "docs" / "examples"
MARKUP = '<script>alert("x")</script><img src=x> & {{ 7 * 7 }} $a^b$'


class Page(HTMLParser):
    """The elements of a report, and its words as a reader sees them."""

    def __init__(self, path):
        super().__init__()
        self.elements, self.text = [], ""
        self.html = Path(path).read_text(encoding="utf-8")
        self.feed(self.html)
        self.text = " ".join(self.text.split())

    def handle_starttag(self, tag, attrs):
        self.elements.append((tag, dict(attrs)))
        self.text += "^" if tag == "sup" else ""

    def handle_data(self, data):
        self.text += data

    @property
    def images(self):
        sources = [attrs["src"] for tag, attrs in self.elements if tag == "img"]
        return [base64.b64decode(src.removeprefix("data:image/svg+xml;base64,")).decode() for src in sources]


@pytest.fixture(autouse=True)
def _in_a_folder_with_a_case(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copy(EXAMPLES / "stiffener-spectrum.yaml", "case.yaml")


def figures(calculation):
    return [part for section in calculation.sections for part in section.parts if isinstance(part, Figure)]


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_a_report_needs_no_other_file(kb, path):
    calculation = kb.verify(path)
    write_report(calculation, "report.html")
    page = Page("report.html")
    assert not {"script", "link", "iframe", "object"} & {tag for tag, _ in page.elements}
    addresses = [attrs[name] for _, attrs in page.elements for name in ("src", "href") if name in attrs]
    assert all(address.startswith("data:image/svg+xml") for address in addresses)
    assert "url(" not in page.html
    assert "@import" not in page.html
    assert len(page.images) >= len(figures(calculation)) > 0
    assert all(ElementTree.fromstring(image).tag.endswith("svg") for image in page.images)
    assert all(step.title in page.text for section in calculation.sections for step in section.steps)
    assert str(path.parent) not in page.html


def test_a_checking_engineer_can_follow_it(cli, kb):
    run = cli("verify", "case.yaml", "--report", "report.html", "--json")
    page = Page("report.html")
    for words in (
        "PASSED utilisation 0.932",
        "Yield strength235 MPa",
        "EN 1993-1-9:2005, Table 8.4, detail 6",
        "The weld ends are ground free of undercut.",
        "There is no shear stress range at this point.",
        "(2,000,000/5,000,000)^1/3·80 = 58.94 MPa",
        "ησ = γFf·ΔσE,2/(ΔσC/γMf) = 1·74.58/80 = 0.9322 ≤ 1 holds 8(2)",
        run.json["catalogue_version"],
        hashlib.sha256(Path("case.yaml").read_bytes()).hexdigest()[:16],
        "check them against the printed standard",
    ):
        assert words in page.text
    sketch, plot = page.images
    assert sketch == kb.sketch(kb.show("ec3-2005:8.4.6")["sketch"])
    assert "Spectrum, cumulative" in plot


def test_the_plot_shows_the_spectrum_times_gamma_ff_on_the_design_curve(kb):
    normal = {"category": 80, "spectrum": [[100, 1e5], [60, 1e6]]}
    (figure,) = figures(
        kb.verify({"edition": "ec3-2005", "gamma_mf": 1.25, "gamma_ff": 1.1, "normal": normal})
    )
    assert figure.arguments["ranges"] == approx([110, 66])
    assert figure.arguments["curve"].strength(2e6) == approx(64)


def test_the_fkm_curve_has_the_digests_knee_and_slope(kb):
    curve = figures(kb.verify(EXAMPLES / "fkm-notch.yaml"))[0].arguments["curve"]
    limit = 225 * 0.369 * 1.26 / (1 + 0.15 * 0.5) / 1.25
    assert dict(curve) == approx({1e4: limit * 500 ** (1 / 3), 5e6: limit, 1e9: limit})


def test_indices_are_lowered(kb):
    write_report(kb.verify(EXAMPLES / "fkm-notch.yaml"), "report.html")
    html = Page("report.html").html
    assert "σ<sub>AK,⊥</sub>·K<sub>BK</sub>" in html
    assert "a<sub>BK,σv</sub>" in html


def test_each_site_has_its_own_loading_among_the_inputs(kb):
    write_report(kb.verify(EXAMPLES / "cruciform.yaml"), "report.html")
    text = Page("report.html").text
    assert all(f"{site}: Normal stressspectrum of 2 blocks" in text for site in ("Toe", "Root"))


@pytest.mark.parametrize(
    ("stress", "words"),
    [
        ("category: 80, range: 100, cycles: 2e6", "FAILED utilisation 1.250"),
        ("detail: 8.5.1 toe_distance=45, range: 0, cycles: 1", "not checked ec3-2005:8.5.3 crack_site=root"),
    ],
)
def test_a_case_that_does_not_pass_is_reported_too(cli, stress, words):
    Path("case.yaml").write_text(f"edition: ec3-2005\ngamma_mf: 1\nnormal: {{{stress}}}")
    assert cli("verify", "case.yaml", "--report", "report.html").code == 1
    assert words in Page("report.html").text


def test_users_text_stays_text(kb):
    Path("a&b.csv").write_text("<b>gauge\n0\n50\n0\n")
    case = {
        "edition": "ec3-2005",
        "gamma_mf": 1,
        "title": f"1 {MARKUP}",
        "normal": {"detail": "8.5.1 toe_distance=45", "history": "a&b.csv"},
        "also_check": [{"title": f"2 {MARKUP}", "shear": {"category": 80, "equivalent_range": 5}}],
        "waive": {"8.5.3": f"3 {MARKUP}"},
    }
    write_report(kb.verify(case), "report.html")
    page = Page("report.html")
    assert all(f"{number} {MARKUP}" in page.text for number in "123")
    assert "'<b>gauge' of a&b.csv" in page.text
    assert "<script" not in page.html
    assert "<img src=x" not in page.html


def test_the_same_case_gives_the_same_bytes(cli):
    for name in ("first.html", "second.html"):
        cli("verify", "case.yaml", "--report", name)
    assert Path("first.html").read_bytes() == Path("second.html").read_bytes()


@pytest.mark.parametrize(
    ("target", "message"),
    [
        ("case.yaml", "would overwrite the input"),
        ("link.html", "would overwrite the input"),
        ("loads.html", "would overwrite the input"),
        ("report.pdf", "a browser prints it to PDF"),
        ("absent/report.html", "there is no folder"),
    ],
)
def test_a_report_never_replaces_an_input(cli, target, message):
    Path("case.yaml").write_text(
        "edition: ec3-2005\ngamma_mf: 1\nnormal: {category: 80, spectrum: loads.html}"
    )
    Path("loads.html").write_text("range,count\n100,1000\n")
    os.link("case.yaml", "link.html")
    before = {path: path.read_bytes() for path in Path().iterdir()}
    run = cli("verify", "case.yaml", "--report", target)
    assert (run.code, run.out) == (2, "")
    assert message in run.err
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


def test_a_full_disk_leaves_the_old_report(cli, monkeypatch):
    def write_half(path, content):
        with path.open("wb") as file:
            file.write(content[:100])
        raise OSError(28, "No space left on device")

    Path("report.html").write_text("old")
    monkeypatch.setattr(Path, "write_bytes", write_half)
    run = cli("verify", "case.yaml", "--report", "report.html")
    assert (run.code, run.err) == (2, "Error: Cannot write report.html: No space left on device.\n")
    assert Path("report.html").read_text() == "old"
    assert sorted(os.listdir()) == ["case.yaml", "report.html"]


@pytest.mark.parametrize("package", ["jinja2", "matplotlib"])
def test_a_missing_extra_is_named_and_only_the_report_needs_it(cli, monkeypatch, package):
    monkeypatch.setitem(sys.modules, package, None)
    run = cli("verify", "case.yaml", "--report", "report.html")
    assert run.code == 2
    assert all(words in run.err for words in (package, "pip install", "[report]"))
    assert cli("verify", "case.yaml").code == 0
