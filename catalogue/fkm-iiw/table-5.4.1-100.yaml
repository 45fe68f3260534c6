# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table 5.4.1
title: {en: "Nominal stress: cut edges", de: "Nennspannung: Brennschnittkanten"}
evidence: single-source
basis: One German digest of the guideline, read by OCR and without its drawings.
records:
  - id: "121"
    detail: no. 121
    title: {en: "Machine-cut edge, machined", de: "Maschinelle Brennschnittkante, bearbeitet"}
    family: cut-edge
    when: edge = ground and ndt != none
    over: ["122"]
    welded: false
    requires:
      - The corners are broken, no drag line or other flaw is visible, and the edge is shown to be free of cracks.
    rows:
      - {category: {steel: 140, aluminium: null}}
    sketch: cut-edge

  - id: "122"
    detail: no. 122
    title: {en: "Machine-cut edge, inspected", de: "Maschinell thermisch getrennte Kante, geprüft"}
    family: cut-edge
    when: edge = ground | machine-cut and ndt != none
    over: ["123"]
    welded: false
    requires:
      - The corners are broken, and the edge is shown to be free of cracks.
    rows:
      - {category: {steel: 125, aluminium: 40}}
    sketch: cut-edge

  - id: "123"
    detail: no. 123
    title: {en: Thermally cut edge without serious flaws, de: Thermisch getrennte Kante ohne größere Fehler}
    family: cut-edge
    when: edge != as-cut
    welded: false
    requires:
      - The edge is free of cracks and of serious imperfections.
    rows:
      - {category: {steel: 100, aluminium: null}}
    sketch: cut-edge

  - id: "124"
    detail: no. 124
    title: {en: "Thermally cut edge, not inspected", de: Thermisch getrennte Kante ohne Inspektion}
    family: cut-edge
    when: edge = as-cut
    welded: false
    requires:
      - No notch is deeper than 0.5 mm.
    rows:
      - {category: {steel: 80, aluminium: null}}
    sketch: cut-edge
