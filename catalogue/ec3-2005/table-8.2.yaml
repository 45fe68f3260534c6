# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table 8.2
title: {en: Welded built-up sections, de: Geschweißte zusammengesetzte Querschnitte}
evidence: corroborated
basis: >-
  Two public transcriptions: a Rust code base that cites DIN EN 1993-1-9:2010-12, probably GitHub usalu/semio; and
  GitHub claudiopagani/structural-codes, scripts/build-circ42-step2o.ts (commit 126a62d), which follows Italy's
  Circolare 7/2019. Details 1 to 4 are also in "Fatigue design of bridges" on steelconstruction.info.
records:
  - id: "8.2.1"
    detail: detail 1
    title:
      en: Automatic longitudinal butt weld from both sides
      de: Automatisch beidseitig geschweißte Längsstumpfnaht
    family: longitudinal-weld
    when: welding = automatic and penetration != fillet and welded_from = both-sides and weld_run = unbroken
    notes:
      - A stop/start does not count if a specialist has repaired it and the repair has been inspected.
    rows:
      - {category: 125}
    sketch: longitudinal-weld-butt

  - id: "8.2.2"
    detail: detail 2
    title: {en: Automatic longitudinal fillet weld, de: Automatisch geschweißte Längskehlnaht}
    family: longitudinal-weld
    when: welding = automatic and penetration = fillet and weld_run = unbroken
    notes:
      - A stop/start does not count if a specialist has repaired it and the repair has been inspected.
      - The ends of cover plates are checked with Table 8.5, detail 6 or 7.
    also_check:
      - {record: "8.5.8", facts: {stress: shear}}
    rulings: [cover-plate-reference]
    rows:
      - {category: 125}
    sketch: longitudinal-weld

  - id: "8.2.3"
    detail: detail 3
    title: {en: Automatic longitudinal weld with stop/starts, de: Automatisch geschweißte Längsnaht mit Ansatzstellen}
    description: Fillet or butt welds, made from both sides.
    family: longitudinal-weld
    when: welding = automatic and welded_from = both-sides and weld_run = stop-start
    also_check:
      - {record: "8.5.8", facts: {stress: shear}, when: penetration = fillet}
    rows:
      - {category: 112}
    sketch: longitudinal-weld

  - id: "8.2.4"
    detail: detail 4
    title: {en: Automatic longitudinal butt weld on backing, de: Automatisch geschweißte Längsnaht auf Badsicherung}
    family: longitudinal-weld
    when: welding = automatic and penetration != fillet and welded_from = permanent-backing and weld_run != repaired
    requires:
      - The backing strip is continuous.
    rows:
      - {when: weld_run = unbroken,   category: 112}
      - {when: weld_run = stop-start, category: 100}
    sketch: longitudinal-weld-one-side

  - id: "8.2.5"
    detail: detail 5
    title: {en: Manual longitudinal fillet or butt weld, de: Von Hand geschweißte Längsnaht}
    family: longitudinal-weld
    when: welding = manual
    requires:
      - Web and flange fit closely, and the web's edge is prepared so that the root penetrates evenly.
    also_check:
      - {record: "8.5.8", facts: {stress: shear}, when: penetration = fillet}
    rows:
      - {category: 100}
    sketch: longitudinal-weld

  - id: "8.2.6"
    detail: detail 6
    title: {en: Longitudinal butt weld from one side, de: Einseitig geschweißte Längsstumpfnaht}
    description: Manual or automatic, as in the corners of box girders.
    keywords: [Kastenträger]
    family: longitudinal-weld
    when: penetration != fillet and welded_from = one-side | removable-backing
    over: ["8.2.5"]
    requires:
      - Web and flange fit closely, and the web's edge is prepared so that the root penetrates evenly.
    rows:
      - {category: 100}
    sketch: longitudinal-weld-one-side

  - id: "8.2.7"
    detail: detail 7
    title: {en: Repaired longitudinal weld, de: Ausgebesserte Längsnaht}
    description: Any weld of details 1 to 6.
    family: longitudinal-weld
    when: weld_run = repaired
    over: ["8.2.5", "8.2.6"]
    notes:
      - Grinding by a specialist, followed by verification, can restore the weld's original category.
    also_check:
      - {record: "8.5.8", facts: {stress: shear}, when: penetration = fillet}
    rows:
      - {category: 100}
    sketch: longitudinal-weld

  - id: "8.2.8"
    detail: detail 8
    title: {en: Intermittent longitudinal fillet weld, de: Unterbrochene Längskehlnaht}
    family: intermittent-weld
    requires:
      - {text: Each gap is at most 2.5 times the length of one weld., that: gap_to_weld <= 2.5}
      - The stress is the direct stress in the flange.
    rulings: [intermittent-gap, interrupted-welds]
    rows:
      - {category: 80}
    sketch: intermittent-weld

  - id: "8.2.9"
    detail: detail 9
    title: {en: Longitudinal weld at a cope hole, de: Längsnaht mit Freischnitt}
    description: A butt, fillet or intermittent weld.
    family: cope-hole
    requires:
      - The stress is the direct stress in the flange.
    rows:
      - {when: hole_height <= 60, category: 71, rulings: [cope-hole-60, interrupted-welds]}
      - when: hole_height > 60
        as: "8.4.1"
        requires:
          - The length is that of the weld beside the hole, not that of the hole.
        rulings: [tall-cope-hole]
    sketch: cope-hole

  - id: "8.2.10"
    detail: detail 10
    title: {en: Longitudinal butt weld between plates, de: Längsstumpfnaht zwischen Blechen}
    family: seam-weld
    requires:
      - {text: The weld is fully penetrated., that: penetration = full}
    rows:
      - when: finish = ground-flush and ndt = full
        category: 125
        requires:
          - Both faces are ground, along the stress.
      - when: [finish != ground-flush or ndt != full, weld_run = unbroken]
        category: 112
      - when: [finish != ground-flush or ndt != full, weld_run != unbroken]
        category: 90
        rulings: [seam-stop-starts]
    sketch: seam-weld

  - id: "8.2.11"
    detail: detail 11
    title: {en: Automatic seam weld of a hollow section, de: Automatisch geschweißte Längsnaht eines Hohlprofils}
    family: seam-weld
    when: member = hollow-section and welding = automatic
    over: ["8.2.10"]
    requires:
      - {text: The weld is fully penetrated., that: penetration = full}
    rows:
      - when: weld_run = unbroken and thickness <= 12.5
        category: 140
        requires:
          - Defects are within the tolerances of EN 1090.
        rulings: [tube-seam]
      - when: weld_run = unbroken and thickness > 12.5
        category: 125
        evidence: single-source
        rulings: [tube-seam]
      - when: weld_run != unbroken
        category: 90
    sketch: tube-seam

gaps:
  - family: longitudinal-weld
    when: welding = automatic and penetration = fillet and welded_from != both-sides and weld_run = stop-start
    reason: Table 8.2 has no row for an automatic fillet weld on one side only with stop/starts.
