# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table 5.4.1
title: {en: "Nominal stress: transverse butt welds", de: "Nennspannung: querbelastete Stumpfnähte"}
evidence: single-source
basis: >-
  One German digest of the guideline, read by OCR and without its drawings. Some steel values of no. 234
  recur in design notes on the IIW tables, in GitHub LeonardALQ/camper-trailer (research/11-chassis-design.md and
  later notes). The aluminium values beside them do not, so each row counts as single-source.
records:
  - id: "211"
    detail: no. 211
    title: {en: "Butt weld ground flush, fully tested", de: "Stumpfnaht, blecheben bearbeitet, voll geprüft"}
    family: butt-weld
    when:
      - member = plate | plate-girder | box-girder and transition = none
      - penetration = full and welded_from = both-sides and ndt = full
      - finish = ground-flush and misalignment_ratio < 0.05
    over: ["212"]
    rulings: [two-sided]
    rows:
      - {category: {steel: 112, aluminium: 45}}
    sketch: butt-weld-flush

  - id: "212"
    detail: no. 212
    title:
      en: Shop butt weld in the flat position, low cap
      de: Werkstatt-Stumpfnaht in Wannenlage mit geringer Überhöhung
    family: butt-weld
    when:
      - member = plate | plate-girder | box-girder and transition = none
      - penetration = full and welded_from = both-sides and ndt != none
      - position = flat and misalignment_ratio < 0.05
      - cap_to_thickness < 0.1 or finish = ground-flush
    over: ["213"]
    rulings: [two-sided]
    rows:
      - {category: {steel: 90, aluminium: 36}}
    sketch: butt-weld

  - id: "213"
    detail: no. 213
    title: {en: "Other butt weld, tested", de: "Sonstige Stumpfnaht, geprüft"}
    description: One that does not meet no. 212. The toe angle matters in aluminium alone.
    family: butt-weld
    when:
      - member = plate | plate-girder | box-girder and transition = none
      - penetration = full and welded_from = both-sides and ndt != none
    requires:
      - {text: The misalignment is under 10 % of the thickness., that: misalignment_ratio < 0.1}
    rulings: [two-sided]
    rows:
      - {when: toe_angle <= 50, category: {steel: 80, aluminium: 32}}
      - {when: toe_angle > 50,  category: {steel: 80, aluminium: 25}}
    sketch: butt-weld

  - id: "214"
    detail: no. 214
    title: {en: Butt weld on removable ceramic backing, de: Stumpfnaht auf keramischer Badsicherung}
    description: The crack starts at the root.
    family: butt-weld
    when:
      - member = plate | plate-girder | box-girder and transition = none
      - penetration = full and welded_from = removable-backing
    requires:
      - {text: The misalignment is under 10 % of the thickness., that: misalignment_ratio < 0.1}
    rows:
      - {category: {steel: 80, aluminium: 28}}
    sketch: butt-weld-one-side

  - id: "215"
    detail: no. 215
    title: {en: Butt weld on permanent backing, de: Stumpfnaht auf verbleibender Badsicherung}
    description: The crack starts at the root.
    family: butt-weld
    when:
      - member = plate | plate-girder | box-girder and transition = none
      - penetration = full and welded_from = permanent-backing
    requires:
      - {text: The misalignment is under 10 % of the thickness., that: misalignment_ratio < 0.1}
    rows:
      - {category: {steel: 71, aluminium: 25}}
    sketch: butt-weld-backing

  - id: "216"
    detail: no. 216
    title: {en: Butt weld from one side without backing, de: Einseitige Stumpfnaht ohne Badsicherung}
    description: The crack starts at the root, so it is the root that must be tested.
    family: butt-weld
    when:
      - member = plate | plate-girder | box-girder and transition = none
      - penetration = full and welded_from = one-side
    requires:
      - {text: The misalignment is under 10 % of the thickness., that: misalignment_ratio < 0.1}
    rows:
      - {when: ndt != none, category: {steel: 71, aluminium: 28}}
      - {when: ndt = none,  category: {steel: 36, aluminium: 12}}
    sketch: butt-weld-one-side

  - id: "217"
    detail: no. 217
    title: {en: Partial-penetration butt weld, de: Teildurchgeschweißte Stumpfnaht}
    family: [butt-weld, tube-splice]
    when: penetration = partial
    requires:
      - The stress is that in the weld's section, without its cap.
    notes:
      - The guideline advises against this detail under fatigue load, and recommends fracture mechanics for it.
    rows:
      - {category: {steel: 36, aluminium: 12}}
    sketch: butt-weld-partial

  - id: "221"
    detail: no. 221
    title: {en: Tapered butt weld ground flush, de: "Stumpfnaht mit Übergang, blecheben bearbeitet"}
    description: Tapered in thickness or width.
    family: butt-weld
    when:
      - member = plate | plate-girder | box-girder and transition = tapered
      - penetration = full and welded_from = both-sides and ndt != none
      - finish = ground-flush and misalignment_ratio < 0.05
    over: ["222"]
    rulings: [two-sided, between-slopes]
    rows:
      - {when: slope <= 1/5,       category: {steel: 112, aluminium: 45}}
      - {when: 1/5 < slope <= 1/3, category: {steel: 100, aluminium: 40}}
      - {when: 1/3 < slope <= 1/2, category: {steel: 90, aluminium: 32}}
    sketch: butt-weld-tapered-flush

  - id: "222"
    detail: no. 222
    title: {en: Tapered shop butt weld in the flat position, de: Werkstatt-Stumpfnaht in Wannenlage mit Übergang}
    description: Tapered in thickness or width, with a controlled weld profile.
    family: butt-weld
    when:
      - member = plate | plate-girder | box-girder and transition = tapered
      - penetration = full and welded_from = both-sides and ndt != none
      - position = flat and cap_to_thickness < 0.1 and misalignment_ratio < 0.05
    over: ["223"]
    rulings: [two-sided, between-slopes, controlled-profile]
    rows:
      - {when: slope <= 1/5,       category: {steel: 90, aluminium: 32}}
      - {when: 1/5 < slope <= 1/3, category: {steel: 80, aluminium: 28}}
      - {when: 1/3 < slope <= 1/2, category: {steel: 72, aluminium: 25}, rulings: [class-72]}
    sketch: butt-weld-tapered

  - id: "223"
    detail: no. 223
    title: {en: "Other tapered butt weld, tested", de: "Sonstige Stumpfnaht mit Übergang, geprüft"}
    description: Tapered in thickness or width.
    family: butt-weld
    when:
      - member = plate | plate-girder | box-girder and transition = tapered
      - penetration = full and welded_from = both-sides and ndt != none
    requires:
      - {text: The misalignment is under 10 % of the thickness., that: misalignment_ratio < 0.1}
    rulings: [two-sided, between-slopes]
    rows:
      - {when: slope <= 1/5,       category: {steel: 80, aluminium: 25}}
      - {when: 1/5 < slope <= 1/3, category: {steel: 71, aluminium: 22}}
      - {when: 1/3 < slope <= 1/2, category: {steel: 63, aluminium: 20}}
    sketch: butt-weld-tapered

  - id: "224"
    detail: no. 224
    title: {en: Butt weld between unequal thicknesses with no taper, de: Stumpfnaht mit Dickensprung ohne Übergang}
    family: butt-weld
    when:
      - member = plate | plate-girder | box-girder and transition = stepped
      - penetration = full and welded_from = both-sides
    requires:
      - text: The centrelines are in line, to within 10 % of the thickness.
        that: misalignment_ratio < 0.1
    notes:
      - Where the weld itself forms a moderate slope, see no. 222.
    rulings: [two-sided]
    rows:
      - {category: {steel: 71, aluminium: 22}}
    sketch: butt-weld-stepped

  - id: "225"
    detail: no. 225
    title: {en: Three-plate joint, de: Dreiblechverbindung}
    description: The crack starts at the root.
    family: three-plate-joint
    requires:
      - {text: The misalignment is under 10 % of the thickness., that: misalignment_ratio < 0.1}
    rows:
      - {category: {steel: 71, aluminium: 22}}
    sketch: three-plate-joint

  - id: "226"
    detail: no. 226
    title:
      en: Flange splice with a radius, ground flush
      de: Flanschstoß mit Übergangsradius, blecheben bearbeitet
    description: In the flange of a welded section, spliced before assembly.
    family: butt-weld
    when:
      - member = plate or member = plate-girder | box-girder and before_assembly = yes
      - transition = radiused
      - penetration = full and welded_from = both-sides and ndt != none
      - finish = ground-flush
    rulings: [two-sided]
    rows:
      - {category: {steel: 100, aluminium: 40}}
    sketch: butt-weld-radiused

  - id: "231"
    detail: no. 231
    title:
      en: Splice of a rolled section or bar, ground flush
      de: Stoß in Walzprofil oder Stange, blecheben bearbeitet
    family: butt-weld
    when:
      - member = rolled-section and transition = none
      - penetration = full and welded_from = both-sides and ndt != none
      - finish = ground-flush
    rulings: [two-sided]
    rows:
      - {category: {steel: 80, aluminium: 28}}
    sketch: section-splice-flush

  - id: "232"
    detail: no. 232
    title: {en: Butt splice of circular hollow sections, de: Stumpfstoß runder Hohlprofile}
    description: Welded from one side, so it is the root that must be tested.
    family: [tube-splice, butt-weld]
    when: member = hollow-section and section = circular and penetration = full and welded_from != permanent-backing
    requires:
      - {text: The misalignment is under 5 % of the thickness., that: misalignment_ratio < 0.05}
      - {text: The section does not change at the weld., that: transition = none}
    rows:
      - {when: ndt != none, category: {steel: 71, aluminium: 28}}
      - {when: ndt = none,  category: {steel: 36, aluminium: 12}}
    sketch: tube-splice

  - id: "233"
    detail: no. 233
    title: {en: Tube splice on permanent backing, de: Rohrstoß auf verbleibender Badsicherung}
    family: [tube-splice, butt-weld]
    when: member = hollow-section and section = circular and penetration = full and welded_from = permanent-backing
    requires:
      - {text: The section does not change at the weld., that: transition = none}
    rows:
      - {category: {steel: 71, aluminium: 28}}
    sketch: tube-splice-backing

  - id: "234"
    detail: no. 234
    title: {en: Butt splice of rectangular hollow sections, de: Stumpfstoß rechteckiger Hohlprofile}
    description: Welded from one side, so it is the root that must be tested.
    family: [tube-splice, butt-weld]
    when: member = hollow-section and section = rectangular and penetration = full
    requires:
      - {text: The section does not change at the weld., that: transition = none}
    rows:
      - {when: ndt != none, category: {steel: 56, aluminium: 25}}
      - {when: ndt = none,  category: {steel: 36, aluminium: 12}}
    sketch: tube-splice-rectangular

  - id: "241"
    detail: no. 241
    title: {en: "Flange crossing with a radius, ground flush", de: "Flanschkreuzung mit Radius, blecheben bearbeitet"}
    family: flange-crossing
    when: end = radiused and finish = ground-flush and ndt = full and misalignment = 0
    over: ["242"]
    requires:
      - text: The weld is fully penetrated and made from both sides.
        that: penetration = full and welded_from = both-sides
      - The weld ends and the radius are ground.
    also_check:
      - {record: "526"}
    rows:
      - {category: {steel: 100, aluminium: 40}}
    sketch: flange-crossing-radiused

  - id: "242"
    detail: no. 242
    title:
      en: Flange crossing with a radius, shop welded in the flat position
      de: Flanschkreuzung mit Radius, im Werk in Wannenlage geschweißt
    family: flange-crossing
    when:
      - end = radiused and ndt != none and position = flat and misalignment_ratio < 0.05
      - cap_to_thickness < 0.1 or finish = ground-flush
    over: ["245"]
    requires:
      - text: The weld is fully penetrated and made from both sides.
        that: penetration = full and welded_from = both-sides
    also_check:
      - {record: "525", when: finish = as-welded}
      - {record: "526", when: finish != as-welded}
    rulings: [controlled-profile]
    rows:
      - {category: {steel: 90, aluminium: 36}}
    sketch: flange-crossing-radiused

  - id: "243"
    detail: no. 243
    title:
      en: Flange crossing with triangular corner plates, ground flush
      de: Flanschkreuzung mit dreieckigen Übergangsblechen, blecheben bearbeitet
    family: flange-crossing
    when: end = tapered and finish = ground-flush and ndt != none
    over: ["244"]
    requires:
      - text: The weld is fully penetrated and made from both sides.
        that: penetration = full and welded_from = both-sides
      - The weld ends are ground.
      - {text: The misalignment is under 10 % of the thickness., that: misalignment_ratio < 0.1}
    also_check:
      - {record: "525"}
    rows:
      - {category: {steel: 80, aluminium: 32}}
    sketch: flange-crossing-tapered

  - id: "244"
    detail: no. 244
    title:
      en: Flange crossing with triangular corner plates, weld ends ground
      de: Flanschkreuzung mit dreieckigen Übergangsblechen, Nahtenden geschliffen
    description: Give finish=toe-ground where only the weld ends are ground.
    family: flange-crossing
    when: end = tapered and finish != as-welded and ndt != none
    over: ["245"]
    requires:
      - text: The weld is fully penetrated and made from both sides.
        that: penetration = full and welded_from = both-sides
      - The weld ends are ground.
      - {text: The misalignment is under 10 % of the thickness., that: misalignment_ratio < 0.1}
    also_check:
      - {record: "525"}
    rows:
      - {category: {steel: 71, aluminium: 28}}
    sketch: flange-crossing-tapered

  - id: "245"
    detail: no. 245
    title: {en: Butt weld at crossing flanges, de: Stumpfnaht an einer Flanschkreuzung}
    family: flange-crossing
    requires:
      - text: The weld is fully penetrated and made from both sides.
        that: penetration = full and welded_from = both-sides
      - {text: The misalignment is under 10 % of the thickness., that: misalignment_ratio < 0.1}
    also_check:
      - {record: "525", when: end != radiused or finish = as-welded}
      - {record: "526", when: end = radiused and finish != as-welded}
    rows:
      - {category: {steel: 50, aluminium: 20}}
    sketch: flange-crossing

gaps:
  - family: [butt-weld, tube-splice]
    when: penetration = fillet and stress = normal
    reason: Fillet welds make no butt splice. See lap-joint, cruciform-joint or end-plate-splice.
  - family: butt-weld
    when: member != hollow-section and penetration = full and welded_from = both-sides and ndt = none
    reason: The table has no row for this butt weld unless it is tested non-destructively.
  - family: butt-weld
    when: transition = tapered and slope > 1/2
    reason: The table has no taper steeper than 1 in 2. For a change of thickness, see whether transition=stepped fits.
  - family: butt-weld
    when: member = plate | plate-girder | box-girder and transition != none and welded_from != both-sides
    reason: The rows for a change of thickness or width are read here as welded from both sides.
  - family: butt-weld
    when: member = plate | plate-girder | box-girder and transition = radiused
    reason: >-
      No. 226 needs a tested weld, made before assembly and ground flush. Otherwise give transition=tapered, with the
      steepest slope of the radius.
  - family: butt-weld
    when: member = rolled-section and penetration = full
    reason: A rolled section's only row is no. 231, for a tested weld that is ground flush, with no change of section.
