"""The coverage, rulings and catalogue pages, from an export."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from kbtool.model.records import EVIDENCE

Data = dict[str, Any]

_MARK = "<!-- Written by `python -m docs.generate`. Edit the catalogue, not this page. -->"


def pages(export: Data) -> dict[str, str]:
    """By their path under docs/."""
    blocks = {"coverage.md": _coverage(export), "rulings.md": _rulings(export)}
    for edition in export["editions"]:
        if records := _records(export, edition):
            blocks[f"catalogue/{edition['id']}.md"] = _catalogue(edition, records)
    return {name: "\n\n".join([_MARK, *filter(None, parts)]) + "\n" for name, parts in blocks.items()}


def _records(export: Data, edition: Data) -> list[Data]:
    return [record for record in export["records"] if record["edition"] == edition["id"]]


def _text(text: object) -> str:
    return re.sub(r"([*<])", r"\\\1", str(text or ""))


def _code(text: str | None) -> str:
    return f"`{text}`" if text else ""


def _table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(
        "| " + " | ".join(str(cell).replace("|", "\\|") for cell in line) + " |" for line in lines
    )


def _coverage(export: Data) -> Iterator[str]:
    yield "# Coverage"
    yield (
        "Records per table and [evidence level](record-format.md#a-record). All are model-transcribed; "
        "none has been compared with a printed document by a person."
    )
    for edition in export["editions"]:
        records, curves = _records(export, edition), export["rules"][edition["id"]]["curves"]["curves"]
        yield f"## {edition['id']} {edition['version']}"
        yield _text(edition["title"]) + ("." if edition["normative"] else ". **Not normative.**")
        yield _text(edition["not_catalogued"])
        if records:
            tables = {record["table"]: Counter[str]() for record in records}
            for record in records:
                tables[record["table"]][record["evidence"]] += 1
            tables[f"[All records](catalogue/{edition['id']}.md)"] = sum(tables.values(), Counter[str]())
            rows = [[name, n.total(), *(n[level] or "" for level in EVIDENCE)] for name, n in tables.items()]
            yield _table(["Table", "Records", *EVIDENCE], rows)
        yield "Curves: " + ", ".join(f"`{name}` ({each['evidence']})" for name, each in curves.items()) + "."


def _rulings(export: Data) -> Iterator[str]:
    yield "# Rulings"
    yield (
        "Where the sources leave a gap, overlap or disagree, a ruling settles it: on the safe side, "
        "unless the source shows its intent. A result shows each ruling that it rests on."
    )
    for edition in export["editions"]:
        records, rows = _records(export, edition), []
        for ruling in export["rules"][edition["id"]]["rulings"]:
            text = f"{ruling['problem']} {ruling['decision']}"
            keys = [record["id"].partition(":")[2] for record in records if text in record["rulings"]]
            where = (
                "All records" if keys and len(keys) == len(records) else ", ".join(keys) or "Curves or proof"
            )
            where += f", where `{ruling['when']}`" if ruling["when"] else ""
            rows.append([_code(ruling["id"]), _text(ruling["problem"]), _text(ruling["decision"]), where])
        if rows:
            yield f"## {edition['id']}"
            yield _table(["Ruling", "Problem", "Decision", "Touches"], rows)


def _catalogue(edition: Data, records: list[Data]) -> Iterator[str]:
    yield f"# {_text(edition['title'])}"
    yield "" if edition["normative"] else "**Not normative.**"
    yield (
        f"Version {edition['version']}, model-transcribed: check a value against the printed document "
        "before you design with it. Categories are in MPa at 2e6 cycles, before modifiers. `kbtool show` "
        "adds each record's notes and [rulings](../rulings.md)."
    )
    for table in dict.fromkeys(record["table"] for record in records):
        yield f"## {table}"
        for record in (each for each in records if each["table"] == table):
            yield from _record(record)


def _record(record: Data) -> Iterator[str]:
    yield f"### {record['id']}: {_text(record['title'])}"
    yield f'<img src="../../catalogue/sketches/{record["sketch"]}.svg" alt="{record["sketch"]}" width="360">'
    yield (
        f"{_text(record['title_de'])}. {_text(record['citation'])} ({record['evidence']}). "
        f"On {record['stress_basis']} stress, in {', '.join(map(_code, record['families']))}"
        + (f", where `{record['when']}`." if record["when"] else ".")
    )
    rows = [
        [
            _text(row["category"]) + (" (shear)" if row["stress"] == "shear" else ""),
            ", ".join(
                filter(
                    None, [_code(row["when"]), row["column"], row["refers_to"] and f"as {row['refers_to']}"]
                )
            ),
        ]
        for row in record["rows"]
    ]
    yield _table(["Category", "Where"], rows)
    items = [f"Provided that: {_text(each['text'])}" for each in record["requirements"]]
    items += [
        f"{_text(each['title'])}: `{each['factor']}`" + (f" where `{each['when']}`" if each["when"] else "")
        for each in record["modifiers"]
    ]
    items += [f"Also check `{each}`" for each in record["also_check"]]
    yield "\n".join(f"- {item}" for item in items)
