import csv
import io
import json

from tests.folders import record, write


def test_json_holds_every_record_as_show_gives_it(cli, kb, tmp_path):
    assert cli("export", "--output", tmp_path / "all.json").code == 0
    document = json.loads((tmp_path / "all.json").read_text("utf-8"))
    records = {each["id"]: each for each in document["records"]}
    assert records["fkm-iiw:525"] == kb.show("fkm-iiw:525")
    assert sum(name.startswith("ec3-2005:") for name in records) == 103
    assert document["rules"]["ec3-2005"].keys() >= {"curves", "modifiers", "rulings", "proof"}


def test_csv_has_a_line_for_each_row(cli):
    rows = csv.DictReader(io.StringIO(cli("export", "--csv").out))
    stiffener = [(row["row_when"], row["delta_sigma_c"]) for row in rows if row["record"] == "ec3-2005:8.4.1"]
    assert stiffener == [
        ("length <= 50", "80"),
        ("50 < length <= 80", "71"),
        ("80 < length <= 100", "63"),
        ("length > 100", "56"),
    ]


def test_a_users_title_is_no_formula(cli, tmp_path):
    write(tmp_path, record("1", "category: 80", title='{en: "=1+1"}'))
    last = list(csv.DictReader(io.StringIO(cli("export", "--csv", "--catalogue", tmp_path).out)))[-1]
    assert (last["record"], last["title"]) == ("own:1", "'=1+1")


def test_a_place_that_cannot_be_written(cli, tmp_path):
    done = cli("export", "--output", tmp_path / "missing" / "all.json")
    assert done.code == 2 and "Cannot write" in done.err
