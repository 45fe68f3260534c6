"""Asking for the missing facts. The dialogue goes to standard error, which leaves the answer alone."""

import sys
from collections.abc import Callable

from kbtool.engine.result import Classification
from kbtool.errors import KbError
from kbtool.render.lookup import Facts, fact_hint
from kbtool.render.text import listed, strength, table, wrap


def _say(lines: list[str], end: str = "\n") -> None:
    print("\n".join(lines), end=end, file=sys.stderr, flush=True)


def ask_for_facts(classify: Callable[[dict[str, str]], Classification], facts: Facts) -> Classification:
    """Ask until the answer is settled or the user knows no more. A reply may spare other questions."""
    answers: dict[str, str] = {}
    skipped: set[str] = set()
    result = classify(answers)
    while name := next((name for name in result.missing if name not in skipped), None):
        fact = facts[name]
        _say([f"Still possible: {listed([strength(value) for value in result.candidates], 'or')}."])
        _say(
            wrap(fact["description"], f"{fact['title']}: ", "  ") + table(list(fact["values"].items()), "  ")
        )
        while True:
            _say([f"{name} ({fact_hint(fact)}; Enter if unknown): "], end="")
            line = sys.stdin.readline()
            if not line:
                _say([""])
                return result
            if not line.strip():
                skipped.add(name)
                break
            try:
                result = classify(answers | {name: line.strip()})
            except KbError as error:
                _say(wrap(str(error)))
            else:
                answers[name] = line.strip()
                break
        _say([""])
    return result
