# yaml-language-server: $schema=../../docs/schemas/modifiers.json
format: 1
modifiers:
  r-pjp:
    title: R_PJP for partial penetration with reinforcing fillets
    kind: reduction
    when: reinforcing_fillet = yes
    factor: min(1, (1.12 - 1.01 * root_face / thickness + 1.24 * weld_leg / thickness) / thickness ** 0.167)
    citation: AISC 360-22, Appendix 3, Section 3.3(c)(2)
    evidence: source-text
  r-pjp-plain:
    title: R_PJP for partial penetration without fillets
    kind: reduction
    when: reinforcing_fillet = no
    factor: min(1, (1.12 - 1.01 * root_face / thickness) / thickness ** 0.167)
    citation: AISC 360-22, Appendix 3, Section 3.3(c)(2)
    evidence: source-text
  r-fil:
    title: R_FIL for a pair of fillet welds
    kind: reduction
    factor: min(1, (0.103 + 1.24 * weld_leg / thickness) / thickness ** 0.167)
    citation: AISC 360-22, Appendix 3, Section 3.3(c)(3)
    evidence: source-text
