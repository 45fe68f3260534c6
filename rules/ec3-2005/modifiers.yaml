# yaml-language-server: $schema=../../docs/schemas/modifiers.json
format: 1
modifiers:
  size:
    title: Size factor ks for plates thicker than 25 mm
    kind: reduction
    when: thickness > 25
    factor: (25 / thickness) ** 0.2
    citation: EN 1993-1-9:2005, 7.2.2 and Table 8.3
    evidence: corroborated
  eccentricity:
    title: Eccentricity term of ks
    kind: reduction
    when: misalignment > 0
    factor: 1 / (1 + 6 * misalignment / thickness * thickness ** 1.5 / (thickness ** 1.5 + other_thickness ** 1.5))
    citation: EN 1993-1-9:2005, Table 8.3, detail 17
    evidence: corroborated
  bolt-size:
    title: Size factor ks for bolts thicker than 30 mm
    kind: reduction
    when: diameter > 30
    factor: (30 / diameter) ** 0.25
    citation: EN 1993-1-9:2005, Table 8.1, detail 14
    evidence: corroborated
