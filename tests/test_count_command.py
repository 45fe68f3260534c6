import io
import sys

import pytest

from kbtool.cli import progress
from kbtool.schema.results.count import Result
from kbtool.tables.spectrum import read_spectrum


@pytest.fixture
def history(tmp_path):
    """The worked example of ASTM E1049."""
    path = tmp_path / "history.csv"
    path.write_text("stress [ksi]\n-2\n1\n-3\n5\n-1\n3\n-4\n4\n-2\n")
    return path


def listed(run):
    return [(cycle.range, cycle.count) for cycle in Result.model_validate(run.json).cycles]


def test_both_rules(cli, history):
    half = cli("count", history, "--json")
    assert listed(half) == [(9, 0.5), (8, 1), (6, 0.5), (4, 1.5), (3, 0.5)]
    assert (half.json["residue"], half.json["total"], half.json["samples"]) == ("half", 4, 9)
    repeat = cli("count", history, "--residue", "repeat", "--scale", 10, "--json")
    assert listed(repeat) == [(90, 1), (70, 1), (40, 1), (30, 1)]


def test_means_and_bins(cli, history):
    cycles = cli("count", history, "--means", "--json").json["cycles"]
    assert [(cycle["mean"], cycle["count"]) for cycle in cycles if cycle["range"] == 4] == [(-1, 0.5), (1, 1)]
    assert listed(cli("count", history, "--bin", 5, "--json")) == [(10, 2), (5, 2)]


def test_the_view_leads_with_the_total_and_names_the_rule(cli, history):
    run = cli("count", history)
    assert run.out.startswith("4 cycles, the largest range 9 ksi\nRule: rainflow")
    assert (run.code, run.err) == (0, "")


def test_a_flat_history_has_no_cycles(cli, history):
    history.write_text("3\n3\n3\n")
    assert listed(cli("count", history, "--json", "--means", "--bin", 1)) == []
    assert cli("count", history).out.startswith("No cycles")


@pytest.mark.parametrize("name", ["spectrum.csv", "spectrum.tsv", "spectrum.xlsx"])
def test_the_written_spectrum_reads_back_with_its_unit(cli, history, name):
    assert cli("count", history, "--means", "--output", history.with_name(name)).code == 0
    spectrum = read_spectrum(history.with_name(name))
    assert spectrum.ranges[0] == pytest.approx(9 * 6.894757)
    assert spectrum.counts.sum() == 4


@pytest.mark.parametrize(
    "options",
    [
        ["--scale", "0"],
        ["--scale", "nan"],
        ["--scale", "1e308"],
        ["--bin", "0"],
        ["--residue", "x"],
        ["-o", "a.pdf"],
    ],
)
def test_bad_options(cli, history, options):
    run = cli("count", history, *options)
    assert (run.code, run.out, run.err.count("\n")) == (2, "", 1)


def test_ranges_that_differ_by_rounding_alone_are_listed_as_one(cli, history):
    history.write_text("stress\n0\n0.4\n0.1\n0.5\n0.2\n0.6\n")
    assert listed(cli("count", history, "--json")) == [(0.6, 0.5), (0.3, 2)]


def test_the_input_is_never_overwritten(cli, history):
    before = history.read_text()
    assert "never overwritten" in cli("count", history, "--output", history).err
    assert history.read_text() == before


def test_a_gap_names_its_row(cli, history):
    history.write_text("0\n10\nNaN\n-10\n5\n0\n")
    run = cli("count", history)
    assert run.code == 2
    assert "row 3" in run.err


@pytest.mark.parametrize("terminal", [True, False])
def test_progress_is_drawn_only_in_a_terminal(monkeypatch, terminal):
    class Stream(io.StringIO):
        def isatty(self):
            return terminal

    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys, "stderr", Stream())
    monkeypatch.setattr(progress, "_DELAY", 0)
    with progress.progress_bar("Counting") as report:
        report(0.5)
    assert ("50%" in sys.stderr.getvalue()) == terminal
    for label, long in (("Reading", False), ("Writing", True)):
        with progress.waiting(label, long=long):
            pass
        assert (label in sys.stderr.getvalue()) == (terminal and long)
