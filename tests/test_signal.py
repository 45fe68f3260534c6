import datetime

import numpy as np
import openpyxl
import pytest

from kbtool.errors import KbError
from kbtool.tables import signal as signal_module
from kbtool.tables.options import ReadOptions
from kbtool.tables.signal import open_signal

VALUES = [-2.5, 1.25, -3, 1500.5, 4] * 160
FORMS = {
    "one column": ("stress\n", "{x}\n"),
    "no header": ("", "{x}\n"),
    "decimal commas": ("Spannung\n", "{comma}\n"),
    "decimal commas, no header": ("", "{comma}\n"),
    "time": ("time,stress\n", "{t},{x}\n"),
    "time last": ("stress,t [s]\n", "{x},{t}\r\n"),
    "time, no header": ("", "{t},{x}\n"),
    "data frame": (",stress\n", "{i},{x}\n"),
    "quoted": ('"time","stress"\n', '"{t}","{x}"\n'),
    "quoted decimal commas": ("Nr,Spannung\n", '{i},"{comma}"\n'),
    "timestamp": ("Time (-),gauge (um/m)\n", "2022-11-04 09:20:15.375,{x}\n"),
    "German logger": (
        "Messung 4\nRate;100\n\nDatum;Uhrzeit;DMS 1\n;;µm/m\n",
        "04.11.2022;09:20:15,3;{comma}\r\n",
    ),
    "tabs": ("Zeit\tSpannung\ns\tN/mm²\n", "{i}\t{comma}\n"),
    "aligned": ("  Time [s]   Stress [MPa]\n", "{t:10.2f} {x:14.4E}\n"),
    "aligned, decimal commas": ("Zeit Spannung\n", "{i},5  {comma}\n"),
    "aligned, timestamp": ("timestamp stress\n", "2022-11-04 09:20:15 {x}\n"),
    "aligned, date and time": ("date time stress\n", "2022-11-04 09:20:15 {x}\n"),
    "numpy": ("# time stress\n", "{t:.18e} {x:.18e}\n"),
    "solver": ("      X        S11\n\n", "{t:12.4E} {x:14.4E}\n"),
    "dash for no unit": ("timestamp,stress\n,-\n", "2022-11-04 09:20:15,{x}\n"),
    "remarks": ("time,stress,remark\n", '{t},{x},"wet;\ncold"\n'),
}


@pytest.fixture(autouse=True)
def _small_blocks(monkeypatch):
    """So that a short file takes every path of a long one."""
    monkeypatch.setattr(signal_module, "_BLOCK", 1000)


def text_of(form):
    header, row = FORMS[form]
    rows = (row.format(i=i, t=i / 4, x=x, comma=str(x).replace(".", ",")) for i, x in enumerate(VALUES))
    return header + "".join(rows)


@pytest.fixture
def read(tmp_path):
    def run(text, encoding="utf-8", **options):
        path = tmp_path / "history.csv"
        path.write_bytes(text.encode(encoding))
        signal = open_signal(path, ReadOptions(spelling="flag", **options))
        return signal, [value for chunk in signal.chunks() for value in chunk]

    return run


@pytest.mark.parametrize("form", FORMS)
def test_forms_of_a_history(read, form):
    signal, values = read(text_of(form))
    assert values == VALUES
    assert (signal.samples, signal.notes) == (len(VALUES), ())


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("form", ["German logger", "no header"])
def test_encodings(read, form, encoding):
    assert read(text_of(form), encoding)[1] == VALUES


def test_the_name_and_unit_are_reported(read):
    signal, _ = read(text_of("German logger"))
    assert (signal.column, signal.unit) == ("DMS 1", "µm/m")
    assert read(text_of("numpy"))[0].column == "stress"


@pytest.mark.parametrize("row", [2, 3, 400, 801])
@pytest.mark.parametrize("cell", ["NaN", "-inf", '""', "#N/A", "n/a", "about 12", "1e999"])
@pytest.mark.parametrize("form", ["one column", "time"])
def test_a_gap_is_an_error_that_names_its_row(read, form, cell, row):
    lines = text_of(form).splitlines()
    lines[row - 1] = cell if form == "one column" else f"7,{cell}"
    with pytest.raises(KbError, match=f"history.csv, row {row}[,:]"):
        read("\n".join(lines))


@pytest.mark.parametrize("line", ["7", "7,", "7,12,5", "Total,99", ",99"])
def test_a_damaged_last_row_is_an_error(read, line):
    with pytest.raises(KbError, match="row 802"):
        read(text_of("time") + line)


@pytest.mark.parametrize("form", ["one column", "time"])
def test_empty_rows_between_samples_are_reported(read, form):
    lines = text_of(form).splitlines()
    signal, values = read("\n".join([*lines[:300], "", " ", *lines[300:], "", ""]))
    assert values == VALUES
    assert "empty row 301 and 1 more" in signal.notes[0]


def test_a_comment_between_samples_is_not_a_sample(read):
    lines = text_of("time").splitlines()
    assert read("\n".join([*lines[:300], "# reset,0", *lines[300:]]))[1] == VALUES


@pytest.mark.parametrize("row", [2, 400])
@pytest.mark.parametrize("form", ["time", "timestamp"])
def test_a_labelled_row_is_never_a_sample(read, form, row):
    lines = text_of(form).splitlines()
    lines.insert(row - 1, "Max,1500.5")
    with pytest.raises(KbError, match=f"row {row}: 'Max' does not start a row of samples"):
        read("\n".join(lines))


@pytest.mark.parametrize(("text", "row"), [("NaN\n1\n2\n", 1), ("stress\nOVER\n1\n2\n", 2)])
def test_a_gap_in_the_first_row_is_not_a_heading(read, text, row):
    with pytest.raises(KbError, match=f"row {row}, .* is not a finite number"):
        read(text)


def moment(step):
    """Four samples a second, across midnight."""
    return datetime.datetime(2023, 12, 31, 23, 59) + datetime.timedelta(seconds=step / 4)


TIMES = {
    "seconds": ("time,stress", lambda step: f"{step / 4},"),
    "decimal commas": ("Zeit;Spannung", lambda step: f"{step / 4};".replace(".", ",")),
    "running number": ("Nr\tstress", lambda step: f"{step}\t"),
    "ISO": ("timestamp,stress", lambda step: f"{moment(step).isoformat()}+01:00,"),
    "German": ("Datum;Uhrzeit;DMS", lambda step: f"{moment(step):%d.%m.%Y;%H:%M:%S,%f};"),
    "American": ("time,stress", lambda step: f'"{moment(step):%m/%d/%Y %I:%M:%S.%f %p}",'),
    "aligned": ("timestamp stress", lambda step: f"{moment(step):%Y-%m-%d %H:%M:%S.%f} "),
}


@pytest.mark.parametrize("form", TIMES)
@pytest.mark.parametrize(
    ("steps", "note"),
    [
        (range(800), None),
        ([*range(300), *range(301, 800)], "at row 302 of"),
        ([*range(795), *range(900, 905)], "at row 797 of"),
        ([*range(600), *range(100), *range(100)], "at row 602 and 1 more of"),
    ],
)
def test_a_jump_in_the_time_is_reported(read, form, steps, note):
    header, start = TIMES[form]
    value = "1,5" if ";" in header else "1.5"
    signal, values = read("\n".join([header, *(start(step) + value for step in steps)]))
    assert values == [1.5] * len(steps)
    assert note in signal.notes[0] if note else not signal.notes


@pytest.mark.parametrize(
    "times",
    [
        [f"{step / 300:.3f}" for step in range(900)],
        [f"9:{step // 600:02}:{step // 10 % 60:02}" for step in range(900)],
        [step**3 for step in range(90)],
        [step if step % 10 == 0 else "" for step in range(900)],
    ],
    ids=["rounded", "whole seconds", "uneven", "bursts"],
)
def test_a_coarse_or_uneven_time_is_no_gap(read, times):
    signal, values = read("time,stress\n" + "".join(f"{time},1.5\n" for time in times))
    assert (len(values), signal.notes) == (len(times), ())


@pytest.mark.parametrize(
    ("heading", "row", "passed"),
    [
        (
            '"TOA5","Bridge","CR1000","12"\n"TIMESTAMP","RECORD","G1"\n"TS","RN","um/m"\n"","","Smp"\n',
            '"2024-01-01 00:00:00",{i},{x}\n',
            "row 4 ",
        ),
        ("Test\n\nZeit\tG1\ns\tum/m\n01.02.24\t01.02.24\nKanal 1\tKanal 2\n", "{i}\t{x}\n", "rows 5 to 6 "),
    ],
)
def test_a_loggers_settings_below_the_units_are_passed_over(read, heading, row, passed):
    signal, values = read(heading + "".join(row.format(i=i, x=x) for i, x in enumerate(VALUES)))
    assert (values, signal.column, signal.unit) == (VALUES, "G1", "um/m")
    assert passed in signal.notes[0]


@pytest.mark.parametrize(
    ("heading", "unit"),
    [
        ("time,stress [ksi] top", "ksi"),
        ("time,stress (top)\ns,ksi", "ksi"),
        ("Stresses in ksi\ntime,stress", "ksi"),
        ("Unit:,um/m\nTime unit:,ms\n\ntime,gauge", "um/m"),
        ("Stresses in ksi\ntime,stress [MPa]", "MPa"),
        ("E = 210 GPa and dimensions in mm\ntime,stress", None),
    ],
)
def test_the_unit_is_found_wherever_it_stands(read, heading, unit):
    assert read(heading + "\n0,1\n1,5\n2,3\n")[0].unit == unit


def test_a_chosen_column_chooses_its_sheet(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Rate", 100])
    sheet = book.create_sheet("Data")
    for row in (["left", "right"], [1, 2], [3, 4]):
        sheet.append(row)
    book.save(tmp_path / "history.xlsx")
    assert next(open_signal(tmp_path / "history.xlsx", ReadOptions("right")).chunks()).tolist() == [2, 4]


def test_several_channels_need_a_choice(read):
    text = "time,left,right\n0,1,2\n1,3,4\n"
    with pytest.raises(KbError, match=r"'left', 'right'.*--column right"):
        read(text)
    assert read(text, column="Left")[1] == [1, 3]
    assert read(text, column="3")[1] == [2, 4]
    with pytest.raises(KbError, match="no column 'middle'"):
        read(text, column="middle")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("time,left,right\n0,NaN,2\n1,NaN,4\n", "choose the signal"),
        ("T,F\n5,1\n-5,2\n5,3\n", "choose the signal"),
        ("range,count\n100,5\n50,20\n", "choose the signal"),
        ("time\n0\n1\n2\n", "no column of samples"),
        ("1 5 -2 7\n", "one sample in each row"),
        ("0,12\n1,15\n2,11\n", "--decimal comma for the first or --delimiter comma"),
        ("stress\n12.345\n13.456\n", "--decimal point"),
        ("time,stress [MPa]\ns,ksi\n0,1\n", "has the unit 'ksi' below it"),
        ("Stresses in ksi\nStrains in um/m\ntime,gauge\n0,1\n", "several units above the table"),
        ("x,y\n0,1\n0,5\n0,2\n", "choose the signal"),
        ("time,1,2\n0,5,6\n1,7,8\n", "--header-row 1"),
    ],
)
def test_an_ambiguous_file_is_refused(read, text, message):
    with pytest.raises(KbError, match=message):
        read(text)


def test_options_settle_a_lone_comma(read):
    text = "0,12\n1,15\n2,11\n"
    assert read(text, decimal="comma")[1] == [0.12, 1.15, 2.11]
    assert read(text, delimiter="comma")[1] == [12, 15, 11]


def test_thousands_points_far_down_are_not_decimals(read):
    assert read("Spannung\n0,5\n" + "7\n" * 900 + "1.204\n" + "7\n" * 900)[1][901] == 1204
    with pytest.raises(KbError, match=r"row 902.*could be 1.204 or 1204"):
        read("Spannung\n" + "7\n" * 900 + "1.204\n" + "7\n" * 900)


def test_a_workbook_streams_with_progress(tmp_path):
    book = openpyxl.Workbook()
    for row in [["Bridge"], ["Zeit [s]", "Spannung [MPa]"], *enumerate(VALUES)]:
        book.active.append(row)
    book.save(tmp_path / "history.xlsx")
    shares = []
    assert (
        np.concatenate(list(open_signal(tmp_path / "history.xlsx").chunks(shares.append))).tolist() == VALUES
    )
    assert shares[-1] == 1
