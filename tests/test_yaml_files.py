"""YAML as people save it, and YAML that would never finish."""

import codecs

import pytest

import kbtool
from kbtool import KbError
from tests.folders import record, write


@pytest.fixture
def table(tmp_path):
    write(tmp_path, record("1", "category: 80", title="{en: Gusset, de: Größe}"))
    return tmp_path / "catalogue/own/table.yaml"


SAVED = {
    "BOM": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 big-endian": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "UTF-16 unmarked": lambda text: text.encode("utf-16-le"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "Windows-1252": lambda text: text.encode("cp1252"),
    "document marks": lambda text: f"# ours\n---\n{text}...\n".encode(),
    "no last newline": lambda text: text.rstrip().encode(),
}


@pytest.mark.parametrize("save", SAVED.values(), ids=SAVED)
def test_reads_like_the_clean_file(table, tmp_path, save):
    clean = kbtool.load(tmp_path).show("own:1")
    table.write_bytes(save(table.read_text("utf-8")))
    assert kbtool.load(tmp_path).show("own:1") == clean
    assert clean["title_de"] == "Größe"


def test_a_guessed_code_page_is_reported(table, tmp_path):
    table.write_bytes(table.read_text("utf-8").encode("cp1252"))
    assert "Windows-1252" in kbtool.validate(tmp_path).warnings[0].message


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)
REFUSED = {
    "empty": (b"", "empty"),
    "a list": (b"- a\n- b\n", "key: value"),
    "tabs": (b"format: 1\nrecords:\n\t- id: a\n", "line 3.*not tabs"),
    "open quote": (b'format: 1\ntable: "Table\n', "not valid YAML"),
    "binary": (b"PK\x03\x04\x81\x8d\x00", "not UTF-8"),
    "Cyrillic": ("format: 1\ntable: Таблица\n".encode("cp1251"), "line 2.*save it as UTF-8"),
    "damaged UTF-8": ("table: Größe\n".encode() + b"title: \xe4\n", "line 2.*save it as UTF-8"),
    "pasted space": ("format: 1\ntable:\xa0One\ntitle: A\n".encode(), "line 2.*no-break space"),
    "quoted number": (b'format: "1"\n', "line 1.*remove the quotes"),
    "two documents": (b"format: 1\n---\nformat: 1\n", "line 2.*second document"),
    "a Python tag": (b"format: !!python/object/apply:print [1]\n", "tag"),
    "newer format": (b"format: 2\nnew_key: 1\n", "format 2.*upgrade kbtool"),
    "oversized": (b"#" * 1_000_001, "limit of 1,000,000 bytes"),
    "deeply nested": (b"a: " + b"[" * 100_000, "limit of 20 levels"),
    "alias-expanding": (BOMB.encode(), "limit of 100,000 values"),
    "alias to itself": (b"a: &a [*a]\n", "alias"),
}


@pytest.mark.parametrize(("content", "cause"), REFUSED.values(), ids=REFUSED)
def test_is_refused_with_the_cause(table, tmp_path, cli, content, cause):
    table.write_bytes(content)
    with pytest.raises(KbError, match=f"table.yaml.*{cause}"):
        kbtool.load(tmp_path)
    done = cli("editions", "--catalogue", tmp_path)
    assert (done.code, done.err.count("\n")) == (2, 1)


def test_a_name_that_notepad_extended(table, tmp_path):
    table.rename(table.with_name("table.yaml.txt"))
    with pytest.raises(KbError, match=r"ends in \.txt"):
        kbtool.load(tmp_path)


def sized(folder, formula):
    modifier = f"{{title: Size, kind: reduction, factor: {formula!r}, citation: X, evidence: single-source}}"
    return write(
        folder, record("1", "category: 80", modifiers="[size]"), modifiers=f"modifiers: {{size: {modifier}}}"
    )


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("1 + " * 100 + "1", "300"),
        ("-" * 100 + "1", "30"),
        ("__import__('os')", "use numbers, facts"),
        ("length.real", "use numbers, facts"),
        ("[1] * 9", "use numbers, facts"),
        ("lenght / 2", "did you mean 'length'"),
    ],
)
def test_a_formula_is_only_arithmetic(tmp_path, formula, cause):
    with pytest.raises(KbError, match=f"modifiers.yaml, line 2.*{cause}"):
        kbtool.load(sized(tmp_path, formula))


@pytest.mark.parametrize("formula", ["9 ** 9 ** 9 ** 9", "1 / (length - 10)", "sqrt(5 - length)", "length"])
def test_a_runaway_factor_is_an_error_and_never_a_value(tmp_path, formula):
    with pytest.raises(KbError):
        kbtool.load(sized(tmp_path, formula)).classify("own:1", length=10)


def test_references_cannot_multiply_without_bound(tmp_path):
    chain = [record(n, f'as: "{n + 1}"', f'as: "{n + 1}"') for n in range(15)]
    with pytest.raises(KbError, match="limit of 2000 rows"):
        kbtool.load(write(tmp_path, *chain, record(15, "category: 80")))
