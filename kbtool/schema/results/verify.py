"""What `kbtool verify --json` prints. An infinite number is null."""

from typing import Literal

from pydantic import ConfigDict, RootModel

from kbtool.schema.base import Evidence, Model, Stress


class Strict(Model):
    """No value is converted to fit."""

    model_config = ConfigDict(strict=True)


class Step(Strict):
    """One line of the calculation. With a `limit` it is a check."""

    title: str
    symbol: str
    result: float | None
    unit: str
    formula: str
    numbers: str
    clause: str
    limit: float | None
    note: str
    passed: bool | None


class Table(Strict):
    """A table as the report prints it."""

    title: str
    columns: list[str]
    rows: list[list[float | str | None]]
    note: str


class Detail(Strict):
    """The category that a section uses."""

    category: str
    strength: float
    """ΔσC or ΔτC after modifiers."""
    stress: Stress
    stress_basis: str | None
    citation: str
    record: str | None
    title: str | None
    evidence: Evidence | None
    curve: str | None
    welded: bool | None
    facts: dict[str, float | str]
    derived: dict[str, float]
    assumed: dict[str, str]
    requirements: list[str]
    notes: list[str]
    also_check: list[str]


class Section(Strict):
    """One stress, or one stage of the check."""

    title: str
    detail: Detail | None
    steps: list[Step]
    tables: list[Table]


class Input(Strict):
    """What the case gives, in words."""

    name: str
    value: str


class Ruling(Strict):
    """How a gap or fault in the sources was settled."""

    id: str
    text: str


class Common(Strict):
    """The keys of every check."""

    passed: bool
    verdict: Literal["passed", "failed", "incomplete"]
    """`incomplete`: every check holds, but a crack site is unchecked."""
    utilisation: float | None
    title: str
    standard: str
    normative: bool
    catalogue_version: str
    unchecked: list[str]
    waived: dict[str, str]
    failed: list[str]
    assumptions: list[str]
    warnings: list[str]
    left_out: list[str]
    rulings: list[Ruling]
    inputs: list[Input]
    sections: list[Section]


class Block(Strict):
    """Cycles of one range, or of a class from `above` up to `range`. Ranges are without γFf."""

    range: float
    above: float | None
    count: float
    endurance: float | None
    damage: float
    share: float


class Ec3Stress(Strict):
    """The check of one stress."""

    record: str | None
    category: str
    delta_sigma_c: float
    curve: str
    stress_basis: str
    fatigue_limit: float | None
    """Divided by γMf, as is `cut_off`."""
    cut_off: float | None
    loading: Literal["spectrum", "history", "constant", "equivalent"]
    residue: Literal["half", "repeat"] | None
    cycles: float | None
    largest_range: float
    effective_range: float
    """The largest range once compression is reduced."""
    miner_sum: float
    damage: float
    equivalent_range: float
    utilisation: float
    blocks: list[Block]


class Ec3Values(Strict):
    """The first three are the normal stress's, or the shear's where that stands alone."""

    damage: float
    miner_sum: float
    equivalent_range: float
    life_years: float | None
    """Null without a `period`, for an equivalent range, and where the life is unlimited."""
    gamma_ff: float
    gamma_mf: float
    normal: Ec3Stress | None
    shear: Ec3Stress | None


class FkmComponent(Strict):
    """The check of one stress."""

    utilisation: float | None
    fat: float
    f_t: float
    k_e: float
    k_ak: float
    k_bk: float
    strength: float


class FkmValues(Strict):
    """The safety factor, and each stress that the case gives."""

    j_f: float
    components: dict[Literal["transverse", "longitudinal", "shear"], FkmComponent]


class Site(Strict):
    """One of several crack sites."""

    title: str
    holds: bool
    utilisation: float | None


class Ec3Site(Site, Ec3Values):
    """A crack site to EN 1993-1-9."""


class FkmSite(Site, FkmValues):
    """A crack site to the FKM guideline."""


class Fatigue(Common):
    """With `also_check`, the top level holds the figures of the `governing_site`."""

    kind: Literal["fatigue"]
    edition: str
    governing_site: str | None = None


class Ec3Result(Fatigue, Ec3Values):
    """The proof of EN 1993-1-9."""

    method: Literal["ec3"]
    sites: list[Ec3Site] | None = None


class FkmResult(Fatigue, FkmValues):
    """The FKM guideline's single-stage proof."""

    method: Literal["fkm"]
    sites: list[FkmSite] | None = None


class WeldGroupResult(Common):
    """The static check of a weld group."""

    kind: Literal["weld-group"]
    edition: None
    method: Literal["simplified", "directional"]
    required_throat: float | None
    throat: float
    resultant: float
    fvw_d: float
    beta_lw: float
    centroid: list[float]
    governing_point: list[float]
    line_force: list[float]


class Result(RootModel[Ec3Result | FkmResult | WeldGroupResult]):
    """A verdict with its calculation."""
