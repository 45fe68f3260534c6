# yaml-language-server: $schema=../../docs/schemas/modifiers.json
format: 1
modifiers:
  thin-gusset:
    title: 12 % more for a gusset thinner than 0.7 times the plate
    kind: allowance
    when: thickness_ratio < 0.7
    factor: "1.12"
    citation: FKM guideline (after Hobbacher, IIW), Table 5.4.1, nos. 524 and 525
    evidence: single-source
