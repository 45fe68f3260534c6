"""The shipped sketches: drawn by the kit, plain, legible, and labelled with the facts that the rules use."""

import re
import subprocess
import sys
from functools import cache
from itertools import combinations
from pathlib import Path
from xml.etree import ElementTree

import matplotlib
import pytest

from docs.drawing.kit import DARK, LIGHT, MID, Sketch, View, draw, sketch
from docs.drawing.kit.canvas import CRACK, HEIGHT, STRESS, WIDTH
from kbtool.engine.lint_links import dimensions

ROOT = Path(__file__).parents[1]
SHIPPED = {path.stem: path.read_text("utf-8") for path in sorted(ROOT.glob("catalogue/sketches/*.svg"))}
PAINT = {"fill", "stroke", "stroke-width"}
FONT = {"font-size", "font-style", "font-weight", "font-family"}
PLAIN = {
    "svg": {"viewBox", "role"},
    "title": set(),
    "rect": {"width", "height", "fill"},
    "g": PAINT | FONT | {"stroke-linejoin"},
    "path": PAINT | {"d", "fill-rule", "stroke-dasharray", "stroke-linecap"},
    "text": FONT | {"x", "y", "fill", "text-anchor"},
}
each_sketch = pytest.mark.parametrize("name", SHIPPED)


def elements(svg, tag):
    return ElementTree.fromstring(svg).findall(f".//{{*}}{tag}")


def points(path):
    return [(float(x), float(y)) for x, y in re.findall(r"(-?[\d.]+),(-?[\d.]+)", path.get("d"))]


def labels(name):
    """The words in the labels' type. Notes and captions are smaller."""
    texts = [text.text for text in elements(SHIPPED[name], "text") if "font-size" not in text.attrib]
    return set(re.findall(r"\w+", " ".join(texts)))


@cache
def letter_widths(font):
    metrics = Path(matplotlib.get_data_path(), "fonts", "pdfcorefonts", f"{font}.afm").read_text()
    return {chr(int(code)): int(width) / 1000 for code, width in re.findall(r"C (\d+) ; WX (\d+)", metrics)}


def text_box(text):
    size = float(text.get("font-size", 14))
    widths = letter_widths("Helvetica-Bold" if text.get("font-weight") else "Helvetica")
    width = size * sum(widths.get(letter, 0.6) for letter in text.text)
    left = (
        float(text.get("x")) - width * {"start": 0, "middle": 0.5, "end": 1}[text.get("text-anchor", "start")]
    )
    return left, float(text.get("y")) - 0.72 * size, left + width, float(text.get("y")) + 0.2 * size


@pytest.fixture(scope="module")
def engine(kb):
    return kb._engine


@pytest.fixture(scope="module")
def records(engine):
    """Each record with the name of its sketch."""
    return [
        (record, record.sketch or engine.base.families[record.families[0]].sketch)
        for edition in engine.base.editions.values()
        for record in edition.records.values()
    ]


def test_the_shipped_sketches_are_what_the_kit_draws():
    drawn = draw()
    stale = sorted(name for name in {*drawn, *SHIPPED} if drawn.get(name) != SHIPPED.get(name))
    assert stale == [], "Run python -m docs.drawing, and delete any sketch that it does not draw."


def test_every_family_and_record_has_a_sketch_and_none_is_unused(engine, records):
    named = {family.sketch for family in engine.base.families.values()} | {name for _, name in records}
    assert named == set(SHIPPED)


def test_a_record_s_sketch_labels_the_dimensions_of_its_rules(engine, records):
    missing = {record.id: set(dimensions(engine, record)) - labels(name) for record, name in records}
    assert {key: facts for key, facts in missing.items() if facts} == {}


def test_a_family_s_sketch_labels_the_dimensions_that_it_asks_for(engine):
    measured = {name for name, fact in engine.base.facts.items() if fact.unit in ("mm", "deg")}
    families = engine.base.families.values()
    missing = {family.id: measured.intersection(family.facts) - labels(family.sketch) for family in families}
    assert {key: facts for key, facts in missing.items() if facts} == {}


@each_sketch
def test_it_is_plain_and_small_enough_to_inline(name):
    svg = SHIPPED[name]
    for element in ElementTree.fromstring(svg).iter():
        assert set(element.attrib) <= PLAIN[element.tag.rpartition("}")[2]]
    assert "url(" not in svg
    assert elements(svg, "title")[0].text
    assert len(svg) < 20_000


@each_sketch
def test_it_shows_the_stress_and_the_crack(name):
    assert {STRESS, CRACK} <= {path.get("stroke") for path in elements(SHIPPED[name], "path")}


@each_sketch
def test_its_labels_are_facts(name, engine):
    assert labels(name) - set(engine.base.facts) == set()


@each_sketch
def test_nothing_is_clipped_and_no_words_collide(name):
    boxes = [(text.text, text_box(text)) for text in elements(SHIPPED[name], "text")]
    corners = [corner for _, box in boxes for corner in (box[:2], box[2:])]
    corners += [point for path in elements(SHIPPED[name], "path") for point in points(path)]
    assert [(x, y) for x, y in corners if not (0 <= x <= WIDTH and 0 <= y <= HEIGHT)] == []
    assert [
        (one, other)
        for (one, a), (other, b) in combinations(boxes, 2)
        if a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]
    ] == []


@pytest.mark.parametrize("span", [(0, 10), (10, 0)])
def test_a_block_shows_its_top_front_and_right(span):
    canvas = Sketch("A block")
    View(canvas, (100, 100), depth=(0.5, 0.5)).box((0, 30), (0, 20), span)
    assert {path.get("fill"): set(points(path)) for path in elements(canvas.svg(), "path")} == {
        MID: {(100, 100), (130, 100), (130, 80), (100, 80)},
        LIGHT: {(100, 80), (130, 80), (135, 75), (105, 75)},
        DARK: {(130, 100), (135, 95), (135, 75), (130, 80)},
    }


def test_two_sketches_cannot_share_a_name():
    draw(["stud"])
    with pytest.raises(ValueError, match="stud is already drawn"):
        sketch("stud", "Another stud")(lambda canvas: None)


def test_a_module_or_one_sketch_can_be_chosen():
    assert list(draw(["stud"])) == ["stud"]
    assert {"edge-gusset", "lapped-gusset"} <= set(draw(["gussets"])) < set(SHIPPED) - {"stud"}


def test_an_unknown_name_is_refused():
    run = subprocess.run(
        [sys.executable, "-m", "docs.drawing", "stdu"], cwd=ROOT, capture_output=True, text=True
    )
    assert (run.returncode, run.stderr) == (1, "No module or sketch in docs/drawing/ is called stdu.\n")
