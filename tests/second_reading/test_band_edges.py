"""Each numeric limit in the catalogue has a case on it, and one just beside it on its other side."""

import math

import pytest

from kbtool.model.conditions import Band
from kbtool.store.loading import load_base
from tests.second_reading.reading import READING, cases

# A case is beside an edge within this share of it, or within the step if that is more.
SHARE, STEP = 0.02, 0.0101


@pytest.fixture(scope="module")
def base():
    return load_base(())


def conditions(base, record):
    """All that a record tests itself. A record to which it refers has its own cases."""
    yield record.when
    yield from (each.that for each in record.requires)
    for row in record.rows:
        yield row.when
        yield from (each.that for each in row.requires)
        yield from (base.editions[record.edition].modifiers[name].when for name in row.modifiers)


def with_derived(base, facts):
    derived = {
        name: fact.equals.evaluate(facts)
        for name, fact in base.facts.items()
        if fact.equals and name not in facts and facts.keys() >= set(fact.equals.names)
    }
    return with_derived(base, facts | derived) if derived else facts


def on(value, edge):
    return math.isclose(value, edge, rel_tol=1e-12)


def passes(test, value):
    if not isinstance(test, Band):
        return value in test
    first, last = test.limits(derived=True)
    return first <= value <= last


def untested_edges(base, condition, inputs):
    """Only a case that breaks no other test of the same alternative can show where an edge lies."""
    wanted, reached = set(), set()
    for box in condition.boxes:
        for name, band in ((name, test) for name, test in box.items() if isinstance(test, Band)):
            values = [
                facts[name]
                for facts in inputs
                if name in facts
                and all(passes(box[each], facts[each]) for each in box.keys() & facts.keys() - {name})
            ]
            for edge, closed, outward in ((band.low, band.low_closed, -1), (band.high, band.high_closed, 1)):
                domain = base.facts[name].domain
                if math.isinf(edge) or (closed and edge == (domain.low if outward < 0 else domain.high)):
                    continue
                side, reach = outward if closed else -outward, max(SHARE * abs(edge), STEP)
                goal = (
                    f"{name} on and just {'above' if side > 0 else 'below'} {edge:g}, for: {condition.text}"
                )
                wanted.add(goal)
                beside = [each for each in values if 0 < (each - edge) * side <= reach and not on(each, edge)]
                if beside and any(on(each, edge) for each in values):
                    reached.add(goal)
    return wanted - reached


@pytest.mark.parametrize("record", READING)
def test_each_edge_has_a_case_on_both_sides(base, record):
    inputs = [with_derived(base, facts) for _, facts, answer in cases(record) if not answer.startswith("?")]
    untested = {
        edge for each in conditions(base, base.record(record)) for edge in untested_edges(base, each, inputs)
    }
    assert not untested, "\n".join(["Add a case with", *sorted(untested)])


@pytest.mark.parametrize(
    ("lengths", "count"), [([], 2), ([50, 80], 2), ([49.9, 50, 80, 80.1], 1), ([50, 50.1, 80, 80.1], 0)]
)
def test_a_missing_side_is_noticed(base, lengths, count):
    band = base.record("ec3-2005:8.4.1").rows[1].when
    assert band.text == "50 < length <= 80"
    assert len(untested_edges(base, band, [{"length": each} for each in lengths])) == count
