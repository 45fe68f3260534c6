# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table A-3.1
title: {en: "Section 4: end connections with longitudinal fillets", de: "Abschnitt 4: Anschlüsse mit Flankenkehlnähten"}
evidence: source-text
basis: >-
  The standard's text in an OCR copy, without its drawings and footnotes: GitHub phd-peter/kds-ocr-paddle,
  archive/data/aisc360-22_contents.md (commit f36e79a).
records:
  - id: "4.1"
    detail: case 4.1
    title: {en: Axially loaded member connected by side fillets, de: Stabanschluss mit Flankenkehlnähten}
    description: The thickness is that of the connected member.
    family: lap-joint
    when: weld_direction = longitudinal and crack_site = toe
    requires:
      - There are welds on both sides of the member's axis, sized to balance their stresses.
    also_check:
      - {record: "8.2", facts: {stress: shear}}
    rows:
      - {when: thickness <= 13, category: E}
      - {when: thickness > 13,  category: "E'"}
    sketch: lap-joint-strap

gaps:
  - family: lap-joint
    when: crack_site = root and stress = normal
    reason: Table A-3.1 checks the welds of a lap joint in shear. Give stress=shear.
  - family: lap-joint
    when: weld_direction = transverse and crack_site = toe and stress = normal
    reason: Table A-3.1 has no case for a lap joint with end fillets alone.
