# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table A-3.1
title: {en: "Section 8: miscellaneous", de: "Abschnitt 8: Sonstiges"}
evidence: source-text
basis: >-
  The standard's text in an OCR copy, without its drawings and footnotes: GitHub phd-peter/kds-ocr-paddle,
  archive/data/aisc360-22_contents.md (commit f36e79a).
records:
  - id: "8.1"
    detail: case 8.1
    title: {en: Base metal at a headed stud, de: Grundwerkstoff am Kopfbolzen}
    description: Fillet welded or stud welded.
    family: small-attachment
    when: shape = stud
    over: ["7.1"]
    rows:
      - {category: C}
    sketch: stud

  - id: "8.2"
    detail: case 8.2
    title: {en: Shear on the throat of a fillet weld, de: Schub in einer Kehlnaht}
    description: Continuous or intermittent, along or across the stress.
    family: [longitudinal-weld, intermittent-weld, cope-hole, cruciform-joint, lap-joint, curved-flange, runway-beam,
             end-plate-splice, tube-to-plate, tube-flange]
    when: penetration = fillet
    stress: shear
    notes:
      - Normal stress in the same joint is a separate check, with the category for stress=normal.
    rows:
      - {category: F}
    sketch: fillet-weld-shear

  - id: "8.3"
    detail: case 8.3
    title: {en: Base metal at a plug or slot weld, de: Grundwerkstoff an einer Loch- oder Schlitznaht}
    family: plug-weld
    also_check:
      - {record: "8.4", facts: {stress: shear}}
    rows:
      - {category: E}
    sketch: plug-weld

  - id: "8.4"
    detail: case 8.4
    title: {en: Shear on a plug or slot weld, de: Schub in einer Loch- oder Schlitznaht}
    family: plug-weld
    stress: shear
    also_check:
      - {record: "8.3", facts: {stress: normal}}
    rows:
      - {category: F}
    sketch: plug-weld

  - id: "8.5"
    detail: case 8.5
    title: {en: Bolt or threaded rod in tension, de: Schraube oder Gewindestange unter Zug}
    description: Pretensioned or snug-tight, with a cut, ground or rolled thread.
    family: bolt
    welded: false
    requires:
      - The stress is that on the tensile stress area, with any prying included.
    rows:
      - {category: G}
    sketch: bolt

gaps:
  - family: [curved-flange, runway-beam, end-plate-splice, tube-to-plate, tube-flange]
    when: stress = normal
    reason: Table A-3.1 has no case for this detail, apart from shear on its fillet welds.
