# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: chapter 8
title: {en: Proposed categories, de: Kerbfallvorschläge}
evidence: source-text
basis: >-
  The thesis's own text: chapter 8 for the proposals, chapters 5 and 6 for the evidence, Annex B for the tests. The
  copy has no pictures, and some of its symbols are garbled.
records:
  - id: "8-1"
    detail: Tab. 8-1
    title: {en: Longitudinal attachment as welded, de: Längssteife im Schweißzustand}
    description: On a girder or plate. The shape of its ends makes no difference.
    family: longitudinal-attachment
    when: joining = welded
    requires:
      - The weld runs all round, with no stop/start at the ends.
      - The stress is worked out without the attachment.
    rulings: [garbled-limits, reinforced-end]
    rows:
      - {when: toe_distance <= 50,       category: 80, rulings: [small-limit]}
      - {when: 50 < toe_distance <= 200, category: 71}
      - {when: toe_distance > 200,       category: 63}
    notes:
      - Up to 50 mm it takes the category of small attachments, Tab. 8-5.
    support:
      - citation: Tab. 5-2 and section 5.2.7
        tests: 339
        scatter: 3.25
        strength: 74
        reservations:
          - Only attachments longer than 50 mm were evaluated, and their length showed no effect.
          - Very few were longer than 200 mm, so the step down to 63 is a precaution.
          - Another recent review of tests does find an effect of length.
    sketch: longitudinal-attachment

  - id: "8-2"
    detail: Tab. 8-2
    title: {en: Edge gusset as welded, de: Knotenblech am Blechrand im Schweißzustand}
    description: Butt or fillet welded, and no matter how its ends are shaped. It may be thinner than the flange.
    family: edge-gusset
    when: joining = welded
    requires:
      - The weld runs all round, with no stop/start at the ends.
      - The stress is worked out without the gusset.
      - A fatigue load on the gusset itself is checked separately, and its weld is then fully penetrated.
    rows:
      - {category: 56}
    support:
      - citation: Tab. 5-2 and section 5.3
        tests: 136
        scatter: 4.63
        strength: 58
        reservations:
          - The tests loaded the main plate or flange only, never the gusset.
    sketch: edge-gusset

  - id: "8-3"
    detail: Tab. 8-3
    title: {en: Transverse stiffener as welded, de: Quersteife im Schweißzustand}
    description: On a plate or in a girder, with or without a cope at the web-to-flange junction.
    family: transverse-attachment
    when: joining = welded
    requires:
      - The weld runs all round, with no stop/start where the stress is critical.
      - The stress is worked out without the stiffener.
    notes:
      - Where a stiffener stops short of the flange, the largest principal stress may serve as the nominal stress.
    rulings: [garbled-limits]
    rows:
      - {when: toe_distance <= 50, category: 80}
      - {when: toe_distance > 50,  category: 71}
    support:
      - citation: Tab. 5-2 and section 5.4
        tests: 1564
        scatter: 7.87
        strength: 80
        reservations:
          - Small specimens and girders were evaluated together, and scatter more than any other detail.
          - Only stiffeners under 50 mm from toe to toe were evaluated. The 71 above that rests on earlier work.
          - Any effect of the plate's thickness was left aside.
    sketch: transverse-attachment

  - id: "8-4"
    detail: Tab. 8-4
    title: {en: Cover plate as welded, de: Gurtlamelle im Schweißzustand}
    description: On a girder or plate, at any thickness.
    family: cover-plate
    when: joining = welded
    requires:
      - text: A fillet weld runs all round, with no stop/start at the ends.
        that: overhang != unwelded
      - text: The throat of the end weld is at least a third of the cover plate's thickness.
        that: throat_to_attachment >= 1/3
      - The stress is worked out without the cover plate.
    rulings: [end-weld-throat, cover-plate-statistics]
    rows:
      - {category: 56}
    support:
      - citation: Tab. 5-2
        tests: 224
        scatter: 3.25
        strength: 51
        reservations:
          - The statistical strength is below the proposed 56.
      - citation: Section 5.5.2
        strength: 55
        reservations:
          - Most tests come from one programme, with cover plates about 15 mm thick and throats of 0.4 to 0.5 of that.
          - All plates were thinner than 20 mm, so no test of this form shows whether thickness matters.
    sketch: cover-plate

  - id: "8-5"
    detail: Tab. 8-5
    title: {en: Small welded attachment, de: Kleines Aufschweißteil}
    description: A bush, stud or other small part, fillet welded all round or stud welded.
    family: small-attachment
    when: joining = welded
    requires:
      - The attachment brings no fatigue load into the plate.
      - The stress is worked out without the attachment.
    rulings: [garbled-limits, small-limit]
    rows:
      - {when: toe_distance <= 50, category: 80}
    support:
      - citation: Tab. 5-2 and section 5.6
        tests: 237
        scatter: 5.21
        strength: 84
        reservations:
          - Studs that are themselves loaded in shear were left out, and the result does not carry over to them.
      - citation: Tab. 6-3, series 15 (welded bushes)
        strength: 94
        data: attachment-tests.csv
        where: {series: ["15"]}
        reservations:
          - These bushes were welded by robot, and scatter far less than welds usually do.
    sketch: small-attachment

  - id: "8-6"
    detail: Tab. 8-6
    title: {en: Longitudinal attachment with ground ends, de: Durch Schleifen nachbehandelte Längssteife}
    description: The shape of the ends does not count, as long as it leaves room for grinding.
    family: longitudinal-attachment
    when: joining = welded and finish != as-welded and end_weld = full-penetration
    over: ["8-1"]
    requires:
      - The end weld is fully penetrated over a length of at least the end radius.
      - The toes are ground free of notches.
      - The stress is worked out without the attachment.
    rows:
      - {category: 80}
    support:
      - citation: Section 5.2.2
        strength: 91
        reservations:
          - There are very few tests, some under reversed load, so the proposal stays on the low side.
          - No test shows how long the penetrated end must be, or whether the radius matters.
    sketch: longitudinal-attachment-radiused

  - id: "8-7"
    detail: Tab. 8-7
    title: {en: Edge gusset with ground ends, de: Durch Schleifen nachbehandeltes Knotenblech am Blechrand}
    description: The shape of the ends does not count, as long as it leaves room for grinding.
    family: edge-gusset
    when: joining = welded and finish != as-welded and end_weld = full-penetration
    over: ["8-2"]
    requires:
      - The end weld is fully penetrated over a length greater than the end radius.
      - The toes are ground free of notches.
      - The stress is worked out without the gusset.
    rows:
      - {category: 71}
    support:
      - citation: Section 5.3.3
        strength: 73
        reservations:
          - There are very few tests, and the value is provisional until there are more.
          - No test shows how long the penetrated end must be, or whether the radius matters.
    sketch: edge-gusset-radiused

  - id: "8-8"
    detail: Tab. 8-8
    title: {en: "Cover plate with a thick, ground end weld", de: Durch Schleifen nachbehandeltes Gurtlamellenende}
    description: The form that is traditional in German bridges.
    keywords: [Stirnnaht]
    family: cover-plate
    when: joining = welded and end_weld = reinforced and finish = ground-flush
    over: ["8-4"]
    requires:
      - {text: The weld runs all round., that: overhang != unwelded}
      - text: The end weld rises at 1 in 2 to half the cover plate's thickness, or at 1 in 3 to a third of it.
        that: slope <= 1/2
      - The end weld is ground flush and its toes free of notches, and the ends have no tack welds.
      - The stress is worked out without the cover plate.
    rows:
      - {category: 80}
    support:
      - citation: Section 6.4.8 (series 1 to 3 and eight girder tests from the literature)
        tests: 44
        strength: 86
        reservations:
          - Plates of 20 mm and 50 mm were tested, and showed no effect of thickness.
          - With the slope of 1 in 3, cracks may start at the root, though at the same strength.
      - citation: Section 8.5 (series 1 to 3)
        strength: 91
        data: attachment-tests.csv
        where: {series: ["1", "2", "3"]}
    sketch: cover-plate-reinforced

  - id: "8-9"
    detail: Tab. 8-9
    title: {en: Brazed plate or cover plate, de: Aufgelöteter Teller oder aufgelötete Lamelle}
    description: Of any length along the stress.
    keywords: [arc brazing, CuAl7, Lichtbogenlöten, gelötet]
    family: [small-attachment, cover-plate]
    when: joining = brazed
    requires:
      - The filler is CuAl7.
      - text: The seam runs all round, with no stop/start where the stress is critical.
        that: overhang != unwelded
      - The stress is worked out without the attachment.
    rulings: [other-brazed-parts]
    rows:
      - {category: 80}
    support:
      - citation: Section 6.5 and Tab. 6-3, series 6 to 10
        strength: 84
        data: attachment-tests.csv
        where: {series: ["6", "7", "8", "9", "10"]}
        reservations:
          - Only the filler CuAl7 was tested, with parts 75 mm and 500 mm long on plates of 20 mm and 40 mm.
          - The slope of 3 is taken over from welded details.
    sketch: brazed-plate

  - id: "8-10"
    detail: Tab. 8-10
    title: {en: Brazed bush, de: Aufgelötete Buchse}
    keywords: [arc brazing, CuAl7, Lichtbogenlöten, gelötet]
    family: small-attachment
    when: joining = brazed and shape = bush and length <= 30
    over: ["8-9"]
    requires:
      - The filler is CuAl7.
      - The seam runs all round, with no stop/start where the stress is critical.
      - The stress is worked out without the bush.
    rulings: [bush-size]
    rows:
      - {category: 100}
    support:
      - citation: Section 6.5 and Tab. 6-3, series 11 to 14
        strength: 102
        data: attachment-tests.csv
        where: {series: ["11", "12", "13", "14"]}
        reservations:
          - Only bushes of 30 mm and the filler CuAl7 were tested.
          - Series 13, at a stress ratio of 0.5, reaches only 97 on its own.
    sketch: brazed-bush

gaps:
  - family: small-attachment
    when: joining = welded and toe_distance > 50
    reason: Tab. 8-5 ends at 50 mm from toe to toe. Class a larger part as longitudinal-attachment or cover-plate.
  - family: [longitudinal-attachment, edge-gusset, transverse-attachment]
    when: joining = brazed
    reason: The thesis tested brazed plates, cover plates and bushes, but no brazed stiffeners or gussets.
