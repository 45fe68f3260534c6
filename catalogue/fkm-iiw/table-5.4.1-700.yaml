# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table 5.4.1
title: {en: "Nominal stress: reinforcements", de: "Nennspannung: Verstärkungen"}
evidence: single-source
basis: >-
  One German digest of the guideline, read by OCR and without its drawings. Some steel values of nos. 711 and 712
  recur in design notes on the IIW tables, in GitHub LeonardALQ/camper-trailer (research/11-chassis-design.md and
  later notes). The aluminium values beside them do not, so each row counts as single-source.
records:
  - id: "711"
    detail: no. 711
    title: {en: End of a long cover plate, de: Ende einer langen Gurtplatte}
    description: On an I section.
    family: cover-plate
    when: member != hollow-section
    requires:
      - The cover plate is long. For a short pad, see no. 513.
      - {text: The cover plate is welded across its end., that: overhang != unwelded}
      - The stress is that in the flange, at the weld toe.
    rows:
      - {when: thickness_ratio <= 0.8,       category: {steel: 56, aluminium: 20}}
      - {when: 0.8 < thickness_ratio <= 1.5, category: {steel: 50, aluminium: 18}}
      - {when: thickness_ratio > 1.5,        category: {steel: 45, aluminium: 16}}
    sketch: cover-plate

  - id: "712"
    detail: no. 712
    title:
      en: End of a long cover plate with a reinforced, ground weld
      de: Ende einer langen Gurtplatte mit verstärkter, beschliffener Naht
    description: On an I section.
    family: cover-plate
    when: member != hollow-section and end_weld = reinforced and finish != as-welded
    over: ["711"]
    requires:
      - The cover plate is long. For a short pad, see no. 513.
      - {text: The cover plate is welded across its end., that: overhang != unwelded}
      - The stress is that in the flange, at the weld toe.
    rows:
      - {when: thickness_ratio <= 0.8,       category: {steel: 71, aluminium: 28}}
      - {when: 0.8 < thickness_ratio <= 1.5, category: {steel: 63, aluminium: 25}}
      - {when: thickness_ratio > 1.5,        category: {steel: 56, aluminium: 22}}
    sketch: cover-plate-reinforced

  - id: "721"
    detail: no. 721
    title:
      en: End of a reinforcing plate on a rectangular hollow section
      de: Ende einer Verstärkungsplatte auf einem rechteckigen Hohlprofil
    family: cover-plate
    when: member = hollow-section
    requires:
      - {text: The hollow section is rectangular., that: section = rectangular}
      - {text: Its wall is thinner than 25 mm., that: thickness < 25}
      - {text: The plate has an end weld without undercut., that: overhang != unwelded}
    rows:
      - {category: {steel: 50, aluminium: 20}}
    sketch: cover-plate-hollow

  - id: "731"
    detail: no. 731
    title: {en: Fillet-welded reinforcement, de: Mit Kehlnähten aufgeschweißte Verstärkung}
    family: reinforcing-plate
    requires:
      - The stress is a modified (local) nominal stress.
    notes:
      - The guideline recommends checking this detail with hot-spot stress.
    rows:
      - {when: finish != as-welded, category: {steel: 80, aluminium: 32}}
      - {when: finish = as-welded,  category: {steel: 71, aluminium: 25}}
    sketch: reinforcing-plate
