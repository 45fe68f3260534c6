# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table 5.4.1
title: {en: "Nominal stress: attachments that carry no load", de: "Nennspannung: unbelastete Anschweißteile"}
evidence: single-source
basis: >-
  One German digest of the guideline, read by OCR and without its drawings. Some steel values of nos. 512, 513, 522
  and 526 recur in design notes on the IIW tables, in GitHub LeonardALQ/camper-trailer
  (research/11-chassis-design.md and later notes). The aluminium values beside them do not,
  so each row counts as single-source.
records:
  - id: "511"
    detail: no. 511
    title: {en: Transverse attachment on a plate, de: Unbelastete Quersteife}
    family: transverse-attachment
    when: member = plate
    rulings: [lost-line-breaks]
    rows:
      - when: thickness_ratio <= 1 and finish != as-welded and welded_from = both-sides and penetration != fillet
        category: {steel: 100, aluminium: 36}
      - when: thickness_ratio <= 1 and finish != as-welded and welded_from = both-sides and penetration = fillet
        category: {steel: 100, aluminium: 36}
      - when: [thickness_ratio <= 1, finish = as-welded or welded_from != both-sides]
        category: {steel: 80, aluminium: 28}
      - when: thickness_ratio > 1
        category: {steel: 71, aluminium: 25}
    sketch: transverse-attachment

  - id: "512"
    detail: no. 512
    title: {en: Transverse stiffener on a girder's flange or web, de: Quersteife an Trägerflansch oder Steg}
    family: transverse-attachment
    when: member != plate
    requires:
      - At the stiffener's end, the principal stress is used.
    rulings: [lost-line-breaks]
    rows:
      - when: thickness_ratio <= 1 and finish != as-welded and welded_from = both-sides and penetration != fillet
        category: {steel: 100, aluminium: 36}
      - when: thickness_ratio <= 1 and finish != as-welded and welded_from = both-sides and penetration = fillet
        category: {steel: 100, aluminium: 36}
      - when: [thickness_ratio <= 1, finish = as-welded or welded_from != both-sides]
        category: {steel: 80, aluminium: 28}
      - when: thickness_ratio > 1
        category: {steel: 71, aluminium: 25}
    sketch: transverse-stiffener

  - id: "513"
    detail: no. 513
    title: {en: "Stud, block or pad", de: "Bolzen, Block oder Blech"}
    description: Rectangular or round, and carrying no load.
    family: small-attachment
    rows:
      - {when: length <= 50,        category: {steel: 80, aluminium: 28}}
      - {when: 50 < length <= 150,  category: {steel: 71, aluminium: 25}}
      - {when: 150 < length <= 300, category: {steel: 63, aluminium: 20}}
      - {when: length > 300,        category: {steel: 50, aluminium: 18}}
    sketch: small-attachment

  - id: "514"
    detail: no. 514
    title: {en: Trapezoidal rib fully penetrated at the deck, de: "Trapezsteife am Deckblech, voll durchgeschweißt"}
    family: rib-to-deck
    when: penetration = full
    requires:
      - The stress is that from transverse bending, worked out on the rib's wall.
    rows:
      - {category: {steel: 71, aluminium: 25}}
    sketch: rib-to-deck

  - id: "515"
    detail: no. 515
    title:
      en: Trapezoidal rib with a fillet or partial-penetration weld
      de: Trapezsteife mit Kehlnaht oder teilweise durchgeschweißter Naht
    family: rib-to-deck
    when: penetration != full
    requires:
      - The stress is that from transverse bending, worked out on the rib's wall or the weld's throat.
    rulings: [repeated-rib-row]
    rows:
      - {category: {steel: 71, aluminium: 25}}
    sketch: rib-to-deck

  - id: "521"
    detail: no. 521
    title: {en: Longitudinal attachment, de: Längssteife}
    description: Fillet welded.
    family: longitudinal-attachment
    requires:
      - The attachment is not at the plate's edge; there, no. 525 applies.
    rulings: [short-smooth-end]
    rows:
      - {when: length <= 50,        category: {steel: 80, aluminium: 28}}
      - {when: 50 < length <= 150,  category: {steel: 71, aluminium: 25}}
      - {when: 150 < length <= 300, category: {steel: 63, aluminium: 20}}
      - {when: length > 300,        category: {steel: 50, aluminium: 18}}
    sketch: longitudinal-attachment

  - id: "522"
    detail: no. 522
    title: {en: Longitudinal attachment with a ground end radius, de: Längssteife mit beschliffenem Übergangsradius}
    family: longitudinal-attachment
    when: end = radiused and radius > 150 and finish != as-welded and end_weld != plain
    over: ["521", "523"]
    requires:
      - The nose left at the end is lower than twice the attachment's thickness, and at most 25 mm.
    rulings: [nose]
    rows:
      - {category: {steel: 90, aluminium: 32}}
    sketch: longitudinal-attachment-radiused

  - id: "523"
    detail: no. 523
    title: {en: Longitudinal attachment with a smooth end, de: Längssteife mit weichem Übergang}
    description: Sloped or radiused, and fillet welded. Up to a length of 150 mm, no. 521 gives at least as much.
    family: longitudinal-attachment
    when: [end = radiused or end = tapered and end_angle < 20, length > 150]
    over: ["521"]
    requires:
      - The fillet weld is carried round the end.
      - The nose left at the end is lower than twice the attachment's thickness, and at most 25 mm.
    rulings: [on-the-face, nose, half-height]
    rows:
      - when: end = radiused and radius_to_height > 0.5
        category: {steel: 71, aluminium: 25}
      - when: end = radiused and radius_to_height <= 0.5 or end = tapered
        category: {steel: 63, aluminium: 20}
    sketch: longitudinal-attachment-smooth

  - id: "524"
    detail: no. 524
    title: {en: Edge gusset with a smooth end, de: Seitliches Anschweißteil mit weichem Übergang}
    description: Sloped or radiused. Up to a length of 150 mm, no. 525 gives at least as much.
    family: edge-gusset
    when: [end = radiused or end = tapered and end_angle < 20, length > 150]
    over: ["525"]
    requires:
      - The fillet weld is carried round the end.
      - The nose left at the end is lower than twice the gusset's thickness, and at most 25 mm.
    modifiers: [thin-gusset]
    rulings: [on-the-face, nose, half-height]
    rows:
      - when: end = radiused and radius_to_height > 0.5
        category: {steel: 50, aluminium: 18}
      - when: end = radiused and radius_to_height <= 0.5 or end = tapered
        category: {steel: 45, aluminium: 16}
    sketch: edge-gusset-smooth

  - id: "525"
    detail: no. 525
    title: {en: Edge gusset, de: Seitliches Anschweißteil am Blechrand}
    family: edge-gusset
    modifiers: [thin-gusset]
    rulings: [short-smooth-end]
    rows:
      - {when: length <= 150,       category: {steel: 50, aluminium: 18}}
      - {when: 150 < length <= 300, category: {steel: 45, aluminium: 16}}
      - {when: length > 300,        category: {steel: 40, aluminium: 14}}
    sketch: edge-gusset

  - id: "526"
    detail: no. 526
    title: {en: Edge gusset with a ground radius, de: Seitliches Anschweißteil mit beschliffenem Übergangsradius}
    family: edge-gusset
    when: end = radiused and finish != as-welded
    over: ["524", "525"]
    rulings: [gusset-radius-bands]
    rows:
      - {when: radius > 150 or radius_to_width > 1/3,           category: {steel: 90, aluminium: 36}}
      - {when: radius <= 150 and 1/6 < radius_to_width <= 1/3,  category: {steel: 71, aluminium: 28}}
      - {when: radius <= 150 and radius_to_width <= 1/6,        category: {steel: 50, aluminium: 22}}
    sketch: edge-gusset-radiused

  - id: "531"
    detail: no. 531
    title: {en: Hollow section as an unloaded attachment, de: Hohlprofil als unbelastetes Anschweißteil}
    description: Circular or rectangular, and fillet welded to another section.
    family: tube-attachment
    requires:
      - The welds carry no load.
    rows:
      - {when: length < 100,  category: {steel: 71, aluminium: 28}}
      - {when: length >= 100, as: "521"}
    sketch: tube-attachment
