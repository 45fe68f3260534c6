import csv
import datetime
import io
from pathlib import Path

import openpyxl
import pytest
from openpyxl.styles import Font

from kbtool.schema.results.batch import Result

EXAMPLE = Path(__file__).parents[1] / "docs/examples/weld-list.csv"
EC3 = ("--edition", "ec3-2005")
# EN 1993-1-9:2005, Table 8.4, detail 1: 80 up to 50 mm, 71 up to 80 mm, 63 up to 100 mm, then 56.
STIFFENER = "longitudinal-attachment"


@pytest.fixture
def run(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def start(content, *options):
        Path("list.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        return cli("batch", "list.csv", *options)

    return start


def strengths(run):
    return [entry.delta_sigma_c for entry in Result.model_validate(run.json).root]


def written(name="out.csv", encoding="utf-8-sig", delimiter=","):
    return list(csv.DictReader(io.StringIO(Path(name).read_text(encoding)), delimiter=delimiter))


def test_each_row_and_edition_equals_classify(cli, kb):
    entries = cli("batch", EXAMPLE, "--json").json
    found = {(entry["row"], entry["edition"]): entry for entry in entries}
    assert found[2, "fkm-iiw"] == {
        "row": 2,
        **kb.classify(STIFFENER, "fkm-iiw", length=120, weld_leg=6).to_dict(),
    }
    assert found[3, "stuttgart-proposal"]["candidates"] == [63, 71]
    assert found[4, "fkm-iiw"]["delta_sigma_c"] == pytest.approx(50.4)
    assert found[6, "ec3-2005"]["status"] == "not_covered"
    assert [edition for row, edition in found if row == 7] == ["ec3-2005"]
    assert found[7, "ec3-2005"]["delta_sigma_c"] == pytest.approx(97.50, abs=0.005)


def test_without_output_it_prints_a_table_and_writes_nothing(run):
    result = run(EXAMPLE.read_text())
    assert result.code == 0
    assert "W1 56 (8.4.1) 71 (521) 71 (8-1)" in " ".join(result.out.split())
    for words in ("Row 3: Needs weld_leg", "stuttgart-proposal (not normative)", "f_t is not included"):
        assert words in result.out
    assert max(map(len, result.out.splitlines())) <= 80
    assert [path.name for path in Path().iterdir()] == ["list.csv"]


def test_the_output_has_the_own_columns_and_the_results(run):
    assert (
        run(
            f'no,family,length,note\n007,{STIFFENER},60,"a, b"\n8.10,{STIFFENER},,\n', *EC3, "-o", "out.csv"
        ).code
        == 0
    )
    first, second = written()
    assert list(first.values())[:8] == [
        *("007", STIFFENER, "60", "a, b"),
        *("classified", "71", "71", "EN 1993-1-9:2005, Table 8.4, detail 1"),
    ]
    assert (second["no"], second["ec3-2005 status"], second["ec3-2005 delta_sigma_c"]) == (
        "8.10",
        "needs_input",
        "",
    )
    assert "Needs length" in second["ec3-2005 remarks"]


def test_bad_rows_are_reported_and_the_others_written(run):
    rows = [
        f"{STIFFENER},-5",
        "gusset,10",
        f"{STIFFENER},60",
        ",60",
        f"{STIFFENER},12,5",
        f'{STIFFENER},"1,200"',
    ]
    result = run("\n".join(["family,length", *rows]), *EC3, "-o", "out.csv", "--json")
    assert result.code == 2
    assert strengths(result) == [None, None, 71, None, None, None]
    assert [line.split(":")[1] for line in result.err.splitlines()] == [
        f" list.csv, row {n}" for n in (2, 3, 5, 6, 7)
    ]
    statuses = ["error", "error", "classified", "error", "error", "error"]
    assert [row["ec3-2005 status"] for row in written()] == statuses
    assert written()[4][""] == "5"
    assert [entry["status"] for entry in run(Path("out.csv").read_bytes(), *EC3, "--json").json] == statuses


def test_a_german_csv_keeps_its_dialect(run):
    text = (
        "Schweißnahtliste;;;\r\nNaht;Familie;Länge [cm];Blechdicke;attachment thickness\r\n"
        "Ü1;edge-gusset;20,0;20;10\r\n"
    )
    assert run(text.encode("cp1252"), "-e", "fkm-iiw", "-o", "out.csv").code == 0
    lines = Path("out.csv").read_bytes().decode("cp1252").split("\r\n")
    assert lines[0] == "Schweißnahtliste;;;"
    assert lines[2].startswith("Ü1;edge-gusset;20,0;20;10;classified;45;50,4;")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_byte_order_mark_is_kept(run, encoding):
    content = f"family\tlength\n{STIFFENER}\t60\n".encode(encoding)
    run(content, *EC3, "-o", "out.txt")
    assert Path("out.txt").read_bytes()[:8] == content[:8]
    assert written("out.txt", encoding, "\t")[0]["ec3-2005 category"] == "71"


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        ("length [cm]", ["6", "6,5", "120mm", "-"], [71, 71, 56, None]),
        ("Length (in)", ["2", "7/4"], [71, 80]),
        ("length_m", ["0.09"], [63]),
        ("length\n;cm", ["9"], [63]),
        ("length", ["1.200", "12,5"], [56, 80]),
        ("length", ["1.200", "12.5"], [80, 80]),
    ],
)
def test_units_and_decimal_marks(run, header, cells, expected):
    result = run("\n".join([f"family;{header}", *(f"{STIFFENER};{cell}" for cell in cells)]), *EC3, "--json")
    assert (result.code, strengths(result)) == (0, expected)


def test_a_number_that_may_be_grouped_is_a_bad_row(run):
    assert "--decimal comma" in run(f"family;length\n{STIFFENER};1.200\n", *EC3).err
    assert strengths(run(f"family;length\n{STIFFENER};1.200\n", *EC3, "--json", "--decimal", "comma")) == [56]


@pytest.mark.parametrize(
    ("column", "cell", "message"),
    [
        ("materal", "aluminium", "looks like 'material'"),
        ("thikness [mm]", "20", "looks like 'thickness [mm]'"),
        ("base metal", "aluminium", "looks like 'material'"),
        ("width [kg]", "20", "cannot be in 'kg'"),
        ("Länge", "5000", "both give length"),
        ("Position", "14", "No cell of the column 'Position' fits"),
    ],
)
def test_a_column_that_may_be_a_fact_is_an_error_until_it_is_kept(run, column, cell, message):
    text = f"family,length,{column}\n{STIFFENER},60,{cell}\n"
    result = run(text, *EC3)
    assert result.code == 2
    assert message in result.err
    assert "--keep" in result.err
    assert strengths(run(text, *EC3, "--json", "--keep", column)) == [71]


def test_one_cell_that_names_another_material_is_enough(run):
    result = run(f"family,length,grade\n{STIFFENER},60,S355\n{STIFFENER},60,Aluminium\n", *EC3)
    assert "'grade' looks like 'material'" in result.err


def test_the_terminal_says_what_was_assumed(run):
    assert "material=steel" in run(f"family,length\n{STIFFENER},60\n", *EC3, "-o", "out.csv").out


def test_a_size_may_be_marked_as_unknown_but_a_material_may_not(run):
    entries = run(f"family,length,material\n{STIFFENER},?,steel\n{STIFFENER},60,?\n", *EC3, "--json").json
    assert [entry["status"] for entry in entries] == ["needs_input", "error"]


def test_a_family_may_go_by_its_title(run):
    text = "Familie;Länge\nKnotenblech am Blechrand;200\nEdge Gusset;200\n"
    assert strengths(run(text, *EC3, "--json")) == [40, 40]


def test_a_header_repeated_for_each_page_is_no_row(run):
    text = f"family,length\n{STIFFENER},60\nfamily,length\n{STIFFENER},90\n"
    assert strengths(run(text, *EC3, "--json")) == [71, 63]


def test_a_record_that_became_a_date(run):
    assert "is a date" in run("record;length\n08.04.2001;60\n", *EC3).err


@pytest.mark.parametrize(
    ("header", "shown", "millimetres"),
    [
        ("length", '0.0 "cm"', 61.25),
        ("length", "0\\ \\c\\m", 61.25),
        ("length [cm]", 'General" cm"', 61.25),
        ("length", '0 "mm"', 6.125),
    ],
)
def test_a_unit_in_a_cells_format_counts(cli, tmp_path, header, shown, millimetres):
    book = openpyxl.Workbook()
    book.active.append(["family", header])
    book.active.append([STIFFENER, 6.125])
    book.active["B2"].number_format = shown
    book.save(tmp_path / "list.xlsx")
    assert cli("batch", tmp_path / "list.xlsx", *EC3, "--json").json[0]["facts"] == {"length": millimetres}


def test_common_own_columns_pass(run):
    own = "id,weld,Weld ID,weld no,name,note,comment,drawing,location,description,welder,weight,date,Nr,Naht"
    assert run(f"{own},family\n{'x,' * len(own.split(','))}{STIFFENER}\n", *EC3).code == 0


def test_a_weld_number_with_a_hash_is_not_a_comment(run):
    text = f"#,family,length\n1,{STIFFENER},60\n# north side\n#2,{STIFFENER},90\n3,{STIFFENER},40\n"
    assert strengths(run(text, *EC3, "--json")) == [71, 63, 80]


def test_records(run):
    text = f"family,record,length\n,8.4/1,60\n{STIFFENER},ec3-2005:8.4.1,60\n"
    text += "bolt,8.4.1,60\n,stuttgart-proposal:8-1,60\n"
    result = run(text, *EC3, "-e", "fkm-iiw", "--json")
    assert [(entry["row"], entry["delta_sigma_c"]) for entry in result.json][:3] == [
        (2, 71),
        (3, 71),
        (3, 71),
    ]
    assert "not bolt" in result.err
    assert "choose stuttgart-proposal as well" in result.err


def test_text_that_looks_like_a_formula_stays_text(run):
    notes = ["=1+1", "@SUM(A1)", "-2+3", "-5", "-"]
    text = "\n".join(["family,note", *(f"{STIFFENER},{note}" for note in notes)])
    run(text, *EC3, "-o", "out.csv")
    assert [row["note"] for row in written()] == ["'=1+1", "'@SUM(A1)", "'-2+3", "-5", "-"]
    run(text, *EC3, "-o", "out.xlsx")
    cells = openpyxl.load_workbook("out.xlsx").active["B"][1:]
    assert [(cell.value, cell.data_type) for cell in cells] == [(note, "s") for note in notes]


def test_csv_to_xlsx_makes_numbers_of_numbers_only(run):
    run(f"no;detail;family;length\n007;8.10;{STIFFENER};60,5\n", *EC3, "-o", "out.xlsx")
    row = [cell.value for cell in openpyxl.load_workbook("out.xlsx").active[2]]
    assert row[:7] == ["007", "8.10", STIFFENER, 60.5, "classified", 71, 71]
    assert openpyxl.load_workbook("out.xlsx").active.column_dimensions["C"].width > len(STIFFENER)


def test_a_workbook_keeps_its_cells_formats_and_sheets(cli, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Totals", 3])
    sheet = book.create_sheet("Welds")
    own = ["007", datetime.datetime(2024, 2, 1), True, "=G3*2", "=text"]
    for row in (
        ["List"],
        ["no", "date", "done", "double", "note", "family", "length"],
        [*own, STIFFENER, 60],
    ):
        sheet.append(row)
    sheet["E3"].data_type = "s"
    sheet["G2"].font = Font(bold=True)
    book.save(tmp_path / "list.xlsx")
    assert cli("batch", tmp_path / "list.xlsx", *EC3, "-o", tmp_path / "out.xlsx").code == 0
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    sheet = book["Welds"]
    assert [cell.value for cell in sheet[3]][:10] == [*own, STIFFENER, 60, "classified", 71, 71]
    assert [cell.data_type for cell in sheet[3]][:5] == ["s", "d", "b", "f", "s"]
    assert sheet["H2"].font.bold
    assert book.worksheets[0]["B1"].value == 3
    cli("batch", tmp_path / "list.xlsx", *EC3, "-o", tmp_path / "out.csv")
    assert f",{STIFFENER},60,classified,71,71," in (tmp_path / "out.csv").read_text("utf-8")


def test_percent_cells_and_unsaved_formulas_are_not_misread(cli, tmp_path):
    book = openpyxl.Workbook()
    for row in (
        ["family", "misalignment_ratio [%]", "material"],
        ["butt-weld", 0.15],
        ["butt-weld", 5, "=Z1"],
    ):
        book.active.append(row)
    book.active["B2"].number_format = "0%"
    book.save(tmp_path / "list.xlsx")
    first, second = cli("batch", tmp_path / "list.xlsx", *EC3, "--json").json
    assert first["facts"] == {"misalignment_ratio": 0.15}
    assert "no saved value" in second["error"]


def test_a_second_run_replaces_the_results_of_the_first(run):
    run(f"family,length\n{STIFFENER},60\n", *EC3, "-o", "out.csv")
    run(Path("out.csv").read_text("utf-8").replace(",60,", ",90,"), "-e", "fkm-iiw", "-o", "out.csv")
    assert Path("out.csv").read_text("utf-8").count("ec3-2005 status") == 1
    assert written()[0]["ec3-2005 category"] == "63"


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("family\nbolt\n", ["-o", "./list.csv"], "never overwritten"),
        ("family\nbolt\n", ["-o", "none/out.csv"], "no folder"),
        ("family\nbolt\n", ["-e", "ec3"], "Unknown edition"),
        ("family\nbolt\n", ["--keep", "x"], "no column 'x'"),
        ("Alle Maße in cm\nfamily,length\nbolt,12\n", [], "row 1 speaks of 'cm'"),
        ("family,length\n,Zoll\nbolt,4\n", [], "row 2: 'Zoll' looks like a second line of the header"),
        (",attachment,\nfamily,length,thickness\nbolt,4,5\n", [], "rename it to 'attachment_thickness'"),
        ("family,length\nbolt,4\n\nfamily,length,note\nbolt,5,x\n", [], "row 4: a second table"),
        ("weld,length\nW1,60\n", [], "no column 'family' or 'record'"),
    ],
)
def test_what_stops_the_run_changes_nothing(run, text, options, message):
    result = run(text, *options)
    assert (result.code, result.out) == (2, "")
    assert message in result.err
    assert Path("list.csv").read_text() == text
