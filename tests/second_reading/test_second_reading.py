"""The catalogue gives every value and every answer of the second reading."""

from collections import Counter

import pytest

from tests.second_reading.reading import KEYS, MATERIALS, READING, cases, words


def agrees(found, answer, record):
    if answer == "-":
        return found.status == "not_covered"
    if answer.startswith("?"):
        return found.status == "needs_input" and answer[1:] in found.missing
    answer, _, source = answer.partition("@")
    category, _, strength = answer.partition("=")
    if not strength and category[0].isdigit():
        strength = category.rstrip("*")
    return (
        found.status == "classified"
        and found.record == (f"{found.edition}:{source}" if source else record)
        and category in ("", found.category)
        and (not strength or found.delta_sigma_c == pytest.approx(float(strength), abs=0.006))
    )


def test_every_record_is_read_a_second_time(kb):
    assert {record["id"] for record in kb.export()["records"]} == set(READING)
    assert {key for entry in READING.values() for key in entry} <= KEYS


def test_the_tables_are_complete():
    held = Counter(record.partition(":")[0] for record in READING)
    # FKM's 93 tabulated details, and its two classes for notch stress.
    assert held == {"ec3-2005": 103, "fkm-iiw": 93 + 2, "stuttgart-proposal": 10, "aisc-360-22": 36}


@pytest.mark.parametrize("record", READING)
def test_printed_values(kb, record):
    entry, shown = READING[record], kb.show(record)
    rows = [row for row in shown["rows"] if row["category"] is not None]

    def read(key):
        pairs = (pair for word in words(entry, key) for pair in zip(MATERIALS, word.split("/"), strict=False))
        return {(material, category) for material, category in pairs if category != "-"}

    held = {
        (row["column"] or "steel", category) for row in rows for category in row["category"].split(" to ")
    }
    assert read("printed") <= held <= read("printed") | read("also")
    assert {row["stress"] for row in rows} == set(words(entry, "stress", "normal"))
    assert shown["stress_basis"] == entry.get("basis", "nominal")


@pytest.mark.parametrize("record", READING)
def test_cases(kb, record):
    entry, edition = READING[record], record.partition(":")[0]
    slopes = dict(zip(words(entry, "stress", "normal"), words(entry, "slope", "3"), strict=True))
    faults = []
    for target, facts, answer in cases(record):
        found = kb.classify(target, edition, **facts)
        if not agrees(found, answer, record):
            got = f"{found.status} {found.record} {found.category} {found.delta_sigma_c} {found.missing}"
            faults.append(f"{target} {facts}: read {answer}, got {got} {found.reason or ''}")
        elif found.record == record and found.status == "classified":
            slope = kb.curve(edition, detail=target, **facts).slope
            if slope != pytest.approx(float(slopes[found.stress]), abs=0.02):
                faults.append(f"{target} {facts}: read m = {slopes[found.stress]}, got {slope}")
    assert not faults, "\n".join(faults)
