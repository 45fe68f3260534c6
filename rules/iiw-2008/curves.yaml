# yaml-language-server: $schema=../../docs/schemas/curves.json
format: 1

curves:
  variable-amplitude:
    title: Welded steel, variable amplitude
    ordinary: true
    categories: {below: 160}
    upper_bound: {strength: 160, slope: 5}
    segments:
      - {slope: 3, to: 1.0e7}
      - {slope: 5}
    fatigue_limit: 1.0e7
    citation: IIW-1823-07, 4.3.1 and Figure 4.1
    evidence: corroborated
    rulings: [upper-bound]

  constant-amplitude:
    title: Welded steel, constant amplitude, standard use
    categories: {below: 160}
    upper_bound: {strength: 160, slope: 5}
    segments:
      - {slope: 3, to: 1.0e7}
    fatigue_limit: 1.0e7
    citation: IIW-1823-07, Figure 3.1
    evidence: single-source
    rulings: [upper-bound]
    notes: [For constant amplitude only; a spectrum takes the curve variable-amplitude.]

  very-high-cycle:
    title: Welded steel, constant amplitude, very many cycles
    categories: {below: 160}
    upper_bound: {strength: 160, slope: 5}
    segments:
      - {slope: 3, to: 1.0e7}
      - {slope: 22}
    citation: IIW-1823-07, 3.2 and Figure 3.2
    evidence: corroborated
    rulings: [upper-bound]
    notes: [For constant amplitude only; a spectrum takes the curve variable-amplitude.]

  parent-metal:
    title: Parent metal (steel FAT 160, aluminium FAT 71), variable amplitude
    ordinary: {at_least: 160, at_most: 160}
    categories: {at_most: 160}
    segments:
      - {slope: 5, to: 1.0e7}
      - {slope: 9}
    fatigue_limit: 1.0e7
    citation: IIW-1823-07, 4.3.1, Figures 4.1 and 4.2
    evidence: single-source

  aluminium:
    title: Welded aluminium, variable amplitude
    categories: {below: 71}
    upper_bound: {strength: 71, slope: 5}
    segments:
      - {slope: 3, to: 1.0e7}
      - {slope: 5}
    fatigue_limit: 1.0e7
    citation: IIW-1823-07, 4.3.1 and Figure 4.2
    evidence: single-source

  aluminium-constant-amplitude:
    title: Welded aluminium, constant amplitude
    categories: {below: 71}
    upper_bound: {strength: 71, slope: 5}
    segments:
      - {slope: 3, to: 1.0e7}
      - {slope: 22}
    citation: IIW-1823-07, Figure 3.3
    evidence: single-source
    notes: [For constant amplitude only; a spectrum takes the curve aluminium.]

  notch:
    title: Effective notch stress, variable amplitude
    ordinary: {above: 160}
    segments:
      - {slope: 3, to: 1.0e7}
      - {slope: 5}
    fatigue_limit: 1.0e7
    citation: IIW-1823-07, effective notch stress, and 4.3.1
    evidence: single-source

  shear:
    title: Shear stress
    stress: shear
    ordinary: true
    segments:
      - {slope: 5}
    citation: FKM guideline (after Hobbacher, IIW), S-N curve of welded parts (m = 5)
    evidence: single-source
    rulings: [shear-curve]

series:
  normal:
    categories: [36, 40, 45, 50, 56, 63, 71, 80, 90, 100, 112, 125, 160]
    citation: IIW-1823-07, Figure 3.1 (steel)
    evidence: single-source

rulings:
  upper-bound:
    problem: A FAT class alone names neither the material nor the stress basis, and the highest ranges are
      capped by the parent metal's line.
    decision: The cap is that of steel, FAT 160 with m = 5. Aluminium has a lower one; name the curve aluminium.
  shear-curve:
    problem: No source for this edition's own shear curve was found.
    decision: It takes m = 5 from the FKM guideline's tables after Hobbacher, and runs on with no fatigue
      limit and no cut-off, which is the safe side.
