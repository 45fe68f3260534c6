"""catalogue/<edition>/: edition.yaml, and one file for each printed table."""

from typing import Annotated, Literal

from pydantic import Field

from kbtool.schema.base import (
    Condition,
    Evidence,
    FactName,
    File,
    Finite,
    Model,
    Positive,
    Slug,
    Stress,
    Text,
    Title,
)

RecordId = Annotated[str, Field(pattern=r"^[A-Za-z0-9][A-Za-z0-9._-]*$", max_length=60)]
Category = Positive | Annotated[str, Field(min_length=1, max_length=20)]


class EditionFile(File):
    """What an edition is, and what holds for all its records."""

    id: Slug
    """The same as the folder's name."""
    title: Title
    version: Annotated[str, Field(pattern=r"^\d+\.\d+\.\d+$")]
    """The version of this data, such as "1.0.0". It rises whenever a value changes."""
    cite_as: Text
    """How each citation starts."""
    normative: bool
    """False for a proposal, whose results are all marked so."""
    description: Text | None = None
    rank: int = 100
    """Among a folder's editions, the lowest rank is listed first."""
    aliases: tuple[Text, ...] = ()
    """What engineers call it, for search."""
    extends: Slug | None = None
    """An edition whose records and rules this one takes over, stating only its differences."""
    withdraws: tuple[RecordId, ...] = ()
    """Records of the extended edition that this one leaves out."""
    scope: Condition | None = None
    """What the whole edition covers, such as its materials."""
    columns: dict[Slug, Condition] = Field(default_factory=dict)
    """Names for the value columns of its tables, each with the condition under which it is read."""
    not_catalogued: Text | None = None
    """Set where the edition prints detail tables that are not all held here: says why not."""
    safety_format: Text | None = None
    """One line on the factors that go with its categories."""
    notes: tuple[Text, ...] = ()
    """Shown with every look-up."""
    rulings: tuple[Slug, ...] = ()
    """Those of rulings.yaml that touch all its records."""


class Interpolation(Model):
    """A category that runs linearly between two printed values."""

    along: FactName
    points: tuple[tuple[Finite, Positive], tuple[Finite, Positive]]
    """Two pairs of the fact's value and the category there."""


class Requirement(Model):
    """What a record presumes. It is listed, never asked for; a given fact can break it."""

    text: Text
    that: Condition | None = None
    otherwise: RecordId | None = None
    """The record whose rows apply when a given fact breaks `that`."""


class OtherCheck(Model):
    """Another crack site or stress of the same joint, which needs a check of its own."""

    record: RecordId
    facts: dict[FactName, Slug] = Field(default_factory=dict)
    """The kinds that select the check within that record."""
    when: Condition | None = None
    """The check is named unless the given facts rule this out."""


class Row(Model):
    """One printed row. It has exactly one of `category`, `interpolate`, `as` and `as_one_of`."""

    when: Condition | None = None
    category: Category | dict[Slug, Category | None] | None = None
    """As printed (56, "36*", "E'"), or one for each of the edition's columns (null for a dash)."""
    interpolate: Interpolation | None = None
    as_: RecordId | None = Field(default=None, alias="as")
    """Takes that record's rows and modifiers."""
    as_one_of: tuple[RecordId, ...] = ()
    """Takes whichever of these records applies, with its conditions and requirements."""
    stress: Stress | None = None
    """Where it differs from the record's; likewise `curve` and `evidence`."""
    curve: Slug | None = None
    evidence: Evidence | None = None
    modifiers: tuple[Slug, ...] = ()
    """In addition to the record's; likewise `requires`, `also_check` and `rulings`."""
    requires: tuple[Text | Requirement, ...] = ()
    also_check: tuple[OtherCheck, ...] = ()
    rulings: tuple[Slug, ...] = ()


class Support(Model):
    """The test evidence behind a record."""

    citation: Text
    tests: Annotated[int, Field(gt=0)] | None = None
    scatter: Positive | None = None
    """TN, the ratio of the lives at 10 % and 90 % survival."""
    strength: Positive | None = None
    """The characteristic strength at 2e6 cycles, as the source prints it."""
    data: Annotated[str, Field(pattern=r"^[A-Za-z0-9][A-Za-z0-9._-]*\.csv$")] | None = None
    """A file of tests beside this table, from which the figures are recomputed."""
    where: dict[Text, tuple[Text, ...]] = Field(default_factory=dict)
    """Which tests of `data` count: a column and its values."""
    reservations: tuple[Text, ...] = ()


class Record(Model):
    """One numbered detail."""

    id: RecordId
    """Permanent, and quoted: unquoted, YAML reads 8.10 as 8.1."""
    detail: Text | None = None
    """How the citation ends, such as "detail 1"."""
    title: Title
    description: Text | None = None
    keywords: tuple[Text, ...] = ()
    family: Slug | tuple[Slug, ...]
    when: Condition | None = None
    """What selects this record within its family. Naming the record asserts it."""
    over: tuple[RecordId, ...] = ()
    """The records that give way where both apply."""
    rows: Annotated[tuple[Row, ...], Field(min_length=1)]
    requires: tuple[Text | Requirement, ...] = ()
    modifiers: tuple[Slug, ...] = ()
    also_check: tuple[OtherCheck, ...] = ()
    rulings: tuple[Slug, ...] = ()
    notes: tuple[Text, ...] = ()
    stress: Stress = "normal"
    stress_basis: Literal["nominal", "hot-spot", "notch"] = "nominal"
    curve: Slug | None = None
    """Without it, the edition's ordinary curve for the stress and category."""
    welded: bool = True
    """False where the crack starts in unwelded material, so that compression may count less."""
    evidence: Evidence | None = None
    """Without it, the table's."""
    checked_by: Text | None = None
    """Who compared it with the printed document. Needed for the evidence level `checked`."""
    support: tuple[Support, ...] = ()
    sketch: Slug | None = None
    """A file in catalogue/sketches/, without .svg. Without it, the family's."""


class Gap(Model):
    """A region for which the source gives no value."""

    family: Slug | tuple[Slug, ...]
    when: Condition
    reason: Text
    """Shown with `not_covered`."""


class TableFile(File):
    """One printed table."""

    table: Text
    """As it is cited, such as "Table 8.4"."""
    title: Title
    evidence: Evidence
    basis: Text | None = None
    """What the transcription rests on."""
    records: tuple[Record, ...]
    gaps: tuple[Gap, ...] = ()
