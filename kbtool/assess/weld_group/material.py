"""The strength and the factors of a weld group, from its material or as the case gives them."""

from dataclasses import dataclass

from kbtool.assess.calculation import GIVEN, Step
from kbtool.assess.case import Case
from kbtool.errors import quoted
from kbtool.schema.weld_group import WeldGroupCase
from kbtool.schema.welds import Material, WeldsFile


@dataclass(frozen=True)
class Strength:
    """fu in MPa, βw and γM2, with the steps that say where each comes from."""

    fu: float
    beta_w: float
    gamma_m2: float
    material: Material | None
    steps: tuple[Step, ...]
    warnings: tuple[str, ...]


def strength_of(case: Case, group: WeldGroupCase, rules: WeldsFile) -> Strength:
    """What the case gives takes precedence over the material's values."""
    material = _material(case, group, rules)
    fu, beta_w = group.fu, group.beta_w
    source, warnings = "", []
    if material:
        source = f"{material.citation} ({material.evidence})"
        if material.brazed and fu and material.fu and fu > material.fu:
            raise case.error(
                ("fu",),
                f"A brazed joint breaks in its filler, whose fu is {material.fu:g} MPa; leave `fu` out.",
            )
        if fu and material.fu and fu > material.fu:
            warnings.append(f"fu = {fu:g} MPa is above the {material.fu:g} MPa of {group.material}.")
        if beta_w and beta_w < material.beta_w:
            warnings.append(f"βw = {beta_w:g} is below the {material.beta_w:g} of {group.material}.")
        if material.brazed:
            warnings.append(f"The rule for brazed joints is not normative: {material.citation}.")
        fu, beta_w = fu or material.fu, beta_w or material.beta_w
        if fu is None:
            raise case.error(
                ("material",),
                f"The tensile strength of {group.material} depends on the product and its thickness; "
                "add `fu` in MPa.",
            )
    if fu is None or beta_w is None:
        raise case.error((), f"Give a `material` ({', '.join(rules.materials)}), or both `fu` and `beta_w`.")
    gamma_m2 = group.gamma_m2 or rules.gamma_m2.value
    recommended = f"{rules.gamma_m2.citation}, recommended value"
    steps = (
        Step("Tensile strength", "fu", fu, "MPa", clause=GIVEN if group.fu else source),
        Step("Correlation factor", "βw", beta_w, clause=GIVEN if group.beta_w else source),
        Step("Partial factor", "γM2", gamma_m2, clause=GIVEN if group.gamma_m2 else recommended),
    )
    return Strength(fu, beta_w, gamma_m2, material, steps, tuple(warnings))


def _material(case: Case, group: WeldGroupCase, rules: WeldsFile) -> Material | None:
    if group.material is None:
        return None
    for name, material in rules.materials.items():
        if name.lower() == str(group.material).lower():
            return material
    # No "did you mean": the nearest name is another steel.
    raise case.error(
        ("material",),
        f"The material {quoted(group.material)} is not held; use one of {', '.join(rules.materials)}, "
        "or give `fu` and `beta_w` in its place.",
    )
