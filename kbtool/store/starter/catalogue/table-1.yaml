# yaml-language-server: $schema=../../schemas/table.json
format: 1
table: Table 1
title: {en: Our differences}
evidence: single-source       # or source-text, corroborated, checked
records:
  # A record with the id of an inherited one replaces it, in this edition alone. A new id adds a record.
  - id: "8.4.5"
    detail: row 1
    title: {en: Edge gusset with no ground radius}
    family: edge-gusset       # 'kbtool families' lists them, and 'kbtool facts edge-gusset' their facts
    notes:
      - These rows are a made-up example; replace them with your own.
    rows:
      - {when: length <= 300, category: 40}
      - {when: length > 300,  category: 36, rulings: [long-gussets]}
