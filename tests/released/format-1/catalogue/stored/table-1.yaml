format: 1
table: Table 1
title: {en: Gussets}
evidence: single-source
records:
  - id: "8.4.5"
    detail: row 1
    title: {en: Edge gusset}
    family: edge-gusset
    modifiers: [thick-plate]
    requires:
      - The weld runs all round.
      - {text: The plate is at most 100 mm thick., that: thickness <= 100}
    rows:
      - {when: length <= 300, category: 40}
      - {when: 300 < length <= 900, category: 36, rulings: [long-gussets]}
gaps:
  - {family: edge-gusset, when: length > 900, reason: Not tested.}
