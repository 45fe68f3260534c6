# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table 8.8
title: {en: Orthotropic decks with closed stringers, de: Orthotrope Platten mit Hohlrippen}
evidence: single-source
basis: One public Rust code base that cites DIN EN 1993-1-9:2010-12, probably GitHub usalu/semio.
records:
  - id: "8.8.1"
    detail: detail 1
    title:
      en: Continuous closed stringer, with an extra cut-out in the cross girder
      de: Durchlaufende Hohlrippe mit Ausschnitt im Querträger
    family: stringer-crossing
    when: stringer = closed-cut-out
    requires:
      - The stress is the longitudinal stress in the stringer.
    rows:
      - {when: attachment_thickness <= 12, category: 80}
      - {when: attachment_thickness > 12,  category: 71}
    sketch: stringer-crossing-cut-out

  - id: "8.8.2"
    detail: detail 2
    title:
      en: Continuous closed stringer, with no extra cut-out in the cross girder
      de: Durchlaufende Hohlrippe ohne Ausschnitt im Querträger
    family: stringer-crossing
    when: stringer = closed
    requires:
      - The stress is the longitudinal stress in the stringer.
    rows:
      - {when: attachment_thickness <= 12, category: 80}
      - {when: attachment_thickness > 12,  category: 71}
    sketch: stringer-crossing

  - id: "8.8.3"
    detail: detail 3
    title: {en: Closed stringer in separate lengths, de: Zwischen den Querträgern eingepasste Hohlrippe}
    family: stringer-crossing
    when: stringer = closed-separate
    requires:
      - The stress is the longitudinal stress in the stringer.
    rows:
      - {category: 36}
    sketch: stringer-crossing-separate

  - id: "8.8.4"
    detail: detail 4
    title: {en: Stringer splice on a backing plate, de: Rippenstoß auf Badsicherung}
    family: stringer-splice
    when: welded_from = permanent-backing
    requires:
      - {text: The weld is fully penetrated., that: penetration = full}
      - {text: The backing is tacked only within the groove., that: tack_welds = inside}
      - The stress is the longitudinal stress in the stringer.
    rulings: [stringer-tack-welds]
    rows:
      - {category: 71}
    sketch: stringer-splice

  - id: "8.8.5"
    detail: detail 5
    title: {en: Stringer splice welded from both sides, de: Beidseitig geschweißter Rippenstoß}
    family: stringer-splice
    when: welded_from = both-sides and ndt != none
    requires:
      - {text: The weld is fully penetrated., that: penetration = full}
      - The weld meets the requirements that Table 8.3 sets for the same category.
      - The stress is the longitudinal stress in the stringer.
    modifiers: [size]
    rulings: [stringer-splice-groups]
    rows:
      - when: finish = ground-flush
        category: 112
      - when: finish != ground-flush and convexity <= 0.1 and position != other
        category: 90
      - when: [finish != ground-flush and convexity <= 0.2, convexity > 0.1 or position = other]
        category: 80
    sketch: stringer-splice

  - id: "8.8.6"
    detail: detail 6
    title: {en: Cross girder web between the cut-outs, de: Querträgersteg zwischen den Ausschnitten}
    family: cross-girder-web
    when: stringer = closed | closed-cut-out
    rows:
      - {when: web_analysis = vierendeel, category: 71}
      - {when: web_analysis = en-1993-2,  category: 112}
    sketch: cross-girder-web

  - id: "8.8.7"
    detail: detail 7
    title: {en: Rib-to-deck weld with deep penetration, de: Rippe-Deckblech-Naht mit tiefem Einbrand}
    family: rib-to-deck
    when:
      - penetration = full or penetration = partial and root_face <= 2
      - throat_to_thickness >= 1 and root_gap <= 2
    over: ["8.8.8"]
    requires:
      - The stress is that from bending of the rib's wall, on a section modulus of t²/6 per unit length.
      - {text: At most 2 mm of the rib's wall is left unfused., that: root_face <= 2}
    rulings: [rib-weld-limits]
    rows:
      - {category: 71}
    sketch: rib-to-deck

  - id: "8.8.8"
    detail: detail 8
    title: {en: Rib-to-deck fillet or shallow weld, de: Rippe-Deckblech-Naht als Kehlnaht oder mit geringem Einbrand}
    description: A fillet weld, or a partial-penetration weld that does not meet detail 7.
    family: rib-to-deck
    requires:
      - {text: The gap between rib and deck is at most 0.5 mm., that: root_gap <= 0.5}
      - The stress is that from bending of the weld throat, on a section modulus of a²/6 per unit length.
    rulings: [rib-weld-limits]
    rows:
      - {category: 50}
    sketch: rib-to-deck

gaps:
  - family: stringer-splice
    when: welded_from = one-side | removable-backing
    reason: Table 8.8 has no row for a splice from one side without a backing plate. See butt-weld.
  - family: stringer-splice
    when: [welded_from = both-sides, ndt = none or finish != ground-flush and convexity > 0.2]
    reason: Detail 5 follows Table 8.3, which needs the weld tested and its cap at most 20 % of its width.
  - family: cross-girder-web
    when: stringer = closed-separate
    reason: A cross girder between separate stringer lengths has no cut-outs.
