# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table A-3.1
title: {en: "Section 6: connections of transverse members", de: "Abschnitt 6: Anschlüsse von Querbauteilen"}
evidence: source-text
basis: >-
  The standard's text in an OCR copy, without its drawings and footnotes: GitHub phd-peter/kds-ocr-paddle,
  archive/data/aisc360-22_contents.md (commit f36e79a).
records:
  - id: "6.1"
    detail: case 6.1
    title: {en: Groove-welded attachment with a ground radius, de: Durchgeschweißtes Anbauteil mit beschliffenem Radius}
    description: Of the same or another thickness, and stressed only along the weld.
    keywords: [Knotenblech]
    family: [edge-gusset, longitudinal-attachment]
    when: end = radiused and finish != as-welded and penetration = full and ndt != none
    over: ["6.4", "7.2"]
    requires:
      - The weld ends are ground smooth.
      - The weld is tested by radiography or ultrasound, and accepted to AWS D1.1 (Section 3.6).
    rows:
      - {when: radius >= 600,       category: B}
      - {when: 150 <= radius < 600, category: C}
      - {when: 50 <= radius < 150,  category: D}
      - {when: radius < 50,         category: E}
    sketch: edge-gusset-radiused

  - id: "6.2"
    detail: case 6.2
    title:
      en: Loaded cross member of equal thickness, with a ground radius
      de: Belasteter Queranschluss gleicher Dicke mit beschliffenem Radius
    description: Groove welded, and loaded across the weld, with or without stress along it.
    family: flange-crossing
    when: end = radiused and finish != as-welded and ndt != none and step_ratio = 1
    requires:
      - {text: The weld is fully penetrated., that: penetration = full}
      - The weld ends are ground smooth.
      - The weld is tested by radiography or ultrasound, and accepted to AWS D1.1 (Section 3.6).
    rows:
      - {when: finish = ground-flush and radius >= 600,       category: B}
      - {when: finish = ground-flush and 150 <= radius < 600, category: C}
      - {when: finish = ground-flush and 50 <= radius < 150,  category: D}
      - {when: finish = ground-flush and radius < 50,         category: E}
      - {when: finish = toe-ground and radius >= 150,         category: C}
      - {when: finish = toe-ground and 50 <= radius < 150,    category: D}
      - {when: finish = toe-ground and radius < 50,           category: E}
    sketch: flange-crossing-radiused

  - id: "6.3"
    detail: case 6.3
    title:
      en: Loaded cross member of unequal thickness, with a ground radius
      de: Belasteter Queranschluss ungleicher Dicke mit beschliffenem Radius
    description: Groove welded, and loaded across the weld, with or without stress along it.
    family: flange-crossing
    when: [end = radiused and finish != as-welded and ndt != none, step_ratio < 1 or step_ratio > 1]
    requires:
      - {text: The weld is fully penetrated., that: penetration = full}
      - The weld ends are ground smooth.
      - The weld is tested by radiography or ultrasound, and accepted to AWS D1.1 (Section 3.6).
    rows:
      - {when: finish = ground-flush and radius > 50,  category: D}
      - {when: finish = ground-flush and radius <= 50, category: E}
      - {when: finish = toe-ground,                    category: E}
    sketch: flange-crossing-radiused

  - id: "6.4"
    detail: case 6.4
    title:
      en: Cross member on fillet or partial-penetration welds, with a ground radius
      de: Nicht durchgeschweißter Queranschluss mit beschliffenem Radius
    description: For the stress along the weld, with or without stress across it.
    keywords: [Knotenblech]
    family: edge-gusset
    when: end = radiused and finish != as-welded
    over: ["7.1"]
    requires:
      - The weld ends are ground smooth.
    rulings: [untested-groove-weld]
    rows:
      - {when: radius > 50,  category: D}
      - {when: radius <= 50, category: E}
    sketch: edge-gusset-radiused

gaps:
  - family: flange-crossing
    when: end != radiused or finish = as-welded or ndt = none
    reason: Cases 6.2 and 6.3 need a tested weld, and a radius with the weld ends ground smooth.
