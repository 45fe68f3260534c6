# yaml-language-server: $schema=../docs/schemas/welds.json
# The standard's own text was not at hand. Its rules were read from a worked example for a stainless joint
# ("Bemessungsbeispiel 5"), from P. Kloninger's "Betriebsfestigkeitsnachweis nach DIN EN 1993-1-9" (G8), and from
# the EN 1993-1-8 pages of steelcalculator.app, strokeforge.tech and strengthcalculations.com.pl.
format: 1
standard: EN 1993-1-8

# A grade has `fu` only where the sources agree on it. For the others it depends on the product standard, the
# thickness and the national annex, so the case gives it.
materials:
  S235:
    title: Carbon steel S235
    fu: 360
    beta_w: 0.8
    citation: EN 1993-1-8, Table 4.1; fu as in Kloninger, section G8
    evidence: corroborated
  S275:
    title: Carbon steel S275
    beta_w: 0.85
    citation: EN 1993-1-8, Table 4.1
    evidence: corroborated
  S355:
    title: Carbon steel S355
    beta_w: 0.9
    citation: EN 1993-1-8, Table 4.1
    evidence: corroborated
  S420:
    title: Carbon steel S420
    beta_w: 1.0
    citation: EN 1993-1-8, Table 4.1
    evidence: single-source
  S460:
    title: Carbon steel S460
    beta_w: 1.0
    citation: EN 1993-1-8, Table 4.1
    evidence: corroborated
  stainless-steel:
    title: Stainless steel
    beta_w: 1.0
    citation: Worked example of a stainless joint (Bemessungsbeispiel 5)
    evidence: single-source
  "1.4401":
    title: Stainless steel 1.4401
    fu: 530
    beta_w: 1.0
    citation: Worked example of a stainless joint (Bemessungsbeispiel 5)
    evidence: single-source
  CuAl7:
    title: Arc-brazed joint with CuAl7 filler
    fu: 400
    beta_w: 1.1
    brazed: true
    citation: Thesis on welded and arc-brazed attachments, eq. 2-1
    evidence: source-text
    rulings: [braze-formula]

gamma_m2:
  value: 1.25
  citation: EN 1993-1-8, 2.2
  evidence: corroborated
simplified:
  citation: EN 1993-1-8, 4.5.3.3
  evidence: corroborated
directional:
  normal_share: 0.9
  citation: EN 1993-1-8, 4.5.3.2
  evidence: corroborated
  rulings: [directional-limit, weld-side]
long_joint:
  # βLw = intercept - decline * Lj / (throats * a), at most 1.
  intercept: 1.2
  decline: 0.2
  throats: 150
  citation: EN 1993-1-8, 4.11, eq. 4.9
  evidence: corroborated
least_throat:
  value: 3
  citation: EN 1993-1-8, 4.5.2
  evidence: corroborated
least_length:
  value: 30
  throats: 6
  citation: EN 1993-1-8, 4.5.1
  evidence: corroborated

rulings:
  directional-limit:
    problem: >-
      The worked example gets its 4.7 mm by dividing the equivalent force by 0.9·fu/γM2, although its own
      formula has fu/(βw·γM2).
    decision: The equivalent stress is held to fu/(βw·γM2), and σ⊥ alone to 0.9·fu/γM2.
  weld-side:
    problem: >-
      The stresses in the throat depend on the side of the line on which the fillet lies, and the worked
      example's formula fixes one side without saying so.
    decision: Each segment may state its side. Where it does not, the worse side counts.
  braze-formula:
    problem: Eq. 2-1 of the thesis is garbled in the copy at hand.
    decision: It is read as the directional formula with fu = 400 MPa, β = 1.1 and γM2 = 1.25.
