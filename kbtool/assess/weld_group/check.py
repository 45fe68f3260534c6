"""The static check of a group of fillet welds to EN 1993-1-8, with the load spread elastically."""

import math
from itertools import combinations

import numpy as np

from kbtool.assess.calculation import Calculation, num
from kbtool.assess.case import Case
from kbtool.assess.weld_group.lines import TOUCHING, Array, Lines, face_each_other, overlap
from kbtool.assess.weld_group.material import strength_of
from kbtool.assess.weld_group.steps import sections, vector
from kbtool.assess.weld_group.throat import Joint, Resistance, points_of
from kbtool.schema.weld_group import WeldGroupCase
from kbtool.schema.welds import WeldsFile

# The share of the load that rounded coordinates may turn into a moment about a straight weld.
_ROUNDING = 1e-6
_ASSUMPTIONS = (
    "The parts are rigid, and the welds share the load elastically as lines along their roots.",
    "All welds are equal-leg fillets between faces at right angles, full size over the lengths given.",
    "The loads are design values.",
)
_LEFT_OUT = (
    "Fatigue, the resistance of the parts joined, and lamellar tearing.",
    "Contact between the parts, and the local bending of a one-sided fillet.",
)


def check(case: Case) -> Calculation:
    """Check a case of kind `weld-group`."""
    group = case.parse(WeldGroupCase)
    rules = WeldsFile.model_validate(case.engine.base.documents["welds"])
    _check_segments(case, group)
    strength = strength_of(case, group, rules)
    lines = Lines.of(group.segments)
    force, eccentricity, moment = _actions(case, group, lines)
    joint = Joint(
        group=group,
        rules=rules,
        strength=strength,
        resistance=Resistance.of(group, strength, rules),
        lines=lines,
        force=force,
        eccentricity=eccentricity,
        moment=moment,
        points=points_of(group, lines, lines.forces(force, moment)),
    )
    point = joint.governing
    rulings = list((rules.directional if joint.resistance.directional else rules.simplified).rulings)
    rulings += strength.material.rulings if strength.material else ()
    return Calculation(
        title="Static check of a fillet-weld group",
        standard=f"{rules.standard}, {group.method} method",
        utilisation=joint.utilisation,
        sections=sections(joint),
        inputs=_inputs(joint),
        values={
            "required_throat": joint.required_throat,
            "throat": group.throat,
            "centroid": tuple(lines.centroid.tolist()),
            "governing_point": point.place,
            "line_force": point.force,
            "resultant": point.resultant,
            "fvw_d": joint.resistance.shear,
            "beta_lw": joint.beta_lw,
        },
        headline=_headline(joint),
        assumptions=_assumptions(joint),
        warnings=strength.warnings,
        left_out=_LEFT_OUT,
        rulings={name: f"{rules.rulings[name].problem} {rules.rulings[name].decision}" for name in rulings},
        method=group.method,
        normative=not (strength.material and strength.material.brazed),
    )


def _check_segments(case: Case, group: WeldGroupCase) -> None:
    for index, segment in enumerate(group.segments):
        if math.dist(segment.start, segment.end) <= TOUCHING:
            raise case.error(
                ("segments", index), f"Segment {index + 1} has no length; give `from` and `to` in mm."
            )
    for (i, first), (j, second) in combinations(enumerate(group.segments), 2):
        if overlap(first, second) and not face_each_other(first, second):
            raise case.error(
                ("segments", j),
                f"Segments {i + 1} and {j + 1} lie on each other, which would count that weld twice; "
                "remove one, or put them on opposite sides with `side` if they are a double fillet.",
            )


def _actions(case: Case, group: WeldGroupCase, lines: Lines) -> tuple[Array, Array, Array]:
    """The force in N, its eccentricity in mm, and the whole moment about the centroid in Nmm."""
    load, none = group.load, (0.0, 0.0, 0.0)
    force = 1e3 * np.array(load.force or none)
    eccentricity = (
        np.array(load.at) - (0, *lines.centroid) if load.at else np.array(load.eccentricity or none)
    )
    moment = np.cross(eccentricity, force) + 1e6 * np.array(load.moment or none)
    if not force.any() and not moment.any():
        raise case.error(("load",), "The load is zero; give the design force in kN or the moment in kNm.")
    unresisted = lines.unresisted(moment)
    if unresisted > _ROUNDING * (abs(force[0]) * lines.length + math.hypot(*moment[1:])):
        raise case.error(
            ("load",),
            f"The welds lie on one line and cannot carry the {num(unresisted / 1e6)} kNm about it; "
            "add a weld off that line, or give each fillet of a pair its own line.",
        )
    return force, eccentricity, moment


def _inputs(joint: Joint) -> tuple[tuple[str, str], ...]:
    group, load, material = joint.group, joint.group.load, joint.strength.material
    inputs: list[tuple[str, str]] = [("Method", group.method)]
    if material:
        inputs.append(("Material", material.title))
    inputs.append(("Throat a", f"{group.throat:g} mm"))
    for label, values, unit in (
        ("Force (x, y, z)", load.force, "kN"),
        ("Point of application", load.at, "mm"),
        ("Eccentricity from the centroid", load.eccentricity, "mm"),
        ("Moment (x, y, z)", load.moment, "kNm"),
    ):
        if values:
            inputs.append((label, f"{vector(values)} {unit}"))
    return tuple(inputs)


def _headline(joint: Joint) -> tuple[tuple[str, str], ...]:
    least, point = joint.rules.least_throat.value, joint.governing
    # Rounded up, so that the figure shown is enough.
    required = f"{math.ceil(round(joint.required_throat * 100, 9)) / 100:.2f} mm"
    if joint.required_throat < least:
        required += f" for strength, but at least {least:g} mm"
    return (
        ("Required throat", f"{required} (given: {joint.group.throat:g} mm)"),
        ("Governing point", f"segment {point.segment}, {vector(point.place)} mm from the centroid"),
    )


def _assumptions(joint: Joint) -> tuple[str, ...]:
    group, assumed = joint.group, list(_ASSUMPTIONS)
    if group.gamma_m2 is None:
        assumed.append(f"γM2 is the recommended {joint.strength.gamma_m2:g}; a national annex may differ.")
    if group.joint_length is None:
        assumed.append(
            f"Lj is the group's greatest extent, {num(joint.joint_length)} mm: no `joint_length` is given."
        )
    if joint.resistance.directional and any(segment.side is None for segment in group.segments):
        assumed.append("A segment with no `side` has its fillet on the worse side.")
    return tuple(assumed)
