"""One knowledge base in many threads and processes. The Dask recipe runs with the rest of the manual."""

import pickle
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import kbtool
from kbtool.engine import core, plan


def test_threads_get_the_answers_of_a_single_one(kb, monkeypatch):
    questions = [
        (family, edition, {name: length})
        for length in range(20, 400, 45)
        for family in ("longitudinal-attachment", "edge-gusset")
        for edition in ("ec3-2005", "fkm-iiw", "stuttgart-proposal")
        for name in ("length", "toe_distance")
    ]
    expected = [kb.classify(family, edition, **facts).to_dict() for family, edition, facts in questions]
    # A fresh base that can remember little, so that threads fill and empty its memory at the same time.
    monkeypatch.setattr(core, "MAX_PLANS", 3)
    monkeypatch.setattr(plan, "MAX_DECISIONS", 2)
    shared, interval = kbtool.load(), sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(8) as pool:
            found = list(pool.map(lambda q: shared.classify(q[0], q[1], **q[2]).to_dict(), questions))
    finally:
        sys.setswitchinterval(interval)
    assert found == expected


def test_the_base_and_its_results_pickle(kb):
    def copy(thing):
        return pickle.loads(pickle.dumps(thing))

    result = kb.classify("ec3-2005:8.3.1", thickness=50)
    assert copy(kb).classify("ec3-2005:8.3.1", thickness=50) == copy(result) == result
    assert copy(kb.compare("edge-gusset", length=200)) == kb.compare("edge-gusset", length=200)
    assert list(copy(kb.classify_many("ec3-2005:8.4.1", length=[40, 120])).category) == ["80", "56"]
    assert copy(kb.curve("ec3-2005", 125)).endurance(100) == pytest.approx(3_906_250)


def test_a_caller_cannot_change_what_others_get(kb):
    def spoil(data):
        for part in data.values() if isinstance(data, dict) else data if isinstance(data, list) else ():
            spoil(part)
        if isinstance(data, dict | list):
            data.clear()

    result = kb.classify("ec3-2005:8.4.1", length=120)
    calls = [kb.editions, kb.families, kb.facts, kb.export, result.to_dict, lambda: result.assumed]
    calls += [lambda: kb.show("stuttgart-proposal:8-1"), lambda: kb.search("gusset")]
    for call in calls:
        before = pickle.loads(pickle.dumps(call()))
        spoil(call())
        assert call() == before
    with pytest.raises(AttributeError):
        result.delta_sigma_c = 160
