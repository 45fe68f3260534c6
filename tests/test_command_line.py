"""The look-up commands as a person or a script meets them."""

import io
import json
import os
import subprocess
import sys

import pytest

from kbtool.cli import COMMANDS

MAIN_JOB = ["compare", "longitudinal-attachment", "length=120", "weld_leg=6"]
STIFFENER = ["classify", "longitudinal-attachment", "--edition", "ec3-2005"]


def run(*args, **environment):
    command = [sys.executable, "-m", "kbtool", *args]
    return subprocess.run(command, capture_output=True, env=os.environ | environment, check=False)


def test_an_answer_leads_with_the_number_and_its_source(cli):
    done = cli(*STIFFENER, "length=120")
    assert done.code == 0
    assert done.out.splitlines()[:2] == [
        "ΔσC = 56 MPa (category 56)",
        "EN 1993-1-9:2005, Table 8.4, detail 1",
    ]


def test_compare_shows_life_ratios_and_a_caution(cli):
    out = cli(*MAIN_JOB).out
    assert f"×{(71 / 56) ** 3:.2f}" in out and "safety formats differ" in out
    (line,) = [line for line in out.splitlines() if "ec3-2025" in line]
    assert "iiw-2008" in line and "dnv-c203-2016" in line


@pytest.mark.parametrize(
    "words",
    [
        "classify stuttgart-proposal:8-1 toe_distance=40",
        "classify stuttgart-proposal:8-1",
        "compare edge-gusset -e stuttgart-proposal",
        "show stuttgart-proposal:8-2",
        "diff ec3-2005 stuttgart-proposal --family edge-gusset",
        "editions",
    ],
)
def test_a_proposal_is_always_marked(cli, words):
    assert "not normative" in " ".join(cli(*words.split()).out.lower().split())


def test_explain_says_why_the_neighbours_do_not_apply(cli):
    out = " ".join(cli(*STIFFENER, "length=120", "--explain").out.split())
    assert "yes 8.4.1 56 length > 100" in out
    assert "needs 80 < length <= 100, but length is 120" in out
    assert "8.4.2 needs end = tapered, but end is square (assumed)" in out


@pytest.mark.parametrize("words", ["ec3-2005:8.4.1", "ec3-2005:8.4.6 toe_distance=90", "bolt -e ec3-2025"])
def test_no_single_answer_exits_with_3(cli, words):
    assert cli("classify", *words.split()).code == 3
    assert cli("classify", *words.split(), "--json").json["delta_sigma_c"] is None


@pytest.mark.parametrize(
    ("words", "hint"),
    [
        ("compare longitudinal-atachment", "did you mean 'longitudinal-attachment'"),
        ("compare edge-gusset lenght=120", "did you mean 'length'"),
        ("compare edge-gusset material=aluminum", "did you mean 'aluminium'"),
        ("compare edge-gusset length=-5", "greater than 0"),
        ("compare edge-gusset length=0", "greater than 0"),
        ("compare edge-gusset length=nan", "finite"),
        ("compare edge-gusset length=inf", "finite"),
        ("compare edge-gusset length=1e999", "finite"),
        ("compare edge-gusset length=12kg", "mm, cm, m or in"),
        ("compare edge-gusset end_angle=30mm", "degrees"),
        ("compare edge-gusset end_angle=120", "at most 90"),
        ("compare edge-gusset length=1,200", "ambiguous"),
        ("compare edge-gusset length=120 toe_distance=100", "contradict"),
        ("compare edge-gusset length=120 weld_leg=6 toe_distance=150", "contradict"),
        ("compare edge-gusset weld_leg=6 weld_throat=6", "contradict"),
        ("compare edge-gusset length=1 length=2", "twice"),
        ("compare edge-gusset length 120", "name=value"),
        ("compare edge-gusset --edition ec3", "ec3-2005"),
        ("compare edge-gusset --catalogue no-such-folder", "not a folder"),
        ("compare edge-gusset --colour", "--colour"),
        ("compare", "FAMILY"),
        ("classify edge-gusset", "--edition"),
        ("classify ec3-2005:8.4.1 --edition fkm-iiw", "not of fkm-iiw"),
        ("classify ec3-2005:8.4.99", "ec3-2005:8.4.9"),
        ("show edge-gusset", "is a family"),
        ("facts gusset", "edge-gusset"),
        ("diff ec3-2005 fkm", "fkm-iiw"),
        ("clasify", "did you mean 'classify'"),
    ],
)
def test_bad_input_gets_one_helpful_sentence(cli, words, hint):
    done = cli(*words.split(), "--json")
    assert (done.code, done.out) == (2, "")
    assert hint in done.err and done.err.count("\n") == 1


@pytest.mark.parametrize(
    "words",
    [
        "editions",
        "families",
        "facts",
        "facts butt-weld",
        "search Stumpfnaht",
        "show ec3-2005:8.5.1",
        "show ec3-2005:8.7.1",
        "classify butt-weld -e ec3-2005 --explain",
        "compare cruciform-joint thickness=30",
        "diff ec3-2005 fkm-iiw --family cover-plate",
    ],
)
def test_views_fit_80_columns(cli, words):
    assert 40 < max(map(len, cli(*words.split()).out.splitlines())) <= 80


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_takes_json_and_catalogue(cli, command):
    done = cli(command, "--help")
    assert done.code == 0 and "--json" in done.out and "--catalogue" in done.out


def test_help_lists_every_command(cli):
    assert set(COMMANDS) <= set(cli().out.split())


@pytest.mark.parametrize("encoding", ["cp1252", "cp437", "ascii"])
def test_output_survives_a_code_page(encoding):
    done = run(*MAIN_JOB, PYTHONIOENCODING=encoding, NO_COLOR="1")
    text = done.stdout.decode(encoding)
    assert (done.returncode, done.stderr) == (0, b"")
    assert "Table 8.4, detail 1" in text and "?" not in text and "\x1b" not in text


def test_json_survives_a_code_page():
    done = run("show", "ec3-2005:8.4.1", "--json", PYTHONIOENCODING="ascii")
    assert json.loads(done.stdout)["title_de"] == "Längssteife"


def test_a_closed_pipe_ends_quietly():
    command = [sys.executable, "-m", "kbtool", "export"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.read(1) == b"{"
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


class TestAsk:
    @pytest.fixture
    def ask(self, cli, monkeypatch):
        def converse(words, *replies):
            monkeypatch.setattr(sys, "stdin", io.StringIO("".join(f"{each}\n" for each in replies)))
            return cli("classify", *words.split(), "--ask", "--json")

        return converse

    def test_a_reply_spares_the_questions_that_no_longer_matter(self, ask):
        family = "longitudinal-attachment -e stuttgart-proposal"
        long = ask(family + " length=320")
        assert (long.json["delta_sigma_c"], long.err) == (63, "")
        short = ask(family + " length=120", "6")
        assert short.json["delta_sigma_c"] == 71
        assert short.err.count("Enter if unknown") == 1 and "weld_leg (mm" in short.err

    def test_one_question_at_a_time(self, ask):
        done = ask("ec3-2005:8.5.1", "10", "100")
        assert done.json["facts"] == {"thickness": 10, "toe_distance": 100}
        assert (done.code, done.json["delta_sigma_c"]) == (0, 63)

    def test_a_bad_reply_is_asked_again(self, ask):
        done = ask("ec3-2005:8.4.1", "-3", "6cm")
        assert "greater than 0" in done.err and done.json["delta_sigma_c"] == 71

    @pytest.mark.parametrize("replies", [[""], []])
    def test_no_reply_leaves_the_answer_open(self, ask, replies):
        done = ask("ec3-2005:8.4.1", *replies)
        assert (done.code, done.json["missing"]) == (3, ["length"])
