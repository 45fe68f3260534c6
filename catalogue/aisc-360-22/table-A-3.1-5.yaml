# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table A-3.1
title: {en: "Section 5: welds across the stress", de: "Abschnitt 5: quer beanspruchte Schweißverbindungen"}
evidence: source-text
basis: >-
  The standard's text in an OCR copy, without its drawings and footnotes: GitHub phd-peter/kds-ocr-paddle,
  archive/data/aisc360-22_contents.md (commit f36e79a).
records:
  - id: "5.1"
    detail: case 5.1
    title: {en: "Groove-welded splice, ground flush", de: "Stumpfstoß, blecheben geschliffen"}
    description: In a plate, a rolled shape or a built-up section, with no change of section.
    family: butt-weld
    when:
      - member != hollow-section and transition = none
      - penetration = full and welded_from != permanent-backing and ndt != none
      - finish = ground-flush
    over: ["5.4"]
    requires:
      - The grinding runs along the stress.
      - Weld tabs are used and removed, and the weld ends finished flush (Section 3.5).
      - The weld is tested by radiography or ultrasound, and accepted to AWS D1.1 (Section 3.6).
    rows:
      - {category: B}
    sketch: butt-weld-flush

  - id: "5.2"
    detail: case 5.2
    title: {en: "Tapered splice, ground flush", de: "Stumpfstoß mit Abschrägung, blecheben geschliffen"}
    description: Tapered in thickness or width.
    family: butt-weld
    when:
      - member != hollow-section and transition = tapered and slope <= 0.4
      - penetration = full and welded_from != permanent-backing and ndt != none
      - finish = ground-flush
    over: ["5.4"]
    requires:
      - The grinding runs along the stress.
      - Weld tabs are used and removed, and the weld ends finished flush (Section 3.5).
      - The weld is tested by radiography or ultrasound, and accepted to AWS D1.1 (Section 3.6).
    rows:
      - {when: yield_strength < 620,  category: B}
      - {when: yield_strength >= 620, category: "B'"}
    sketch: butt-weld-tapered-flush

  - id: "5.3"
    detail: case 5.3
    title:
      en: Splice with a radiused change of width, ground flush
      de: Blecheben geschliffener Stoß mit Übergangsradius
    family: butt-weld
    when:
      - member != hollow-section and transition = radiused and radius >= 600
      - penetration = full and welded_from != permanent-backing and ndt != none
      - finish = ground-flush
    over: ["5.4"]
    requires:
      - The radius is tangent at the end of the weld, and the grinding runs along the stress.
      - Weld tabs are used and removed, and the weld ends finished flush (Section 3.5).
      - The weld is tested by radiography or ultrasound, and accepted to AWS D1.1 (Section 3.6).
    rows:
      - {category: B}
    sketch: butt-weld-radiused

  - id: "5.4"
    detail: case 5.4
    title: {en: Groove-welded splice with its cap left on, de: Stumpfstoß mit Nahtüberhöhung}
    description: Also T and corner joints with complete penetration.
    keywords: [T joint, corner joint, T-Stoß, Eckstoß]
    family: [butt-weld, tube-splice, cruciform-joint]
    when: penetration = full and welded_from != permanent-backing and ndt != none and crack_site = toe
    requires:
      - text: Any change of section is tapered at 1 in 2.5 or flatter.
        that: transition = none or transition = tapered and slope <= 0.4
      - A splice is made with weld tabs, and a T or corner joint has reinforcing fillets of at least 6 mm (Section 3.5).
      - The weld is tested by radiography or ultrasound, and accepted to AWS D1.1 (Section 3.6).
    rows:
      - {category: C}
    sketch: butt-weld

  - id: "5.5"
    detail: case 5.5
    title: {en: Groove-welded splice with its backing left in place, de: Stumpfstoß auf verbleibender Badsicherung}
    family: [butt-weld, tube-splice]
    when: penetration = full and welded_from = permanent-backing and ndt != none
    requires:
      - text: The tack welds are inside the groove, or at least 13 mm from the plate's edge.
        that: tack_welds = inside or edge_distance >= 13
      - Weld tabs are used and removed, and the weld ends finished flush (Section 3.5).
      - The weld is tested by radiography or ultrasound, and accepted to AWS D1.1 (Section 3.6).
    rulings: [slipped-backing]
    rows:
      - {category: E}
    sketch: butt-weld-backing

  - id: "5.6"
    detail: case 5.6
    title:
      en: Plate in tension joined by partial-penetration welds
      de: Zugbeanspruchtes Blech mit teilweise durchgeschweißten Nähten
    description: In a butt, T or corner joint. The lower of the toe's and the root's strength governs.
    family: [cruciform-joint, butt-weld, tube-splice]
    when: penetration = partial
    requires:
      - The stress is that in the loaded plate, for the root as well as the toe.
    notes:
      - C' is a root crack here. AASHTO gives the same name to the toe of a stiffener, with another curve.
    rulings: [slipped-toe-and-root]
    rows:
      - when: crack_site = toe
        category: C
        also_check: [{record: "5.6", facts: {crack_site: root}}]
      - when: crack_site = root
        category: "C'"
        curve: root
        requires:
          - If a fillet's legs differ, weld_leg is the one across the loaded plate's thickness.
        modifiers: [r-pjp, r-pjp-plain]
        also_check: [{record: "5.6", facts: {crack_site: toe}}]
    sketch: cruciform-joint-root

  - id: "5.7"
    detail: case 5.7
    title: {en: Plate in tension joined by a pair of fillet welds, de: Zugbeanspruchtes Blech mit Doppelkehlnaht}
    description: The lower of the toe's and the root's strength governs.
    family: cruciform-joint
    when: penetration = fillet
    requires:
      - {text: There is a fillet on each side of the plate., that: welded_from = both-sides}
      - The stress is that in the loaded plate, for the root as well as the toe.
    rulings: [slipped-toe-and-root]
    rows:
      - when: crack_site = toe
        category: C
        also_check: [{record: "5.7", facts: {crack_site: root}}]
      - when: crack_site = root
        category: "C''"
        curve: root
        requires:
          - If a fillet's legs differ, weld_leg is the one across the loaded plate's thickness.
        modifiers: [r-fil]
        also_check: [{record: "5.7", facts: {crack_site: toe}}]
    sketch: cruciform-joint

  - id: "5.8"
    detail: case 5.8
    title: {en: Transverse stiffener, de: Quersteife}
    description: Fillet welded to a plate in tension, or to the web or flange of a beam.
    family: transverse-attachment
    requires:
      - text: The stiffener is thinner than 50 mm. This limit is taken over from case 7.1.
        that: length < 50
        otherwise: "7.1"
    rulings: [thick-stiffener]
    rows:
      - {category: C}
    sketch: transverse-attachment

gaps:
  - family: [butt-weld, tube-splice, cruciform-joint]
    when: penetration = full and ndt = none
    reason: Section 3.6 gives a complete-penetration weld no category unless it is tested by radiography or ultrasound.
  - family: [butt-weld, tube-splice, cruciform-joint]
    when: penetration = full and crack_site = root
    reason: A fully penetrated joint has no root check.
  - family: cruciform-joint
    when: penetration = full and welded_from = permanent-backing
    reason: Case 5.5 covers backing that is left in place in butt splices only.
  - family: [butt-weld, tube-splice]
    when: penetration = fillet and stress = normal
    reason: Fillet welds make no butt splice. See lap-joint or cruciform-joint.
