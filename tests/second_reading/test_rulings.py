"""Each disagreement in the sources is a ruling, and a result that it touches shows it."""

import pytest

from kbtool.store.loading import load_base
from tests.second_reading.reading import READING, cases

BUTT = "penetration=full thickness=20"
SMOOTH = "end=tapered end_angle=15"

TOUCHED = [
    ("ec3-2005:8.1.2", "rolled-section"),
    ("ec3-2005:8.1.4", "dressed-edge"),
    ("ec3-2005:8.1.13", "ordinary-bolts"),
    ("ec3-2005:8.2.2", "cover-plate-reference"),
    ("ec3-2005:8.2.8", "intermittent-gap"),
    ("ec3-2005:8.2.8", "interrupted-welds"),
    ("ec3-2005:8.2.9 hole_height=40", "interrupted-welds"),
    ("ec3-2005:8.2.9 hole_height=60", "cope-hole-60"),
    ("ec3-2005:8.2.10 weld_run=stop-start", "seam-stop-starts"),
    ("ec3-2005:8.2.11 weld_run=unbroken thickness=12.5", "tube-seam"),
    ("ec3-2005:8.2.11 weld_run=unbroken thickness=20", "tube-seam"),
    (f"ec3-2005:8.3.10 {BUTT}", "splice-cope-holes"),
    ("ec3-2005:8.3.13 ndt=none", "one-sided-run-off"),
    (f"ec3-2005:8.3.14 {BUTT} edge_distance=10", "backing-10"),
    (f"ec3-2005:8.3.15 {BUTT} edge_distance=10", "backing-10"),
    ("ec3-2005:8.3.19 radius=200", "crossing-reference"),
    ("ec3-2005:8.3.19 radius=100 length=300 width=200", "gusset-radius-bands"),
    ("ec3-2005:8.4.4 radius=100 length=300 width=200", "gusset-radius-bands"),
    ("ec3-2005:8.5.1 toe_distance=50", "joint-length-50"),
    ("ec3-2005:8.5.4 toe_distance=50", "joint-length-50"),
    ("ec3-2005:8.5.1 toe_distance=150 thickness=20", "long-thin-joint"),
    ("ec3-2005:8.5.2 toe_distance=40", "joint-requirements"),
    ("ec3-2005:8.5.5", "weld-end-10"),
    ("ec3-2005:8.5.6 thickness=20 attachment_thickness=20", "equal-cover-plate"),
    ("ec3-2005:8.5.7 attachment_thickness=30", "cover-plate-slope"),
    ("ec3-2005:8.5.12 penetration=full", "socket-butt-weld"),
    ("ec3-2005:8.8.4", "stringer-tack-welds"),
    ("ec3-2005:8.8.5 finish=ground-flush thickness=8", "stringer-splice-groups"),
    ("ec3-2005:8.8.7", "rib-weld-limits"),
    ("ec3-2005:8.8.8", "rib-weld-limits"),
    (f"fkm-iiw:211 {BUTT} welded_from=both-sides", "two-sided"),
    ("fkm-iiw:222 slope=0.5", "class-72"),
    ("fkm-iiw:323 welding=automatic", "automatic-as-manual"),
    ("fkm-iiw:414", "root-36-or-40"),
    ("fkm-iiw:431 penetration=fillet crack_site=root", "root-36-or-40"),
    ("fkm-iiw:511 thickness_ratio=1", "lost-line-breaks"),
    ("fkm-iiw:512 thickness_ratio=1", "lost-line-breaks"),
    ("fkm-iiw:515", "repeated-rib-row"),
    (f"fkm-iiw:521 length=100 {SMOOTH}", "short-smooth-end"),
    (f"fkm-iiw:523 {SMOOTH}", "on-the-face"),
    (f"fkm-iiw:524 {SMOOTH}", "on-the-face"),
    (f"fkm-iiw:525 length=100 {SMOOTH}", "short-smooth-end"),
    ("fkm-iiw:526 radius=200 width=2000", "gusset-radius-bands"),
    ("fkm-iiw:521 length=100 material=stainless-steel", "steel-column"),
    ("stuttgart-proposal:8-1 toe_distance=200", "garbled-limits"),
    ("stuttgart-proposal:8-1 toe_distance=200 finish=toe-ground end_weld=reinforced", "reinforced-end"),
    ("stuttgart-proposal:8-3 toe_distance=50", "garbled-limits"),
    ("stuttgart-proposal:8-5 toe_distance=50", "garbled-limits"),
    ("stuttgart-proposal:8-5 toe_distance=50", "small-limit"),
    ("stuttgart-proposal:8-4", "end-weld-throat"),
    ("stuttgart-proposal:8-4", "cover-plate-statistics"),
    ("stuttgart-proposal:8-9 shape=bush length=40", "other-brazed-parts"),
    ("stuttgart-proposal:8-10", "bush-size"),
    ("aisc-360-22:3.3", "slipped-access-hole"),
    ("aisc-360-22:5.5 tack_welds=inside", "slipped-backing"),
    ("aisc-360-22:5.7", "slipped-toe-and-root"),
    ("aisc-360-22:5.8", "thick-stiffener"),
    ("aisc-360-22:7.1 length=200 attachment_thickness=10", "slipped-long-attachment"),
]


@pytest.fixture(scope="module")
def editions():
    return load_base(()).editions


def look_up(kb, text):
    record, *facts = text.split()
    return kb.classify(record, **dict(fact.split("=") for fact in facts))


@pytest.mark.parametrize(("text", "ruling"), TOUCHED)
def test_a_result_shows_its_ruling(kb, editions, text, ruling):
    found = look_up(kb, text)
    assert found.status == "classified"
    assert editions[found.edition].rulings[ruling].text in found.rulings


def test_a_ruling_on_one_edge_stays_off_other_results(kb):
    assert look_up(kb, "fkm-iiw:521 length=100").rulings == []
    assert not any("50 mm" in text for text in look_up(kb, "ec3-2005:8.5.1 toe_distance=60").rulings)


def test_a_disputed_edge_that_is_not_covered_says_so(kb):
    assert "One source accepts" in look_up(kb, "ec3-2005:8.5.5 edge_distance=10").reason


def test_every_ruling_of_a_record_is_shown_by_some_result(kb, editions):
    results = [look_up(kb, text) for text, _ in TOUCHED]
    for record in READING:
        edition = record.partition(":")[0]
        results += [kb.classify(target, edition, **facts) for target, facts, _ in cases(record)]
    shown = {text for found in results for text in found.rulings}
    unseen = {
        f"{edition.id} {name}"
        for edition in editions.values()
        for record in edition.records.values()
        for row in record.rows
        for name in row.rulings
        if edition.rulings[name].text not in shown
    }
    assert not unseen
