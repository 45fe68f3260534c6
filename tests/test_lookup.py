"""Look-ups with known answers, read off the printed tables that each record cites."""

import pytest

EDITIONS = ("ec3-2005", "fkm-iiw", "stuttgart-proposal")
NOT_COVERED = None

# A number is ΔσC; a list is the candidates of an answer that needs input.
CASES = [
    # EN 8.4/1, FKM 521, thesis Tab. 8-1, whose length is from toe to toe
    ("longitudinal-attachment length=120 weld_leg=6", 56, 71, 71),
    ("longitudinal-attachment length=195 weld_leg=6", 56, 63, 63),
    ("longitudinal-attachment length=120", 56, 71, [63, 71]),
    ("longitudinal-attachment length=320", 56, 50, 63),
    ("longitudinal-attachment", [56, 63, 71, 80], [50, 63, 71, 80], [63, 71, 80]),
    ("longitudinal-attachment length=120 material=aluminium", NOT_COVERED, 25, NOT_COVERED),
    # EN 8.4/5, FKM 524 and 525, Tab. 8-2
    ("edge-gusset length=200", 40, 45, 56),
    ("edge-gusset length=200 thickness=20 attachment_thickness=10", 40, 45 * 1.12, 56),
    ("edge-gusset length=200 end=radiused radius=200", 40, [45, 50], 56),
    # EN 8.4/6, FKM 511, Tab. 8-3
    ("transverse-attachment toe_distance=40 thickness=20 attachment_thickness=15", 80, 80, 80),
    ("transverse-attachment toe_distance=90 thickness=20 attachment_thickness=60", NOT_COVERED, 71, 71),
    # EN 8.5/6, FKM 711, Tab. 8-4
    ("cover-plate thickness=25 attachment_thickness=15", 50, 56, 56),
    # Tab. 8-9 and 8-10
    ("small-attachment joining=brazed length=30", NOT_COVERED, NOT_COVERED, [80, 100]),
    ("small-attachment joining=brazed length=30 shape=bush", NOT_COVERED, NOT_COVERED, 100),
]


def compared(cli, words):
    return {each["edition"]: each for each in cli("compare", *words.split(), "--json").json["results"]}


@pytest.mark.parametrize("case", CASES, ids=lambda case: case[0])
def test_three_editions(cli, case):
    results = compared(cli, case[0])
    for edition, expected in zip(EDITIONS, case[1:], strict=True):
        result = results[edition]
        if expected is NOT_COVERED:
            assert (result["status"], result["delta_sigma_c"]) == ("not_covered", None)
            assert result["reason"]
        elif isinstance(expected, list):
            assert (result["status"], result["delta_sigma_c"]) == ("needs_input", None)
            assert result["candidates"] == expected and result["missing"]
        else:
            assert (result["status"], result["delta_sigma_c"]) == ("classified", pytest.approx(expected))


def test_the_main_job_cites_its_records(cli):
    results = compared(cli, CASES[0][0])
    records = [results[edition]["record"] for edition in EDITIONS]
    assert records == ["ec3-2005:8.4.1", "fkm-iiw:521", "stuttgart-proposal:8-1"]
    assert results["ec3-2005"]["citation"] == "EN 1993-1-9:2005, Table 8.4, detail 1"
    assert [results[edition]["normative"] for edition in EDITIONS] == [True, True, False]
    assert results["ec3-2005"]["unused"] == ["weld_leg"] and results["stuttgart-proposal"]["unused"] == []


def test_grinding_alone_does_not_lift_a_cover_plate(cli):
    results = compared(cli, "cover-plate thickness=25 attachment_thickness=15 finish=toe-ground")
    assert all(max(results[edition]["candidates"]) <= 56 for edition in EDITIONS)


def test_the_size_factor_needs_the_thickness(kb):
    result = kb.classify("ec3-2005:8.3.1", thickness=50)
    assert (result.category, result.tabulated) == ("112", 112)
    assert result.delta_sigma_c == pytest.approx(97.50, abs=0.005)  # 112 (25/50)^0.2
    unknown = kb.classify("ec3-2005:8.3.1")
    assert (unknown.status, unknown.missing, unknown.delta_sigma_c) == ("needs_input", ["thickness"], None)


def test_a_thick_bolt(kb):
    assert kb.classify("ec3-2005:8.1.14", diameter=48).delta_sigma_c == pytest.approx(44.46, abs=0.005)


def test_a_gap_in_the_source_shows_its_ruling(kb):
    result = kb.classify("ec3-2005:8.5.1", toe_distance=50, thickness=10)
    assert result.delta_sigma_c == 71
    elsewhere = kb.classify("ec3-2005:8.5.1", toe_distance=60, thickness=10)
    assert len(set(result.rulings) - set(elsewhere.rulings)) == 1


def test_nobody_gets_a_ground_welds_category_by_saying_nothing(kb):
    for edition in ("ec3-2005", "fkm-iiw"):
        result = kb.classify("butt-weld", edition, thickness=20)
        assert result.status == "needs_input" and max(result.candidates) < 112
        assert result.assumed["finish"] == "as-welded"


def test_an_allowance_is_mentioned_but_not_claimed(kb):
    result = kb.classify("edge-gusset", "fkm-iiw", length=200)
    assert result.modifiers == []
    assert any("Not claimed" in each and "attachment_thickness" in each for each in result.warnings)
    assert any("f_t" in each for each in result.warnings)


def test_a_broken_requirement_follows_the_sources_reference(kb):
    facts = {"length": 400, "thickness": 25, "attachment_thickness": 15}
    result = kb.classify("longitudinal-attachment", "ec3-2005", attachment_height=10, **facts)
    assert (result.record, result.delta_sigma_c) == ("ec3-2005:8.5.6", 50)
    listed = kb.classify("longitudinal-attachment", "ec3-2005", **facts)
    assert listed.delta_sigma_c == 56 and "thinner than it is high" in listed.requirements[0]


def test_not_covered_names_the_limit(kb):
    assert "80" in kb.classify("transverse-attachment", "ec3-2005", toe_distance=90).reason
    open_answer = kb.classify("transverse-attachment", "ec3-2005")
    assert open_answer.may_be_uncovered and open_answer.candidates == [71, 80]


def test_a_toe_names_its_root(kb):
    toe = kb.classify("cruciform-joint", "ec3-2005", penetration="fillet", toe_distance=40, thickness=10)
    assert any(each.startswith("ec3-2005:8.5.3") for each in toe.also_check)


def test_stress_bases_never_mix(kb):
    for basis, record in (("nominal", "8.4.1"), ("hot-spot", "B.1.5")):
        result = kb.classify("longitudinal-attachment", "ec3-2005", length=120, stress_basis=basis)
        assert (result.record, result.stress_basis) == (f"ec3-2005:{record}", basis)
    assert kb.classify("ec3-2005:B.1.5", stress_basis="nominal").status == "not_covered"


@pytest.mark.parametrize("edition", ["ec3-2025", "iiw-2008", "dnv-c203-2016"])
def test_an_edition_without_tables_says_so(kb, edition):
    result = kb.classify("edge-gusset", edition, length=200)
    assert (result.status, result.delta_sigma_c, result.candidates) == ("not_catalogued", None, [])


@pytest.mark.parametrize(
    ("text", "millimetres"), [("12cm", 120), ("0.5in", 12.7), ("12,5", 12.5), ("0.2 m", 200), ("1e2mm", 100)]
)
def test_numbers_as_engineers_type_them(kb, text, millimetres):
    assert kb.classify("ec3-2005:8.4.1", length=text).facts == {"length": millimetres}


@pytest.mark.parametrize(
    ("facts", "expected"),
    [
        ({"length": 188, "weld_leg": 6}, 71),
        ({"length": 188.1, "weld_leg": 6}, 63),
        ({"length": 190, "weld_throat": 3.5}, 71),  # 190 + 2 √2 3.5 = 199.9
        ({"length": 190, "weld_throat": 3.6}, 63),
        ({"length": 200}, 63),
        ({"toe_distance": 200}, 71),
    ],
)
def test_each_edition_measures_its_own_length(kb, facts, expected):
    assert kb.classify("stuttgart-proposal:8-1", **facts).delta_sigma_c == expected


def test_bounds_carry_through_a_derived_fact(kb):
    assert kb.classify("ec3-2005:8.4.1", toe_distance=50).delta_sigma_c == 80
    assert kb.classify("ec3-2005:8.4.1", toe_distance=70).candidates == [71, 80]


def test_life_ratios(kb):
    ratios = kb.compare("longitudinal-attachment", EDITIONS, length=120, weld_leg=6).life_ratios
    assert [each.ratio for each in ratios] == pytest.approx([1, (71 / 56) ** 3, (71 / 56) ** 3])


def test_show_resolves_references_and_keeps_both_materials(kb):
    rows = kb.show("fkm-iiw:521")["rows"]
    assert [row["delta_sigma_c"] for row in rows if row["column"] == "steel"] == [80, 71, 63, 50]
    assert [row["delta_sigma_c"] for row in rows if row["column"] == "aluminium"] == [28, 25, 20, 18]
    referring = kb.show("ec3-2005:8.5.2")["rows"]
    assert {row["refers_to"] for row in referring} == {"ec3-2005:8.5.1"}
    assert {row["delta_sigma_c"] for row in referring} == {80, 71, 63, 56, 50, 45, 40}


def test_a_number_that_this_kind_of_detail_cannot_use_is_reported(kb):
    facts = {"penetration": "full", "welded_from": "both-sides", "thickness": 20, "other_thickness": 40}
    assert kb.classify("butt-weld", "ec3-2005", transition="none", **facts).unused == ["other_thickness"]
    assert kb.classify("butt-weld", "ec3-2005", transition="stepped", **facts).unused == []


def test_a_fact_that_only_decides_the_other_checks_is_used(kb):
    full = kb.classify("ec3-2005:8.5.1", toe_distance=45, penetration="full")
    assert (full.unused, full.also_check) == ([], [])


def test_a_number_that_hints_at_a_forgotten_kind(kb):
    result = kb.classify("longitudinal-attachment", "ec3-2005", length=120, end_angle=30)
    assert result.delta_sigma_c == 56 and "it counts where end = tapered" in result.warnings[0]


def test_show_leaves_out_rows_that_a_reference_cannot_reach(kb):
    assert [row["delta_sigma_c"] for row in kb.show("ec3-2005:8.6.5")["rows"]] == [71, 56]


def test_a_detail_cannot_borrow_anothers_flatter_curve(cli):
    done = cli("curve", "ec3-2005:8.4.1", "length=120", "--curve", "lattice")
    assert done.code == 2 and "belongs to 8.7.1" in done.err


def test_an_open_interpolation_is_a_range(kb):
    result = kb.classify("ec3-2005:8.7.1")
    assert result.candidates == [45, 90] and "Any value from 45 to 90" in result.warnings[0]
