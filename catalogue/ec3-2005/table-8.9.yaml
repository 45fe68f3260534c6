# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table 8.9
title: {en: Orthotropic decks with open stringers, de: Orthotrope Platten mit offenen Rippen}
evidence: single-source
basis: One public Rust code base that cites DIN EN 1993-1-9:2010-12, probably GitHub usalu/semio.
records:
  - id: "8.9.1"
    detail: detail 1
    title: {en: Open stringer at the cross girder, de: Offene Längsrippe am Querträger}
    family: stringer-crossing
    when: stringer = open
    rulings: [open-stringer-thickness]
    rows:
      - {when: thickness <= 12 and attachment_thickness <= 12, category: 80}
      - {when: thickness > 12 or attachment_thickness > 12,    category: 71}
    sketch: stringer-crossing-open

  - id: "8.9.2"
    detail: detail 2
    title:
      en: Cross girder web at a continuous open stringer
      de: Querträgersteg an einer durchlaufenden offenen Rippe
    family: cross-girder-web
    when: stringer = open
    requires:
      - The stress is the equivalent range (Δσ + √(Δσ² + 4·Δτ²))/2 in the web.
      - The web between the stringers is also checked, to EN 1993-2.
    rows:
      - {category: 56}
    sketch: cross-girder-web-open
