# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table A-3.1
title:
  en: "Section 2: mechanically fastened joints"
  de: "Abschnitt 2: Verbindungen mit mechanischen Verbindungsmitteln"
evidence: source-text
basis: >-
  The standard's text in an OCR copy, without its drawings and footnotes: GitHub phd-peter/kds-ocr-paddle,
  archive/data/aisc360-22_contents.md (commit f36e79a).
records:
  - id: "2.1"
    detail: case 2.1
    title: {en: Slip-critical bolted lap joint, de: Gleitfeste Laschenverbindung}
    family: bolted-joint
    when: fastener = slip-resistant
    welded: false
    requires:
      - The joint meets every requirement for a slip-critical connection.
      - The stress is that on the gross section, with the effect of any eccentricity.
    rows:
      - {category: B}
    sketch: bolted-joint

  - id: "2.2"
    detail: case 2.2
    title: {en: Pretensioned bolted lap joint, de: Vorgespannte Laschenverbindung}
    family: bolted-joint
    when: fastener = preloaded
    welded: false
    requires:
      - The joint meets every requirement for a pretensioned connection.
      - The stress is that on the net section, with the effect of any eccentricity.
    rows:
      - {category: B}
    sketch: bolted-joint

  - id: "2.3"
    detail: case 2.3
    title: {en: Existing riveted joint, de: Bestehende Nietverbindung}
    family: bolted-joint
    when: fastener = rivet
    welded: false
    requires:
      - The stress is that on the net section, with the effect of any eccentricity.
    rows:
      - {category: D}
    sketch: bolted-joint

  - id: "2.4"
    detail: case 2.4
    title: {en: Eyebar or pin plate, de: Augenstab oder Bolzenlasche}
    family: bolted-joint
    when: fastener = pin
    welded: false
    requires:
      - The stress is that on the net section.
    rows:
      - {category: E}
    sketch: pin-plate

gaps:
  - family: bolted-joint
    when: fastener = fitted | ordinary | none
    reason: Section 2 has no case for bolts without pretension. For open holes, see the family hole.
