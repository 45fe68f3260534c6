format: 1
modifiers:
  thick-plate:
    title: Size factor
    kind: reduction
    when: thickness > 25
    factor: (25 / thickness) ** 0.2
    citation: Stored, clause 2
    evidence: single-source
