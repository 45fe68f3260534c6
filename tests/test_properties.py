"""What an answer promises, on seeded random details of every family in every edition."""

import math
from random import Random

import numpy as np
import pytest

import kbtool
from tests import oracle
from tests.details import details, partial

EDITIONS = ["ec3-2005", "fkm-iiw", "stuttgart-proposal", "aisc-360-22"]


@pytest.fixture(scope="module", params=EDITIONS)
def samples(request, kb):
    """Each detail that breaks no requirement: its rulebook, the facts that count, and its true categories."""
    edition, random, found = request.param, Random(1), []
    for family in (each["id"] for each in kb.families() if edition in each["editions"]):
        book, names = kb._engine.rulebook(family, edition), [fact["id"] for fact in kb.facts(family)]
        for facts in details(random, book, each=2):
            try:
                true = oracle.categories(edition, family, facts)
                whole = {name: facts[name] for name in names}
                result = kb.classify(family, edition, **whole)
            except oracle.Broken:
                continue
            except kbtool.KbError as error:
                assert "outside its range" in str(error)
                continue
            found.append((book, whole, true, result))
    return found


def ask(kb, book, facts):
    return kb.classify(book.family.id, book.edition.id, **facts)


def without_allowances(result):
    return result.tabulated * math.prod(min(each["factor"], 1) for each in result.modifiers)


def test_the_samples_reach_most_records(samples):
    edition = samples[0][0].edition
    reached = {name for *_, result in samples for name in (result.record, *result.alternatives)}
    assert len(reached - {None}) >= 0.85 * len(edition.records)


def test_a_fully_known_detail_gets_what_a_plain_reading_of_the_files_gives(samples):
    for _, facts, true, result in samples:
        assert result.status == ("classified" if true else "not_covered"), facts
        assert not true or result.category in true, facts


def test_the_true_value_is_a_candidate_whichever_facts_are_left_out(kb, samples):
    random = Random(2)
    for book, facts, true, whole in samples:
        given = partial(random, book, facts, facts)
        result = ask(kb, book, given)
        if not true:
            assert result.status == "not_covered" or result.may_be_uncovered, (given, facts)
        elif book.family.id == "lattice-joint":  # an interpolated value lies between its row's two ends
            assert result.candidates[0] - 1e-9 <= whole.tabulated <= result.candidates[-1] + 1e-9
        else:
            assert whole.tabulated in result.candidates, (given, facts)


def test_a_classified_answer_stays_as_facts_are_supplied(kb, samples):
    random, settled_early = Random(3), 0
    for book, facts, _, whole in (chosen := samples[::5]):
        given = partial(random, book, facts, facts)
        rest = random.sample([name for name in facts if name not in given], len(facts) - len(given))
        while (result := ask(kb, book, given)).status == "needs_input":
            assert result.delta_sigma_c is None and result.missing
            name = rest.pop()
            given[name] = facts[name]
        settled_early += bool(rest)
        for later in (ask(kb, book, given | {name: facts[name] for name in rest[::2]}), whole):
            assert later.status == result.status, (given, facts)
            if result.status == "classified":
                assert without_allowances(later) == pytest.approx(without_allowances(result)), (given, facts)
                assert later.delta_sigma_c >= result.delta_sigma_c * (1 - 1e-9)
    assert settled_early > len(chosen) / 2


def test_supplying_only_what_is_missing_settles_the_answer(kb, samples):
    for book, facts, _, whole in samples[::5]:
        given = {name: value for name, value in facts.items() if book.default(name)}
        while (result := ask(kb, book, given)).status == "needs_input":
            name = result.missing[0]
            assert name not in given
            given[name] = facts[name]
        assert (result.status, result.tabulated) == (whole.status, pytest.approx(whole.tabulated)), given


def test_classify_many_equals_classify_row_by_row(kb, samples):
    random = Random(4)
    for book in dict.fromkeys(each[0] for each in samples):
        rows = [partial(random, book, facts, facts) for other, facts, *_ in samples if other is book]
        # Rows that give the same facts share a plan, and are told apart by their cells alone.
        for name_from in (rows[0], None):
            rows += [
                {name: facts[name] for name in name_from or facts if book.facts[name].unit}
                | {name: value for name, value in facts.items() if not book.facts[name].unit}
                for other, facts, *_ in samples
                if other is book
            ]
        columns = {name: [row.get(name) for row in rows] for name in rows[-1]}
        many = kb.classify_many(book.family.id, book.edition.id, **columns)
        single = [ask(kb, book, row) for row in rows]
        assert list(many.status) == [each.status for each in single]
        assert list(many.category[::5]) == [each.category for each in single[::5]]
        assert list(many.citation[::5]) == [each.citation if each.category else None for each in single[::5]]
        expected = [each.delta_sigma_c or np.nan for each in single]
        np.testing.assert_allclose(many.delta_sigma_c, expected, rtol=1e-12)
