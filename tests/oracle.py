"""A slow, plain reading of the shipped YAML for a fully known detail. It shares no code with the engine."""

import math
import re
from functools import cache
from pathlib import Path

from ruamel.yaml import YAML

ROOT = Path(__file__).parent.parent


@cache
def read(path):
    return YAML(typ="safe").load(ROOT / path)


@cache
def records(edition):
    tables = (path for path in (ROOT / "catalogue" / edition).glob("*.yaml") if path.stem != "edition")
    return {record["id"]: record for path in tables for record in read(path)["records"]}


def calculate(formula, facts):
    return eval(formula, {"sqrt": math.sqrt}, facts)


@cache
def _compiled(condition):
    def test(text):
        kind = re.fullmatch(r"(\w+) *(!?=) *([a-z][\w |-]*)", text.strip())
        if kind:
            return f"{kind[1]} {'in' if kind[2] == '=' else 'not in'} {kind[3].replace('|', ' ').split()}"
        text = re.sub(r"[\d.]+/[\d.]+", lambda ratio: str(round(eval(ratio[0]), 10)), text)
        return re.sub(r"(?<![<>])=", "==", text)

    text = " or ".join(" and ".join(map(test, part.split(" and "))) for part in condition.split(" or "))
    return compile(text.strip(), condition, "eval")


def holds(condition, facts):
    return all(
        eval(_compiled(c), {}, facts)
        for c in ([condition] if isinstance(condition, str) else condition or ())
    )


class Broken(Exception):
    """The detail breaks a requirement of a record that would otherwise apply."""


def _hits(edition, record, facts, whole):
    columns = read(f"catalogue/{edition}/edition.yaml").get("columns", {})
    if facts["stress_basis"] != record.get("stress_basis", "nominal"):
        return
    for row in record["rows"]:
        if facts["stress"] != row.get("stress", record.get("stress", "normal")):
            continue
        if not holds(row.get("when"), facts):
            continue
        requirements = record.get("requires", []) + row.get("requires", []) if whole else []
        if not all(holds(each.get("that"), facts) for each in requirements if isinstance(each, dict)):
            raise Broken
        if "as" in row:
            yield from _hits(edition, records(edition)[row["as"]], facts, whole=False)
        elif "as_one_of" in row:
            yield from _winners(edition, row["as_one_of"], facts)
        elif "interpolate" in row:
            (x0, y0), (x1, y1) = row["interpolate"]["points"]
            yield f"{y0 + (y1 - y0) * (facts[row['interpolate']['along']] - x0) / (x1 - x0):.4g}"
        else:
            cells = row["category"] if isinstance(row["category"], dict) else {None: row["category"]}
            yield from (str(v) for name, v in cells.items() if v and holds(columns.get(name), facts))


def _beneath(edition, key):
    return {
        below
        for other in records(edition)[key].get("over", ())
        for below in (other, *_beneath(edition, other))
    }


def _winners(edition, keys, facts):
    selected = [key for key in keys if holds(records(edition)[key].get("when"), facts)]
    for key in selected:
        for each in records(edition)[key].get("requires", ()):
            if isinstance(each, dict) and "otherwise" in each and not holds(each["that"], facts):
                raise Broken
    hits = {key: list(_hits(edition, records(edition)[key], facts, whole=True)) for key in selected}
    beaten = {below for key in hits if hits[key] for below in _beneath(edition, key)}
    return [category for key in hits if key not in beaten for category in hits[key]]


def categories(edition, family, facts):
    """The printed categories of the rows that apply; none where the detail is not covered."""
    facts = {name: value if isinstance(value, str) else round(value, 10) for name, value in facts.items()}
    if not holds(read(f"catalogue/{edition}/edition.yaml").get("scope"), facts):
        return set()
    keys = [
        key
        for key, record in records(edition).items()
        if family in ([record["family"]] if isinstance(record["family"], str) else record["family"])
    ]
    return set(_winners(edition, keys, facts))
