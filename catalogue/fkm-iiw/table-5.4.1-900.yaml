# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table 5.4.1
title: {en: "Nominal stress: tubular joints", de: "Nennspannung: rohrförmige Verbindungen"}
evidence: single-source
basis: One German digest of the guideline, read by OCR and without its drawings.
records:
  - id: "911"
    detail: no. 911
    title: {en: Tube butt welded to a solid bar, de: Rohr mit Stumpfnaht an einer massiven Stange}
    description: Welded from one side. The crack starts at the toe or the root.
    family: tube-to-solid
    when: penetration = full and joined_to = bar
    over: ["912", "913"]
    rows:
      - {category: {steel: 63, aluminium: 22}}
    sketch: tube-to-solid

  - id: "912"
    detail: no. 912
    title: {en: "Tube butt welded to a part, on backing", de: Rohr mit Stumpfnaht auf Badsicherung angeschweißt}
    description: The crack starts at the root.
    family: tube-to-solid
    when: penetration = full and welded_from = permanent-backing
    over: ["913"]
    rows:
      - {category: {steel: 63, aluminium: 22}}
    sketch: tube-to-solid

  - id: "913"
    detail: no. 913
    title:
      en: Tube welded to a part with a one-sided butt weld or two fillets
      de: Rohr mit einseitiger Stumpfnaht oder zweiseitiger Kehlnaht angeschweißt
    description: The crack starts at the root.
    family: tube-to-solid
    when: penetration = full or penetration = fillet and welded_from = both-sides
    requires:
      - The safety factor allows for the root being hard to inspect.
    rows:
      - {category: {steel: 50, aluminium: 18}}
    sketch: tube-to-solid

  - id: "921"
    detail: no. 921
    title: {en: Circular tube with a welded disc, de: Runder Hohlquerschnitt mit aufgeschweißter Scheibe}
    description: A K butt weld that is not ground takes the class of the fillet weld.
    family: tube-collar
    rows:
      - {when: finish != as-welded and penetration != fillet, category: {steel: 90, aluminium: 32}}
      - {when: finish != as-welded and penetration = fillet,  category: {steel: 90, aluminium: 32}}
      - {when: finish = as-welded,                            category: {steel: 71, aluminium: 25}}
    sketch: tube-collar

  - id: "931"
    detail: no. 931
    title: {en: Flattened tube butt welded to a plate, de: Abgeflachtes Rohr mit Stumpfstoß am Blech}
    family: tube-to-plate
    when: tube_end = flattened
    requires:
      - text: The weld is a fully penetrated X weld.
        that: penetration = full and welded_from = both-sides
      - {text: The tube's diameter is at most 200 mm., that: diameter <= 200}
      - {text: The plate is at most 20 mm thick., that: attachment_thickness <= 20}
    rows:
      - {category: {steel: 63, aluminium: 18}}
    sketch: tube-flattened

  - id: "932"
    detail: no. 932
    title: {en: Slotted tube welded to a plate, de: Geschlitztes Rohr am Blech}
    family: tube-to-plate
    when: tube_end = slotted
    rows:
      - {when: diameter <= 200 and attachment_thickness <= 20, category: {steel: 63, aluminium: 18}}
      - {when: diameter > 200 or attachment_thickness > 20,    category: {steel: 45, aluminium: 14}}
    sketch: tube-to-plate

gaps:
  - family: tube-to-solid
    when: penetration = partial or penetration = fillet and welded_from != both-sides
    reason: Nos. 911 to 913 need a butt weld through the wall, or fillets on both sides. See end-plate-splice.
