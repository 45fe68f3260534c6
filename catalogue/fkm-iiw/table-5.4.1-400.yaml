# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table 5.4.1
title: {en: "Nominal stress: cruciform and T joints", de: "Nennspannung: Kreuz- und T-Stöße"}
evidence: single-source
basis: >-
  One German digest of the guideline, read by OCR and without its drawings. Some steel values of nos. 413 and 414
  recur in design notes on the IIW tables, in GitHub LeonardALQ/camper-trailer (research/11-chassis-design.md and
  later notes). The aluminium values beside them do not, so each row counts as single-source.
records:
  - id: "411"
    detail: no. 411
    title:
      en: Cruciform or T joint with a K butt weld, toes ground
      de: Kreuz- oder T-Stoß mit K-Naht, beschliffen
    family: cruciform-joint
    when: penetration = full and welded_from = both-sides and finish != as-welded and crack_site = toe
    over: ["412"]
    requires:
      - {text: The misalignment is under 15 % of the thickness., that: misalignment_ratio < 0.15}
      - The cross plate is free of lamellar tearing.
    rows:
      - {when: misalignment > 0, category: {steel: 80, aluminium: 28}}
      - {when: misalignment = 0, category: {steel: 90, aluminium: 32}}
    sketch: cruciform-joint-full

  - id: "412"
    detail: no. 412
    title: {en: Cruciform or T joint with a K butt weld, de: Kreuz- oder T-Stoß mit K-Naht}
    family: cruciform-joint
    when: penetration = full and welded_from = both-sides and crack_site = toe
    requires:
      - {text: The misalignment is under 15 % of the thickness., that: misalignment_ratio < 0.15}
      - The cross plate is free of lamellar tearing.
    rows:
      - {when: misalignment > 0, category: {steel: 71, aluminium: 25}}
      - {when: misalignment = 0, category: {steel: 80, aluminium: 28}}
    sketch: cruciform-joint-full

  - id: "413"
    detail: no. 413
    title:
      en: Cruciform or T joint with fillet or partial-penetration welds, toe crack
      de: Kreuz- oder T-Stoß mit Kehlnaht oder teilweise durchgeschweißter Naht, Blechriss
    family: cruciform-joint
    when: penetration != full and crack_site = toe
    requires:
      - {text: The misalignment is under 15 % of the thickness., that: misalignment_ratio < 0.15}
      - The cross plate is free of lamellar tearing.
    also_check:
      - {record: "414", facts: {crack_site: root}}
    rows:
      - {when: misalignment > 0, category: {steel: 63, aluminium: 22}}
      - {when: misalignment = 0, category: {steel: 71, aluminium: 25}}
    sketch: cruciform-joint

  - id: "414"
    detail: no. 414
    title:
      en: Cruciform or T joint with fillet or partial-penetration welds, root crack
      de: Kreuz- oder T-Stoß mit Kehlnaht oder teilweise durchgeschweißter Naht, Wurzelriss
    description: Grinding the toes does not help the root.
    family: cruciform-joint
    when: penetration != full and crack_site = root
    requires:
      - The stress is the force over the area of the weld throats.
    also_check:
      - {record: "413", facts: {crack_site: toe}}
    rulings: [root-36-or-40]
    rows:
      - {category: {steel: 36, aluminium: 12}}
    sketch: cruciform-joint-root

  - id: "415"
    detail: no. 415
    title:
      en: Cruciform or T joint fully penetrated from one side
      de: Kreuz- oder T-Stoß, einseitig durchgeschweißt
    description: Arc or laser welded. The crack is expected in the plate if the root is tested, and at the root if not.
    family: cruciform-joint
    when: penetration = full and welded_from != both-sides
    rows:
      - {when: ndt != none, category: {steel: 71, aluminium: 25}}
      - {when: ndt = none,  category: {steel: 36, aluminium: 12}}
    sketch: tee-joint-one-side

  - id: "416"
    detail: no. 416
    title:
      en: Cruciform or T joint welded from one side, root with its bending
      de: Kreuz- oder T-Stoß mit einseitiger Y-Naht, Wurzel mit Biegung
    description: An arc-welded Y joint, fully or partly penetrated, whose penetration is checked.
    family: cruciform-joint
    when: penetration != fillet and welded_from != both-sides and ndt != none and crack_site = root
    over: ["414", "415"]
    requires:
      - The stress is that at the root, the nominal stress times (1 + 6e/a) for an eccentricity e and a throat a.
      - {text: The misalignment is under 15 % of the thickness., that: misalignment_ratio < 0.15}
      - The cross plate is free of lamellar tearing.
    also_check:
      - {record: "413", facts: {crack_site: toe}, when: penetration = partial}
      - {record: "415", facts: {crack_site: toe}, when: penetration = full}
    rows:
      - {category: {steel: 71, aluminium: 25}}
    sketch: tee-joint-one-side

  - id: "421"
    detail: no. 421
    title:
      en: Rolled sections fillet welded to an intermediate plate
      de: Walzprofilstoß mit Zwischenplatte und Kehlnaht
    family: end-plate-splice
    when: member = rolled-section and penetration = fillet
    requires:
      - The stress is that in the weld throat, since the crack starts at the root.
    rows:
      - {category: {steel: 36, aluminium: 12}}
    sketch: end-plate-splice-rolled

  - id: "422"
    detail: no. 422
    title:
      en: Circular hollow sections butt welded to an intermediate plate
      de: Runde Hohlprofile mit Stumpfnaht an einer Zwischenplatte
    description: Welded from one side, with the root tested. The crack starts in the wall.
    family: end-plate-splice
    when: member = hollow-section and section = circular and penetration = full and ndt != none
    rows:
      - {when: thickness >= 8, category: {steel: 56, aluminium: 22}}
      - {when: thickness < 8,  category: {steel: 50, aluminium: 20}}
    sketch: end-plate-splice

  - id: "423"
    detail: no. 423
    title:
      en: Circular hollow sections fillet welded to an intermediate plate
      de: Runde Hohlprofile mit Kehlnaht an einer Zwischenplatte
    family: end-plate-splice
    when: member = hollow-section and section = circular and penetration = fillet
    requires:
      - The stress is that in the weld throat, since the crack starts at the root.
    rows:
      - {when: thickness >= 8, category: {steel: 45, aluminium: 16}}
      - {when: thickness < 8,  category: {steel: 40, aluminium: 14}}
    sketch: end-plate-splice

  - id: "424"
    detail: no. 424
    title:
      en: Rectangular hollow sections butt welded to an intermediate plate
      de: Rechteckige Hohlprofile mit Stumpfnaht an einer Zwischenplatte
    description: Welded from one side, with the root tested. The crack starts in the wall.
    family: end-plate-splice
    when: member = hollow-section and section = rectangular and penetration = full and ndt != none
    rows:
      - {when: thickness >= 8, category: {steel: 50, aluminium: 20}}
      - {when: thickness < 8,  category: {steel: 45, aluminium: 18}}
    sketch: end-plate-splice-rectangular

  - id: "425"
    detail: no. 425
    title:
      en: Rectangular hollow sections fillet welded to an intermediate plate
      de: Rechteckige Hohlprofile mit Kehlnaht an einer Zwischenplatte
    family: end-plate-splice
    when: member = hollow-section and section = rectangular and penetration = fillet
    requires:
      - The stress is that in the weld throat, since the crack starts at the root.
    rows:
      - {when: thickness >= 8, category: {steel: 40, aluminium: 16}}
      - {when: thickness < 8,  category: {steel: 36, aluminium: 14}}
    sketch: end-plate-splice-rectangular

  - id: "431"
    detail: no. 431
    title: {en: Web-to-flange weld under a point load, de: Halsnaht unter einer Punktlast}
    description: Classed as a cruciform joint, by its type of weld.
    family: runway-beam
    when: member = plate | plate-girder | box-girder
    requires:
      - The load is spread over a length of 2·h + 50 mm, with h as the guideline's drawing shows it.
      - The stress includes local bending from an eccentric load.
    rows:
      - {as_one_of: ["411", "412", "413", "414"]}
    sketch: runway-beam

gaps:
  - family: [cruciform-joint, curved-flange, runway-beam]
    when: penetration = full and welded_from = both-sides and crack_site = root
    reason: A joint that is fully penetrated from both sides has no root check.
  - family: [curved-flange, runway-beam]
    when: penetration = full and welded_from != both-sides
    reason: Nos. 411 to 414, to which this detail refers, have no butt weld from one side. See cruciform-joint.
  - family: runway-beam
    when: member = rolled-section | hollow-section
    reason: No. 431 is for a welded web-to-flange joint.
  - family: end-plate-splice
    when: member = hollow-section and penetration = full and ndt = none
    reason: Nos. 422 and 424 need the root tested.
  - family: end-plate-splice
    when: >-
      penetration = partial or member != hollow-section | rolled-section
      or member = rolled-section and penetration = full
    reason: Nos. 421 to 425 do not have this section with this weld. See cruciform-joint.
