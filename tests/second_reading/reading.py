"""A second reading of the catalogue's sources.

The YAML files in this folder were model-transcribed from the sources, apart from the catalogue and without
sight of it. Cases that were corrected, or added to reach a band edge, take their answers from the sources
too. Where the two disagree, go back to the source: a value copied from the catalogue tests nothing.

There is a folder for each edition, and an entry for each record:

    printed     its categories as printed; 80/28 is steel and aluminium, and - a dash
    also        further categories that it may take over from a record to which it refers
    stress      normal (if absent), shear, or both
    slope       of the S-N curve at 2e6 cycles, for each stress; 3 if absent
    basis       nominal (if absent), hot-spot or notch
    cases       "facts -> answer", asked of the record by its id
    described   "family facts -> answer", asked of the family; the answer has to come from this record
    given       facts that the described cases share

A line "length=50|50.1 -> 80|71" is two cases, and a fact may be a fraction. An answer is one of:

    80, 36*, E'   this category; a number is also ΔσC
    112=101.95    this category, and this ΔσC after its modifiers; =67.5 is ΔσC alone
    56@8.4.1      this category, from that other record
    80/28         one answer for steel and one for aluminium
    -             not covered
    ?length       needs input, and this fact is among those asked for
"""

from fractions import Fraction
from pathlib import Path

from ruamel.yaml import YAML

KEYS = {"printed", "also", "stress", "slope", "basis", "cases", "described", "given"}
MATERIALS = ("steel", "aluminium")

READING = {
    f"{path.parent.name}:{number}": entry
    for path in sorted(Path(__file__).parent.glob("*/*.yaml"))
    for number, entry in YAML(typ="safe").load(path).items()
}


def words(entry, key, default=""):
    return str(entry.get(key, default)).split()


def value(text):
    try:
        return float(Fraction(text))
    except ValueError:
        return text


def spread(facts, answers):
    """The single cases of one line, as (facts, answer)."""
    columns = {name: text.split("|") for name, text in (word.split("=") for word in facts)}
    answers = answers.split("|")
    count = max(len(each) for each in [answers, *columns.values()])
    assert all(len(each) in (1, count) for each in [answers, *columns.values()])
    for index in range(count):
        case = {name: value(values[index % len(values)]) for name, values in columns.items()}
        answer = answers[index % len(answers)]
        if "/" in answer:
            for material, part in zip(MATERIALS, answer.split("/"), strict=True):
                yield {**case, "material": material}, part
        else:
            yield case, answer


def cases(record):
    """Every case of a record, as (target, facts, answer)."""
    entry = READING[record]
    for line in entry.get("cases", ()):
        facts, answers = line.split(" -> ")
        for case in spread([] if facts == "nothing" else facts.split(), answers):
            yield record, *case
    shared = words(entry, "given") + [f"stress_basis={basis}" for basis in words(entry, "basis")]
    for line in entry["described"]:
        facts, answers = line.split(" -> ")
        family, *facts = facts.split()
        for case in spread(shared + facts, answers):
            yield family, *case
