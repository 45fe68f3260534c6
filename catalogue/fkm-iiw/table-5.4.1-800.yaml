# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table 5.4.1
title: {en: "Nominal stress: flanges, branches and nipples", de: "Nennspannung: Flansche, Stutzen und Nippel"}
evidence: single-source
basis: One German digest of the guideline, read by OCR and without its drawings.
records:
  - id: "811"
    detail: no. 811
    title: {en: "Stiff block flange, fully penetrated", de: "Steifer Blockflansch, voll durchgeschweißt"}
    family: block-flange
    when: penetration = full and crack_site = toe
    rows:
      - {category: {steel: 71, aluminium: 25}}
    sketch: block-flange

  - id: "812"
    detail: no. 812
    title:
      en: Stiff block flange with a fillet or partial-penetration weld
      de: Steifer Blockflansch mit Kehlnaht oder teilweise durchgeschweißter Naht
    family: block-flange
    when: penetration != full
    rows:
      - when: crack_site = toe
        category: {steel: 63, aluminium: 22}
        also_check: [{record: "812", facts: {crack_site: root}}]
      - when: crack_site = root
        category: {steel: 36, aluminium: 12}
        also_check: [{record: "812", facts: {crack_site: toe}}]
    sketch: block-flange

  - id: "821"
    detail: no. 821
    title: {en: Flat flange with a deep butt weld, de: Flacher Flansch mit weitgehend durchgeschweißter Naht}
    description: The crack starts at the toe.
    family: tube-flange
    when: [penetration = full or penetration = partial and penetration_ratio > 0.8, crack_site = toe]
    over: ["822"]
    requires:
      - The stress is a modified nominal stress in the tube.
      - {text: The weld fuses more than 80 % of the wall., that: penetration_ratio > 0.8}
    notes:
      - The guideline recommends checking this detail with hot-spot stress.
    also_check:
      - {record: "414", facts: {crack_site: root}, when: penetration != full}
    rulings: [flange-root]
    rows:
      - {category: {steel: 71, aluminium: 25}}
    sketch: tube-flange

  - id: "822"
    detail: no. 822
    title: {en: Flat flange with fillet welds, de: Flacher Flansch mit Kehlnähten}
    description: The crack starts at the toe. A butt weld of up to 80 % penetration is taken as a fillet weld.
    family: tube-flange
    when: crack_site = toe
    requires:
      - The stress is a modified nominal stress in the tube.
    notes:
      - The guideline recommends checking this detail with hot-spot stress.
    also_check:
      - {record: "414", facts: {crack_site: root}, when: penetration != full}
    rulings: [flange-root]
    rows:
      - {category: {steel: 63, aluminium: 22}}
    sketch: tube-flange

  - id: "831"
    detail: no. 831
    title: {en: "Pipe through a plate, K butt weld", de: Rohrstutzen oder Rohrdurchführung mit K-Naht}
    family: nozzle
    when: nozzle = through and penetration = full and crack_site = toe
    requires:
      - {text: The joint is welded from both sides., that: welded_from = both-sides}
      - Above a diameter of 50 mm, the stress includes the concentration at the opening.
    rows:
      - {category: {steel: 80, aluminium: 28}}
    sketch: nozzle

  - id: "832"
    detail: no. 832
    title: {en: "Pipe through a plate, fillet welds", de: Rohrstutzen oder Rohrdurchführung mit Kehlnähten}
    description: Partial-penetration welds are taken as fillet welds.
    family: nozzle
    when: nozzle = through and penetration != full
    requires:
      - Above a diameter of 50 mm, the stress includes the concentration at the opening.
    rows:
      - when: crack_site = toe
        category: {steel: 71, aluminium: 25}
        also_check: [{record: "832", facts: {crack_site: root}}]
      - when: crack_site = root
        category: {steel: 36, aluminium: 12}
        also_check: [{record: "832", facts: {crack_site: toe}}]
    sketch: nozzle

  - id: "841"
    detail: no. 841
    title: {en: "Nipple on a plate, root drilled out", de: "Nippel auf Blech, Wurzellage ausgebohrt"}
    family: nozzle
    when: nozzle = drilled
    requires:
      - Above a diameter of 50 mm, the stress includes the concentration at the opening.
    rows:
      - {category: {steel: 71, aluminium: 25}}
    sketch: nozzle-set-on

  - id: "842"
    detail: no. 842
    title: {en: "Nipple on a plate, root as welded", de: "Nippel auf Blech, Wurzellage unbehandelt"}
    family: nozzle
    when: nozzle = set-on
    requires:
      - Above a diameter of 50 mm, the stress includes the concentration at the opening.
    rows:
      - {category: {steel: 63, aluminium: 22}}
    sketch: nozzle-set-on

gaps:
  - family: [block-flange, nozzle]
    when: penetration = full and crack_site = root
    reason: A fully penetrated joint has no root check.
  - family: tube-flange
    when: crack_site = root and stress = normal and stress_basis = nominal
    reason: Nos. 821 and 822 are for the toe. Check the root as that of a T joint, with fkm-iiw:414.
