"""`kbtool curve` and its plots."""

from xml.etree import ElementTree

import numpy as np
import pytest
from pytest import approx

from kbtool.render.plots import sn_figure, svg_text
from kbtool.schema.results.curve import Result

EC3 = ("curve", "--edition", "ec3-2005")


def test_the_json_holds_the_readings_and_the_corners(cli):
    run = cli(*EC3, "--category", 125, "--range", 90, "--cycles", "3.65e6", "--json")
    Result.model_validate_json(run.out, strict=True)
    result = run.json
    assert (run.code, result["curve"], result["normative"]) == (0, "normal", True)
    assert [result[key] for key in ("fatigue_limit", "cut_off", "strength")] == approx(
        [92.10, 50.59, 102.29], abs=0.005
    )
    assert result["endurance"] == approx(5_611_438, abs=1)
    assert result["constant_amplitude"]["endurance"] is None
    assert np.array(result["points"]) == approx(
        np.array([[1e4, 731.0], [5e6, 92.10], [1e8, 50.59], [1e9, 50.59]]), abs=0.01
    )
    assert "7.1" in result["citation"]
    assert result["catalogue_version"]


def test_an_infinite_endurance_is_null_and_reads_as_infinite(cli):
    assert cli(*EC3, "--category", 125, "--range", 50, "--json").json["endurance"] is None
    assert "infinite at 50 MPa" in cli(*EC3, "--category", 125, "--range", 50).out


def test_the_view_names_the_curve_and_tells_a_spectrum_from_constant_amplitude(cli):
    out = cli(*EC3, "--category", 125, "--range", 90).out
    assert out.startswith("ΔσC = 125.00 MPa: ec3-2005, category 125, curve 'normal'")
    assert "5,611,438 cycles at 90 MPa within a spectrum" in out
    assert "infinite at constant amplitude" in out


def test_a_record_shows_what_its_category_rests_on(cli):
    words = ("curve", "ec3-2005:8.4.1", "length=12cm", "--gamma-mf", "1,15")
    run = cli(*words, "--json")
    Result.model_validate_json(run.out, strict=True)
    assert (run.json["delta_sigma_c"], run.json["gamma_mf"]) == (56, 1.15)
    assert run.json["detail"]["requirements"]
    out = cli(*words).out
    assert "Table 8.4" in out
    assert "provided that" in out
    assert max(map(len, out.splitlines())) <= 80


def test_a_family_is_looked_up_in_each_edition(cli):
    editions = ("-e", "ec3-2005", "-e", "fkm-iiw", "-e", "stuttgart-proposal")
    words = ("curve", "longitudinal-attachment", "length=120", "weld_leg=6", *editions)
    run = cli(*words, "--json")
    Result.model_validate_json(run.out, strict=True)
    assert [each["delta_sigma_c"] for each in run.json["results"]] == [56, 71, 71]
    assert cli(*words).out.count("Not normative") == 1


def test_repeated_options_pair_up(cli):
    run = cli(*EC3, "--category", "36*", "--curve", "normal", "--curve", "starred", "--json")
    assert [each["delta_sigma_c"] for each in run.json["results"]] == [36, 40]


@pytest.mark.parametrize("cycles", ["250000", "2.5e5", "2,5e5", "250,000", "250.000"])
def test_cycles_as_people_write_them(cli, cycles):
    assert cli(*EC3, "--category", 80, "--cycles", cycles, "--json").json["strength"] == approx(160)


def test_a_reading_at_few_cycles_carries_a_warning(cli):
    assert "yielding" in cli(*EC3, "--category", 80, "--range", 800, "--json").json["notes"][0]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (("--category", 71, "--range", "-5"), "0 or more"),
        (("--category", 71, "--range", "nan"), "not a finite number"),
        (("--category", 71, "--range", "5mm"), "a stress in MPa"),
        (("--category", 71, "--cycles", "0"), "1 or more"),
        (("--category", 71, "--cycles", "many"), "write it as 2e6"),
        (("--category", 71, "--gamma-mf", "0"), "divides the strength"),
        (("category=71",), "not a fact"),
        (("71",), "--category 71"),
        (("-e", "fkm-iiw", *["--category", 71] * 3), "once for each"),
        (("--category", 71, "--plot", "curve.docx"), ".png, .svg or .pdf"),
    ],
)
def test_bad_input_gets_one_line(cli, words, message):
    run = cli(*EC3, *words)
    assert (run.code, run.out, run.err.count("\n")) == (2, "", 1)
    assert message in run.err


@pytest.mark.parametrize(("name", "start"), [("a.png", b"\x89PNG"), ("a.PDF", b"%PDF"), ("a.svg", b"<?xml")])
def test_a_plot_is_written_beside_the_json(cli, tmp_path, name, start):
    run = cli(*EC3, "-e", "fkm-iiw", "--category", 56, "--range", 1, "--plot", tmp_path / name, "--json")
    assert len(run.json["results"]) == 2
    assert (tmp_path / name).read_bytes().startswith(start)


def test_the_plot_draws_each_curve_through_its_corners_and_marks_a_proposal(kb):
    figure = sn_figure([kb.curve("ec3-2005", 125), kb.curve("stuttgart-proposal", 71)])
    lines = {line.get_label(): line for line in figure.axes[0].lines}
    assert lines["ec3-2005, category 125 (normal)"].get_ydata() == approx([731, 92.1, 50.59, 50.59], abs=0.01)
    assert "stuttgart-proposal, category 71 (normal), not normative" in lines


def test_a_long_spectrum_is_thinned_without_losing_its_peak_or_its_cycles(kb):
    ranges = np.random.default_rng(2).rayleigh(30, 100_000)
    axes = sn_figure([kb.curve("ec3-2005", 71)], spectrum=(ranges, 10)).axes[0]
    cycles, levels = next(line for line in axes.lines if "Spectrum" in line.get_label()).get_data()
    assert len(cycles) < 500
    assert (levels.max(), cycles.max()) == (ranges.max(), 1e6)


def test_an_svg_is_reproducible_and_users_text_stays_text(kb):
    def draw():
        title = r"$\nosuch{ <b> $"
        return svg_text(sn_figure([kb.curve("ec3-2005", 71)], spectrum=([0], [5]), title=title))

    text = draw()
    assert text == draw()
    assert not [node for node in ElementTree.fromstring(text).iter() if node.tag.endswith("}b")]
