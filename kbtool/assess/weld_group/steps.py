"""A weld group's calculation, written out for a checking engineer."""

import math
from collections.abc import Iterable
from itertools import groupby

from kbtool.assess.calculation import Figure, Section, Step, Table, num
from kbtool.assess.weld_group.lines import shortest_run
from kbtool.assess.weld_group.throat import Joint, Point


def vector(values: Iterable[float]) -> str:
    """(124, -125), to a tenth and without thousands marks, which would read as further components."""
    return f"({', '.join(f'{round(value, 1 if abs(value) >= 100 else 3) + 0.0:.10g}' for value in values)})"


def sections(joint: Joint) -> tuple[Section, ...]:
    """From the geometry to the verdict."""
    return (_geometry(joint), _forces(joint), _resistance(joint), _checks(joint), _detailing(joint))


def _clean(value: float) -> float:
    """Without the float noise that would print as 1e-14."""
    return round(float(value), 6) + 0.0


def _put(template: str, *values: float) -> str:
    numbers = (_clean(value) for value in values)
    return template.format(*(f"({num(number)})" if number < 0 else num(number) for number in numbers))


def _geometry(joint: Joint) -> Section:
    lines, segments, point = joint.lines, joint.group.segments, joint.governing
    rows = tuple(
        (str(number), *segment.start, *segment.end, math.dist(segment.start, segment.end), segment.side)
        for number, segment in enumerate(segments, 1)
    )
    drawing = {
        "segments": [(segment.start, segment.end, segment.side) for segment in segments],
        "centroid": tuple(lines.centroid),
        "governing": tuple(lines.centroid + point.place),
        "forces": lines.forces(joint.force, joint.moment).tolist(),
        "force": tuple(joint.force / 1e3),
        "at": tuple(lines.centroid + joint.eccentricity[1:]),
    }
    caption = "The welds seen from the attached part, with the force per unit length in their plane."
    return Section(
        "Weld group",
        (
            Figure(caption, "weld_group_plot.weld_group_svg", drawing),
            Table("Segments (mm)", ("No.", "From y", "From z", "To y", "To z", "Length", "Side"), rows),
            Step("Length", "L", lines.length, "mm", "Σ l"),
            Step("Centroid", "yc", _clean(lines.centroid[0]), "mm", "∫y ds / L"),
            Step("Centroid", "zc", _clean(lines.centroid[1]), "mm", "∫z ds / L"),
            Step("Inertia per unit throat", "Iy", _clean(lines.i_y), "mm³", "∫(z − zc)² ds"),
            Step("Inertia per unit throat", "Iz", _clean(lines.i_z), "mm³", "∫(y − yc)² ds"),
            Step("Product of inertia", "Iyz", _clean(lines.i_yz), "mm³", "∫(y − yc)·(z − zc) ds"),
            Step("Polar inertia", "Ip", lines.i_p, "mm³", "Iy + Iz", _put("{} + {}", lines.i_y, lines.i_z)),
        ),
    )


def _moments(joint: Joint) -> list[Step]:
    force, arm, given = joint.force / 1e3, joint.eccentricity / 1e3, joint.group.load.moment
    steps = []
    for axis, name in enumerate("xyz"):
        a, b = (axis + 1) % 3, (axis + 2) % 3
        formula = f"e{'xyz'[a]}·N{'xyz'[b]} − e{'xyz'[b]}·N{'xyz'[a]}"
        numbers = _put("{}·{} − {}·{}", arm[a], force[b], arm[b], force[a])
        if given:
            formula, numbers = f"{formula} + M{name},0", numbers + _put(" + {}", given[axis])
        moment = _clean(joint.moment[axis] / 1e6)
        steps.append(Step("Moment about the centroid", f"M{name}", moment, "kNm", formula, numbers))
    return steps


def _gradients(joint: Joint) -> list[Step]:
    lines, (_, m_y, m_z) = joint.lines, joint.moment
    if lines.straight:
        forms = [("−Mz / Ip", _put("−{} / {}", m_z, lines.i_p)), ("My / Ip", _put("{} / {}", m_y, lines.i_p))]
    else:
        below = _put(" / ({}·{} − {}²)", lines.i_y, lines.i_z, lines.i_yz)
        along_y = _put("−({}·{} + {}·{})", m_z, lines.i_y, m_y, lines.i_yz) + below
        along_z = _put("({}·{} + {}·{})", m_y, lines.i_z, m_z, lines.i_yz) + below
        forms = [
            ("−(Mz·Iy + My·Iyz) / (Iy·Iz − Iyz²)", along_y),
            ("(My·Iz + Mz·Iyz) / (Iy·Iz − Iyz²)", along_z),
        ]
    return [
        Step(f"Growth of Fx along {name}", f"g{name}", _clean(gradient), "N/mm²", *form)
        for name, gradient, form in zip("yz", lines.bending(joint.moment), forms, strict=True)
    ]


def _forces(joint: Joint) -> Section:
    lines, point, throat_for = joint.lines, joint.governing, joint.resistance.throat_for
    (n_x, n_y, n_z), m_x, (y, z) = joint.force, joint.moment[0], point.place
    g_y, g_z = lines.bending(joint.moment)
    worst = [max(sides, key=throat_for) for _, sides in groupby(joint.points, lambda p: (p.segment, p.place))]
    table = Table(
        "Forces at the ends of the segments (mm, N/mm)",
        ("Segment", "y", "z", "Fx", "Fy", "Fz", "Fw,Ed", "Throat a0"),
        tuple(
            (str(p.segment), *map(_clean, (*p.place, *p.force, p.resultant, throat_for(p)))) for p in worst
        ),
        "y and z are from the centroid. a0 is the throat that the point needs with βLw = 1.",
    )
    forms = (
        ("Nx/L + gy·y + gz·z", _put("{}/{} + {}·{} + {}·{}", n_x, lines.length, g_y, y, g_z, z)),
        ("Ny/L − Mx·z/Ip", _put("{}/{} − {}·{}/{}", n_y, lines.length, m_x, z, lines.i_p)),
        ("Nz/L + Mx·y/Ip", _put("{}/{} + {}·{}/{}", n_z, lines.length, m_x, y, lines.i_p)),
    )
    at_point = [
        Step("Force at the governing point", f"F{name}", _clean(force), "N/mm", *form)
        for name, force, form in zip("xyz", point.force, forms, strict=True)
    ]
    numbers = _put("√({}² + {}² + {}²)", *point.force)
    resultant = Step("Resultant", "Fw,Ed", point.resultant, "N/mm", "√(Fx² + Fy² + Fz²)", numbers)
    return Section("Forces", (*_moments(joint), *_gradients(joint), table, *at_point, resultant))


def _resistance(joint: Joint) -> Section:
    strength, resistance, rules = joint.strength, joint.resistance, joint.rules
    fu, beta_w, gamma, share = strength.fu, strength.beta_w, strength.gamma_m2, rules.directional.normal_share
    if resistance.directional:
        clause = rules.directional.citation
        forms = [
            ("Design strength", "fw,d", resistance.equivalent, "fu / (βw·γM2)", "{} / ({}·{})"),
            ("Limit of σ⊥", "f⊥,d", resistance.normal, f"{share:g}·fu / γM2", f"{share:g}·{{0}} / {{2}}"),
        ]
    else:
        clause = rules.simplified.citation
        forms = [("Design shear strength", "fvw,d", resistance.shear, "fu / (√3·βw·γM2)", "{} / (√3·{}·{})")]
    limits = [
        Step(title, symbol, result, "MPa", formula, _put(numbers, fu, beta_w, gamma), clause)
        for title, symbol, result, formula, numbers in forms
    ]
    rule = rules.long_joint
    template = f"min(1, {rule.intercept:g} − {rule.decline:g}·{{}} / ({rule.throats:g}·{{}}))"
    factor = Step(
        "Long-joint factor",
        "βLw",
        joint.beta_lw,
        formula=template.format("Lj", "a"),
        numbers=_put(template, joint.joint_length, joint.group.throat),
        clause=rule.citation,
        note="" if joint.beta_lw else "At this length and throat the formula leaves no resistance.",
    )
    return Section("Resistance", (*strength.steps, *limits, factor))


def _share(joint: Joint, action: float, strength: float) -> float:
    return action / (joint.group.throat * joint.beta_lw * strength) if joint.beta_lw else math.inf


def _simplified(joint: Joint) -> list[Step]:
    action, strength = joint.governing.resultant, joint.resistance.shear
    numbers = _put("{} / ({}·{}·{})", action, joint.group.throat, joint.beta_lw, strength)
    clause, share = joint.rules.simplified.citation, _share(joint, action, strength)
    return [Step("Force per unit length", "η", share, "", "Fw,Ed / (a·βLw·fvw,d)", numbers, clause, limit=1)]


def _where(point: Point) -> str:
    return f"Segment {point.segment} at {vector(point.place)} mm, with the fillet on the {point.side}."


def _directional(joint: Joint) -> list[Step]:
    a, limits, clause = joint.group.throat, joint.resistance, joint.rules.directional.citation
    point = max(joint.points, key=lambda p: p.equivalent)
    pulled = max(joint.points, key=lambda p: abs(p.normal))
    across = _where(point) + " Fn points from the root towards the fillet."
    stresses = [
        ("Normal stress on the throat", "σ⊥", point.normal, "(Fx − Fn) / (√2·a)", "({0} − {1}) / (√2·{3})"),
        ("Shear across the weld", "τ⊥", point.shear, "(Fx + Fn) / (√2·a)", "({0} + {1}) / (√2·{3})"),
        ("Shear along the weld", "τ∥", point.along, "F∥ / a", "{2} / {3}"),
    ]
    forces = (point.force[0], point.across, point.along, a)
    return [
        Step("Force out of the plane", "Fx", _clean(point.force[0]), "N/mm"),
        Step("Force across the weld", "Fn", _clean(point.across), "N/mm", note=across),
        Step("Force along the weld", "F∥", _clean(point.along), "N/mm"),
        *(
            Step(title, symbol, _clean(force / a), "MPa", formula, _put(numbers, *forces), clause)
            for title, symbol, force, formula, numbers in stresses
        ),
        Step(
            "Equivalent stress",
            "η",
            _share(joint, point.equivalent, limits.equivalent),
            formula="√(σ⊥² + 3·(τ⊥² + τ∥²)) / (βLw·fw,d)",
            numbers=_put("√({}² + 3·({}² + {}²))", point.normal / a, point.shear / a, point.along / a)
            + _put(" / ({}·{})", joint.beta_lw, limits.equivalent),
            clause=clause,
            limit=1,
        ),
        Step(
            "Largest normal stress",
            "η⊥",
            _share(joint, abs(pulled.normal), limits.normal),
            formula="|Fx − Fn| / (√2·a·βLw·f⊥,d)",
            numbers=_put(
                "|{} − {}| / (√2·{}·{}·{})", pulled.force[0], pulled.across, a, joint.beta_lw, limits.normal
            ),
            clause=clause,
            limit=1,
            note=_where(pulled),
        ),
    ]


def _checks(joint: Joint) -> Section:
    rule = joint.rules.long_joint
    template = f"max({{0}}, ({{0}} + {rule.decline:g}·{{1}}/{rule.throats:g}) / {rule.intercept:g})"
    required = Step(
        "Required throat",
        "areq",
        joint.required_throat,
        "mm",
        template.format("a0", "Lj"),
        _put(template, joint.short_throat, joint.joint_length),
        note="The least a for which a·βLw reaches the largest a0.",
    )
    checks = _directional(joint) if joint.resistance.directional else _simplified(joint)
    return Section("Strength", (*checks, required))


def _detailing(joint: Joint) -> Section:
    a, throat, length = joint.group.throat, joint.rules.least_throat, joint.rules.least_length
    run = shortest_run(joint.group.segments)
    template = f"max({length.value:g}, {length.throats:g}·{{}}) / {{}}"
    return Section(
        "Least dimensions",
        (
            Step(
                "Throat",
                "amin/a",
                throat.value / a,
                numbers=_put("{} / {}", throat.value, a),
                clause=throat.citation,
                limit=1,
            ),
            Step(
                "Shortest weld",
                "lmin/l",
                max(length.value, length.throats * a) / run,
                formula=template.format("a", "l"),
                numbers=_put(template, a, run),
                clause=length.citation,
                limit=1,
                note="Segments that meet at their ends are one weld. Leave a shorter weld out of the case.",
            ),
        ),
    )
