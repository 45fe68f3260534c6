# yaml-language-server: $schema=../../docs/schemas/curves.json
format: 1

curves:
  normal:
    title: Direct stress
    ordinary: true
    segments:
      - {slope: 3, to: 1.0e7}
      - {slope: 5, to: 1.0e8}
    fatigue_limit: 1.0e7
    citation: Thesis on welded and arc-brazed attachments, chapters 4 and 8 (m = 3)
    evidence: source-text
    rulings: [proposal-curve]

series:
  normal:
    categories: [36, 40, 45, 50, 56, 63, 71, 80, 90, 100, 112, 125, 140, 160]
    citation: EN 1993-1-9:2005, Figure 7.1
    evidence: single-source

rulings:
  proposal-curve:
    problem: The thesis evaluates its tests with m = 3 up to 5e6 cycles, and proposes no knee, fatigue
      limit or cut-off.
    decision: The knee and fatigue limit lie at 1e7 cycles, then m = 5 runs to a cut-off at 1e8. That is
      the lowest of the curves with m = 3 in EN 1993-1-9:2005 and 2025, and so the safe side.
