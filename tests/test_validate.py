"""Each check of `validate`, on a record that is broken in that one way."""

import pytest

import kbtool
from tests.folders import record, write

SHORT, LONG = "when: length <= 50, category: 80", "when: length > 50, category: 71"
PLAIN = "category: 80"


@pytest.fixture
def check(tmp_path):
    return lambda *records, **more: kbtool.validate(write(tmp_path, *records, **more))


def test_the_shipped_catalogue_has_no_finding(cli):
    done = cli("validate", "--json")
    assert (done.code, done.json["errors"], done.json["warnings"]) == (0, [], [])
    assert done.json["records"] > 103 + 93 + 10


def test_a_sound_record_has_no_finding(check):
    assert check(record("1", SHORT, LONG))[:2] == ((), ())


BROKEN = {
    "unknown key": ([record("1", "categroy: 80")], 7, "did you mean 'category'"),
    "duplicate key": ([record("1", "category: 80, category: 71")], 7, "Duplicate key 'category'"),
    "missing key": ([record("1", PLAIN, title=None)], 6, "'title' is missing"),
    "unquoted id": ([record("1", PLAIN, id="8.10")], 6, "put it in quotes"),
    "duplicate id": ([record("1", PLAIN), record("1", PLAIN)], 8, "Duplicate id '1'"),
    "unknown family": ([record("1", PLAIN, family="edge-guset")], 6, "did you mean 'edge-gusset'"),
    "unknown fact": ([record("1", "when: lenght > 5, category: 80")], 7, "did you mean 'length'"),
    "unknown value": ([record("1", "when: end = round, category: 80")], 7, "round"),
    "wrong unit": ([record("1", "when: length > 5deg, category: 80")], 7, "deg"),
    "number for a kind": ([record("1", "when: finish > 5, category: 80")], 7, "finish"),
    "two facts compared": ([record("1", "when: length > width, category: 80")], 7, "width"),
    "unknown class": ([record("1", "category: Q")], 7, "Unknown category 'Q'"),
    "negative category": ([record("1", "category: -80")], 7, "category"),
    "no value": ([record("1", "when: length > 5")], 7, "exactly one of"),
    "dangling as": ([record("1", 'as: "2"')], 7, "Dangling reference"),
    "dangling over": ([record("1", PLAIN, over='["2"]')], 6, "Dangling reference"),
    "dangling check": ([record("1", PLAIN, also_check='[{record: "2"}]')], 7, "Dangling reference"),
    "dangling ruling": ([record("1", PLAIN, rulings="[why]")], 6, "Unknown ruling"),
    "dangling modifier": ([record("1", PLAIN, modifiers="[size]")], 6, "Unknown modifier"),
    "dangling curve": ([record("1", PLAIN, curve="steep")], 6, "Unknown curve"),
    "dangling sketch": ([record("1", PLAIN, sketch="mine")], 6, "sketches/mine.svg"),
    "circular as": ([record("1", 'as: "2"'), record("2", 'as: "1"')], 6, "Circular reference: 1 -> 2 -> 1"),
    "circular over": ([record("1", PLAIN, over='["2"]'), record("2", PLAIN, over='["1"]')], 6, "Circular"),
    "checked by nobody": ([record("1", PLAIN, evidence="checked")], 6, "checked_by"),
    "extrapolation": (
        [record("1", "interpolate: {along: length, points: [[1, 9], [2, 8]]}")],
        7,
        "extrapolate",
    ),
    "impossible row": ([record("1", PLAIN, "when: end_angle > 90, category: 71")], 8, "never"),
    "shadowed row": ([record("1", PLAIN), record("2", "category: 71", over='["1"]')], 7, "Unreachable"),
    "row that no geometry has": (
        [record("1", PLAIN, "when: length > 100 and toe_distance < 90, category: 71")],
        8,
        "Unreachable",
    ),
}


@pytest.mark.parametrize(("records", "line", "message"), BROKEN.values(), ids=BROKEN)
def test_a_broken_record(check, records, line, message):
    (error,) = check(*records).errors
    assert message in error.message
    assert (error.file.endswith("catalogue/own/table.yaml"), error.line) == (True, line)


def classify_example(cli, folder, finding):
    return cli("classify", *finding.example.split(), "--catalogue", folder, "--json").json


@pytest.mark.parametrize(
    ("rows", "where"),
    [
        (["when: length < 50, category: 80", LONG], "length = 50"),
        ([SHORT, "when: length > 60, category: 71"], "50 < length <= 60"),
        ([SHORT], "length > 50"),
        (["when: end != tapered, category: 80"], "end = tapered"),
        (["when: radius_to_length < 1/3 or radius_to_length > 1/3, category: 80"], "radius_to_length = 1/3"),
    ],
)
def test_a_gap_down_to_a_point(check, cli, tmp_path, rows, where):
    (gap,) = check(record("1", *rows)).errors
    assert gap.message.startswith(f"Gap: no row of own:1 applies where {where};") and gap.line == 6
    assert classify_example(cli, tmp_path, gap)["status"] == "not_covered"


def test_a_declared_gap_is_explained(check, tmp_path):
    gaps = "gaps: [{family: edge-gusset, when: length > 50, reason: Nobody tested these.}]\n"
    assert check(record("1", SHORT), gaps=gaps).errors == ()
    assert "Nobody tested these." in kbtool.load(tmp_path).classify("own:1", length=60).reason


@pytest.mark.parametrize(
    ("records", "where", "line"),
    [
        ([record("1", SHORT, "when: length >= 50, category: 71")], "length = 50", 8),
        ([record("1", PLAIN), record("2", "category: 71", when="end = tapered")], "end = tapered", 9),
    ],
)
def test_an_overlap_down_to_a_point(check, cli, tmp_path, records, where, line):
    (overlap,) = check(*records).errors
    assert overlap.message.startswith("Overlap") and f"where {where};" in overlap.message
    assert overlap.line == line
    result = classify_example(cli, tmp_path, overlap)
    assert result["delta_sigma_c"] == 71 and "overlap" in result["warnings"][0]


def test_precedence_settles_an_overlap_in_either_order(check, tmp_path):
    records = [record("1", PLAIN), record("2", "category: 90", when="end = tapered", over='["1"]')]
    for order in (records, records[::-1]):
        assert check(*order).errors == ()
        assert kbtool.load(tmp_path).classify("edge-gusset", "own", end="tapered").delta_sigma_c == 90


def test_a_missing_citation(check):
    alike = check(record("1", PLAIN, detail=None), record("2", PLAIN, detail=None, family="cover-plate"))
    assert [each.message[:16] for each in alike.warnings] == ["Missing citation"] * 2
    uncited = "modifiers: {size: {title: Size, kind: reduction, factor: '0.9', evidence: single-source}}"
    assert "'citation' is missing" in check(record("1", PLAIN), modifiers=uncited).errors[0].message


def test_a_formula_that_mixes_units(check):
    facts = "facts: {odd: {title: {en: Odd}, description: Odd., unit: mm, equals: length + end_angle}}"
    (error,) = check(record("1", PLAIN), facts=facts).errors
    assert error.file.endswith("rules/facts.yaml") and "units disagree" in error.message


def test_a_fact_that_is_defined_by_itself(check):
    fact = "{title: {en: A}, description: A., unit: mm, equals: 2 * %s}"
    errors = check(record("1", PLAIN), facts=f"facts: {{a: {fact % 'b'}, b: {fact % 'a'}}}").errors
    assert "Circular" in errors[0].message


def test_another_check_that_leads_nowhere(check):
    (error,) = check(record("1", PLAIN, also_check='[{record: "1", facts: {stress: shear}}]')).errors
    assert "leads nowhere" in error.message


def test_a_sketch_must_label_the_dimensions_in_use(check):
    rows = ("when: diameter <= 50, category: 80", "when: diameter > 50, category: 71")
    (warning,) = check(record("1", *rows)).warnings
    assert "does not label diameter" in warning.message


def test_a_ruling_that_nothing_names(check):
    (warning,) = check(record("1", PLAIN), rulings="rulings: {why: {problem: A., decision: B.}}").warnings
    assert "No record names 'why'" in warning.message


CURVE = "curves: {c: {title: C, citation: X, evidence: single-source, segments: [{slope: 3}], %s}}"


def test_a_row_without_a_curve(check):
    (warning,) = check(record("1", SHORT, LONG), curves=CURVE % "ordinary: {above: 75}").warnings
    assert (warning.line, warning.message[:22]) == (8, "No S-N curve for own:1")


def test_a_curve_that_names_no_ruling(check):
    (error,) = check(edition="extends: ec3-2005\n", curves=CURVE % "rulings: [why]").errors
    assert error.file.endswith("curves.yaml") and "Unknown ruling 'why'" in error.message


def test_the_command_prints_place_and_example_and_fails(cli, tmp_path):
    done = cli("validate", write(tmp_path, record("1", "when: length < 50, category: 80", LONG)))
    assert done.code == 1
    assert "table.yaml:6: error" in done.out and "length=50" in done.out
