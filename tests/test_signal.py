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


@pytest.mark.parametrize("line", ["7", "7,", "7,12,5", "Total,99"])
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
