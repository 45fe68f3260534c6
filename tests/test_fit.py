"""The statistics of fatigue tests, against the attachments thesis and independent calculations."""

import math
import sys
from pathlib import Path

import numpy as np
import pytest
from pytest import approx
from scipy import optimize, stats

from kbtool.errors import KbError
from kbtool.schema.results.fit import Result

THESIS = Path(__file__).parents[1] / "catalogue/stuttgart-proposal/attachment-tests.csv"
# Series 15, from Tab. A-1.
RANGES = [240, 230, 210, 135, 180, 165, 150, 111, 80, 200, 100, 300, 280, 320, 90]
CYCLES = [137247, 147124, 198362, 753771, 300269, 423440, 574110, 1204937, 3882421, 218140, 1851271]
CYCLES += [78625, 97506, 59704, 2446515]
BUSHES = {"ranges": RANGES, "cycles": CYCLES}
# Tab. 6-3 and 6-4: the characteristic strength and the free slope of each series.
PRINTED = {5: (74, 3.05), 6: (83, 2.81), 7: (88, 2.69), 8: (84, 3.21), 9: (97, 2.92), 10: (84, 2.93)}
PRINTED |= {11: (107, 3.19), 12: (108, 3.05), 13: (97, 2.74), 14: (112, 2.66), 15: (94, 2.93)}


def test_annex_a(cli):
    result = cli("fit", THESIS, "--where", "series=15", "--json").json
    Result.model_validate(result)
    assert (result["n"], result["slope"], result["category"]) == (15, 3, "90")
    assert (result["log_a"], result["s"]) == approx((12.273, 0.031), abs=0.0006)
    assert result["k_n"] == approx(1.82, abs=0.005)
    assert result["delta_sigma_c"] == approx(93.7, abs=0.05)
    assert result["mean_strength"] == approx((10**12.273 / 2e6) ** (1 / 3), abs=0.05)
    assert result["scatter"] == approx(10 ** (2 * stats.norm.ppf(0.9) * 0.031), abs=0.005)


@pytest.mark.parametrize("series", PRINTED)
def test_each_series_as_printed(kb, series):
    strength, slope = PRINTED[series]
    assert kb.fit(THESIS, where={"series": series}).delta_sigma_c == approx(strength, abs=1)
    assert kb.fit(THESIS, where={"series": series}, slope="free").slope == approx(slope, abs=0.02)


@pytest.mark.parametrize(("series", "strength"), [("11,12,13,14", 102), ("6,7,8,9,10", 84)])
def test_pooled_series_as_printed(cli, series, strength):
    result = cli("fit", THESIS, "--where", f"series={series}", "--json").json
    assert result["delta_sigma_c"] == approx(strength, abs=1)


def test_the_cover_plates_fall_short_of_the_91_of_section_8_5(kb):
    result = kb.fit(THESIS, where={"series": [1, 2, 3]})
    assert result.delta_sigma_c == approx(86.9, abs=0.05)
    assert [(test.row, test.reason) for test in result.left_out] == [(8, "run-out"), (19, "run-out")]


def test_all_194_tests_are_shipped(kb):
    result = kb.fit(THESIS)
    assert result.n + len(result.left_out) == 194
    assert (111, 5_024_691, "above 5,000,000 cycles") in [test[1:] for test in result.left_out]


@pytest.mark.parametrize(
    ("n", "known", "unknown"),  # Tab. 4-1, after EN 1990, Table D.1
    [(3, 1.89, 3.37), (4, 1.83, 2.63), (5, 1.80, 2.33), (6, 1.77, 2.18), (8, 1.74, 2.00), (10, 1.72, 1.92)],
)
def test_k_n(kb, n, known, unknown):
    tests = {"ranges": RANGES[:n], "cycles": CYCLES[:n]}
    assert kb.fit(**tests, deviation=0.2).k_n == approx(known, abs=0.011)
    result = kb.fit(**tests)
    assert result.k_n == approx(unknown, abs=0.011)
    assert any("at least 10" in warning for warning in result.warnings) == (n < 10)


def test_a_known_deviation_needs_no_scipy(kb, monkeypatch):
    monkeypatch.setitem(sys.modules, "scipy.special", None)
    expected = 10 ** ((12.273 - 1.645 * (16 / 15) ** 0.5 * 0.2 - math.log10(2e6)) / 3)
    assert kb.fit(**BUSHES, deviation=0.2).delta_sigma_c == approx(expected, abs=0.05)
    with pytest.raises(KbError, match="needs the package scipy"):
        kb.fit(**BUSHES)


@pytest.mark.parametrize("n", [4, 8, 15])
def test_a_free_slope_takes_the_hyperbolic_bound(kb, n):
    x, y = np.log10(RANGES[:n]), np.log10(CYCLES[:n])
    design = np.c_[np.ones(n), x]
    coefficients, (squares,), *_ = np.linalg.lstsq(design, y)

    def bound(at):
        spread = squares / (n - 2) * (1 + [1, at] @ np.linalg.inv(design.T @ design) @ [1, at])
        return coefficients @ [1, at] - stats.t.ppf(0.95, n - 2) * math.sqrt(spread) - math.log10(2e6)

    result = kb.fit(ranges=RANGES[:n], cycles=CYCLES[:n], slope="free")
    assert (result.log_a, -result.slope) == approx(coefficients)
    assert result.delta_sigma_c == approx(10 ** optimize.brentq(bound, 0, 3))
    assert result.delta_sigma_c == approx(
        10 ** ((result.log_a - result.k_n * result.s - math.log10(2e6)) / result.slope)
    )


def test_one_further_specimen_in_twenty_falls_below_the_bound(kb):
    random, ranges = np.random.default_rng(5), np.array([120, 150, 180, 220, 260])
    risks = []
    for _ in range(400):
        lives = 2e6 * (100 / ranges) ** 3 * 10 ** random.normal(0, 0.15, 5)
        strength = kb.fit(ranges=ranges, cycles=lives).delta_sigma_c
        risks.append(3 * math.log10(strength / 100) / 0.15)
    assert stats.norm.cdf(risks).mean() == approx(0.05, abs=0.01)


def test_the_ends_of_the_finite_life_range_count(kb):
    cycles = [9_999, 10_000, 300_000, 5_000_000, 5_000_001, 2_000_000]
    result = kb.fit(ranges=[600, 590, 190, 74, 74, 60], cycles=cycles, run_outs=[0, 0, 0, 0, 0, 1])
    assert result.n == 3
    assert [test.row for test in result.left_out] == [1, 5, 6]


@pytest.mark.parametrize(
    ("options", "warning"),
    [
        (BUSHES, "With the usual s = 0.186, ΔσC would be 76.8"),  # (10^(12.273 - 1.699·0.186) / 2e6)^(1/3)
        (BUSHES | {"slope": 5}, "own slope, 2.93, differs"),
        (BUSHES | {"deviation": 0.01}, "scatter more"),
        ({"ranges": [*RANGES, 150], "cycles": [*CYCLES, 9000]}, "below the characteristic line (row 16)"),
        ({"ranges": [300, 280, 320], "cycles": [78625, 97506, 59704]}, "extrapolated"),
        ({"ranges": np.array(RANGES) / 4, "cycles": CYCLES}, "below the lowest category"),
    ],
)
def test_warnings(kb, options, warning):
    assert any(warning in text for text in kb.fit(**options).warnings)


def test_notch_factor(kb, tmp_path):
    result = kb.fit(**BUSHES, notch_factor=2.5)
    assert result.delta_sigma_c == approx(2.5 * 93.7, abs=0.15)
    assert (result.stress_basis, result.category) == ("notch", None)
    rows = [f"{r / k},{n},{k}" for r, n, k in zip(RANGES, CYCLES, [2, 4, 5] * 5, strict=True)]
    (tmp_path / "t.csv").write_text("\n".join(["range,cycles,Kf", *rows]))
    assert kb.fit(tmp_path / "t.csv", notch_factor="Kf").delta_sigma_c == approx(93.7, abs=0.05)


def test_groups(cli):
    result = cli("fit", THESIS, "--by", "series", "--where", "detail=Brazed Bush", "--json").json
    Result.model_validate(result)
    strengths = {int(name): group["delta_sigma_c"] for name, group in result["groups"].items()}
    assert strengths == approx({series: PRINTED[series][0] for series in (11, 12, 13, 14)}, abs=1)


def test_a_group_that_is_too_small_does_not_lose_the_others(kb):
    result = kb.fit_groups(THESIS, "crack_site", where={"series": [1, 2, 3]})
    assert (list(result.groups), list(result.refused)) == (["toe", "root"], [""])


def grouped(number):
    return f"{number:,}".replace(",", ".")


@pytest.mark.parametrize(
    ("header", "row", "run_out", "encoding"),
    [
        ("Stress range (MPa),Cycles to failure,Result", "{r},{n},failed", "90,3000000,Runout", "utf-8-sig"),
        (
            "Probe;Schwingbreite [N/mm²];Lastspiele;Durchläufer",
            "A;{r},0;{g};",
            "B;90,0;3.000.000;x",
            "cp1252",
        ),
        ("Δσ\tN\tBruch", "{r}\t{n}\tja", "90\t3000000\tnein", "utf-16"),
        (
            "Nennspannung Δσ;Schwingspiele bis Bruch;Kerbe",
            "{r};{g};Naht",
            "90;3.000.000;ohne Versagen",
            "utf-8",
        ),
        ("Series 15\n\namplitude [kN/cm2],N_f,run-out", "{a},{n},0", "4.5,3e6,1", "utf-8"),
    ],
)
def test_tables_as_people_save_them(kb, tmp_path, header, row, run_out, encoding):
    rows = [row.format(r=r, n=n, g=grouped(n), a=r / 20) for r, n in zip(RANGES, CYCLES, strict=True)]
    path = tmp_path / "tests.csv"
    path.write_text("\r\n".join([header, *rows, run_out, ""]), encoding=encoding, newline="")
    result = kb.fit(path)
    assert (result.n, result.delta_sigma_c) == (15, approx(93.7, abs=0.05))
    assert [test[1:] for test in result.left_out] == [(90, 3e6, "run-out")]


@pytest.mark.parametrize(("column", "share"), [("sigma_a_nom", 0.5), ("sample1", 1)])
def test_a_chosen_column_is_doubled_only_if_it_holds_amplitudes(kb, tmp_path, column, share):
    rows = [f"{r * share},{n}" for r, n in zip(RANGES, CYCLES, strict=True)]
    (tmp_path / "tests.csv").write_text("\n".join([f"{column},cycles", *rows]))
    assert kb.fit(tmp_path / "tests.csv", column=column).delta_sigma_c == approx(93.7, abs=0.05)


def test_a_unit_in_the_title_is_not_ignored(cli, tmp_path):
    rows = [f"{r},{n}" for r, n in zip(RANGES, CYCLES, strict=True)]
    (tmp_path / "tests.csv").write_text("\n".join(["Stresses in ksi", "range,cycles", *rows]))
    done = cli("fit", tmp_path / "tests.csv")
    assert done.code == 2 and "ksi" in done.err


def test_a_workbook_with_columns_of_its_own_names(cli, tmp_path):
    from openpyxl import Workbook

    book = Workbook()
    for row in [("R", "load", "stop"), *((0.1, r, n) for r, n in zip(RANGES, CYCLES, strict=True))]:
        book.active.append(row)
    book.save(path := tmp_path / "tests.xlsx")
    assert "choose one with --column NAME" in cli("fit", path).err
    assert "--cycles-column NAME" in cli("fit", path, "--column", "load").err
    result = cli("fit", path, "--column", "load", "--cycles-column", 3, "--where", "R=0.1", "--json").json
    assert result["delta_sigma_c"] == approx(93.7, abs=0.05)
    assert "each test counts as a failure" in result["notes"][0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("range,cycles\n200,1e5\n100,1e6", "At least 3 failures"),
        ("stress,cycles\n200,1e5", "which of .* holds the stress ranges"),
        ("range [kN],cycles\n200,1e5", "not in a unit of stress"),
        ("range,cycles [10^6]\n200,0.1", "plain cycles"),
        ("range,cycles\n200,1e5\n-100,1e6", "row 3: a stress range of -100"),
        ("range,cycles\n200,1e5\n100,", "row 3"),
        ("range,cycles,outcome\n200,1e5,failure\n100,1e6,stopped", "row 3: 'stopped'"),
        ("range,cycles,outcome\n200,1e5,failure\n100,1e6,", "does not say whether"),
    ],
)
def test_bad_tables(kb, tmp_path, text, message):
    (tmp_path / "t.csv").write_text(text)
    with pytest.raises(KbError, match=message):
        kb.fit(tmp_path / "t.csv")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({}, "either the path"),
        ({"ranges": [1, 2], "cycles": [1]}, "equal length"),
        ({"ranges": [100, math.nan], "cycles": [1e5, 1e5]}, "missing or infinite"),
        (BUSHES | {"run_outs": ["no"] * 15}, "True for a specimen"),
        ({"ranges": [150] * 3, "cycles": [1e5, 2e5, 3e5], "slope": "free"}, "same stress range"),
        ({"ranges": [150, 160, 155], "cycles": [3e5, 2e5, 9e5], "slope": "free"}, "do not establish a slope"),
    ],
)
def test_bad_arrays(kb, options, message):
    with pytest.raises(KbError, match=message):
        kb.fit(**options)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("--where series=4", "has series = '4'; there are 1, 2, 3, 5"),
        ("--where series=11,16", "has series = '16'"),
        ("--where serie=15", "no column 'serie'"),
        ("--where series", "like --where series=11,12"),
        ("--where series=15 --where crack_site=root", "drop one"),
        ("--slope frei", "or 'free'"),
        ("--slope -3", "greater than 0"),
        ("--slope 0.33", "between 1 and 100"),
        ("--deviation nan", "greater than 0"),
        ("--deviation 3", "that of log N"),
        ("--notch-factor 0.5", "between 1 and 100"),
        ("--by specimen", "No group"),
        ("--family cover-plate", "add --save"),
        ("--plot tests.txt", ".png"),
    ],
)
def test_bad_options(cli, words, message):
    run = cli("fit", THESIS, *words.split())
    assert (run.code, run.out) == (2, "")
    assert message in run.err


@pytest.mark.parametrize("words", ["--where series=14", "--by series", "--by detail --slope free"])
def test_the_view_fits_a_terminal(cli, words):
    out = cli("fit", THESIS, *words.split()).out
    assert max(map(len, out.splitlines())) <= 80
    assert "5,024,691" in out


def test_the_plot(kb, cli, tmp_path):
    from kbtool.render.fit_plot import fit_figure

    axes = fit_figure({"": kb.fit(**BUSHES)}, "$15 of $20").axes[0]
    assert axes.lines[0].get_xydata().tolist() == [[n, r] for r, n in zip(RANGES, CYCLES, strict=True)]
    band = axes.collections[0].get_paths()[0].vertices
    low, high = np.unique(band[np.isclose(band[:, 0], 5e6), 1])
    assert (high / low) ** 3 == approx(10 ** (2.56 * 0.031), abs=0.005)
    assert cli("fit", THESIS, "--by", "detail", "--plot", tmp_path / "fit.png").code == 0
    assert (tmp_path / "fit.png").read_bytes().startswith(b"\x89PNG")
