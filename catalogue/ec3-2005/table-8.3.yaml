# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table 8.3
title: {en: Transverse butt welds, de: Quer laufende Stumpfnähte}
evidence: corroborated
basis: >-
  Three public transcriptions: GitHub Achraf-bhl/Kryova-backend, app/fatigue/weld_catalogue.py (commit 11fc17c); a
  Rust code base that cites DIN EN 1993-1-9:2010-12, probably GitHub usalu/semio; and, for details 1 to 17, GitHub
  claudiopagani/structural-codes, scripts/build-circ42-step2o.ts (commit 126a62d), after Italy's Circolare 7/2019.
  A transcription with many errors gives 125 and 100 for these welds, and is not followed.
records:
  - id: "8.3.1"
    detail: detail 1
    title: {en: "Splice in a plate or flat, ground flush", de: "Blechstoß, blecheben geschliffen"}
    family: butt-weld
    when:
      - member = plate and transition = none
      - penetration = full and welded_from = both-sides and ndt != none
      - finish = ground-flush
    over: ["8.3.5"]
    requires:
      - Run-on and run-off pieces are used and removed. The weld and the plate edges are ground flush along the stress.
    modifiers: [size]
    rows:
      - {category: 112}
    sketch: butt-weld-flush

  - id: "8.3.2"
    detail: detail 2
    title:
      en: Girder flange or web spliced before assembly, ground flush
      de: Gurt- oder Stegstoß vor dem Zusammenbau, blecheben geschliffen
    family: butt-weld
    when:
      - member = plate-girder | box-girder and before_assembly = yes and transition = none
      - penetration = full and welded_from = both-sides and ndt != none
      - finish = ground-flush
    over: ["8.3.5"]
    requires:
      - Run-on and run-off pieces are used and removed. The weld and the plate edges are ground flush along the stress.
    modifiers: [size]
    rows:
      - {category: 112}
    sketch: girder-splice-flush

  - id: "8.3.3"
    detail: detail 3
    title:
      en: Rolled section cut and welded again, ground flush
      de: Getrenntes und wieder verschweißtes Walzprofil, blecheben geschliffen
    family: butt-weld
    when:
      - member = rolled-section and cope_hole = no and section_match = same-piece and transition = none
      - penetration = full and welded_from = both-sides and ndt != none
      - finish = ground-flush
    over: ["8.3.6"]
    requires:
      - Run-on and run-off pieces are used and removed. The weld and the plate edges are ground flush along the stress.
    modifiers: [size]
    rows:
      - {category: 112}
    sketch: section-splice-flush

  - id: "8.3.4"
    detail: detail 4
    title: {en: "Tapered plate splice, ground flush", de: "Blechstoß mit Abschrägung, blecheben geschliffen"}
    description: Tapered in width or in thickness.
    family: butt-weld
    when:
      - member = plate or member = plate-girder | box-girder and before_assembly = yes
      - transition = tapered and slope <= 1/4
      - penetration = full and welded_from = both-sides and ndt != none
      - finish = ground-flush
    over: ["8.3.7"]
    requires:
      - Run-on and run-off pieces are used and removed. The weld and the plate edges are ground flush along the stress.
    modifiers: [size]
    rows:
      - {category: 112}
    sketch: butt-weld-tapered-flush

  - id: "8.3.5"
    detail: detail 5
    title: {en: "Splice in a plate or flat, low cap", de: Blechstoß mit geringer Nahtüberhöhung}
    family: butt-weld
    when:
      - member = plate or member = plate-girder | box-girder and before_assembly = yes
      - transition = none
      - penetration = full and welded_from = both-sides and ndt != none
      - convexity <= 0.1 and position != other
    over: ["8.3.9", "8.3.11"]
    requires:
      - Run-on and run-off pieces are used and removed, and the plate edges are ground flush along the stress.
      - The cap blends smoothly into the plate.
    modifiers: [size]
    rows:
      - {category: 90}
    sketch: butt-weld

  - id: "8.3.6"
    detail: detail 6
    title:
      en: Splice of a rolled section without cope holes, low cap
      de: Walzprofilstoß ohne Freischnitt mit geringer Nahtüberhöhung
    family: butt-weld
    when:
      - member = rolled-section and cope_hole = no and transition = none
      - penetration = full and welded_from = both-sides and ndt != none
      - convexity <= 0.1 or finish = ground-flush
    over: ["8.3.11"]
    requires:
      - Run-on and run-off pieces are used and removed, and the plate edges are ground flush along the stress.
      - The cap blends smoothly into the plate.
    modifiers: [size]
    rows:
      - {category: 90}
    sketch: section-splice

  - id: "8.3.7"
    detail: detail 7
    title: {en: "Tapered plate splice, low cap", de: Blechstoß mit Abschrägung und geringer Nahtüberhöhung}
    description: Tapered in width or in thickness.
    family: butt-weld
    when:
      - member = plate or member = plate-girder | box-girder and before_assembly = yes
      - transition = tapered and slope <= 1/4
      - penetration = full and welded_from = both-sides and ndt != none
      - convexity <= 0.1 and position != other
    requires:
      - Run-on and run-off pieces are used and removed, and the plate edges are ground flush along the stress.
      - The cap blends smoothly into the plate, and the transition is machined free of notches.
    modifiers: [size]
    rows:
      - {category: 90}
    sketch: butt-weld-tapered

  - id: "8.3.8"
    detail: detail 8
    title:
      en: Splice of a rolled section with cope holes, ground flush
      de: Walzprofilstoß mit Freischnitten, blecheben geschliffen
    family: butt-weld
    when:
      - member = rolled-section and cope_hole = yes and section_match != unequal and transition = none
      - penetration = full and welded_from = both-sides and ndt != none
      - finish = ground-flush
    over: ["8.3.10"]
    requires:
      - Run-on and run-off pieces are used and removed. The weld and the plate edges are ground flush along the stress.
    modifiers: [size]
    rows:
      - {category: 90}
    sketch: section-splice-cope-flush

  - id: "8.3.9"
    detail: detail 9
    title: {en: Splice of a welded girder without cope holes, de: Stoß eines geschweißten Trägers ohne Freischnitt}
    family: butt-weld
    when:
      - member = plate-girder | box-girder and cope_hole = no and transition = none
      - penetration = full and welded_from = both-sides and ndt != none
      - convexity <= 0.2 or finish = ground-flush
    over: ["8.3.11"]
    requires:
      - Run-on and run-off pieces are used and removed, and the plate edges are ground flush along the stress.
      - The cap blends smoothly into the plate.
    modifiers: [size]
    rows:
      - {category: 80}
    sketch: girder-splice

  - id: "8.3.10"
    detail: detail 10
    title:
      en: Splice of a rolled section with cope holes, low cap
      de: Walzprofilstoß mit Freischnitten und geringer Nahtüberhöhung
    family: butt-weld
    when:
      - member = rolled-section and cope_hole = yes and transition = none
      - penetration = full and welded_from = both-sides and ndt != none
      - convexity <= 0.1 or finish = ground-flush
    requires:
      - Run-on and run-off pieces are used and removed, and the plate edges are ground flush along the stress.
      - The cap blends smoothly into the plate.
    modifiers: [size]
    rulings: [splice-cope-holes]
    rows:
      - {category: 80}
    sketch: section-splice-cope

  - id: "8.3.11"
    detail: detail 11
    title:
      en: Splice in a plate, section or girder, as welded
      de: Stoß in Blech, Profil oder Träger, unbearbeitet
    family: butt-weld
    when:
      - member = plate | plate-girder | box-girder or member = rolled-section and cope_hole = no
      - transition = none
      - penetration = full and welded_from = both-sides and ndt != none
      - convexity <= 0.2 or finish = ground-flush
    over: ["8.3.12"]
    requires:
      - Run-on and run-off pieces are used and removed, and the plate edges are ground flush along the stress.
      - The cap blends smoothly into the plate.
    also_check:
      - {record: "8.2.9", when: member = plate-girder | box-girder and cope_hole = yes}
    modifiers: [size]
    rows:
      - {category: 80}
    sketch: butt-weld

  - id: "8.3.12"
    detail: detail 12
    title:
      en: Splice of a rolled section without cope holes, untested
      de: Walzprofilstoß ohne Freischnitt, ohne Prüfung
    family: butt-weld
    when:
      - member = rolled-section and cope_hole = no and transition = none
      - penetration = full and welded_from = both-sides
    requires:
      - Run-on and run-off pieces are used and removed, and the plate edges are ground flush along the stress.
    rows:
      - {category: 63}
    sketch: section-splice

  - id: "8.3.13"
    detail: detail 13
    title: {en: Butt weld from one side without backing, de: Einseitige Stumpfnaht ohne Badsicherung}
    description: Backing that is taken off counts as none.
    family: butt-weld
    when:
      - member != hollow-section and transition = none
      - penetration = full and welded_from = one-side | removable-backing
    rulings: [one-sided-run-off]
    rows:
      - when: ndt = none
        category: 36
      - when: ndt != none
        category: 71
        requires: [The testing confirms that the root is fully penetrated.]
        modifiers: [size]
    sketch: butt-weld-one-side

  - id: "8.3.14"
    detail: detail 14
    title: {en: Butt weld on a backing strip, de: Stumpfnaht auf verbleibender Badsicherung}
    description: In flat or curved plates.
    family: butt-weld
    when:
      - member != hollow-section and transition = none
      - penetration = full and welded_from = permanent-backing
      - edge_distance >= 10 and backing_fit = good
    requires:
      - {text: The backing is tacked only within the groove., that: tack_welds = inside}
    modifiers: [size]
    rulings: [backing-10]
    rows:
      - {category: 71}
    sketch: butt-weld-backing

  - id: "8.3.15"
    detail: detail 15
    title: {en: Tapered butt weld on a backing strip, de: Stumpfnaht mit Abschrägung auf verbleibender Badsicherung}
    description: Tapered in width or in thickness, in flat or curved plates.
    family: butt-weld
    when:
      - member != hollow-section and transition = tapered and slope <= 1/4
      - penetration = full and welded_from = permanent-backing
      - edge_distance >= 10 and backing_fit = good
    requires:
      - {text: The backing is tacked only within the groove., that: tack_welds = inside}
    modifiers: [size]
    rulings: [backing-10]
    rows:
      - {category: 71}
    sketch: butt-weld-backing-tapered

  - id: "8.3.16"
    detail: detail 16
    title:
      en: Butt weld on a backing strip that fits poorly or is welded near the edge
      de: Stumpfnaht auf schlecht anliegender oder randnah geschweißter Badsicherung
    description: With or without a taper, in flat or curved plates.
    family: butt-weld
    when:
      - member != hollow-section
      - transition = none or transition = tapered and slope <= 1/4
      - penetration = full and welded_from = permanent-backing
      - edge_distance < 10 or backing_fit = poor
    modifiers: [size]
    rows:
      - {category: 50}
    sketch: butt-weld-backing

  - id: "8.3.17"
    detail: detail 17
    title: {en: Butt weld between unequal thicknesses with no taper, de: Stumpfnaht mit Dickensprung ohne Abschrägung}
    description: The centrelines are meant to be in line; any eccentricity between them reduces the category.
    family: butt-weld
    when:
      - member != hollow-section and transition = stepped
      - penetration = full and welded_from = both-sides
    requires:
      - {text: The stress and the thickness are those of the thinner plate., that: step_ratio >= 1}
      - {text: The slope across the weld is at most 1 in 2., that: slope <= 1/2}
    modifiers: [size, eccentricity]
    rulings: [stepped-splice]
    rows:
      - {category: 71}
    sketch: butt-weld-stepped

  - id: "8.3.18"
    detail: detail 18
    title: {en: Butt weld at crossing flanges, de: Stumpfnaht an einer Flanschkreuzung}
    description: With no ground transition radius.
    family: flange-crossing
    requires:
      - {text: The weld is fully penetrated., that: penetration = full}
    also_check:
      - {record: "8.4.5"}
    rows:
      - {category: 40}
    sketch: flange-crossing

  - id: "8.3.19"
    detail: detail 19
    title: {en: Butt weld at crossing flanges with a radius, de: Stumpfnaht an einer Flanschkreuzung mit Radius}
    family: flange-crossing
    when: end = radiused and finish != as-welded
    over: ["8.3.18"]
    requires:
      - {text: The weld is fully penetrated., that: penetration = full}
      - The radius is cut before welding, then ground along the stress until no transverse toe is left.
    also_check:
      - {record: "8.4.4"}
    rulings: [crossing-reference]
    rows:
      - {as: "8.4.4"}
    sketch: flange-crossing-radiused

gaps:
  - family: butt-weld
    when: penetration != full
    reason: Table 8.3 covers full-penetration welds only.
  - family: butt-weld
    when:
      - welded_from = both-sides and ndt = none and transition != stepped and stress_basis = nominal
      - member = plate | plate-girder | box-girder or member = rolled-section and cope_hole = yes
    reason: Table 8.3 has no row for this splice unless it is tested non-destructively.
  - family: butt-weld
    when:
      - welded_from = both-sides and transition = none and finish != ground-flush
      - convexity > 0.2 or member = rolled-section and cope_hole = yes and convexity > 0.1
    reason: Table 8.3 limits the cap to 20 % of the weld's width, and to 10 % in a rolled section with cope holes.
  - family: butt-weld
    when: transition = tapered and slope > 1/4
    reason: Table 8.3 has no taper steeper than 1 in 4. For a change of thickness, see whether transition=stepped fits.
  - family: butt-weld
    when: transition = tapered and slope <= 1/4 and welded_from != permanent-backing
    reason: >-
      Details 4 and 7 cover tapered plates spliced before assembly, welded from both sides and tested, and either
      ground flush or welded flat with a cap of at most 10 %.
  - family: butt-weld
    when: transition = radiused
    reason: Table 8.3 has no radiused splice. Give transition=tapered, with the steepest slope of the radius.
  - family: butt-weld
    when: transition = stepped and welded_from != both-sides
    reason: Detail 17 is read here as welded from both sides.
