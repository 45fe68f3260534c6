import pytest


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("8.4/1", "ec3-2005:8.4.1"),
        ("8.4.1", "ec3-2005:8.4.1"),
        ("Table 8.4 detail 1", "ec3-2005:8.4.1"),
        ("Tabelle 8.10 Kerbfall 2", "ec3-2005:8.10.2"),
        ("EC3 8.5/6", "ec3-2005:8.5.6"),
        ("B.1/4", "ec3-2005:B.1.4"),
        ("FKM 521", "fkm-iiw:521"),
        ("fkm521", "fkm-iiw:521"),
        ("IIW Nr. 521", "fkm-iiw:521"),
        ("AISC 7.1", "aisc-360-22:7.1"),
        ("Tab. 8-1", "stuttgart-proposal:8-1"),
        ("fkm-iiw:shear.1", "fkm-iiw:shear.1"),
    ],
)
def test_numbers_as_engineers_write_them(kb, text, first):
    assert kb.search(text)[0]["id"] == first


@pytest.mark.parametrize(
    "text",
    [
        "Längssteife",
        "Laengssteife",
        "LANGSSTEIFE",
        "Längsteife",
        "longitudinal attachment",
        "longitudnal atachment",
    ],
)
def test_english_german_and_typos(kb, text):
    found = [hit["id"] for hit in kb.search(text, limit=10)]
    assert found[:2] == ["ec3-2005:8.4.1", "fkm-iiw:521"] and "longitudinal-attachment" in found


def test_every_record_and_family_is_found_by_its_id(kb):
    for family in kb.families():
        for name in (family["id"], *family["records"][:2]):
            assert kb.search(name, limit=1)[0]["id"] == name


def test_no_match(cli):
    assert cli("search", "xylophone", "--json").json == []
    assert "xylophone" in cli("search", "xylophone").out


def test_a_proposal_is_marked(cli):
    assert "not normative" in " ".join(cli("search", "Tab. 8-1", "--limit", "1").out.split())
