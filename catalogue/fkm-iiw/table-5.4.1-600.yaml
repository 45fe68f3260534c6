# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table 5.4.1
title: {en: "Nominal stress: lap joints", de: "Nennspannung: Überlapp-Verbindungen"}
evidence: single-source
basis: One German digest of the guideline, read by OCR and without its drawings.
records:
  - id: "611"
    detail: no. 611
    title: {en: Symmetric lap joint with end fillets, de: Symmetrische Überlapp-Verbindung mit Stirnkehlnähten}
    family: lap-joint
    when: weld_direction = transverse and lap = double
    requires:
      - Neither the load nor the design makes the joint buckle.
    rulings: [two-lap-joints]
    rows:
      - when: crack_site = toe
        category: {steel: 63, aluminium: 22}
        requires: [The stress is that in the plate.]
        also_check: [{record: "611", facts: {crack_site: root}}]
      - when: crack_site = root
        category: {steel: 45, aluminium: 16}
        requires: [The stress is that in the weld throat.]
        also_check: [{record: "611", facts: {crack_site: toe}}]
    sketch: lap-joint

  - id: "612"
    detail: no. 612
    title: {en: Lap joint with side fillets, de: Überlapp-Verbindung mit Flankenkehlnähten}
    family: lap-joint
    when: weld_direction = longitudinal
    requires:
      - {text: The welds end at least 10 mm from the edge of the main plate., that: edge_distance >= 10}
    rows:
      - when: crack_site = toe
        category: {steel: 50, aluminium: 18}
        requires: [The stress is that in the plate.]
        also_check: [{record: "612", facts: {crack_site: root}}]
      - when: crack_site = root
        category: {steel: 50, aluminium: 18}
        requires: [The stress is that in the weld throat over a length of at most 40 throats.]
        also_check: [{record: "612", facts: {crack_site: toe}}]
    sketch: lap-joint-side

  - id: "613"
    detail: no. 613
    title: {en: Unloaded gusset lapped onto a member, de: Überlappstoß mit unbelastetem Blech}
    family: lapped-gusset
    requires:
      - text: The gusset's end is radiused, or sloped at less than 20°.
        that: end = radiused or end = tapered and end_angle < 20
      - The nose left at the end is lower than twice the gusset's thickness, and at most 25 mm.
    rulings: [nose]
    rows:
      - {when: profile = flat,  category: {steel: 63, aluminium: 22}}
      - {when: profile = bulb,  category: {steel: 56, aluminium: 20}}
      - {when: profile = angle, category: {steel: 50, aluminium: 18}}
    sketch: lapped-gusset

  - id: "614"
    detail: no. 614
    title: {en: Eccentric lap joint with end fillets, de: Exzentrische Überlapp-Verbindung mit Stirnkehlnähten}
    family: lap-joint
    when: weld_direction = transverse and lap = single
    requires:
      - In a single lap, the stress includes the bending from the eccentricity.
    rulings: [two-lap-joints]
    rows:
      - when: crack_site = toe
        category: {steel: 63, aluminium: 22}
        requires: [The stress is that in the plate.]
        also_check: [{record: "614", facts: {crack_site: root}}]
      - when: crack_site = root
        category: {steel: 36, aluminium: 12}
        requires: [The stress is that at the weld root.]
        also_check: [{record: "614", facts: {crack_site: toe}}]
    sketch: lap-joint-single
