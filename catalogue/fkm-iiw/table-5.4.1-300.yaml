# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table 5.4.1
title: {en: "Nominal stress: longitudinal welds", de: "Nennspannung: längsbelastete Schweißnähte"}
evidence: single-source
basis: >-
  One German digest of the guideline, read by OCR and without its drawings. Some steel values of nos. 323 and 324
  recur in design notes on the IIW tables, in GitHub LeonardALQ/camper-trailer (research/11-chassis-design.md and
  later notes). The aluminium values beside them do not, so each row counts as single-source.
records:
  - id: "311"
    detail: no. 311
    title: {en: Automatic seam weld of a hollow section, de: Automatisch geschweißte Längsnaht eines Hohlprofils}
    family: seam-weld
    when: member = hollow-section and welding = automatic
    over: ["313"]
    requires:
      - {text: The weld is fully penetrated., that: penetration = full}
    rows:
      - {when: weld_run = unbroken,  category: {steel: 125, aluminium: 50}}
      - {when: weld_run != unbroken, category: {steel: 90, aluminium: 36}}
    sketch: tube-seam

  - id: "312"
    detail: no. 312
    title: {en: Longitudinal butt weld ground flush, de: "Längsbelastete Stumpfnaht, blecheben bearbeitet"}
    family: seam-weld
    when: finish = ground-flush and ndt = full
    over: ["311", "313"]
    requires:
      - {text: The weld is fully penetrated., that: penetration = full}
      - Both faces are ground, along the weld.
    rows:
      - {category: {steel: 125, aluminium: 50}}
    sketch: seam-weld

  - id: "313"
    detail: no. 313
    title: {en: Longitudinal butt weld, de: Längsbelastete Stumpfnaht}
    family: seam-weld
    requires:
      - {text: The weld is fully penetrated., that: penetration = full}
    rows:
      - {when: weld_run = unbroken and ndt != none, category: {steel: 100, aluminium: 40}}
      - {when: weld_run != unbroken or ndt = none,  category: {steel: 90, aluminium: 36}, rulings: [untested-seam]}
    sketch: seam-weld

  - id: "321"
    detail: no. 321
    title: {en: Automatic longitudinal K butt weld, de: Automatisch geschweißte längsbelastete K-Naht}
    family: longitudinal-weld
    when:
      - welding = automatic and weld_run = unbroken
      - penetration = full and welded_from = both-sides and ndt = full
    over: ["323"]
    requires:
      - The stress is that in the flange.
    rows:
      - {category: {steel: 125, aluminium: 50}}
    sketch: longitudinal-weld-butt

  - id: "322"
    detail: no. 322
    title: {en: Automatic longitudinal double fillet weld, de: Automatisch geschweißte längsbelastete Doppelkehlnaht}
    family: longitudinal-weld
    when:
      - welding = automatic and weld_run = unbroken
      - penetration = fillet and welded_from = both-sides
    over: ["323"]
    requires:
      - The stress is that in the flange.
    also_check:
      - {record: "shear.2", facts: {stress: shear}}
    rows:
      - {category: {steel: 100, aluminium: 40}}
    sketch: longitudinal-weld

  - id: "323"
    detail: no. 323
    title: {en: Manual longitudinal fillet or K weld, de: Manuell geschweißte längsbelastete Kehl- oder K-Naht}
    family: longitudinal-weld
    when: penetration = fillet or welded_from = both-sides
    requires:
      - The stress is that in the flange.
    also_check:
      - {record: "shear.2", facts: {stress: shear}, when: penetration != full}
    rulings: [automatic-as-manual]
    rows:
      - {category: {steel: 90, aluminium: 36}}
    sketch: longitudinal-weld

  - id: "324"
    detail: no. 324
    title: {en: Intermittent longitudinal fillet weld, de: Unterbrochene längsbelastete Kehlnaht}
    family: intermittent-weld
    requires:
      - The stress is that in the flange.
    also_check:
      - {record: "shear.2", facts: {stress: shear}}
    rulings: [shear-bands]
    rows:
      - {when: shear_ratio = 0,          category: {steel: 80, aluminium: 32}}
      - {when: 0 < shear_ratio <= 0.2,   category: {steel: 71, aluminium: 28}}
      - {when: 0.2 < shear_ratio <= 0.3, category: {steel: 63, aluminium: 25}}
      - {when: 0.3 < shear_ratio <= 0.4, category: {steel: 56, aluminium: 22}}
      - {when: 0.4 < shear_ratio <= 0.5, category: {steel: 50, aluminium: 20}}
      - {when: 0.5 < shear_ratio <= 0.6, category: {steel: 45, aluminium: 18}}
      - {when: 0.6 < shear_ratio <= 0.7, category: {steel: 40, aluminium: 16}}
      - {when: shear_ratio > 0.7,        category: {steel: 36, aluminium: 14}}
    sketch: intermittent-weld

  - id: "325"
    detail: no. 325
    title: {en: Longitudinal weld at a cope hole, de: Längsbelastete Naht mit Freischnitt}
    description: A K butt, fillet or intermittent weld.
    family: cope-hole
    requires:
      - The cope holes take up less than 40 % of the web.
      - The stress is that in the flange.
    rulings: [shear-bands]
    rows:
      - {when: shear_ratio = 0,          category: {steel: 71, aluminium: 28}}
      - {when: 0 < shear_ratio <= 0.2,   category: {steel: 63, aluminium: 25}}
      - {when: 0.2 < shear_ratio <= 0.3, category: {steel: 56, aluminium: 22}}
      - {when: 0.3 < shear_ratio <= 0.4, category: {steel: 50, aluminium: 20}}
      - {when: 0.4 < shear_ratio <= 0.5, category: {steel: 45, aluminium: 18}}
      - {when: 0.5 < shear_ratio <= 0.6, category: {steel: 40, aluminium: 16}}
      - {when: shear_ratio > 0.6,        category: {steel: 36, aluminium: 14}}
    sketch: cope-hole

  - id: "331"
    detail: no. 331
    title: {en: Stiffener at the kink of a flange, de: Steife am Knick eines Flansches}
    description: Classed as a cruciform joint, by its type of weld.
    family: curved-flange
    when: stiffened = yes
    requires:
      - >-
        At a stiffened kink, the stress is the deviation force, 2·sin α times the flange's force, over the area of the
        stiffeners (toe) or of the weld throats (root).
    rows:
      - {as_one_of: ["411", "412", "413", "414"]}
    sketch: flange-kink

  - id: "332"
    detail: no. 332
    title: {en: Unstiffened curved flange on a web, de: Nicht ausgesteifter gebogener Flansch am Steg}
    description: Classed as a cruciform joint, by its type of weld.
    family: curved-flange
    when: stiffened = no
    requires:
      - >-
        With no stiffener, the stress is the flange's force over its radius of curvature, and over the web's thickness
        (toe) or the sum of the weld throats (root).
    rows:
      - {as_one_of: ["411", "412", "413", "414"]}
    sketch: curved-flange

gaps:
  - family: longitudinal-weld
    when: penetration != fillet and welded_from != both-sides and stress = normal
    reason: The table has no row for a web that is butt welded to its flange from one side.
