"""Terminal views of the catalogue's lists and records."""

from collections.abc import Mapping, Sequence
from typing import Any

from kbtool.render.lookup import NOT_NORMATIVE, fact_hint
from kbtool.render.text import section, strength, table, wrap

Items = Sequence[Mapping[str, Any]]


def editions(items: Items) -> str:
    """One entry for each edition."""
    lines = []
    for each in items:
        traits = [
            f"{each['records']} record{'s' * (each['records'] != 1)}" if each["records"] else "curves only"
        ]
        traits += [f"version {each['version']}"] + [NOT_NORMATIVE] * (not each["normative"])
        traits += ["your own"] * (not each["shipped"]) + [f"extends {each['extends']}"] * bool(
            each["extends"]
        )
        lines += [f"{each['id']} ({', '.join(traits)})", *wrap(each["title"], "    ")]
        lines += wrap(each["safety_format"], "    Safety: ", "    ") if each["safety_format"] else []
    return "\n".join(lines)


def families(items: Items) -> str:
    """One line for each family."""
    rows = [[each["id"], str(len(each["records"])), each["title"]] for each in items]
    hint = "'kbtool facts FAMILY' lists what describes one."
    return "\n".join([*table([["Family", "Records", "Title"], *rows]), "", hint])


def facts(items: Items) -> str:
    """Each fact with what to type, and what it means."""
    lines = []
    for each in items:
        hint = fact_hint(each) + (f"; default {each['default']}" if each["default"] else "")
        lines += wrap(f"{each['id']} ({hint})", "", "  ")
        lines += wrap(each["description"] + (f" Equals {each['equals']}." if each["equals"] else ""), "    ")
        if set(each["values"]) != {"yes", "no"}:
            lines += table([[f"{value}:", text] for value, text in each["values"].items()], "      ")
    return "\n".join(lines)


def hits(items: Items, text: str) -> str:
    """Search results, and the command that leads on."""
    if not items:
        return "\n".join(wrap(f"Nothing matches {text!r}. 'kbtool families' lists the kinds of detail."))
    rows = []
    for each in items:
        traits = ["family"] if each["kind"] == "family" else ["/".join(each["categories"])]
        traits = [trait for trait in traits if trait] + [NOT_NORMATIVE] * (each["normative"] is False)
        rows.append([each["id"], each["title"] + (f" ({', '.join(traits)})" if traits else "")])
    record = next((each["id"] for each in items if each["kind"] == "record"), None)
    steps = [f"Next: kbtool compare {items[0]['family']}"] + [f"  or: kbtool show {record}"] * bool(record)
    return "\n".join([*table(rows), "", *steps])


def _requirement(each: Mapping[str, Any]) -> str:
    parts = [each["that"], each["otherwise"] and f"otherwise {each['otherwise']}"]
    return str(each["text"]) + (f" ({'; '.join(filter(None, parts))})" if any(parts) else "")


def _rows(record: Mapping[str, Any]) -> list[str]:
    rows = []
    for row in record["rows"]:
        parts = [row["when"], row["column"], row["refers_to"] and f"as {row['refers_to']}"]
        parts += [row["stress"] == "shear" and "shear", row["curve"] and f"curve {row['curve']}"]
        parts += [row["interpolation"] and f"linear in {row['interpolation']['along']}"]
        parts += [row["evidence"] != record["evidence"] and row["evidence"]]
        parts += [f"× {name}" for name in row["modifiers"]]
        parts += [f"provided that: {_requirement(each)}" for each in row["requirements"]]
        category = row["category"]
        if not category[0].isdigit():
            category += f" ({strength(row['delta_sigma_c'])})"
        rows.append([category, "; ".join(filter(None, parts)) or "always"])
    return table(rows + [["-", label] for label in record["no_value"]], "  ")


def record(shown: Mapping[str, Any]) -> str:
    """A record as its printed row reads."""
    mark = "" if shown["normative"] else f", {NOT_NORMATIVE}"
    lines = wrap(" / ".join(filter(None, [shown["title"], shown["title_de"]])), f"{shown['id']}  ", "  ")
    checked = f" by {shown['checked_by']}" if shown["checked_by"] else ""
    lines += wrap(f"{shown['citation']} (evidence: {shown['evidence']}{checked}{mark})")
    lines += wrap(shown["description"]) if shown["description"] else []
    lines += wrap(", ".join(shown["families"]), "Family: ", "  ")
    lines += wrap(shown["when"], "Applies where: ", "  ") if shown["when"] else []
    lines += wrap(", ".join(shown["over"]), "Takes precedence over: ", "  ") if shown["over"] else []
    lines += ["", f"Categories, on {shown['stress_basis']} stress:", *_rows(shown), ""]
    lines += section("Holds provided that", map(_requirement, shown["requirements"]))
    lines += section(
        "Modifiers",
        (
            f"{each['id']} = {each['factor']}{f' where {w}' if (w := each['when']) else ''}: "
            f"{each['title'].rstrip('.')} ({each['kind']}; {each['citation']})"
            for each in shown["modifiers"]
        ),
    )
    lines += section("Also check", shown["also_check"])
    lines += section("Note", shown["notes"]) + section("Rulings", shown["rulings"])
    if shown["support"]:
        from kbtool.render.support import support_lines

        lines += ["Test evidence:", *(f"  {line}" for line in support_lines(shown["support"]))]
    lines += wrap(shown["basis"], "Basis: ", "  ") if shown["basis"] else []
    return "\n".join(lines).rstrip()
