# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table A-3.1
title: {en: "Section 1: plain material", de: "Abschnitt 1: ungeschweißter Grundwerkstoff"}
evidence: source-text
basis: >-
  The standard's text in an OCR copy, without its drawings and footnotes: GitHub phd-peter/kds-ocr-paddle,
  archive/data/aisc360-22_contents.md (commit f36e79a).
records:
  - id: "1.1"
    detail: case 1.1
    title: {en: Base metal, de: Grundwerkstoff}
    description: Any steel but uncoated weathering steel.
    family: [plain-member, cut-edge]
    when: material = steel
    welded: false
    requires:
      - text: Surfaces are as rolled or cleaned, and flame-cut edges no rougher than 25 µm.
        that: edge != as-cut
      - There is no re-entrant corner, weld or connection nearby.
    rows:
      - {category: A}
    sketch: plain-member

  - id: "1.2"
    detail: case 1.2
    title: {en: Base metal of uncoated weathering steel, de: Unbeschichteter wetterfester Grundwerkstoff}
    family: [plain-member, cut-edge]
    when: material = weathering-steel
    welded: false
    requires:
      - text: Surfaces are as rolled or cleaned, and flame-cut edges no rougher than 25 µm.
        that: edge != as-cut
      - There is no re-entrant corner, weld or connection nearby.
    rows:
      - {category: B}
    sketch: plain-member

  - id: "1.3"
    detail: case 1.3
    title: {en: Re-entrant corner, de: Einspringende Ecke}
    description: At a cope, cut or block-out. A radius that is drilled, reamed or cut by water jet counts as ground.
    family: reentrant-corner
    when: cope_hole = no
    welded: false
    rows:
      - {when: radius >= 25 and edge = ground, category: C}
      - {when: 10 <= radius < 25 or radius >= 25 and edge != ground, category: "E'"}
    sketch: reentrant-corner

  - id: "1.4"
    detail: case 1.4
    title: {en: Weld access hole in a rolled section, de: Freischnitt in einem Walzprofil}
    description: A radius that is drilled or reamed counts as ground.
    family: reentrant-corner
    when: cope_hole = yes
    welded: false
    requires:
      - The hole meets Section J1.6.
      - text: The section is rolled, not built up by welding.
        that: member != plate-girder | box-girder
        otherwise: "3.3"
    rows:
      - {when: radius >= 25 and edge = ground, category: C}
      - {when: 10 <= radius < 25 or radius >= 25 and edge != ground, category: "E'"}
    sketch: access-hole

  - id: "1.5"
    detail: case 1.5
    title: {en: Member with drilled or reamed holes, de: Bauteil mit gebohrten oder aufgeriebenen Löchern}
    family: hole
    welded: false
    requires:
      - The holes are drilled or reamed, and the stress is that on the net section.
    rows:
      - {when: fastener = slip-resistant | preloaded, category: C}
      - {when: fastener = none,                       category: D}
    sketch: hole

gaps:
  - family: reentrant-corner
    when: radius < 10
    reason: Section 3.5 allows no radius below the table's 10 mm.
  - family: hole
    when: fastener = fitted | ordinary | rivet | pin
    reason: Case 1.5 covers open holes, and holes with pretensioned bolts.
