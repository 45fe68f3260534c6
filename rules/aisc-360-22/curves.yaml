# yaml-language-server: $schema=../../docs/schemas/curves.json
format: 1

curves:
  normal:
    title: Plain material, welded joints and bolts
    ordinary: true
    segments:
      - {slope: 1 / 0.333}
    fatigue_limit: threshold
    citation: AISC 360-22, Appendix 3, Equation A-3-1M and Table A-3.1
    evidence: source-text
    rulings: [curve-under-spectrum]

  shear:
    title: Shear on a weld
    stress: shear
    ordinary: true
    segments:
      - {slope: 1 / 0.167}
    fatigue_limit: threshold
    citation: AISC 360-22, Appendix 3, Equation A-3-2M
    evidence: source-text
    rulings: [curve-under-spectrum]

  root:
    title: Crack from the weld root
    segments:
      - {slope: 1 / 0.333}
    citation: AISC 360-22, Appendix 3, Equations A-3-3M and A-3-5M
    evidence: source-text
    notes:
      - A root crack has no threshold. Its strength is the class's times R_PJP or R_FIL, which a record applies
        and a bare category does not.

# Each strength is the standard's metric equation at 2e6 cycles, with the class's constant Cf.
classes:
  A:     {strength: 6900 * (25 / 2e6) ** 0.333,   threshold: 170}
  B:     {strength: 6900 * (12 / 2e6) ** 0.333,   threshold: 110}
  "B'":  {strength: 6900 * (6.1 / 2e6) ** 0.333,  threshold: 83}
  C:     {strength: 6900 * (4.4 / 2e6) ** 0.333,  threshold: 69}
  "C'":  {strength: 6900 * (4.4 / 2e6) ** 0.333,  curve: root}
  "C''": {strength: 6900 * (4.4 / 2e6) ** 0.333,  curve: root}
  D:     {strength: 6900 * (2.2 / 2e6) ** 0.333,  threshold: 48}
  E:     {strength: 6900 * (1.1 / 2e6) ** 0.333,  threshold: 31}
  "E'":  {strength: 6900 * (0.39 / 2e6) ** 0.333, threshold: 18}
  F:     {strength: 690 * (1.5 / 2e6) ** 0.167,   threshold: 55, stress: shear}
  G:     {strength: 6900 * (0.39 / 2e6) ** 0.333, threshold: 48}

rulings:
  curve-under-spectrum:
    problem: Appendix 3 gives the allowable range for one stress range, never below the threshold. It has no
      rule for summing damage.
    decision: Under a spectrum the line runs on below the threshold with the same slope and no cut-off, which
      is the safe side. At constant amplitude the threshold holds.
