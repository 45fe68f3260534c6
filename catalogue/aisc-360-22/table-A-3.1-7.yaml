# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table A-3.1
title: {en: "Section 7: short attachments", de: "Abschnitt 7: kurze Anbauteile"}
evidence: source-text
basis: >-
  The standard's text in an OCR copy, without its drawings and footnotes: GitHub phd-peter/kds-ocr-paddle,
  archive/data/aisc360-22_contents.md (commit f36e79a).
records:
  - id: "7.1"
    detail: case 7.1
    title: {en: Attachment with no ground radius, de: Anbauteil ohne beschliffenen Übergangsradius}
    description: Welded along or across the stress, with or without a transverse load of its own.
    keywords: [Längssteife, Knotenblech]
    family: [longitudinal-attachment, edge-gusset, small-attachment, tube-attachment]
    rows:
      - {when: length < 50,                                          category: C}
      - {when: 50 <= length <= 100 and attachment_slenderness <= 12, category: D}
      - {when: 50 <= length <= 100 and attachment_slenderness > 12,  category: E}
      - {when: length > 100 and attachment_thickness <= 20,          category: "E'", rulings: [slipped-long-attachment]}
      - {when: length > 100 and attachment_thickness > 20,           category: "E'", rulings: [slipped-long-attachment]}
    sketch: longitudinal-attachment

  - id: "7.2"
    detail: case 7.2
    title:
      en: Attachment on fillet or partial-penetration welds, with a ground radius
      de: Nicht durchgeschweißtes Anbauteil mit beschliffenem Radius
    description: With or without a transverse load of its own.
    keywords: [Längssteife]
    family: longitudinal-attachment
    when: end = radiused and finish != as-welded
    over: ["7.1"]
    requires:
      - The weld ends are ground smooth.
    rulings: [untested-groove-weld]
    rows:
      - {when: radius > 50,  category: D}
      - {when: radius <= 50, category: E}
    sketch: longitudinal-attachment-radiused
