# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table 8.4
title: {en: Welded attachments and stiffeners, de: Angeschweißte Anschlüsse und Steifen}
evidence: corroborated
basis: >-
  Three public transcriptions: GitHub Achraf-bhl/Kryova-backend, app/fatigue/weld_catalogue.py (commit 11fc17c);
  GitHub claudiopagani/structural-codes, scripts/build-circ42-step2o.ts (commit 126a62d), which follows Italy's
  Circolare 7/2019; and a Rust code base that cites DIN EN 1993-1-9:2010-12, probably GitHub usalu/semio.
  Two transcriptions with many errors are not followed; one of them applies the size factor ks to this table.
records:
  - id: "8.4.1"
    detail: detail 1
    title: {en: Longitudinal attachment, de: Längssteife}
    family: longitudinal-attachment
    requires:
      - text: The attachment is thinner than it is high.
        that: attachment_aspect < 1
        otherwise: "8.5.6"
    rows:
      - {when: length <= 50,       category: 80}
      - {when: 50 < length <= 80,  category: 71}
      - {when: 80 < length <= 100, category: 63}
      - {when: length > 100,       category: 56}
    sketch: longitudinal-attachment

  - id: "8.4.2"
    detail: detail 2
    title: {en: Long longitudinal attachment with sloped ends, de: Lange Längssteife mit angefasten Enden}
    description: On a plate or a tube.
    keywords: [tapered, sniped, abgeschrägt]
    family: longitudinal-attachment
    when: end = tapered and end_angle < 45 and length > 100
    over: ["8.4.1"]
    requires:
      - {text: The attachment is thinner than it is high., that: attachment_aspect < 1}
    rows:
      - {category: 71}
    sketch: longitudinal-attachment-tapered

  - id: "8.4.3"
    detail: detail 3
    title: {en: Longitudinal gusset with a ground end radius, de: Längssteife mit beschliffenem Endradius}
    description: Fillet welded to a plate or a tube.
    keywords: [Knotenblech, ausgerundet]
    family: longitudinal-attachment
    when: end = radiused and radius > 150 and finish != as-welded and end_weld = full-penetration
    over: ["8.4.1"]
    requires:
      - The end weld is fully penetrated over a length greater than the radius.
      - The radius is cut before welding, then ground along the stress until no transverse toe is left.
    rows:
      - {category: 80}
    sketch: longitudinal-attachment-radiused

  - id: "8.4.4"
    detail: detail 4
    title: {en: Edge gusset with a ground radius, de: Knotenblech am Blechrand mit beschliffenem Radius}
    family: edge-gusset
    when: end = radiused and finish != as-welded
    over: ["8.4.5"]
    requires:
      - The radius is cut before welding, then ground along the stress until no transverse toe is left.
    rulings: [gusset-radius-bands]
    rows:
      - when: radius > 150 or radius_to_length > 1/3 and radius_to_width > 1/3
        category: 90
      - when:
          - radius <= 150
          - radius_to_length >= 1/6 and radius_to_width >= 1/6
          - radius_to_length <= 1/3 or radius_to_width <= 1/3
        category: 71
      - when:
          - radius <= 150
          - radius_to_length < 1/6 or radius_to_width < 1/6
        category: 50
    sketch: edge-gusset-radiused

  - id: "8.4.5"
    detail: detail 5
    title: {en: Edge gusset with no ground radius, de: Knotenblech am Blechrand ohne beschliffenen Radius}
    description: The as-welded gusset. One whose end is shaped but not ground, or ground but not radiused, stays here.
    family: edge-gusset
    rows:
      - {category: 40}
    sketch: edge-gusset

  - id: "8.4.6"
    detail: detail 6
    title: {en: Transverse attachment on a plate, de: Quersteife auf einem Blech}
    family: transverse-attachment
    when: member = plate
    requires:
      - The weld ends are ground free of undercut.
    rulings: [toe-to-toe]
    rows:
      - {when: toe_distance <= 50,      category: 80}
      - {when: 50 < toe_distance <= 80, category: 71}
    sketch: transverse-attachment

  - id: "8.4.7"
    detail: detail 7
    title: {en: Vertical stiffener on a beam or plate girder, de: Vertikalsteife in einem Walz- oder Blechträger}
    keywords: [Quersteife]
    family: transverse-attachment
    when: member = rolled-section | plate-girder
    requires:
      - The weld ends are ground free of undercut.
      - Where the stiffener ends in the web, the principal stress is used.
    rulings: [toe-to-toe]
    rows:
      - {when: toe_distance <= 50,      category: 80}
      - {when: 50 < toe_distance <= 80, category: 71}
    sketch: transverse-stiffener

  - id: "8.4.8"
    detail: detail 8
    title: {en: Diaphragm of a box girder, de: Querschott in einem Kastenträger}
    description: Welded to a flange or a web. Ring stiffeners take the same values.
    keywords: [Quersteife, Ringsteife]
    family: transverse-attachment
    when: member = box-girder | hollow-section
    rulings: [toe-to-toe]
    notes:
      - Small hollow sections may leave no room to make this detail.
    rows:
      - {when: toe_distance <= 50,      category: 80}
      - {when: 50 < toe_distance <= 80, category: 71}
    sketch: diaphragm

  - id: "8.4.9"
    detail: detail 9
    title: {en: Base metal under a welded shear stud, de: Grundwerkstoff unter einem Kopfbolzendübel}
    family: small-attachment
    when: shape = stud
    also_check:
      - {record: "8.5.10", facts: {stress: shear}}
    rows:
      - {category: 80}
    sketch: stud

gaps:
  - family: transverse-attachment
    when: toe_distance > 80
    reason: Details 6 to 8 have no band above 80 mm from toe to toe.
  - family: small-attachment
    when: shape != stud and stress = normal and stress_basis = nominal
    reason: >-
      Of small attachments, Table 8.4 lists only studs. See whether the part fits longitudinal-attachment,
      transverse-attachment or cover-plate.
  - family: tube-collar
    when: stress = normal and stress_basis = nominal
    reason: For nominal stress, class the disc as a ring stiffener, under transverse-attachment.
