import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from kbtool.errors import KbError
from kbtool.tables.options import ReadOptions
from kbtool.tables.table import parse_table, read_table
from kbtool.tables.units import split_unit, stress_factor

CLEAN = "name,Größe,cycles\nweb plate,12.5,1204937\nflange,-3,500\n"
GERMAN = "name;Größe;cycles\r\nweb plate;12,5;1.204.937\r\nflange;-3;500\r\n"


def saved(tmp_path, content):
    path = tmp_path / "table.csv"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def workbook(tmp_path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "table.xlsx")
    return tmp_path / "table.xlsx"


def assert_clean(table):
    assert table.texts(table.find("NAME")) == ["web plate", "flange"]
    assert table.numbers(table.find("groesse")).tolist() == [12.5, -3]
    assert table.numbers(table.find("cycles"), counts=True).tolist() == [1204937, 500]


def numbers(text, counts=False, **options):
    table = parse_table(text, "t.csv", ReadOptions(**options))
    return table.numbers(table.find("x"), counts=counts).tolist()


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        GERMAN,
        GERMAN.encode("cp1252"),
        GERMAN.encode("utf-8-sig"),
        GERMAN.encode("utf-32"),
        GERMAN.replace(";", "\t").encode("utf-16"),
        GERMAN.encode("utf-16-be"),
        "sep=;\r\n" + GERMAN,
        "Prüfbericht, Teil 2;;\r\nDatum;01.02.2024;\r\n;;\r\n" + GERMAN + ";;\r\n",
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", ", "),
        CLEAN.replace(",", "|"),
        CLEAN.replace("\n", ",\n"),
        CLEAN.replace("ö", "o\u0308").replace("-", "−").rstrip(),
        CLEAN.replace("1204937", '"1,204,937"'),
        CLEAN.replace("1204937", "1'204'937"),
        CLEAN.replace("1204937", "1\u202f204\u202f937"),
        CLEAN.replace("1204937", "1.204937E+06"),
        CLEAN.replace("cycles\n", "cycles\n,mm,-\n"),
        CLEAN.replace("flange", "\n  \n# checked, twice\nflange"),
        "Test report\n\nRate,100\nspecimen,measured,measured\n" + CLEAN,
        "```csv\n" + CLEAN + "```\n",
        "name       Größe   cycles\n---------  -----  -------\n"
        "web plate   12.5  1204937\nflange        -3      500\n",
    ],
)
def test_a_saved_variant_reads_like_the_clean_file(tmp_path, content):
    assert_clean(read_table(saved(tmp_path, content)))


def test_a_workbook_with_notes_a_title_and_numbers_as_text(tmp_path):
    rows = [["Report"], [], [None, "name", "Größe", "cycles"], [None, "web plate", "12,5", 1204937.0]]
    table = read_table(workbook(tmp_path, Notes=[["Read me"]], Data=[*rows, [], [None, "flange", -3, 500]]))
    assert_clean(table)
    assert table.row_numbers == [4, 6]


def test_two_sheets_with_tables_need_a_choice(tmp_path):
    path = workbook(tmp_path, One=[["x"], [1]], Two=[["x"], [2]])
    with pytest.raises(KbError, match="--sheet One"):
        read_table(path, ReadOptions(spelling="flag"))
    table = read_table(path, ReadOptions(sheet="two"))
    assert table.texts(table.columns[0]) == ["2"]
    with pytest.raises(KbError, match="Unknown sheet"):
        read_table(path, ReadOptions(sheet="Three"))


def test_a_formula_gives_its_saved_value_and_is_never_taken_for_empty(tmp_path):
    path = workbook(tmp_path, Data=[["x", "y"], [1, 2], [2, "=A3*2"]])
    table = read_table(path)
    with pytest.raises(KbError, match=r"row 3.*no saved value"):
        table.numbers(table.find("y"), allow_empty=True)
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(tmp_path / "saved.xlsx", "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b"<v />", b"<v>4</v>").replace(b"<v/>", b"<v>4</v>"))
    table = read_table(tmp_path / "saved.xlsx")
    assert table.numbers(table.find("y")).tolist() == [2, 4]


def test_a_merged_cell_holds_for_all_its_rows(tmp_path):
    path = workbook(tmp_path, Data=[["x", "material"], [1, "aluminium"], [2], [3]])
    book = openpyxl.load_workbook(path)
    book.active.merge_cells("B2:B3")
    book.save(path)
    table = read_table(path)
    assert table.texts(table.find("material")) == ["aluminium", "aluminium", ""]


@pytest.mark.parametrize(
    "text", ["a;x\np;1.204\n", "a;x\np;1,204\n", 'a,x\np,"1,204"\n', "a\tx\n8.4\t1.204\n"]
)
def test_an_ambiguous_number_is_refused_with_the_option(text):
    with pytest.raises(KbError, match=r"row 2, column 'x': '1.204' could be .* --decimal point"):
        numbers(text, spelling="flag")
    assert sorted(numbers(text, decimal="point") + numbers(text, decimal="comma")) == [1.204, 1204]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a,x\np,1.204\n", [1.204]),
        ("a;x\np;1.204\nq;1.204.937\n", [1204, 1204937]),
        ("a;x\np;1.204\nq;0.204\n", [1.204, 0.204]),
        ("a;x\n12,5;1.204\n", [1204]),
        ("a;x\n12,5;1,204\n", [1.204]),
        ("a;x\np;1.204,5\n", [1204.5]),
    ],
)
def test_other_numbers_settle_the_decimal_mark(text, expected):
    assert numbers(text) == expected


def test_a_count_is_never_read_a_thousand_times_too_small():
    with pytest.raises(KbError, match="could be 100 or 100000"):
        numbers("a,x\n129.7,100.000\n", counts=True)


@pytest.mark.parametrize(
    "cell", ["NaN", "inf", "1e999", "#N/A", "10⁶", "1_000", "12 MPa", "1.2.3", "0x10", ""]
)
def test_what_is_not_a_number_names_its_row(cell):
    with pytest.raises(KbError, match=r"t.csv, row 4, column 'x'"):
        numbers(f"x;a\n1;p\n\n{cell};q\n3;r\n")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "is empty"),
        ("a,x\n", "no rows of data"),
        ("a,x\n1,2\n2,12,5\n", "row 3: it has 3 cells for 2 columns"),
        ("a  b  x\n1  2  3\n1     3\n4  5  6\n", "row 3: it has 2 cells for 3 columns"),
        ('a,x\np,1\n"q,2\nr,3\n', "row 3: a quotation mark is never closed"),
        ('a,x,b\np,1,"q\nr,2,s\nt,3,2" pipe\n', "row 2: a quotation mark is never closed"),
        ("a,x,b\np,1,q\nx,a,b\n2,r,s\nt,3,u\n", "a second table starts here"),
        ("a,x\nШов стыковой,1\n".encode("cp1251"), "row 2: .*encoding='cp1251'"),
        ("a,x\nGröße,1\n".encode() + b"\xe4,2\n", "row 3: a character is not valid utf-8"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "old or password-protected"),
        (b"PK\x03\x04 cut short", "damaged"),
        (bytes(range(32)) * 20, "not text"),
    ],
)
def test_an_unreadable_file_is_refused_with_the_cause(tmp_path, content, message):
    with pytest.raises(KbError, match=message):
        read_table(saved(tmp_path, content))


def test_a_missing_file_and_a_folder(tmp_path):
    for path in (tmp_path / "none.csv", tmp_path):
        with pytest.raises(KbError, match="Cannot read"):
            read_table(path)


def test_mixed_decimal_marks_and_twin_columns_are_refused():
    with pytest.raises(KbError, match=r"row 3.*does not fit the decimal point"):
        numbers("a;x\np;12.5\nq;12,5\n")
    with pytest.raises(KbError, match="mean the same"):
        numbers("X [mm];X [cm]\n1;2\n")


def test_options_settle_the_encoding_and_the_header(tmp_path):
    table = read_table(
        saved(tmp_path, "a,x\nШов стыковой,1\n".encode("cp1251")), ReadOptions(encoding="cp1251")
    )
    assert table.texts(table.find("a")) == ["Шов стыковой"]
    assert numbers("x,1,2\n5,6,7\n", header_row=1) == [5]


@pytest.mark.parametrize(
    "option", [{"decimal": "dot"}, {"delimiter": "ab"}, {"encoding": "rot13"}, {"header_row": -1}]
)
def test_a_bad_option_is_refused(option):
    with pytest.raises(KbError):
        ReadOptions(**option)


@pytest.mark.parametrize(
    ("header", "name", "factor"),
    [
        ("stress", "stress", 1),
        ("stress [MPa]", "stress", 1),
        ("Spannung in N/mm²", "Spannung", 1),
        ("Spannung in [kN/cm²]", "Spannung", 10),
        ("σ / GPa", "σ", 1000),
        ("stress_ksi", "stress", pytest.approx(4448.2216 / 25.4**2)),
        ("strain (µm/m)", "strain", None),
        ("strain （µm/m）", "strain", None),
        ("stress [kPa] (top)", "stress (top)", 0.001),
        ("Strain [-]", "Strain", None),
        ("force kN", "force", None),
    ],
)
def test_units_in_headers(header, name, factor):
    found, unit = split_unit(header)
    assert (found, stress_factor(unit)) == (name, factor)


@given(st.text('ax1209.,;\t "#-e\n\r:', max_size=60))
def test_any_text_is_read_or_refused_with_a_sentence(text):
    try:
        table = parse_table(text, "t.csv")
        assert all(len(table.numbers(column)) == len(table) for column in table.columns)
    except KbError as error:
        assert "t.csv" in str(error)
