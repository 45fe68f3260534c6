"""A detail described in the shared words leads to the record that each edition prints for it."""

import pytest

BUTT = "butt-weld penetration=full welded_from=both-sides transition=none thickness=20"
TAPER = "butt-weld penetration=full welded_from=both-sides transition=tapered thickness=20 ndt=full"
LOW_CAP = "cap_height=1.5 cap_width=20 position=flat misalignment=0"
GROUND = "end=radiused finish=toe-ground"
FILLETS = "cruciform-joint penetration=fillet thickness=20 attachment_thickness=20 weld_leg=8 misalignment=1"
AUTOMATIC = "longitudinal-weld welding=automatic penetration=fillet welded_from=both-sides"

# Record and category in EN 1993-1-9:2005, the FKM tables and AISC 360-22. A dash is "not covered".
DETAILS = [
    (f"{BUTT} ndt=full finish=ground-flush misalignment=0", "8.3.1 112", "211 112", "5.1 B"),
    (f"{BUTT} ndt=partial {LOW_CAP}", "8.3.5 90", "212 90", "5.4 C"),
    (f"{BUTT} ndt=full convexity=0.15 position=other", "8.3.11 80", "213 80", "5.4 C"),
    (f"{BUTT} ndt=none", "-", "-", "-"),
    (f"{BUTT} ndt=none member=rolled-section cope_hole=no", "8.3.12 63", "-", "-"),
    (f"{TAPER} slope=0.25 {LOW_CAP}", "8.3.7 90", "222 80", "5.4 C"),
    (f"{TAPER} slope=0.5 {LOW_CAP}", "-", "222 72", "-"),
    ("butt-weld penetration=full welded_from=one-side transition=none ndt=none", "8.3.13 36", "216 36", "-"),
    ("butt-weld penetration=partial", "-", "217 36", "5.6 C"),
    (FILLETS, "8.5.1 80", "413 63", "5.7 C"),
    (f"{FILLETS} crack_site=root", "8.5.3 36*", "414 36", "5.7 C''"),
    (f"{FILLETS} stress=shear", "8.5.3 80", "shear.2 80", "8.2 F"),
    (f"{FILLETS} stress_basis=hot-spot", "B.1.7 90", "hot-spot.6 90", "-"),
    (f"{FILLETS} stress_basis=hot-spot crack_site=root", "-", "-", "-"),
    (f"{FILLETS} stress_basis=notch", "-", "notch.1 225", "-"),
    (f"{AUTOMATIC} weld_run=unbroken", "8.2.2 125", "322 100", "3.1 B"),
    (f"{AUTOMATIC} weld_run=stop-start", "8.2.3 112", "323 90", "3.1 B"),
    ("intermittent-weld shear_ratio=0.25", "8.2.8 80", "324 63", "3.4 E"),
    ("cope-hole hole_height=40 shear_ratio=0", "8.2.9 71", "325 71", "3.3 E'"),
    ("flange-crossing", "8.3.18 40", "245 50", "-"),
    ("cut-edge edge=machine-cut ndt=full material=weathering-steel", "8.1.5 112", "122 125", "1.2 B"),
    ("bolted-joint fastener=slip-resistant lap=double", "8.1.8 112", "-", "2.1 B"),
    (f"edge-gusset {GROUND} radius=200 penetration=fillet", "8.4.4 90", "526 90", "6.4 D"),
    ("longitudinal-attachment length=400 end=tapered end_angle=15", "8.4.2 71", "523 63", "7.1 E'"),
    ("longitudinal-attachment length=40 end=tapered end_angle=15", "8.4.1 80", "521 80", "7.1 C"),
    ("tube-attachment length=120", "8.6.5 56", "531 71", "7.1 E'"),
    ("end-plate-splice section=circular penetration=full ndt=full thickness=8", "8.6.6 50", "422 56", "-"),
]


def look_up(kb, text, edition):
    family, *facts = text.split()
    return kb.classify(family, edition=edition, **dict(fact.split("=") for fact in facts))


@pytest.mark.parametrize(("text", "ec3", "fkm", "aisc"), DETAILS)
def test_each_edition_finds_its_record(kb, text, ec3, fkm, aisc):
    for edition, expected in {"ec3-2005": ec3, "fkm-iiw": fkm, "aisc-360-22": aisc}.items():
        result = look_up(kb, text, edition)
        if expected == "-":
            assert result.status == "not_covered", edition
        else:
            assert f"{result.record} {result.category}" == f"{edition}:{expected}"


@pytest.mark.parametrize(
    ("text", "edition", "fact"),
    [
        (f"{BUTT} finish=ground-flush", "ec3-2005", "ndt"),
        (f"{BUTT} finish=ground-flush ndt=full", "fkm-iiw", "misalignment"),
        (f"{BUTT} ndt=full convexity=0.05", "ec3-2005", "position"),
        ("butt-weld finish=ground-flush ndt=full thickness=20", "ec3-2005", "welded_from"),
        (AUTOMATIC, "ec3-2005", "weld_run"),
        (f"longitudinal-attachment length=400 radius=200 {GROUND}", "stuttgart-proposal", "end_weld"),
        ("cover-plate thickness=15", "aisc-360-22", "overhang"),
    ],
)
def test_silence_does_not_earn_the_better_class(kb, text, edition, fact):
    result = look_up(kb, text, edition)
    assert result.status == "needs_input"
    assert fact in result.missing


@pytest.mark.parametrize(
    ("text", "factor"),
    [
        # R_FIL and R_PJP of AISC 360-22, Appendix 3, Section 3.3(c), worked for a 20 mm plate.
        ("penetration=fillet weld_leg=8", 0.599 / 1.6492),
        ("penetration=partial root_face=10 reinforcing_fillet=no", 0.615 / 1.6492),
        ("penetration=partial root_face=10 reinforcing_fillet=yes weld_leg=8", 1.111 / 1.6492),
        ("penetration=partial root_face=2 reinforcing_fillet=yes weld_leg=20", 1),
    ],
)
def test_aisc_root_factors(kb, text, factor):
    result = look_up(kb, f"cruciform-joint crack_site=root thickness=20 {text}", "aisc-360-22")
    assert result.delta_sigma_c == pytest.approx(factor * 6900 * (4.4 / 2e6) ** 0.333, rel=1e-4)
    assert result.curve == "root"


@pytest.mark.parametrize(
    ("text", "edition", "check"),
    [
        (f"{AUTOMATIC} weld_run=unbroken", "ec3-2005", "8.5.8 stress=shear"),
        (f"{AUTOMATIC} weld_run=stop-start", "fkm-iiw", "shear.2 stress=shear"),
        (AUTOMATIC, "aisc-360-22", "8.2 stress=shear"),
        (FILLETS, "ec3-2005", "8.5.3 crack_site=root"),
        ("lap-joint weld_direction=transverse stress=shear", "ec3-2005", "8.5.3 crack_site=root"),
        (
            "lap-joint weld_direction=transverse stressed_part=lapping-plate",
            "ec3-2005",
            "8.5.3 crack_site=root",
        ),
        ("tube-flange penetration=fillet", "fkm-iiw", "414 crack_site=root"),
        ("runway-beam penetration=fillet misalignment=0", "fkm-iiw", "414 crack_site=root"),
    ],
)
def test_a_fillet_names_the_check_of_its_throat(kb, text, edition, check):
    assert f"{edition}:{check}" in look_up(kb, text, edition).also_check


def test_every_other_check_can_be_looked_up(kb):
    for check in {each for record in kb.export()["records"] for each in record["also_check"]}:
        assert look_up(kb, check, None).status in ("classified", "needs_input"), check


TUBE = (
    "tube-splice section=circular penetration=full welded_from=one-side ndt=full convexity=0.05 thickness=10"
)
ONE_SIDED = "cruciform-joint penetration=full welded_from=one-side thickness=20 toe_distance=40"


@pytest.mark.parametrize(
    ("text", "edition", "change"),
    [
        ("tube-flange penetration=fillet", "fkm-iiw", "crack_site=root"),
        (TUBE, "ec3-2005", "transition=stepped"),
        (TUBE, "fkm-iiw", "transition=stepped"),
        (ONE_SIDED, "ec3-2005", "ndt=none"),
        (f"{ONE_SIDED} flexible_panel=yes", "ec3-2005", "ndt=none"),
    ],
)
def test_a_row_is_not_stretched_to_a_worse_detail(kb, text, edition, change):
    assert look_up(kb, text, edition).status == "classified"
    assert look_up(kb, f"{text} {change}", edition).status == "not_covered"


def test_an_access_hole_in_a_welded_girder_is_classed_by_its_weld(kb):
    hole = "reentrant-corner cope_hole=yes radius=30 edge=ground"
    assert look_up(kb, f"{hole} member=rolled-section", "aisc-360-22").category == "C"
    assert look_up(kb, f"{hole} member=plate-girder", "aisc-360-22").record == "aisc-360-22:3.3"
