# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table B.1
title: {en: Categories for geometric (hot-spot) stress, de: Kerbfälle für Strukturspannungen}
evidence: corroborated
basis: >-
  Two public transcriptions: GitHub Achraf-bhl/Kryova-backend, app/fatigue/weld_catalogue.py (commit 11fc17c); and a
  Rust code base that cites DIN EN 1993-1-9:2010-12, probably GitHub usalu/semio. Neither applies a size factor.
records:
  - id: "B.1.1"
    detail: detail 1
    title: {en: "Butt joint ground flush, hot-spot stress", de: "Blecheben geschliffener Stumpfstoß, Strukturspannung"}
    family: butt-weld
    when: penetration = full and welded_from = both-sides and ndt != none and finish = ground-flush
    over: ["B.1.2"]
    stress_basis: hot-spot
    requires:
      - Run-on and run-off pieces are used and removed. The weld and the plate edges are ground flush along the stress.
      - The stress includes the effect of any misalignment.
    rows:
      - {category: 112}
    sketch: butt-weld-flush

  - id: "B.1.2"
    detail: detail 2
    title: {en: "Butt joint as welded, hot-spot stress", de: "Unbearbeiteter Stumpfstoß, Strukturspannung"}
    family: butt-weld
    when: penetration = full and welded_from = both-sides
    stress_basis: hot-spot
    requires:
      - Run-on and run-off pieces are used and removed, and the plate edges are ground flush along the stress.
      - The stress includes the effect of any misalignment.
    rows:
      - {category: 100}
    sketch: butt-weld

  - id: "B.1.3"
    detail: detail 3
    title: {en: "Cruciform joint with K butt welds, hot-spot stress", de: "Kreuzstoß mit K-Nähten, Strukturspannung"}
    family: cruciform-joint
    when: penetration = full and crack_site = toe
    stress_basis: hot-spot
    requires:
      - {text: The joint is welded from both sides., that: welded_from = both-sides}
      - {text: The toe angle is at most 60°., that: toe_angle <= 60}
      - The stress includes the effect of any misalignment.
    rows:
      - {category: 100}
    sketch: cruciform-joint-full

  - id: "B.1.4"
    detail: detail 4
    title: {en: "Fillet weld that carries no load, hot-spot stress", de: "Nicht tragende Kehlnaht, Strukturspannung"}
    family: [transverse-attachment, small-attachment, tube-attachment, tube-collar]
    stress_basis: hot-spot
    requires:
      - {text: The toe angle is at most 60°., that: toe_angle <= 60}
      - The stress includes the effect of any misalignment.
    rows:
      - {category: 100}
    sketch: transverse-attachment

  - id: "B.1.5"
    detail: detail 5
    title:
      en: End of a bracket or longitudinal stiffener, hot-spot stress
      de: Ende eines Anschlussblechs oder einer Längssteife, Strukturspannung
    family: [longitudinal-attachment, edge-gusset]
    stress_basis: hot-spot
    requires:
      - {text: The toe angle is at most 60°., that: toe_angle <= 60}
      - The stress includes the effect of any misalignment.
    rows:
      - {category: 100}
    sketch: longitudinal-attachment

  - id: "B.1.6"
    detail: detail 6
    title: {en: "Cover plate end or similar joint, hot-spot stress", de: "Gurtlamellenende, Strukturspannung"}
    family: [cover-plate, reinforcing-plate]
    stress_basis: hot-spot
    requires:
      - {text: The toe angle is at most 60°., that: toe_angle <= 60}
      - The stress includes the effect of any misalignment.
    rows:
      - {category: 100}
    sketch: cover-plate

  - id: "B.1.7"
    detail: detail 7
    title:
      en: Cruciform joint with load-carrying fillet welds, hot-spot stress
      de: Kreuzstoß mit tragenden Kehlnähten, Strukturspannung
    description: Partial-penetration welds are taken as fillet welds.
    family: cruciform-joint
    when: penetration != full and crack_site = toe
    stress_basis: hot-spot
    requires:
      - {text: The toe angle is at most 60°., that: toe_angle <= 60}
      - The stress includes the effect of any misalignment.
    also_check:
      - {record: "8.5.3", facts: {crack_site: root, stress_basis: nominal}}
    rows:
      - {category: 90}
    sketch: cruciform-joint

gaps:
  - family: cruciform-joint
    when: stress_basis = hot-spot and crack_site = root
    reason: Table B.1 does not cover root cracks. Check the root with nominal stress.
  - family: butt-weld
    when: stress_basis = hot-spot and welded_from != both-sides
    reason: Table B.1 covers butt joints welded from both sides only.
