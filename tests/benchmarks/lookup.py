"""Look-ups against a zen-engine decision table of the same rows: EN 1993-1-9, Table 8.4, detail 1."""

import json

import numpy as np
import zen

import kbtool
from tests.benchmarks.measure import Figure, best_times

FAMILY, EDITION = "longitudinal-attachment", "ec3-2005"
BANDS = {"<= 50": 80, "(50..80]": 71, "(80..100]": 63, "> 100": 56}
CALLS, ROWS = 5_000, 1_000_000


def _decision_table():
    table = {
        "hitPolicy": "first",
        "inputs": [{"id": "in", "name": "length", "field": "length"}],
        "outputs": [{"id": "out", "name": "category", "field": "category"}],
        "rules": [{"_id": band, "in": band, "out": str(value)} for band, value in BANDS.items()],
    }
    nodes = [
        {"id": "a", "name": "a", "type": "inputNode"},
        {"id": "b", "name": "b", "type": "decisionTableNode", "content": table},
        {"id": "c", "name": "c", "type": "outputNode"},
    ]
    edges = [{"id": a + b, "sourceId": a, "targetId": b} for a, b in ("ab", "bc")]
    return zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))


def run():
    kb, table = kbtool.load(), _decision_table()
    lengths = np.random.default_rng(1).uniform(10, 400, ROWS).round(3)
    some = lengths[:CALLS].tolist()

    def peer():
        return [table.evaluate({"length": length})["result"]["category"] for length in some]

    def single():
        return [kb.classify(FAMILY, EDITION, length=length).delta_sigma_c for length in some]

    def many():
        return kb.classify_many(FAMILY, EDITION, length=lengths).delta_sigma_c

    assert peer() == single() == many()[:CALLS].tolist()
    theirs, one, all_rows = best_times(peer, single, many)
    theirs, one, row = theirs / CALLS, one / CALLS, all_rows / ROWS
    return [
        Figure(
            "classify / zen-engine, rate",
            theirs / one,
            f"{one * 1e6:.1f} us, {theirs * 1e6:.0f} us a call",
            10,
        ),
        Figure(
            "classify_many / zen-engine, rate", theirs / row, f"{all_rows * 1e3:.0f} ms for 1e6 rows", 1000
        ),
    ]
