"""Facts as they are typed on the command line."""

from collections.abc import Sequence

from kbtool.errors import KbError, quoted


def parse_facts(words: Sequence[str] | None) -> dict[str, str]:
    """`name=value` words as a mapping."""
    facts: dict[str, str] = {}
    for word in words or ():
        name, _, value = (part.strip() for part in word.partition("="))
        if not name or not value:
            raise KbError(f"{quoted(word)} is not a fact; write name=value with no spaces, as in length=120.")
        if facts.setdefault(name, value) != value:
            raise KbError(f"{name} is given twice, as {quoted(facts[name])} and {quoted(value)}; keep one.")
    for name in ("edition", "editions"):
        if name in facts:
            raise KbError(f"'{name}' is not a fact; write --edition {facts[name]}.")
    return facts
