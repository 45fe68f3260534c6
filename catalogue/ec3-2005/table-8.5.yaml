# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table 8.5
title: {en: Load-carrying welded joints, de: Geschweißte Stöße mit tragenden Nähten}
evidence: corroborated
basis: >-
  Three public transcriptions: GitHub Achraf-bhl/Kryova-backend, app/fatigue/weld_catalogue.py (commit 11fc17c); a
  Rust code base that cites DIN EN 1993-1-9:2010-12, probably GitHub usalu/semio; and, for details 1 to 9, GitHub
  claudiopagani/structural-codes, scripts/build-circ42-step2o.ts (commit 126a62d), after Italy's Circolare 7/2019.
  Two transcriptions with many errors are not followed; one of them applies the size factor ks to this table.
records:
  - id: "8.5.1"
    detail: detail 1
    title: {en: "Cruciform or T joint, toe crack", de: "Kreuz- oder T-Stoß, Riss am Nahtübergang"}
    description: For full-penetration welds, and for the toe of all other welds. The stress is that in the loaded plate.
    family: cruciform-joint
    when: crack_site = toe
    requires:
      - text: The joint is inspected, and its flaws and misalignment are within the tolerances of EN 1090.
        that: penetration != full or welded_from != one-side or ndt != none
      - text: The loaded plates are offset by at most 15 % of the cross plate's thickness.
        that: misalignment_to_attachment <= 0.15
    also_check:
      - {record: "8.5.3", facts: {crack_site: root}, when: penetration != full}
    rulings: [joint-dimensions]
    rows:
      - {when: toe_distance < 50,                             category: 80}
      - {when: 50 <= toe_distance <= 80,                      category: 71, rulings: [joint-length-50]}
      - {when: 80 < toe_distance <= 100,                      category: 63}
      - {when: 100 < toe_distance <= 120,                     category: 56}
      - {when: toe_distance > 120 and thickness <= 20,        category: 56, rulings: [long-thin-joint]}
      - {when: 120 < toe_distance <= 200 and thickness > 20,  category: 50}
      - {when: toe_distance > 200 and 20 < thickness <= 30,   category: 50}
      - {when: 200 < toe_distance <= 300 and thickness > 30,  category: 45}
      - {when: toe_distance > 300 and 30 < thickness <= 50,   category: 45}
      - {when: toe_distance > 300 and thickness > 50,         category: 40}
    sketch: cruciform-joint

  - id: "8.5.2"
    detail: detail 2
    title: {en: "Joint on a flexible panel, toe crack", de: "Anschluss an ein nachgiebiges Blech, Riss am Nahtübergang"}
    description: The panel deforms, so the stress peaks at the weld ends and the crack starts at the attachment's edge.
    family: cruciform-joint
    when: crack_site = toe and flexible_panel = yes
    over: ["8.5.1"]
    requires:
      - The stress is a modified nominal stress that includes the peak at the weld ends.
      - text: A weld that is fully penetrated from one side has its root tested.
        that: penetration != full or welded_from != one-side or ndt != none
      - text: The loaded plates are offset by at most 15 % of the cross plate's thickness.
        that: misalignment_to_attachment <= 0.15
    also_check:
      - {record: "8.5.3", facts: {crack_site: root}, when: penetration != full}
    rulings: [joint-requirements]
    rows:
      - {as: "8.5.1"}
    sketch: flexible-panel

  - id: "8.5.3"
    detail: detail 3
    title: {en: "Cruciform or T joint, root crack", de: "Kreuz- oder T-Stoß, Wurzelriss"}
    description: >-
      Fillet welds, partial-penetration butt welds, and T-butt welds that count as fully penetrated only by
      EN 1993-1-8, Figure 4.6 (give those as partial).
    family: cruciform-joint
    when: [penetration != full, crack_site = root or stress = shear]
    requires:
      - The stress is that in the weld throat.
      - text: The loaded plates are offset by at most 15 % of the cross plate's thickness.
        that: misalignment_to_attachment <= 0.15
    also_check:
      - {record: "8.5.1", facts: {crack_site: toe}}
    rulings: [joint-requirements]
    rows:
      - category: "36*"
        also_check: [{record: "8.5.3", facts: {stress: shear}}]
      - category: 80
        stress: shear
        also_check: [{record: "8.5.3", facts: {crack_site: root, stress: normal}}]
    sketch: cruciform-joint-root

  - id: "8.5.4"
    detail: detail 4
    title: {en: "Fillet-welded lap joint, main plate", de: "Überlappstoß mit Kehlnähten, Hauptblech"}
    family: lap-joint
    when: stressed_part = main-plate and crack_site = toe
    requires:
      - The stress is worked out on the area that a spread of 1 in 2 gives in the main plate.
      - {text: The welds end more than 10 mm from the plate's edge., that: edge_distance > 10}
    also_check:
      - {record: "8.5.5", facts: {stressed_part: lapping-plate}}
      - {record: "8.5.9", facts: {stress: shear}}
      - {record: "8.5.3", facts: {crack_site: root}, when: weld_direction = transverse}
    rulings: [weld-end-10, end-fillets]
    rows:
      - {as: "8.5.1"}
    sketch: lap-joint-side

  - id: "8.5.5"
    detail: detail 5
    title: {en: "Fillet-welded lap joint, lapping plates", de: "Überlappstoß mit Kehlnähten, Laschen"}
    family: lap-joint
    when: stressed_part = lapping-plate and crack_site = toe
    requires:
      - The stress is that in the lapping plates.
      - {text: The welds end more than 10 mm from the plate's edge., that: edge_distance > 10}
    also_check:
      - {record: "8.5.4", facts: {stressed_part: main-plate}}
      - {record: "8.5.9", facts: {stress: shear}}
      - {record: "8.5.3", facts: {crack_site: root}, when: weld_direction = transverse}
    rulings: [weld-end-10, end-fillets]
    rows:
      - {category: "45*"}
    sketch: lap-joint-strap

  - id: "8.5.6"
    detail: detail 6
    title: {en: End of a cover plate, de: Ende einer Gurtlamelle}
    description: One or several cover plates on a beam or plate girder, with or without a weld across the end.
    family: cover-plate
    requires:
      - text: The cover plate is at least 300 mm long.
        that: length >= 300
        otherwise: "8.5.1"
      - text: If it overhangs the flange, its end is welded, and any undercut there is ground out.
        that: overhang != unwelded
    rulings: [flange-thickness, equal-cover-plate]
    rows:
      - {when: thickness_ratio < 1 and thickness <= 20,       category: "56*"}
      - {when: thickness_ratio < 1 and 20 < thickness <= 30,  category: 50}
      - {when: thickness_ratio < 1 and 30 < thickness <= 50,  category: 45}
      - {when: thickness_ratio < 1 and thickness > 50,        category: 40}
      - {when: thickness_ratio >= 1 and thickness <= 20,      category: 50}
      - {when: thickness_ratio >= 1 and 20 < thickness <= 30, category: 45}
      - {when: thickness_ratio >= 1 and 30 < thickness <= 50, category: 40}
      - {when: thickness_ratio >= 1 and thickness > 50,       category: 36}
    sketch: cover-plate

  - id: "8.5.7"
    detail: detail 7
    title: {en: Cover plate with a reinforced end weld, de: Gurtlamelle mit verstärkter Stirnnaht}
    family: cover-plate
    when: end_weld = reinforced and finish = ground-flush
    over: ["8.5.6"]
    requires:
      - The weld is reinforced over a length of at least five times the cover plate's thickness.
      - A cover plate thicker than 20 mm has its end ground to a slope flatter than 1 in 4.
      - {text: The cover plate is welded across its end., that: overhang != unwelded}
    rulings: [cover-plate-slope]
    rows:
      - {category: 56}
    sketch: cover-plate-reinforced

  - id: "8.5.8"
    detail: detail 8
    title: {en: Continuous fillet weld under shear flow, de: Durchgehende Kehlnaht unter Schubfluss}
    description: Such as the web-to-flange weld of a plate girder.
    family: longitudinal-weld
    when: penetration = fillet
    stress: shear
    requires:
      - The stress is that in the weld throat.
    notes:
      - Normal stress in the same joint is a separate check, with the category for stress=normal.
    rows:
      - {category: 80}
    sketch: fillet-weld-shear

  - id: "8.5.9"
    detail: detail 9
    title: {en: "Fillet-welded lap joint, shear in the welds", de: "Überlappstoß, Schub in den Kehlnähten"}
    family: lap-joint
    stress: shear
    requires:
      - The stress is that in the weld throat, taken over the whole length of the welds.
      - {text: The welds end more than 10 mm from the plate's edge., that: edge_distance > 10}
    also_check:
      - {record: "8.5.4", facts: {stressed_part: main-plate}}
      - {record: "8.5.5", facts: {stressed_part: lapping-plate}}
      - {record: "8.5.3", facts: {crack_site: root}, when: weld_direction = transverse}
    rulings: [weld-end-10, end-fillets]
    rows:
      - {category: 80}
    sketch: lap-joint-shear

  - id: "8.5.10"
    detail: detail 10
    title: {en: Headed stud in shear, de: Kopfbolzendübel unter Schub}
    description: A shear connector in composite construction.
    keywords: [composite, Verbundbau]
    family: small-attachment
    when: shape = stud
    stress: shear
    curve: stud
    requires:
      - The stress is that on the stud's nominal section.
      - The check follows EN 1994-2.
    also_check:
      - {record: "8.4.9", facts: {stress: normal}}
    rows:
      - {category: 90}
    sketch: stud-shear

  - id: "8.5.11"
    detail: detail 11
    title: {en: Tube socket joint with a butt weld, de: Rohr-Flansch-Anschluss mit Stumpfnaht}
    family: tube-flange
    when:
      - penetration = full or penetration = partial and penetration_ratio >= 0.8
      - finish != as-welded
    over: ["8.5.12"]
    requires:
      - The stress is that in the tube.
      - {text: The weld fuses at least 80 % of the wall., that: penetration_ratio >= 0.8}
    rows:
      - {category: 71}
    sketch: tube-flange

  - id: "8.5.12"
    detail: detail 12
    title: {en: Tube socket joint with fillet welds, de: Rohr-Flansch-Anschluss mit Kehlnähten}
    family: tube-flange
    requires:
      - The stress is that in the tube.
    rulings: [socket-butt-weld]
    rows:
      - {category: 40}
    sketch: tube-flange

gaps:
  - family: cruciform-joint
    when: penetration = full and welded_from = one-side and ndt = none and stress_basis = nominal
    reason: >-
      Detail 1 needs an inspected joint, which this catalogue takes to include the root of a weld made from one side.
      If the root is not tested, give penetration=partial and check it as well.
  - family: cruciform-joint
    when: penetration = full and crack_site = root
    reason: A fully penetrated joint has no root check. Its toe is detail 1.
  - family: lap-joint
    when: crack_site = root and stress = normal
    reason: >-
      Table 8.5 checks side fillets in shear; give stress=shear. For the root of end fillets, see ec3-2005:8.5.3.
  - family: lap-joint
    when: edge_distance = 10 and stress_basis = nominal
    reason: One source accepts welds that end exactly 10 mm from the edge. Two do not, and they are followed.
  - family: reinforcing-plate
    when: stress = normal and stress_basis = nominal
    reason: For nominal stress, class the plate as a cover-plate.
  - family: longitudinal-weld
    when: stress = shear and penetration != fillet
    reason: Detail 8 covers fillet welds only. For a partial-penetration T-butt weld in shear, see detail 3.
