# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table 5.4.3
title: {en: Structural (hot-spot) stress, de: Strukturspannung}
evidence: single-source
basis: >-
  One German digest of the guideline, read by OCR and without its drawings. Some steel values of nos. 3, 4, 6 and 7
  recur in design notes on the IIW tables, in GitHub LeonardALQ/camper-trailer (research/11-chassis-design.md and
  later notes). The aluminium values beside them do not, so each row counts as single-source.
records:
  - id: "hot-spot.1"
    detail: no. 1
    title: {en: "Transverse butt weld, hot-spot stress", de: "Querbelastete Stumpfnaht, Strukturspannung"}
    family: butt-weld
    when: penetration = full and welded_from = both-sides and ndt != none
    stress_basis: hot-spot
    rulings: [two-sided]
    rows:
      - {category: {steel: 100, aluminium: 40}}
    sketch: butt-weld

  - id: "hot-spot.2"
    detail: no. 2
    title:
      en: Cruciform or T joint with a K butt weld, hot-spot stress
      de: Kreuz- oder T-Stoß mit K-Naht, Strukturspannung
    family: cruciform-joint
    when: penetration = full and crack_site = toe
    stress_basis: hot-spot
    requires:
      - {text: The joint is welded from both sides., that: welded_from = both-sides}
      - {text: The misalignment is under 15 % of the thickness., that: misalignment_ratio < 0.15}
      - The cross plate is free of lamellar tearing.
    rows:
      - {category: {steel: 100, aluminium: 40}}
    sketch: cruciform-joint-full

  - id: "hot-spot.3"
    detail: no. 3
    title: {en: "Transverse attachment, hot-spot stress", de: "Unbelastete Quersteife, Strukturspannung"}
    family: [transverse-attachment, tube-collar]
    stress_basis: hot-spot
    requires:
      - {text: The attachment is no thicker than the stressed plate., that: thickness_ratio <= 1}
    rows:
      - {category: {steel: 100, aluminium: 40}}
    sketch: transverse-attachment

  - id: "hot-spot.4"
    detail: no. 4
    title:
      en: End of a bracket or longitudinal stiffener, hot-spot stress
      de: Ende einer Befestigung oder Längssteife, Strukturspannung
    family: [longitudinal-attachment, small-attachment, tube-attachment]
    stress_basis: hot-spot
    rows:
      - {category: {steel: 100, aluminium: 40}}
    sketch: longitudinal-attachment

  - id: "hot-spot.5"
    detail: no. 5
    title: {en: "Cover plate end or similar joint, hot-spot stress", de: "Ende einer Abdeckplatte, Strukturspannung"}
    family: [cover-plate, reinforcing-plate]
    stress_basis: hot-spot
    rows:
      - {category: {steel: 100, aluminium: 40}}
    sketch: cover-plate

  - id: "hot-spot.6"
    detail: no. 6
    title:
      en: Cruciform joint with load-carrying fillet welds, hot-spot stress
      de: Kreuzstoß mit belasteten Kehlnähten, Strukturspannung
    description: Partial-penetration welds are taken as fillet welds.
    family: cruciform-joint
    when: penetration != full and crack_site = toe
    stress_basis: hot-spot
    also_check:
      - {record: "414", facts: {crack_site: root, stress_basis: nominal}}
    rows:
      - {category: {steel: 90, aluminium: 36}}
    sketch: cruciform-joint

  - id: "hot-spot.7"
    detail: no. 7
    title:
      en: Lap joint with load-carrying fillet welds, hot-spot stress
      de: Überlappstoß mit belasteten Kehlnähten, Strukturspannung
    family: lap-joint
    when: crack_site = toe
    stress_basis: hot-spot
    also_check:
      - record: "611"
        facts: {crack_site: root, stress_basis: nominal}
        when: weld_direction = transverse and lap = double
      - record: "612"
        facts: {crack_site: root, stress_basis: nominal}
        when: weld_direction = longitudinal
      - record: "614"
        facts: {crack_site: root, stress_basis: nominal}
        when: weld_direction = transverse and lap = single
    rows:
      - {category: {steel: 90, aluminium: 36}}
    sketch: lap-joint

  - id: "hot-spot.8"
    detail: no. 8
    title:
      en: Short joint at a plate's edge (type b), hot-spot stress
      de: Kurzer Anschluss am Blechrand (Typ b), Strukturspannung
    description: With fillet or full-penetration welds.
    family: edge-gusset
    when: edge_joint = short
    stress_basis: hot-spot
    rulings: [short-or-long]
    rows:
      - {category: {steel: 100, aluminium: 40}}
    sketch: edge-gusset

  - id: "hot-spot.9"
    detail: no. 9
    title:
      en: Long joint at a plate's edge (type b), hot-spot stress
      de: Langer Anschluss am Blechrand (Typ b), Strukturspannung
    description: With fillet or full-penetration welds.
    family: edge-gusset
    when: edge_joint = long
    stress_basis: hot-spot
    rulings: [short-or-long]
    rows:
      - {category: {steel: 90, aluminium: 36}}
    sketch: edge-gusset

gaps:
  - family: [cruciform-joint, lap-joint]
    when: stress_basis = hot-spot and crack_site = root
    reason: Hot-spot stress does not cover root cracks. Check the root with nominal or notch stress.
  - family: butt-weld
    when: [stress_basis = hot-spot, penetration != full or welded_from != both-sides or ndt = none]
    reason: No. 1 is for a tested, fully penetrated weld, read here as made from both sides.
