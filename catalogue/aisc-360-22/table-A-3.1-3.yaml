# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table A-3.1
title: {en: "Section 3: welded built-up members", de: "Abschnitt 3: geschweißte zusammengesetzte Bauteile"}
evidence: source-text
basis: >-
  The standard's text in an OCR copy, without its drawings and footnotes: GitHub phd-peter/kds-ocr-paddle,
  archive/data/aisc360-22_contents.md (commit f36e79a).
records:
  - id: "3.1"
    detail: case 3.1
    title:
      en: Continuous longitudinal fillet weld, or groove weld from both sides
      de: Durchgehende Längskehlnaht oder beidseitig durchgeschweißte Längsnaht
    family: [longitudinal-weld, seam-weld]
    when: penetration = fillet or penetration = full and welded_from = both-sides
    requires:
      - The member has no attachments, and a groove weld is back gouged.
      - text: A complete-penetration weld is tested by radiography or ultrasound (Section 3.6).
        that: ndt != none or penetration != full
    also_check:
      - {record: "8.2", facts: {stress: shear}, when: penetration = fillet}
    rows:
      - {category: B}
    sketch: longitudinal-weld

  - id: "3.2"
    detail: case 3.2
    title:
      en: Continuous longitudinal groove weld, on backing or partly penetrated
      de: Durchgehende Längsnaht mit Badsicherung oder teilweiser Durchschweißung
    family: [longitudinal-weld, seam-weld]
    when: penetration = partial or penetration = full and welded_from = permanent-backing
    requires:
      - The member has no attachments, and any backing is continuous, as are the fillets that hold it.
      - text: A complete-penetration weld is tested by radiography or ultrasound (Section 3.6).
        that: ndt != none or penetration != full
    rows:
      - {category: "B'"}
    sketch: longitudinal-weld-one-side

  - id: "3.3"
    detail: case 3.3
    title: {en: Longitudinal weld ending at a weld access hole, de: Längsnahtende an einem Freischnitt}
    description: Also the toe of a fillet weld that is wrapped round the end of the hole.
    family: cope-hole
    requires:
      - {text: The hole's radius is at least 10 mm., that: radius >= 10}
    rulings: [slipped-access-hole]
    rows:
      - {category: "E'"}
    sketch: cope-hole

  - id: "3.4"
    detail: case 3.4
    title: {en: Ends of intermittent longitudinal fillet welds, de: Enden unterbrochener Längskehlnähte}
    family: intermittent-weld
    also_check:
      - {record: "8.2", facts: {stress: shear}}
    rows:
      - {category: E}
    sketch: intermittent-weld

  - id: "3.5"
    detail: case 3.5
    title: {en: End of a cover plate narrower than the flange, de: "Ende einer Gurtlamelle, schmaler als der Flansch"}
    description: Square or tapered, with or without a weld across the end.
    family: cover-plate
    when: overhang = none
    rows:
      - {when: thickness <= 20, category: E}
      - {when: thickness > 20,  category: "E'"}
    sketch: cover-plate

  - id: "3.6"
    detail: case 3.6
    title:
      en: Welded end of a cover plate wider than the flange
      de: Verschweißtes Ende einer überstehenden Gurtlamelle
    description: Also other attachments that are wider than the flange.
    family: cover-plate
    when: overhang = welded
    rows:
      - {when: thickness <= 20, category: E}
      - {when: thickness > 20,  category: "E'"}
    sketch: cover-plate-wide

  - id: "3.7"
    detail: case 3.7
    title: {en: Wide cover plate with no weld across its end, de: Überstehende Gurtlamelle ohne Stirnnaht}
    family: cover-plate
    when: overhang = unwelded
    rows:
      - {when: thickness <= 20, category: "E'"}
    sketch: cover-plate-wide

gaps:
  - family: cover-plate
    when: overhang = unwelded and thickness > 20
    reason: Case 3.7 does not permit a wide cover plate without an end weld on a flange thicker than 20 mm.
  - family: [longitudinal-weld, seam-weld]
    when: penetration = full and welded_from = one-side | removable-backing
    reason: Cases 3.1 and 3.2 need a complete-penetration weld to be made from both sides, or on backing that stays.
