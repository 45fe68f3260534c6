"""`kbtool verify`: the examples, the exit codes, and cases that are refused."""

import os
from pathlib import Path

import pytest
from pytest import approx

from kbtool import KbError
from kbtool.schema.results.verify import Result

EXAMPLES = Path(__file__).parents[1] / "docs" / "examples"
HEAD = "edition: ec3-2005\ngamma_mf: 1.0\n"
FKM = "edition: fkm-iiw\ncycles: 1e6\nthickness: 20\nresidual_stress: high\nconsequence: low\n"
NORMAL = "normal: {category: 80, range: 100, cycles: 1e6}\n"

# The utilisation of each example, from its source or by hand.
UTILISATIONS = {
    "bridge-lambda": 42 * 2.05 * 0.85 * 1.15 / (112 * 0.5**0.2),
    "cruciform": (0.1 * 45**3 + 0.75 * 27**3) * (1.15 / 36) ** 3 + 0.85 * (40 * 1.15 / 80) ** 5,
    "fkm-notch": 0.858,
    "hot-spot": (0.05 * 133.4**3 + 0.5 * 66.7**3) ** (1 / 3) * 1.15 / 100,
    "stiffener-spectrum": 0.932,
    # Only the largest range, 417.8 um/m, is above the cut-off.
    "strain-history": (15 * 365.25 * 50 / 2e6) ** (1 / 3) * 417.8 * 0.21 * 1.15 / 56,
    "toboggan": 0.892 ** (1 / 3),
    "weld-group": 1245 / 244.8 / 5.5,
}


@pytest.fixture
def verify(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(text, *options, encoding="utf-8"):
        Path("case.yaml").write_bytes(text.encode(encoding))
        return cli("verify", "case.yaml", *options)

    return run


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_each_example(cli, kb, path):
    run = cli("verify", path, "--json")
    Result.model_validate_json(run.out, strict=True)
    assert (run.code, run.err, run.json["passed"]) == (0, "", True)
    assert run.json["utilisation"] == approx(UTILISATIONS[path.stem], abs=6e-4)
    assert run.json == kb.verify(path).to_dict()
    view = cli("verify", path, "--explain").out
    assert view.startswith("PASSED")
    assert max(map(len, view.splitlines())) <= 80


@pytest.mark.parametrize(
    ("stress", "code", "verdict", "first_line"),
    [
        ("category: 80, range: 80", 0, "passed", "PASSED: utilisation 1.000"),
        ("category: 80, range: 80.001", 1, "failed", "FAILED: utilisation 1.00001"),
        ("category: 80, range: 10", 0, "passed", "PASSED: utilisation 0.000"),
        (
            "category: 160, range: 152",
            1,
            "failed",
            "FAILED: utilisation 0.950, but another check does not hold",
        ),
        (
            "detail: 8.5.1 toe_distance=45, range: 64",
            1,
            "incomplete",
            "NOT PASSED: utilisation 0.800, but a crack site is unchecked",
        ),
    ],
)
def test_verdicts_and_exit_codes(verify, stress, code, verdict, first_line):
    text = f"{HEAD}fy: 100\nperiod: 1\nnormal: {{{stress}, cycles: 2e6}}"
    run = verify(text)
    assert (run.code, run.out.splitlines()[0]) == (code, first_line)
    run = verify(text, "--json")
    Result.model_validate_json(run.out, strict=True)
    assert (run.code, run.json["verdict"], run.json["passed"]) == (code, verdict, code == 0)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_case_as_windows_saves_it(verify, encoding):
    os.mkdir("data")
    Path("data/loads.csv").write_text("range,count\n100,1000000\n")
    text = f"title: Längssteife\n{HEAD}normal:\n  category: 80\n  spectrum: data\\loads.csv\n"
    result = verify(text.replace("\n", "\r\n"), "--json", encoding=encoding).json
    assert (result["title"], result["damage"]) == ("Längssteife", approx(0.5 * 1.25**3))


def test_an_edition_that_is_not_normative_says_so(cli, verify):
    assert cli("new", "works").code == 0
    text = "edition: works\ngamma_mf: 1.0\nnormal: {detail: edge-gusset length=400, range: 36, cycles: 1e6}"
    result = verify(text, "--catalogue", "works", "--json").json
    assert (result["normative"], result["damage"]) == (False, approx(0.5))
    assert "(not normative)" in verify(text, "--catalogue", "works", "--report", "works.html").out
    assert "<b>not normative</b>" in Path("works.html").read_text(encoding="utf-8")


def test_progress_is_reported_to_the_end(kb):
    shares = []
    kb.verify(EXAMPLES / "strain-history.yaml", progress=shares.append)
    assert shares == sorted(shares)
    assert shares[-1] == 1


def refused(run, line, message):
    assert (run.code, run.out, run.err.count("\n")) == (2, "", 1)
    assert run.err.startswith(f"Error: case.yaml, line {line}: ")
    assert message in run.err


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        ("", 1, "is empty"),
        ("- a", 1, "key: value"),
        (HEAD + "\tnormal: 1", 3, "not tabs"),
        (NORMAL, 1, "names no `edition`"),
        ("edition: ec3-2005\n" + NORMAL, 1, "γMf is never assumed"),
        (NORMAL + "edition: ec-2005", 2, "did you mean 'ec3-2005'"),
        (NORMAL + "edition: stuttgart-proposal", 2, "no sourced safety format"),
        (NORMAL + "edition: ec3-2025", 2, "no sourced safety format"),
        (NORMAL + "edition: ec3-2005\ngamma_mf: 0.87", 3, "greater than or equal to 1"),
        (NORMAL + "edition: ec3-2005\ngamma_mf: 1,15", 3, "must be a number"),
        (NORMAL + "edition: ec3-2005\nmethod: safe life\nconsequence: low", 3, "did you mean 'safe-life'"),
        (HEAD + NORMAL + "method: safe-life\nconsequence: high", 2, "contradicts the 1.35"),
        (HEAD, 1, "has no stress"),
        (HEAD + NORMAL + "format: 2", 4, "upgrade kbtool"),
        (HEAD + NORMAL + "gamma_mf: 1.35", 4, "Duplicate key"),
        (HEAD + NORMAL + "gamma_Ff: 1.1", 4, "did you mean 'gamma_ff'"),
        (HEAD + NORMAL + "repeats: 100", 4, "indent it under"),
        (HEAD + NORMAL + "design_life: 50", 4, "needs `period`"),
        (HEAD + NORMAL + "period: 1 fortnight", 4, "not a usable time"),
        (HEAD + NORMAL + "also_check:\n  - normal: {category: 80}", 5, "has no loading"),
        (
            HEAD + NORMAL + "shear: {category: 160, equivalent_range: 1}",
            4,
            "no shear stress category above 100",
        ),
        (FKM + "transverse: {category: 80, range: 80}", 6, "give half of it as `amplitude`"),
        (FKM + "normal: {category: 80, amplitude: 80}", 6, "`transverse` or `longitudinal`"),
        (FKM.replace("1e6", "500.000"), 2, "write 500000 or 500"),
    ],
)
def test_a_bad_case(verify, text, line, message):
    refused(verify(text, "--json"), line, message)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("amplitude: 50", "twice the amplitude"),
        ("range: 100", "either `cycles` or `lambda`"),
        ("range: .nan", "finite"),
        ("range: -5", "greater than or equal to 0"),
        ("max: 100", "go together"),
        ("mean: 100", "only with `reduce_compression`"),
        ("gamma_ff: 1.2", "move it out"),
        ("cycles: 100.000", "write 100000 or 100"),
        ("spectrum: [[100, 250.500]]", "write 250500 or 250.5"),
        ("spectrum: [[100, 100,000]]", "write 100000 or 100"),
        ("spectrum: [[129,7, 100000]]", "no comma inside a number"),
        ("spectrum: [100, 1e5]", "rows of [range, count]"),
        ("spectrum: [[1e6, 100]]", "beyond any metal"),
        ("spectrum: [[100, 1e308], [100, 1e308]]", "beyond any life"),
        ("spectrum: [[100, -1]]", "negative"),
        ("spectrum: []", "is empty"),
        ("spectrum: absent.csv", "Cannot read absent.csv"),
        ("spectrum: bare.csv", "ranges or amplitudes"),
        ("history: 5", "flat list"),
        ("history: [3, 3, 3]", "no stress cycle"),
        ("history: [0, .nan, 5]", "finite"),
        ("history: gap.csv", "gap.csv, row 4"),
    ],
)
def test_a_bad_loading(verify, text, message):
    Path("bare.csv").write_text("50 1000\n40 2000\n")
    Path("gap.csv").write_text("stress\n0\n10\nNaN\n-10\n5\n")
    refused(verify(f"{HEAD}normal:\n  category: 80\n  {text}\n"), 5, message)


@pytest.mark.parametrize(
    ("detail", "message"),
    [
        (
            "{family: longitudinal-attachment}",
            "(56, 63, 71, 80) depends on facts that are not given; add length",
        ),
        ("{record: 8.4.1, lenght: 120}", "did you mean 'length'"),
        ("{record: 8.4.1, length: 120, material: aluminium}", "no category"),
        ("{record: 8.5.8}", "no category for normal stress"),
        ("{record: 8.10}", "in quotes"),
        ("{length: 120}", "`family` or its `record`"),
        ("stuttgart-proposal:8-1 toe_distance=100", "not a record of ec3-2005"),
    ],
)
def test_a_detail_without_one_category(verify, detail, message):
    refused(verify(f"{HEAD}normal:\n  equivalent_range: 50\n  detail: {detail}\n"), 5, message)


def test_three_decimals_are_ambiguous_only_in_a_count(verify):
    run = verify(HEAD + "normal: {category: 80, spectrum: [[100.000, 1000000], [64.125, 0.500]]}", "--json")
    assert run.json["normal"]["cycles"] == 1_000_000.5


@pytest.mark.skipif(not os.path.isdir("/dev/fd"), reason="pipes have no path here")
def test_an_ambiguous_count_is_refused_from_a_pipe_too(cli):
    reading, writing = os.pipe()
    with open(writing, "w") as pipe:
        pipe.write(HEAD + "normal: {category: 80, range: 100, cycles: 100.000}")
    with open(reading):
        run = cli("verify", f"/dev/fd/{reading}")
    assert run.code == 2 and "write 100000 or 100" in run.err


def test_a_missing_case(cli, tmp_path):
    run = cli("verify", tmp_path / "absent.yaml")
    assert (run.code, run.err.startswith("Error: Cannot read")) == (2, True)


def test_a_case_from_python_names_the_key(kb):
    with pytest.raises(KbError, match=r"normal\.cycles"):
        kb.verify({"edition": "ec3-2005", "gamma_mf": 1, "normal": {"category": 80, "cycles": -1}})
