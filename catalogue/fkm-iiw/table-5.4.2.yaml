# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table 5.4.2
title: {en: Nominal shear stress, de: Nennschubspannung}
evidence: single-source
basis: One German digest of the guideline, read by OCR and without its drawings.
records:
  - id: "shear.1"
    detail: no. 1
    title: {en: Full-penetration butt weld in shear, de: Voll durchgeschweißte Stumpfnaht unter Schub}
    family: [longitudinal-weld, seam-weld, cope-hole, butt-weld, cruciform-joint, curved-flange, runway-beam,
             tube-splice, end-plate-splice, tube-to-plate, tube-flange, tube-to-solid]
    when: penetration = full
    stress: shear
    notes:
      - Normal stress in the same joint is a separate check, with the category for stress=normal.
    rows:
      - {category: {steel: 100, aluminium: 36}}
    sketch: butt-weld-shear

  - id: "shear.2"
    detail: no. 2
    title:
      en: Fillet or partial-penetration weld in shear
      de: Kehlnaht oder teilweise durchgeschweißte Stumpfnaht unter Schub
    family: [longitudinal-weld, seam-weld, intermittent-weld, cope-hole, butt-weld, cruciform-joint, lap-joint,
             curved-flange, runway-beam, tube-splice, end-plate-splice, tube-to-plate, tube-flange, tube-to-solid]
    when: penetration != full
    stress: shear
    notes:
      - Normal stress in the same joint is a separate check, with the category for stress=normal.
    rows:
      - {category: {steel: 80, aluminium: 28}}
    sketch: fillet-weld-shear
